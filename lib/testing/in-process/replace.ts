// Replaces members of the process's objects for a while.
import type { Undo } from '../waiting';
import { runningProcess, type VirtualProcess } from './virtual-process';

export type Method = (...args: never[]) => unknown;

export class UndoList {
  readonly #undos: Undo[];

  constructor(...undos: Undo[]) {
    this.#undos = undos;
  }

  add(undo: Undo): void {
    this.#undos.push(undo);
  }

  /** From the last to the first, even if one throws. */
  undoAll(): void {
    const undo = this.#undos.pop();
    if (!undo) return;
    try {
      undo();
    } finally {
      this.undoAll();
    }
  }
}

export const allOf =
  (undos: readonly Undo[]): Undo =>
  () =>
    new UndoList(...undos).undoAll();

/** Gives a function that makes the change for its first caller. It is undone when the last caller has let go. */
export function sharedChange(change: () => Undo): () => Undo {
  let holders = 0;
  let undo: Undo;
  return () => {
    if (holders === 0) undo = change();
    holders++;
    return () => void (--holders === 0 && undo());
  };
}

function define(owner: object, key: PropertyKey, descriptor: PropertyDescriptor): Undo {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { configurable: true, enumerable: before?.enumerable ?? false, ...descriptor });
  return () => void (before ? Object.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key));
}

/** `choose` gives the function that takes a call, or undefined for a call that goes where it always does. */
export function replaceMethod(owner: object, key: string, choose: (...args: never[]) => Method | undefined): Undo {
  const original = Reflect.get(owner, key) as Method;
  function replacement(this: unknown, ...args: never[]): unknown {
    return (choose(...args) ?? original).apply(this, args);
  }
  // Members such as `promisify.custom` are still found.
  Object.setPrototypeOf(replacement, original);
  return define(owner, key, { value: replacement, writable: true });
}

/** Replaces a method for the code of a run, with the function that `methodOf` gives. */
export const redirectMethod = (
  owner: object,
  key: string,
  methodOf: (virtual: VirtualProcess, ...args: never[]) => Method | undefined,
): Undo =>
  replaceMethod(owner, key, (...args) => {
    const virtual = runningProcess();
    return virtual && methodOf(virtual, ...args);
  });

/** While `source` gives an object, the member is that object's. Otherwise it is the owner's. */
export function replaceValue(owner: object, key: PropertyKey, source: () => object | undefined): Undo {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  const own = Object.create(Object.getPrototypeOf(owner) as object, before ? { [key]: before } : {}) as object;
  return define(owner, key, {
    get: (): unknown => Reflect.get(source() ?? own, key),
    set: (value: unknown) => void Reflect.set(source() ?? own, key, value),
  });
}
