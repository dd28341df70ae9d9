// Turns a value of a config file into the raw input that a typed one would have been.
import type { Argument } from '../model/model';
import { JsonNumber } from './json';
import { type Input, splitValues } from './steps';

/** The value's kind does not suit the argument. */
export class WrongType extends Error {}

/** The keys and values of a table, as JSON or an author's `parse` gives it; undefined for anything else. */
export function entriesIn(value: unknown): [string, unknown][] | undefined {
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)].map(([key, item]) => [String(key), item]);
  return kindOf(value) === 'an object' ? Object.entries(value as object) : undefined;
}

export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (Array.isArray(value)) return 'a list';
  if (value instanceof JsonNumber || typeof value === 'number' || typeof value === 'bigint') return 'a number';
  if (value instanceof Date) return 'a date';
  return typeof value === 'string' ? 'a string' : typeof value === 'boolean' ? 'a boolean' : 'an object';
}

/** One input for each use that the value stands for. */
export function inputsFor(argument: Argument, name: string, value: unknown): Input[] {
  const { shape, spec } = argument;
  const inputOf = (items: unknown): Input => {
    const texts = (Array.isArray(items) ? items : [items]).map((item) => textOf(argument, item));
    return { argument, name, values: splitValues(argument, texts) };
  };
  if (argument.flag || (shape === 'single' && !spec.parseAll))
    return [{ argument, name, values: [textOf(argument, value)] }];
  const entries = shape === 'map' ? entriesIn(value) : undefined;
  if (entries) {
    return [
      { argument, name, keys: entries.map(([key]) => key), values: entries.map(([, item]) => textOf(argument, item)) },
    ];
  }
  if (shape !== 'lists') return [inputOf(value)];
  if (!Array.isArray(value) || !value.every(Array.isArray))
    throw new WrongType(`expected a list of lists, but found ${kindOf(value)}`);
  return value.map(inputOf);
}

/** Text suits every type, as it does on the command line. Other kinds must be the argument's own. */
function textOf({ converter, presence, spec }: Argument, value: unknown): string {
  const type = presence === 'none' && !spec.counter ? 'boolean' : converter.type;
  const own = {
    string: 'a string',
    url: 'a string',
    number: 'a number',
    integer: 'a number',
    bigint: 'a number',
    boolean: 'a boolean',
    date: 'a date',
    custom: 'a single value',
  }[type];
  const kind = kindOf(value);
  const isSingle = !['null', 'a list', 'an object'].includes(kind);
  if (!isSingle || (kind !== 'a string' && kind !== own && type !== 'custom'))
    throw new WrongType(`expected ${own}, but found ${kind}`);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toISOString();
  return value instanceof JsonNumber ? value.text : String(value);
}
