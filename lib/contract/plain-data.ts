// Plain objects and collections, as initializers and the values of modifiers hold them.

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** An object of no class: a literal of any realm, or one without a prototype. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

/** Whether an initializer is a default that means something: not unset, `''`, `0`, `false` or an empty collection. */
export const isRealDefault = (initial: unknown): boolean => Boolean(sizeOf(initial) ?? initial);

/** The number of items of a list, set, map or record; undefined for any other value. */
export function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  return isRecord(value) ? Object.keys(value).length : undefined;
}

/**
 * A deep copy of plain objects, collections, dates and URLs, so that a change to one does not reach the other. An instance of
 * any other class stays itself. So does a frozen object of primitives, which may be a marker that is compared with `===`.
 */
export function copyOf<Value>(value: Value): Value {
  return isObject(value) ? (copyWith(new Map(), isMarker, value) as Value) : value;
}

/** Like `copyOf`, but it copies every frozen object too. */
export const thawedCopyOf = (value: unknown): unknown => copyWith(new Map(), () => false, value);

const isMarker = (value: object): boolean =>
  Object.isFrozen(value) && isRecord(value) && !Object.values(value).some(isObject);

/** `copies` has what has been copied so far, so that a circle stays a circle. */
function copyWith(copies: Map<unknown, unknown>, staysItself: (value: object) => boolean, value: unknown): unknown {
  if (!isObject(value) || staysItself(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const noted = <Copy>(copy: Copy): Copy => (copies.set(value, copy), copy);
  if (Array.isArray(value)) {
    const list = noted<unknown[]>([]);
    for (const item of value) list.push(copyWith(copies, staysItself, item));
  } else if (value instanceof Map) {
    const map = noted(new Map());
    for (const [key, item] of value) map.set(key, copyWith(copies, staysItself, item));
  } else if (value instanceof Set) {
    const set = noted(new Set());
    for (const item of value) set.add(copyWith(copies, staysItself, item));
  } else if (isRecord(value)) {
    const record = noted(
      Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value) as object | null) as typeof value,
    );
    for (const key of Object.keys(record)) record[key] = copyWith(copies, staysItself, record[key]);
  } else {
    const other: object = value;
    noted(other instanceof Date ? new Date(other) : other instanceof URL ? new URL(other.href) : other);
  }
  return copies.get(value);
}
