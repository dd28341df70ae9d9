// Where the decorators keep what they have recorded.
import type { Draft } from '../chain';
import type { Class, CommandSpec, MemberSpec, Reflection } from './specs';

export interface MemberRecord {
  readonly field: string | symbol;
  readonly member: 'field' | 'method' | 'accessor' | 'static member' | '#private member';
  readonly designType: unknown;
  readonly draft: Draft<MemberSpec>;
  /**
   * For an `accessor` field, the fields that are declared before it. Standard decorators run for accessors first, so
   * the records do not show that order.
   */
  follows?: readonly string[];
}

/** A class as a standard `@Command` saw it, before a decorator above could replace it. */
export interface StandardClass {
  readonly class: Class;
  /** The name in the source, even if a bundler has renamed the class. */
  readonly name: string | undefined;
}

interface Store {
  /** By prototype under `experimentalDecorators`, by metadata object under standard decorators. */
  readonly members: WeakMap<object, MemberRecord[]>;
  readonly commands: WeakMap<object, readonly CommandSpec[]>;
  /** Keyed by the class, and also by its metadata object, which a class that replaces it inherits. */
  readonly standard: WeakMap<object, StandardClass>;
  /** What the build plugins know of a class's undecorated fields. They write calls of `noteFields`. */
  readonly fields: WeakMap<object, Reflection['fields']>;
  readonly noteFields: (owner: Class, fields: Reflection['fields']) => Class;
}

// Without Symbol.metadata, tsc gives standard decorators nothing that leads to their class.
// Other compilers fall back on this same registered symbol. Where Symbol is frozen, the write does nothing.
const metadataKey = (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');
Reflect.set(Symbol, 'metadata', metadataKey);

// Global, so that a class declared through `require`, or by another release, can be parsed through `import`.
const STORE_KEY = Symbol.for('classargs.records.1');
export const store: Store = {
  members: new WeakMap(),
  commands: new WeakMap(),
  standard: new WeakMap(),
  fields: new WeakMap(),
  noteFields: (owner, fields) => (store.fields.set(owner, fields), owner),
  ...(Reflect.get(globalThis, STORE_KEY) as Partial<Store> | undefined),
};
Reflect.set(globalThis, STORE_KEY, store);

export const isClass = (value: unknown): value is Class => typeof value === 'function' && value.prototype !== undefined;

/** The class behind a proxy of it, or behind a function that has borrowed its prototype. */
export function behindProxy(given: Class): Class {
  const { constructor } = given.prototype as object;
  return constructor !== given && isClass(constructor) && constructor.prototype === given.prototype
    ? constructor
    : given;
}

const ownMetadata = (owner: Class): object => Object.getOwnPropertyDescriptor(owner, metadataKey)?.value as object;

/** The records of this class alone, without those of its bases. */
export function ownMemberRecords(owner: Class): readonly MemberRecord[] {
  const standard = store.members.get(ownMetadata(owner)) ?? store.members.get(ownMetadata(behindProxy(owner)));
  return [...(standard ?? []), ...(store.members.get(owner.prototype as object) ?? [])];
}

export const ownCommandSpecs = (owner: Class): readonly CommandSpec[] => store.commands.get(behindProxy(owner)) ?? [];

/** The class and its bases, base first. */
export function baseFirst(owner: unknown): Class[] {
  return isClass(owner) ? [...baseFirst(Object.getPrototypeOf(behindProxy(owner))), owner] : [];
}

/** The class that the author wrote, inside what logging and injection decorators have put around it. */
export function unwrapped(given: Class): Class {
  const own = behindProxy(given);
  if (store.commands.has(own)) return own;
  const standard = store.standard.get(ownMetadata(given));
  if (standard) return standard.class;
  // Under `experimentalDecorators` and `decorate`, a wrapper looks like any subclass. It is taken for a wrapper if it
  // has no name and no declarations of its own.
  const base: unknown = Object.getPrototypeOf(own);
  const isWrapper =
    isClass(base) &&
    !store.standard.has(behindProxy(base)) &&
    (own.name === '' || own.name === base.name) &&
    ownMemberRecords(own).length === 0;
  return isWrapper ? unwrapped(base) : own;
}
