// Plain objects and collections, as initializers and the values of modifiers hold them.

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** An object of no class: a literal of any realm, or one without a prototype. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

/** Whether an initializer is a default that means something: not unset, `''`, `0`, `false` or an empty collection. */
export function isRealDefault(initial: unknown): boolean {
  if (Array.isArray(initial)) return initial.length > 0;
  if (initial instanceof Map || initial instanceof Set) return initial.size > 0;
  return isRecord(initial) ? Object.keys(initial).length > 0 : Boolean(initial);
}

/** A copy of a declared value, so that a handler's changes to it do not reach the next parse. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isRecord(value))
    return Object.assign(Object.create(Object.getPrototypeOf(value) as object | null) as object, value);
  return value instanceof Map ? new Map(value) : value instanceof Set ? new Set(value) : value;
}
