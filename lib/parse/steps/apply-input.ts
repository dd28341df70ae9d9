// Decides what one use of an argument means, and takes it through the steps that this calls for.
import { copyOf } from '../../contract/plain-data';
import type { Task } from '../../contract/task';
import type { Argument } from '../../model/model';
import { isOffValue } from '../../model/arguments/off';
import { itemsOf } from './collections';
import { convertFlagWord, convertValues, validate } from './convert';
import { type CurrentUse, useFor } from './current-use';
import type { Invocation } from '../bind/invocation';
import type { Origin } from '../bind/origin';
import { ProblemFound, type ValueShare } from '../problem';
import { callBack, storeItems, storeNegation, storeResultOf, storeValue } from './store';
import type { Input } from '../bind/value-source';

export function* applyInput(invocation: Invocation, input: Input): Task<void> {
  const { argument, origin, values } = input;
  const { noValue, actionNoValue, negation, action } = argument.spec;
  const use = useFor(invocation, input);
  const isBareName =
    input.isBareName ??
    (values.length === 0 && (argument.flag || (origin.source === 'argv' && (noValue ?? actionNoValue))));
  invocation.noteInput(input);
  if (input.readWhole) {
    const value = yield* input.readWhole();
    invocation.updateGiven(argument, { isOff: isOffValue(argument, value) });
    storeValue(use, value);
  } else if (input.isEmptyList) {
    if (!argument.method && !action) storeValue(use, []);
  } else if (input.negated) {
    if (negation) storeNegation(use, negation.value);
    else yield* applyValues(use, ['false']);
  } else if (argument.presence === 'none' && values[0] !== undefined) {
    yield* applyFlagWord(use, values[0]);
  } else if (isBareName) {
    yield* applyBareName(use);
  } else {
    if (argument.boundsPerUse && !argument.flag) checkCount(argument, values.length, origin);
    yield* applyValues(use, values, input.keys);
  }
}

export function checkCount(
  argument: Argument,
  count: number,
  origin: Origin,
  merged: readonly ValueShare[] = [],
): void {
  if (count < argument.min || count > argument.max)
    throw new ProblemFound({ kind: 'value-count', argument, origin, count, merged });
}

function* applyValues(use: CurrentUse, values: readonly string[], keys?: readonly string[]): Task<void> {
  const { shape, spec, method } = use.argument;
  const items = yield* convertValues(use, values, keys);
  yield* storeItems(
    use,
    shape === 'lists' ? [items] : items,
    (spec.action ?? method) ? values.join(' ') : values.at(-1),
  );
}

function* applyFlagWord(use: CurrentUse, text: string): Task<void> {
  const meaning = convertFlagWord(use, text);
  if (typeof meaning === 'number') yield* applyCount(use, meaning, text);
  else if (meaning) yield* applyBareName(use, text);
  else use.invocation.updateGiven(use.argument, { isOff: true, collection: undefined });
}

function* applyCount(use: CurrentUse, count: number, text: string | undefined): Task<void> {
  yield* validate(use, count, text);
  use.invocation.updateGiven(use.argument, { isOff: count === 0 });
  storeValue(use, count, text);
}

/** A name without a value. `text` is the word that stood for the name in a variable or a config file. */
function* applyBareName(use: CurrentUse, text?: string): Task<void> {
  const { invocation, argument, param } = use;
  const { counter, actionNoValue, noValue, action, type } = argument.spec;
  const hasOwnAction = actionNoValue && !argument.method;
  if (hasOwnAction || !noValue) invocation.updateGiven(argument, { isOff: false });
  if (counter) yield* applyCount(use, ((invocation.valueAt(argument) as number | undefined) ?? 0) + 1, text);
  else if (hasOwnAction) yield* storeResultOf(use, (current) => actionNoValue(current, param), text);
  else if (argument.isSwitch) yield* applyValues(use, ['true']);
  else if (!noValue) callBack(use, [], text);
  else if (action || argument.shape === 'single') yield* storeItems(use, [copyOf(noValue.value)], text);
  // Without a `Type` that makes null an element, `AllowNoValue(null)` replaces the whole collection.
  else if ((noValue.value ?? null) === null && !type) storeNegation(use, noValue.value);
  else yield* storeItems(use, itemsOf(copyOf(noValue.value), argument.shape), text);
}
