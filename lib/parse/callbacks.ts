// A callback may set any field, and what it sets has the rank of the source that ran it.
import { type Filling, setValue, valueIn } from './filling';

/** Notes every field before a source is read. Call the result afterwards. */
export function watchFields(fillings: readonly Filling[], rank: number): () => void {
  const before = fillings.flatMap((filling) =>
    filling.command.arguments
      .filter(({ method }) => !method)
      .map((argument) => {
        const value = valueIn(filling, argument);
        const isSettled = filling.given[argument.index] !== undefined || filling.changed?.has(argument);
        return { filling, argument, value, isSettled, content: isSettled ? [] : contentOf(value) };
      }),
  );
  return () => {
    const origin = fillings
      .flatMap(({ command, given }) =>
        command.arguments.map(({ method, index }) => (method ? given[index]?.origin : undefined)),
      )
      .find((each) => each?.rank === rank);
    if (!origin) return;
    for (const { filling, argument, value, isSettled, content } of before) {
      const now = valueIn(filling, argument);
      if (isSettled) {
        if (!Object.is(now, value)) setValue(filling, argument, value);
      } else if (!filling.given[argument.index] && !(Object.is(now, value) && isSame(contentOf(now), content))) {
        (filling.changed ??= new Map()).set(argument, origin);
      }
    }
  };
}

/** What shows whether a collection or a date was changed in place. */
function contentOf(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  if (value instanceof Date || value instanceof URL) return [value.toJSON()];
  return (value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)).flat(2);
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
