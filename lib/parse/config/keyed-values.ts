// The values of a config file, as JSON, an author's `parse` function or an explorer gives them.
import { isObject } from '../../contract/plain-data';

/** A number of a JSON file that JavaScript would spell in another way, such as `1.10`. */
export class SpeltNumber {
  constructor(readonly text: string) {}
}

export type ValueKind =
  | 'null'
  | 'list'
  | 'number'
  | 'date'
  | 'string'
  | 'boolean'
  | 'object'
  // Only a config that is written as code has the rest.
  | 'url'
  | 'function'
  | 'promise'
  | 'regular expression'
  | 'special value';

/** By the tag that `Object.prototype.toString` gives, which also holds for the objects of another realm. */
const KINDS: Readonly<Record<string, ValueKind>> = {
  Object: 'object',
  Module: 'object',
  Map: 'object',
  Array: 'list',
  Set: 'list',
  Date: 'date',
  URL: 'url',
  Promise: 'promise',
  RegExp: 'regular expression',
};

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

export function kindOf(value: unknown): ValueKind {
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof SpeltNumber) return 'number';
  if (value === null || value === undefined) return 'null';
  const type = typeof value;
  if (type === 'string' || type === 'boolean' || type === 'function') return type;
  const tag = tagOf(value);
  const hasObjectKey = tag === 'Map' && [...(value as Map<unknown, unknown>).keys()].some(isObject);
  return (hasObjectKey ? undefined : KINDS[tag]) ?? 'special value';
}

export type Entries = readonly (readonly [key: string, value: unknown])[];

/** The keys and values of a table; undefined for anything else. */
export function entriesIn(value: unknown): Entries | undefined {
  if (kindOf(value) !== 'object') return undefined;
  if (tagOf(value) !== 'Map') return Object.entries(value as object);
  return [...(value as Map<unknown, unknown>)].map(([key, item]) => [String(key), item]);
}

/** The items of a list; undefined for anything else. */
export const itemsIn = (value: unknown): unknown[] | undefined =>
  kindOf(value) === 'list' ? [...(value as Iterable<unknown>)] : undefined;

/** The keys and indexes that lead into a value. */
export type ValuePath = readonly (string | number)[];

/** The path to the first value inside this one that passes the test. */
export function pathTo(
  value: unknown,
  test: (value: unknown) => boolean,
  seen = new Set<unknown>(),
): ValuePath | undefined {
  if (test(value)) return [];
  if (!isObject(value) || seen.has(value)) return undefined;
  seen.add(value);
  for (const [step, item] of itemsIn(value)?.entries() ?? entriesIn(value) ?? []) {
    const rest = pathTo(item, test, seen);
    if (rest) return [step, ...rest];
  }
  return undefined;
}

/** The paths to all values inside this one that pass the test. `pathTo`, which runs on whole files, does without a generator. */
export function* pathsTo(
  value: unknown,
  test: (value: unknown) => boolean,
  seen = new Set<unknown>(),
): Iterable<ValuePath> {
  if (test(value)) yield [];
  if (!isObject(value) || seen.has(value)) return;
  seen.add(value);
  for (const [step, item] of itemsIn(value)?.entries() ?? entriesIn(value) ?? [])
    for (const rest of pathsTo(item, test, seen)) yield [step, ...rest];
}

/** A single value as it would be typed. */
export function asText(value: unknown): string {
  if (kindOf(value) === 'date') return Number.isNaN((value as Date).getTime()) ? '' : (value as Date).toISOString();
  return value instanceof SpeltNumber ? value.text : String(value);
}
