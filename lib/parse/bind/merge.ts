// `Merge()`. The sources are read from the highest down, so a lower source's values go before those in the field.
import type { NonEmpty } from '../../contract/lists';
import { copyOf } from '../../contract/plain-data';
import type { Task } from '../../contract/task';
import { checkCount } from '../steps/apply-input';
import { collect, itemsOf } from '../steps/collections';
import { convertValues } from '../steps/convert';
import { useFor } from '../steps/current-use';
import type { Invocation } from './invocation';
import { storeValue } from '../steps/store';
import type { Input } from './value-source';

/** `inputs` are all that one source has for an argument that a higher source has given. */
export function* mergeInputs(invocation: Invocation, inputs: NonEmpty<Input>): Task<void> {
  const [first] = inputs;
  const { argument } = first;
  if (first.negated) return invocation.dropLowerValues(argument);
  if (first.isEmptyList) return;
  let collection: object | undefined;
  for (const input of inputs) {
    invocation.noteMerged(input);
    if (input.isBareName) {
      const value: unknown = copyOf(argument.spec.noValue?.value) ?? [];
      collection = collect(argument, collection, itemsOf(value, argument.shape));
      continue;
    }
    if (argument.boundsPerUse) checkCount(argument, input.values.length, input.origin);
    const items = yield* convertValues(useFor(invocation, input), input.values, input.keys);
    collection = collect(argument, collection, argument.shape === 'lists' ? [items] : items);
  }
  const higher = itemsOf(invocation.valueAt(argument), argument.shape);
  storeValue(useFor(invocation, first), collect(argument, collection, higher));
}
