// Builds the lists, sets, maps and records that fields hold.
import type { Argument } from '../../model/model';

/** Adds the items to a collection, or to a new one. A map's items are its entries. */
export function collect(
  { shape, container }: Argument,
  collection: object | undefined,
  items: readonly unknown[],
): object {
  const entries = items as readonly [string, unknown][];
  if (container === 'record') {
    // Without a prototype, `__proto__` is a key like any other.
    const record = (collection ?? Object.create(null)) as Record<string, unknown>;
    for (const [key, value] of entries) record[key] = value;
    return record;
  }
  if (!collection) return shape === 'map' ? new Map(entries) : container === 'set' ? new Set(items) : items.slice();
  if (collection instanceof Map) for (const [key, value] of entries) collection.set(key, value);
  else if (collection instanceof Set) for (const item of items) collection.add(item);
  else for (const item of items) (collection as unknown[]).push(item);
  return collection;
}

/** The value of `AllowNoValue` or the result of `ParseAll` may be a whole collection, or one item of it. */
export function itemsOf(value: unknown, shape: Argument['shape']): readonly unknown[] {
  if (shape === 'map') return value instanceof Map ? [...value] : Object.entries(value as object);
  if (value instanceof Set) return [...value];
  const isWhole = Array.isArray(value) && (shape === 'list' || value.every(Array.isArray));
  return isWhole ? value : [value];
}
