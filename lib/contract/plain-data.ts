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
 * A deep copy of plain objects, collections and dates, so that a change to one does not reach the other. An instance of
 * any other class stays itself. So does a frozen object of primitives, which may be a marker that is compared with `===`.
 */
export function copyOf<Value>(value: Value): Value {
  return isObject(value) ? (copyWith(new Map(), value) as Value) : value;
}

/** `copies` has what has been copied so far, so that a circle stays a circle. */
function copyWith(copies: Map<unknown, unknown>, value: unknown): unknown {
  if (!isObject(value) || (Object.isFrozen(value) && isRecord(value) && !Object.values(value).some(isObject)))
    return value;
  if (copies.has(value)) return copies.get(value);
  const noted = <Copy>(copy: Copy): Copy => (copies.set(value, copy), copy);
  if (Array.isArray(value)) {
    const list = noted<unknown[]>([]);
    for (const item of value) list.push(copyWith(copies, item));
  } else if (value instanceof Map) {
    const map = noted(new Map());
    for (const [key, item] of value) map.set(key, copyWith(copies, item));
  } else if (value instanceof Set) {
    const set = noted(new Set());
    for (const item of value) set.add(copyWith(copies, item));
  } else if (isRecord(value)) {
    const record = noted(
      Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value) as object | null) as typeof value,
    );
    for (const key of Object.keys(record)) record[key] = copyWith(copies, record[key]);
  } else {
    noted((value as object) instanceof Date ? new Date(value) : value);
  }
  return copies.get(value);
}
