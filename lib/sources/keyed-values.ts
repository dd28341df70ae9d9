// The values of a config file, as JSON or an author's `parse` function gives them.

/** A number of a JSON file that JavaScript would spell in another way, such as `1.10`. */
export class SpeltNumber {
  constructor(readonly text: string) {}
}

export type ValueKind = 'null' | 'list' | 'number' | 'date' | 'string' | 'boolean' | 'object';

export function kindOf(value: unknown): ValueKind {
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof SpeltNumber) return 'number';
  if (value === null || value === undefined) return 'null';
  if (Array.isArray(value)) return 'list';
  if (value instanceof Date) return 'date';
  return typeof value === 'string' ? 'string' : typeof value === 'boolean' ? 'boolean' : 'object';
}

export type Entries = readonly (readonly [key: string, value: unknown])[];

/** The keys and values of a table; undefined for anything else. */
export function entriesIn(value: unknown): Entries | undefined {
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)].map(([key, item]) => [String(key), item]);
  return kindOf(value) === 'object' ? Object.entries(value as object) : undefined;
}

/** A single value as it would be typed. */
export function asText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString();
  return value instanceof SpeltNumber ? value.text : String(value);
}
