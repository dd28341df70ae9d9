// Decides what one use of an argument means, and takes it through the steps that this calls for.
import { itemAt } from '../../contract/lists';
import { copyOf } from '../../contract/plain-data';
import type { RemainingWork, Task } from '../../contract/task';
import type { Argument } from '../../model/model';
import { isOffValue } from '../../model/arguments/off';
import { itemsOf } from './collections';
import { convertFlagWord, convertPlainly, convertValues, hasOwnSteps, validate } from './convert';
import { type CurrentUse, useFor } from './current-use';
import type { Invocation } from '../bind/invocation';
import type { Origin } from '../bind/origin';
import { ProblemFound, type ValueShare } from '../problem';
import { callBack, storeItems, storeNegation, storeResultOf, storeValue } from './store';
import type { Input } from '../bind/value-source';

/** An input that switches its argument off is no use, and is not applied. */
export function applyInput(invocation: Invocation, input: Exclude<Input, { kind: 'switched-off' }>): RemainingWork {
  const { argument, origin, values } = input;
  const { negation, action } = argument.spec;
  const use = useFor(invocation, input);
  invocation.noteInput(input);
  switch (input.kind) {
    case 'values':
      if (argument.presence === 'none') return applyFlagWord(use, itemAt(values, 0));
      if (argument.boundsPerUse && !argument.flag) checkCount(argument, values.length, origin);
      return applyValues(use, values, input.keys);
    case 'bare-name':
      return applyBareName(use);
    case 'negation':
      return negation ? void storeNegation(use, negation.value) : applyValues(use, ['false']);
    case 'empty-list':
      return argument.method || action ? undefined : void storeValue(use, []);
    case 'whole':
      return applyWhole(use, input.read());
  }
}

function* applyWhole(use: CurrentUse, reading: Task<unknown>): Task<void> {
  const value = yield* reading;
  use.invocation.noteStored(use.argument, isOffValue(use.argument, value));
  storeValue(use, value);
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

function applyValues(use: CurrentUse, values: readonly string[], keys?: readonly string[]): RemainingWork {
  if (!hasOwnSteps(use.argument)) return storeConverted(use, values, convertPlainly(use, values));
  return applyThroughSteps(use, values, keys);
}

function* applyThroughSteps(use: CurrentUse, values: readonly string[], keys?: readonly string[]): Task<void> {
  yield* storeConverted(use, values, yield* convertValues(use, values, keys)) ?? [];
}

function storeConverted(use: CurrentUse, values: readonly string[], items: readonly unknown[]): RemainingWork {
  const { shape, spec, method } = use.argument;
  return storeItems(
    use,
    shape === 'lists' ? [[...items]] : items,
    (spec.action ?? method) ? values.join(' ') : values.at(-1),
  );
}

function applyFlagWord(use: CurrentUse, text: string): RemainingWork {
  const meaning = convertFlagWord(use, text);
  if (typeof meaning === 'number') return applyCount(use, meaning, text);
  return meaning ? applyBareName(use, text) : void use.invocation.noteStored(use.argument, true);
}

function* applyCount(use: CurrentUse, count: number, text: string | undefined): Task<void> {
  yield* validate(use, count, text);
  use.invocation.noteStored(use.argument, count === 0);
  storeValue(use, count, text);
}

/** A name without a value. `text` is the word that stood for the name in a variable or a config file. */
function applyBareName(use: CurrentUse, text?: string): RemainingWork {
  const { invocation, argument, param } = use;
  const { counter, actionNoValue, noValue, action, type } = argument.spec;
  const hasOwnAction = actionNoValue && !argument.method;
  if (hasOwnAction || !noValue) invocation.noteStored(argument, false, invocation.givenFor(argument)?.collection);
  if (counter) return applyCount(use, ((invocation.valueAt(argument) as number | undefined) ?? 0) + 1, text);
  if (hasOwnAction) return storeResultOf(use, (current) => actionNoValue(current, param), text);
  if (argument.isSwitch) return applyValues(use, ['true']);
  if (!noValue) return void callBack(use, [], text);
  if (action || argument.shape === 'single') return storeItems(use, [copyOf(noValue.value)], text);
  // Without a `Type` that makes null an element, `AllowNoValue(null)` replaces the whole collection.
  if ((noValue.value ?? null) === null && !type) return void storeNegation(use, noValue.value);
  return storeItems(use, itemsOf(copyOf(noValue.value), argument.shape), text);
}
