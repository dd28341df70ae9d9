// Runs in the program's process, and keeps what the marks of mark-defaults.ts say of each instance.
import { isDeepStrictEqual } from 'node:util';
import { itemAt } from '../../../contract/lists';
import { copyOf } from '../../../contract/plain-data';
import type { Argument, Command } from '../../../model/model';

const GLOBAL_NAME = '__classargsDefaults';

/** The expression by which marked code reaches the listener. */
export const NOTES = `globalThis.${GLOBAL_NAME}`;

interface Notes {
  /** The last initializer of each field. A literal's value is kept, to tell if other code has changed it since. */
  readonly initializers: Map<string, { readonly literal: unknown } | 'computed'>;
  readonly changedByConstructor: Set<string>;
}

/** Call it before the program loads. The result tells whether an argument's default is the same on every machine. */
export function listenForDefaults(): (command: Command, argument: Argument) => boolean {
  const byInstance = new WeakMap<object, Notes>();
  function notesOf(instance: object): Notes {
    const notes = byInstance.get(instance) ?? { initializers: new Map(), changedByConstructor: new Set() };
    byInstance.set(instance, notes);
    return notes;
  }
  Reflect.set(globalThis, GLOBAL_NAME, {
    noteValue(instance: object, field: string, isLiteral: boolean, value: unknown): unknown {
      notesOf(instance).initializers.set(field, isLiteral ? { literal: copyOf(value) } : 'computed');
      return value;
    },
    noteComputed(instance: object, fields: readonly string[]): void {
      for (const field of fields) notesOf(instance).changedByConstructor.add(field);
    },
  });
  return ({ samples }, { instanceIndex, field, initial }) => {
    const { initializers, changedByConstructor } = notesOf(itemAt(samples, instanceIndex));
    const initializer = initializers.get(field) ?? { literal: undefined };
    return (
      initializer !== 'computed' && !changedByConstructor.has(field) && isDeepStrictEqual(initializer.literal, initial)
    );
  };
}
