// Tells when two paths or descriptors are one file.
import type { BigIntStats } from 'node:fs';
import { statsOf } from './descriptors';

export type PathOrDescriptor = string | number;

/** Some file systems give every file the inode 0, which therefore matches nothing. */
const identityIn = (stats: BigIntStats): string | undefined =>
  stats.ino === 0n ? undefined : `${stats.dev}:${stats.ino}`;

/** A text that is the same for all paths and descriptors of one ordinary file. Undefined for anything else. */
export function fileIdentity(file: PathOrDescriptor): string | undefined {
  const stats = statsOf(file);
  return stats?.isFile() ? identityIn(stats) : undefined;
}

/** The same for a pipe. A socket counts as one, since Node gives its child processes sockets in place of pipes. */
export function pipeIdentity(file: PathOrDescriptor): string | undefined {
  const stats = statsOf(file);
  return stats?.isFIFO() || stats?.isSocket() ? identityIn(stats) : undefined;
}

export const sizeOf = (file: PathOrDescriptor): number => Number(statsOf(file)?.size ?? 0);
