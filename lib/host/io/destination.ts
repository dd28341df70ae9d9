// Where a path leads, once its symbolic links are followed.
import { fileSystem, pathKind, paths } from '../files';
import { isWindows } from '../process';

/** A `descriptor` is one that the process has open, as `/dev/stdout` is. A `path` is no link, and may not exist. */
export type ResolvedPath = { readonly descriptor: number } | { readonly descriptor?: undefined; readonly path: string };

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** Throws the system's error if a directory on the way cannot be entered. `prepare` gets each directory before that. */
export function followLinks(path: string, prepare?: (directory: string) => unknown): ResolvedPath {
  const { lstatSync, readlinkSync } = fileSystem();
  const { basename, dirname, isAbsolute, join, sep } = paths();
  if (isWindows() && pathKind(path) === 'stream') return { path };
  let next = path;
  for (let links = 0; links <= MAX_LINKS; links++) {
    prepare?.(dirname(next));
    const directory = withoutLinks(dirname(next));
    const found = join(directory, basename(next));
    const descriptor = descriptorAt(found);
    if (descriptor !== undefined) return { descriptor };
    if (!lstatSync(found, { throwIfNoEntry: false })?.isSymbolicLink()) return { path: found };
    const target = readlinkSync(found);
    next = isAbsolute(target) ? target : directory + sep + target;
  }
  throw Object.assign(new Error('Too many symbolic links.'), { code: 'ELOOP' });
}

/** For a path that exists. Node's own realpath would take `link/..` out of a path before it follows the link. */
export function withoutLinks(path: string): string {
  const { realpathSync } = fileSystem();
  return isWindows() ? realpathSync(path) : realpathSync.native(path);
}

function descriptorAt(path: string): number | undefined {
  const standard = ['/dev/stdin', '/dev/stdout', '/dev/stderr'].indexOf(path);
  if (standard >= 0) return standard;
  const [, number] = new RegExp(`^(?:/dev|/proc/${process.pid}(?:/task/\\d+)?)/fd/(\\d+)$`).exec(path) ?? [];
  return number === undefined ? undefined : Number(number);
}

/** A path that still leads to the same file after a change of the working directory. */
export function pinned(path: string): string {
  const { isAbsolute, resolve, sep } = paths();
  if (isAbsolute(path) || path === '') return path;
  try {
    if (isWindows()) return pathKind(path) === 'stream' ? path : resolve(path);
    return process.cwd() + sep + path;
  } catch {
    return path;
  }
}
