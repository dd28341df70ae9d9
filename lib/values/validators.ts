import { refuse } from '../contract/errors';
import type { PathSource, Verdict } from '../contract/steps';
import { checkDirectory, checkFile, checkWritable } from './path-checks';
import { type Converter, formatted } from './converter';

/** A validator that needs only the value, so it can also be called from other code. */
export interface ReadyValidator<Value> {
  (value: Value): Verdict;
  readonly description: string;
  readonly completes?: PathSource;
}

/** Marks a check whose messages never repeat the value, so that they may be shown for a secret. */
export const DISCREET = '~discreet';

/** Marks a check that says as data what it accepts, for `describe()`. */
export const LIMITS = '~limits';

export interface Limits {
  readonly min?: number | bigint;
  readonly max?: number | bigint;
  readonly pattern?: RegExp;
}

const ready = <Value>(
  check: (value: Value) => Verdict,
  description: string,
  completes?: PathSource,
): ReadyValidator<Value> => Object.assign(check, { description, [DISCREET]: true }, completes && { completes });

/** Accepts numbers from `min` to `max`, both included. */
export function inRange(min: number | bigint, max: number | bigint): ReadyValidator<number | bigint> {
  if (!(min <= max)) refuse(`inRange(${min}, ${max})`, 'the minimum must be a number that is not above the maximum.');
  const description = rangeText(min, max, String);
  const check = (value: number | bigint): Verdict => (value >= min && value <= max) || `must be ${description}`;
  return Object.assign(ready(check, description), { [LIMITS]: { min, max } });
}

function rangeText(min: number | bigint, max: number | bigint, show: (bound: number | bigint) => string): string {
  if (max === Infinity) return `at least ${show(min)}`;
  return min === -Infinity ? `at most ${show(max)}` : `from ${show(min)} to ${show(max)}`;
}

/** What `inRange` accepts, with the bounds as a defined type writes them. Undefined for any other check or type. */
export function formattedRange(check: object, converter: Converter): string | undefined {
  const { min, max } = (Reflect.get(check, LIMITS) as Limits | undefined) ?? {};
  if (min === undefined || max === undefined || !converter.definition) return undefined;
  return rangeText(min, max, (bound) => formatted(bound, converter) ?? String(bound));
}

/** Accepts text in which `pattern` finds a match. */
export function matches(pattern: RegExp): ReadyValidator<string> {
  if (pattern === undefined) refuse('matches()', 'it needs a regular expression.');
  // Unlike `test`, `search` keeps no position between calls of a global pattern.
  const check = (text: string): Verdict => text.search(pattern) >= 0 || `must match ${String(pattern)}`;
  return Object.assign(ready(check, `matching ${String(pattern)}`), { [LIMITS]: { pattern } });
}

/** Accepts a readable file, a pipe or `-`. Extensions ignore letter case and may have two parts, as `.fa.gz` has. */
export function existingFile(options: { readonly extensions?: readonly string[] } = {}): ReadyValidator<string> {
  const extensions = (options.extensions ?? []).map((extension) => extension.replace(/^\.?/, '.'));
  const description = extensions.length > 0 ? `an existing file: ${extensions.join(', ')}` : 'an existing file';
  return ready((path) => checkFile(path, extensions), description, 'file');
}

/** Accepts a directory that exists. */
export function existingDirectory(): ReadyValidator<string> {
  return ready((path) => checkDirectory(path), 'an existing directory', 'directory');
}

/** Accepts a path that can be written, a pipe or `-`; an existing file only with `overwrite`. Writes nothing. */
export function writableFile(options: { readonly overwrite?: boolean } = {}): ReadyValidator<string> {
  const description = options.overwrite ? 'a writable file' : 'a new, writable file';
  return ready((path) => checkWritable(path, options.overwrite ?? false), description, 'file');
}
