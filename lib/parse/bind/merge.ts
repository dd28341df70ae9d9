// `Merge()`. The sources are read from the highest down, so a lower source's values go before those in the field.
import type { NonEmpty } from '../../contract/lists';
import { copyOf, sizeOf } from '../../contract/plain-data';
import type { Task } from '../../contract/task';
import { checkCount } from '../steps/apply-input';
import { collect, itemsOf } from '../steps/collections';
import { convertValues } from '../steps/convert';
import { useFor } from '../steps/current-use';
import type { Argument } from '../../model/model';
import type { ValueShare } from '../problem';
import type { Invocation, Slot } from './invocation';
import { isSwitchedOff } from './precedence';
import { storeValue } from '../steps/store';
import type { Input } from './value-source';

/** Whether the values of the source that is being read add to those of a higher source. */
export function takesLowerValues(invocation: Invocation, argument: Argument): boolean {
  const given = argument.spec.merge ? invocation.givenFor(argument) : undefined;
  if (!given || given.wasNegated || given.origin.impliedBy || isSwitchedOff(invocation, argument)) return false;
  return sizeOf(invocation.valueAt(argument)) !== undefined;
}

const MERGED: Slot<readonly (ValueShare & { readonly argument: Argument })[]> = { initial: [] };

/** What has been added to the argument's values, from the highest source down. */
export const mergedSharesOf = (invocation: Invocation, argument: Argument): readonly ValueShare[] =>
  invocation.stateIn(MERGED).filter((share) => share.argument === argument);

/** `inputs` are all that one source has for an argument that a higher source has given. */
export function* mergeInputs(invocation: Invocation, inputs: NonEmpty<Input>): Task<void> {
  const [first] = inputs;
  const { argument } = first;
  if (first.kind === 'negation') return invocation.updateGiven(argument, { wasNegated: true });
  if (first.kind === 'empty-list') return;
  let collection: object | undefined;
  for (const input of inputs) {
    noteMerged(invocation, input);
    if (input.kind === 'values') {
      if (argument.boundsPerUse) checkCount(argument, input.values.length, input.origin);
      const items = yield* convertValues(useFor(invocation, input), input.values, input.keys);
      collection = collect(argument, collection, argument.shape === 'lists' ? [items] : items);
    } else {
      const valueOfBareName: unknown = copyOf(argument.spec.noValue?.value) ?? [];
      collection = collect(argument, collection, itemsOf(valueOfBareName, argument.shape));
    }
  }
  const higher = itemsOf(invocation.valueAt(argument), argument.shape);
  storeValue(useFor(invocation, first), collect(argument, collection, higher));
}

/** The origin and the number of uses stay those of the highest source. */
function noteMerged(invocation: Invocation, { argument, origin, values: { length: count } }: Input): void {
  const given = invocation.givenFor(argument);
  if (!given || count === 0) return;
  invocation.updateGiven(argument, { values: (given.values ?? 0) + count });
  // An argument that was empty until now has yet to give the values that it implies.
  if (given.isOff) invocation.updateGiven(argument, { isOff: false, isFromHigherSource: false });
  const shares = invocation.stateIn(MERGED);
  const last = shares.at(-1);
  // Each list of a list of lists is an input of its own.
  const [earlier, sum] = last?.origin === origin ? [shares.slice(0, -1), last.count + count] : [shares, count];
  invocation.setState(MERGED, [...earlier, { argument, origin, count: sum }]);
}
