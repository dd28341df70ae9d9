// A callback may set any field. What it sets counts as given by the source that ran the callback.
import type { Argument } from '../../model/model';
import { isOffValue } from '../../model/arguments/off';
import type { Invocation, Slot } from './invocation';
import type { Origin } from './origin';

/** The arguments whose fields a callback has changed, with the origin of that callback's use. */
const CHANGED: Slot<ReadonlyMap<Argument, Origin>> = { initial: new Map() };

export const originOfCallbackChange = (invocation: Invocation, argument: Argument): Origin | undefined =>
  invocation.stateIn(CHANGED).get(argument);

export const isGivenOrChanged = (invocation: Invocation, argument: Argument): boolean =>
  (invocation.givenFor(argument) ?? originOfCallbackChange(invocation, argument)) !== undefined;

/** For when a lower source has a value for the argument, which the callback's change beats. */
export function countCallbackChangeAsGiven(invocation: Invocation, argument: Argument): void {
  const origin = originOfCallbackChange(invocation, argument);
  const isOff = isOffValue(argument, invocation.valueAt(argument));
  if (origin) invocation.setGiven(argument, { origin, isOff, isFromHigherSource: true });
}

/**
 * Notes every field before a source is read. Call the result afterwards: it undoes what that source's callbacks did to
 * fields that a higher source has given, and records their other changes.
 */
export function watchFields(invocations: readonly Invocation[]): () => void {
  const before = invocations.flatMap(snapshotsOf);
  return () => {
    const origin = originOfCallbacks(invocations);
    if (!origin) return;
    for (const { invocation, argument, value, isKept, content } of before) {
      const now = invocation.valueAt(argument);
      if (isKept) {
        if (!Object.is(now, value)) invocation.setValue(argument, value);
      } else if (!invocation.givenFor(argument) && !(Object.is(now, value) && isSame(contentOf(now), content))) {
        invocation.setState(CHANGED, new Map(invocation.stateIn(CHANGED)).set(argument, origin));
      }
    }
  };
}

interface Snapshot {
  readonly invocation: Invocation;
  readonly argument: Argument;
  readonly value: unknown;
  /** A higher source has given or changed the field, so no callback of this source may. */
  readonly isKept: boolean;
  readonly content: readonly unknown[];
}

function snapshotsOf(invocation: Invocation): Snapshot[] {
  return invocation.command.arguments
    .filter(({ method }) => !method)
    .map((argument) => {
      const value = invocation.valueAt(argument);
      const isKept = isGivenOrChanged(invocation, argument);
      return { invocation, argument, value, isKept, content: isKept ? [] : contentOf(value) };
    });
}

/** The origin of the first callback that the source being read has run. */
function originOfCallbacks(invocations: readonly Invocation[]): Origin | undefined {
  return invocations
    .flatMap((invocation) =>
      invocation.command.arguments.map((each) => (each.method ? invocation.givenFor(each) : undefined)),
    )
    .find((given) => given?.isFromHigherSource === false)?.origin;
}

/** The items of a collection or the text of a date, which show whether it was changed in place. */
function contentOf(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  if (value instanceof Date || value instanceof URL) return [value.toJSON()];
  return (value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)).flat(2);
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
