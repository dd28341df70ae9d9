// The descriptors that a process has been started with.
import type { BigIntStats } from 'node:fs';
import { fileSystem } from '../files';

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Deno's file functions know no descriptor that they have not opened, apart from the first three. */
export const isUsable = (descriptor: number): boolean =>
  attempt(() => fileSystem().fstatSync(descriptor)) !== undefined;

/** Takes a descriptor or a path. Undefined if there is no such file. */
export function statsOf(file: number | string): BigIntStats | undefined {
  const { fstatSync, statSync } = fileSystem();
  if (typeof file === 'string') return attempt(() => statSync(file, { bigint: true }));
  return attempt(() => fstatSync(file, { bigint: true })) ?? statsOf(`/dev/fd/${file}`);
}

/** Whether the user has opened the descriptor for this use. The low numbers that the user leaves free are the runtime's own. */
export function isOpenFor(use: 'reading' | 'writing', descriptor: number): boolean {
  const stats = statsOf(descriptor);
  const isFile =
    stats &&
    (stats.isFile() || stats.isFIFO() || stats.isSocket() || stats.isCharacterDevice() || stats.isBlockDevice());
  if (!isFile) return false;
  const own = linkOf(descriptor);
  if (!own) return true;
  // Deno marks its own descriptors in this way. Node marks the user's too, but can use them all.
  if (!isUsable(descriptor) && closesOnExec(descriptor)) return false;
  const isOtherEnd = (other: Link | undefined): boolean => other?.target === own.target && other.mode !== own.mode;
  const isOwnPipe =
    descriptor > 2 && own.target.startsWith('pipe:') && [descriptor - 1, descriptor + 1].map(linkOf).some(isOtherEnd);
  return !isOwnPipe && (own.mode & (use === 'reading' ? 0o400 : 0o200)) !== 0;
}

/** Only Linux has these links. The mode of one tells how its descriptor was opened. */
interface Link {
  readonly target: string;
  readonly mode: number;
}

function linkOf(descriptor: number): Link | undefined {
  const { lstatSync, readlinkSync } = fileSystem();
  const path = `/proc/self/fd/${descriptor}`;
  return attempt(() => ({ target: readlinkSync(path), mode: lstatSync(path).mode }));
}

const O_CLOEXEC = 0o2000000;

function closesOnExec(descriptor: number): boolean {
  const facts = attempt(() => fileSystem().readFileSync(`/proc/self/fdinfo/${descriptor}`, 'utf8')) ?? '';
  return (parseInt(/^flags:\s*(\d+)/m.exec(facts)?.[1] ?? '0', 8) & O_CLOEXEC) !== 0;
}
