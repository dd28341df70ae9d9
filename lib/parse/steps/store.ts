// Step 4: puts converted items into the field, through the argument's action or callback if it has one.
// `text` is the raw input that a message shows if one of those fails.
import { copyOf } from '../../contract/plain-data';
import { isPromise, type RemainingWork, type Task } from '../../contract/task';
import type { ArgumentSpec } from '../../declare/records/specs';
import { isOffWith } from '../../model/arguments/off';
import { collect } from './collections';
import { awaitedStep, type CurrentUse, failStep, invalidValue } from './current-use';
import { notePendingCallback } from './pending-callbacks';

export function storeItems(use: CurrentUse, items: readonly unknown[], text?: string): RemainingWork {
  const { invocation, argument, param } = use;
  const { shape, spec, method } = argument;
  const { action } = spec;
  const earlier = invocation.givenFor(argument);
  const isOff = isOffWith(argument, items, earlier?.isOff);
  const collection = shape === 'single' || action || method ? undefined : collect(argument, earlier?.collection, items);
  invocation.noteStored(argument, isOff, collection);
  if (method) callBack(use, [shape === 'single' ? items[0] : collect(argument, undefined, items), param], text);
  else if (action) return storeThrough(action, use, items, text);
  else storeValue(use, collection ?? items[0], text);
  return undefined;
}

function* storeThrough(
  action: NonNullable<ArgumentSpec['action']>,
  use: CurrentUse,
  items: readonly unknown[],
  text: string | undefined,
): Task<void> {
  for (const item of items) yield* storeResultOf(use, (current) => action(current, item, use.param), text);
}

export function storeNegation(use: CurrentUse, value: unknown): void {
  const { invocation, argument, param } = use;
  if (argument.method) callBack(use, [copyOf(value), param]);
  else storeValue(use, copyOf(value));
  // The values given so far are forgotten.
  invocation.updateGiven(argument, { isOff: true, wasNegated: true, values: undefined, collection: undefined });
}

/** The field may be an accessor, whose setter may throw. */
export function storeValue(use: CurrentUse, value: unknown, text?: string): void {
  try {
    use.invocation.setValue(use.argument, value);
  } catch (thrown) {
    failStep(use, thrown, text);
  }
}

/** Replaces the field's value with what an action makes of it. */
export function* storeResultOf(use: CurrentUse, action: (current: unknown) => unknown, text?: string): Task<void> {
  const { invocation, argument } = use;
  try {
    invocation.setValue(argument, yield* awaitedStep(use, action(invocation.valueAt(argument))));
  } catch (thrown) {
    failStep(use, thrown, text);
  }
}

/** A callback is not awaited, but `main` reports its rejection. */
export function callBack(use: CurrentUse, args: readonly unknown[], text?: string): void {
  const { invocation, argument } = use;
  try {
    const callback = invocation.valueAt(argument) as (...args: readonly unknown[]) => unknown;
    const promise = callback.call(invocation.instanceAt(argument), ...args);
    if (isPromise(promise))
      notePendingCallback(invocation, { promise, problemFor: (thrown) => invalidValue(use, thrown, text) });
  } catch (thrown) {
    failStep(use, thrown, text);
  }
}
