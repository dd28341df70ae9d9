// Values on their way into the interface file and out of it.
import { isDeepStrictEqual } from 'node:util';
import { isObject, isRecord } from '../../../contract/plain-data';
import type { StoredValue, TaggedValue } from './format';

/** Stands for a value that only the program itself could make, such as a computed default or the result of the author's `Parse`. */
export class UnknownValue {
  constructor(readonly stored: TaggedValue) {}
}

/** What the author's code, or a type of files, would make of this text. */
export const madeFrom = (text: string): UnknownValue => new UnknownValue({ kind: 'text', text });

/** The order of code units, which is the same on each machine. */
export const inStableOrder = (one: string, other: string): number => (one < other ? -1 : Number(one > other));

/** The order of members does not count, since a formatter may have sorted those of a file. */
export const isSameData = (one: unknown, other: unknown): boolean => isDeepStrictEqual(one, other);

const isList = (stored: StoredValue | undefined): stored is readonly StoredValue[] => Array.isArray(stored);

export const isTagged = (stored: StoredValue | undefined): stored is TaggedValue =>
  isObject(stored) && !Array.isArray(stored);

/** `above` has the collections that hold the value, so that a circle ends. */
export function storedValueOf(value: unknown, above: readonly unknown[] = []): StoredValue {
  if (value === undefined) return { kind: 'undefined' };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { kind: 'number', text: String(value) };
  if (typeof value === 'bigint') return { kind: 'bigint', text: String(value) };
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (value instanceof UnknownValue) return value.stored;
  if (value instanceof Date) return { kind: 'date', text: String(value.toJSON()) };
  if (value instanceof URL) return { kind: 'url', text: value.href };
  if (above.includes(value)) return { kind: 'object' };
  const itemsOf = (items: Iterable<unknown>): StoredValue[] =>
    [...items].map((item) => storedValueOf(item, [...above, value]));
  if (Array.isArray(value)) return itemsOf(value);
  if (value instanceof Set) return { kind: 'set', items: itemsOf(value) };
  if (value instanceof Map) return { kind: 'map', items: itemsOf(value) };
  if (!isRecord(value)) return { kind: 'object' };
  return { kind: 'record', items: itemsOf(Object.entries(value).sort(([a], [b]) => inStableOrder(a, b))) };
}

export function valueFrom(stored: StoredValue | undefined): unknown {
  if (!isTagged(stored)) return isList(stored) ? stored.map(valueFrom) : stored;
  switch (stored.kind) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(stored.text);
    case 'bigint':
      return BigInt(stored.text);
    case 'date':
      return new Date(stored.text);
    case 'url':
      return new URL(stored.text);
    case 'set':
      return new Set(stored.items.map(valueFrom));
    case 'map':
      return new Map(stored.items.map(valueFrom) as [unknown, unknown][]);
    case 'record':
      return Object.fromEntries(stored.items.map(valueFrom) as [string, unknown][]);
    default:
      return new UnknownValue(stored);
  }
}

/** The value as a finding shows it. */
export function valueText(stored: StoredValue | undefined): string {
  if (typeof stored === 'string') return `'${stored}'`;
  if (!isTagged(stored)) return isList(stored) ? `[${stored.map(valueText).join(', ')}]` : String(stored);
  if ('items' in stored) return `a ${stored.kind} of ${valueText(stored.items)}`;
  if ('text' in stored) return stored.kind === 'bigint' ? `${stored.text}n` : stored.text;
  return { undefined: 'undefined', computed: 'a computed value', secret: 'a secret', object: 'an object' }[stored.kind];
}
