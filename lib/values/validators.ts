import type { PathSource, Verdict } from '../declare/steps';
import { refuse } from '../errors';
import { mayAccess, pathKind, type PathKind, paths } from '../host';

/** A validator that needs only the value, so it can also be called from other code. */
export interface ReadyValidator<Value> {
  (value: Value): Verdict;
  readonly description: string;
  readonly completes?: PathSource;
}

/** Accepts numbers from `min` to `max`, both included. */
export function inRange(min: number | bigint, max: number | bigint): ReadyValidator<number | bigint> {
  if (!(min <= max)) refuse(`inRange(${min}, ${max})`, 'the minimum must be a number that is not above the maximum.');
  const description =
    max === Infinity ? `at least ${min}` : min === -Infinity ? `at most ${max}` : `from ${min} to ${max}`;
  const check = (value: number | bigint): Verdict => (value >= min && value <= max) || `must be ${description}`;
  return Object.assign(check, { description });
}

/** Accepts text in which `pattern` finds a match. */
export function matches(pattern: RegExp): ReadyValidator<string> {
  // Unlike `test`, `search` keeps no position between calls of a global pattern.
  const check = (text: string): Verdict => text.search(pattern) >= 0 || `must match ${String(pattern)}`;
  return Object.assign(check, { description: `matching ${String(pattern)}` });
}

/** Accepts a readable file, a pipe or `-`. Extensions ignore letter case and may have two parts, as `.fa.gz` has. */
export function existingFile(options: { readonly extensions?: readonly string[] } = {}): ReadyValidator<string> {
  const extensions = (options.extensions ?? []).map((extension) => extension.replace(/^\.?/, '.'));
  const check = (path: string): Verdict => {
    const kind = path === '-' ? 'stream' : pathKind(path);
    if (kind !== 'file') return kind === 'stream' || notAFile(kind);
    const fits = (extension: string): boolean => path.toLowerCase().endsWith(extension.toLowerCase());
    // /dev/stdin is a plain file when the shell redirects one into it.
    if (extensions.length > 0 && !extensions.some(fits) && !isDescriptorPath(path)) {
      return `the file's extension must be ${extensions.join(' or ')}`;
    }
    return mayAccess(path, 'R_OK') || 'no permission to read the file';
  };
  const description = extensions.length > 0 ? `an existing file: ${extensions.join(', ')}` : 'an existing file';
  return Object.assign(check, { description, completes: 'file' as const });
}

/** Accepts a directory that exists. */
export function existingDirectory(): ReadyValidator<string> {
  const check = (path: string): Verdict => {
    const kind = pathKind(path);
    if (kind === 'missing') return 'the directory does not exist';
    return kind === 'directory' || (kind === 'denied' ? DENIED : 'it is a file, not a directory');
  };
  return Object.assign(check, { description: 'an existing directory', completes: 'directory' as const });
}

/** Accepts a path that can be written, a pipe or `-`; an existing file only with `overwrite`. Writes nothing. */
export function writableFile(options: { readonly overwrite?: boolean } = {}): ReadyValidator<string> {
  const check = (path: string): Verdict => {
    const kind = path === '-' || isDescriptorPath(path) ? 'stream' : pathKind(path);
    if (kind === 'file') {
      if (!options.overwrite) return 'the file already exists';
      return mayAccess(path, 'W_OK') || 'no permission to write the file';
    }
    if (kind !== 'missing') return kind === 'stream' || notAFile(kind);
    if (path === '' || path.endsWith('/') || path.endsWith(paths().sep)) return 'the path names no file';
    const directory = paths().dirname(path);
    if (pathKind(directory) !== 'directory') return 'its directory does not exist';
    return mayAccess(directory, 'W_OK') || 'no permission to write in its directory';
  };
  const description = options.overwrite ? 'a writable file' : 'a new, writable file';
  return Object.assign(check, { description, completes: 'file' as const });
}

const DENIED = 'no permission to look into its directory';

const isDescriptorPath = (path: string): boolean =>
  /^\/(?:dev\/(?:std(?:in|out|err)|fd\/\d+)|proc\/self\/fd\/\d+)$/.test(path);

function notAFile(kind: PathKind): string {
  if (kind === 'directory') return 'it is a directory, not a file';
  return kind === 'denied' ? DENIED : 'the file does not exist';
}
