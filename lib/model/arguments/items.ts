// The single values inside what a field holds.
import { isRecord } from '../../contract/plain-data';
import type { Converter } from '../../values/converter';
import type { Values } from '../model';

/** The same collection or tuple with each single value replaced. A value that lacks the argument's shape stays as it is. */
export function mapItems(
  { shape, elements, converter }: Values,
  value: unknown,
  replace: (item: unknown, converter: Converter) => unknown,
): unknown {
  function one(item: unknown): unknown {
    if (!elements) return replace(item, converter);
    return Array.isArray(item) ? item.map((each, at) => replace(each, elements[at] ?? converter)) : item;
  }
  if (shape === 'single') return one(value);
  if (Array.isArray(value))
    return value.map((item) => (shape === 'lists' && Array.isArray(item) ? item.map(one) : one(item)));
  if (value instanceof Set) return new Set([...value].map(one));
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, one(item)]));
  if (!isRecord(value)) return value;
  const record = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, one(item)]));
  return Object.setPrototypeOf(record, Object.getPrototypeOf(value) as object | null);
}
