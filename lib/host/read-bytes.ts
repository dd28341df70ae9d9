import { fileSystem, pause, standardInputReaders } from './files';
import { codeOf } from './process';
import { processKey } from './stand-in';

export interface FileContent {
  readonly bytes: Uint8Array;
  /** The same for every path that leads to this file. */
  readonly identity: string;
  readonly regular: boolean;
}

/** Reads a file or a pipe to its end, or until more than `limit` bytes have come. */
export function readBytes(path: string, limit: number): FileContent {
  const { openSync, fstatSync, readSync, closeSync } = fileSystem();
  // Standard input may be a socket, which cannot be opened again by its path.
  const descriptor = path === '/dev/stdin' ? 0 : openSync(path, 'r');
  if (descriptor === 0) standardInputReaders.add(processKey());
  try {
    const stats = fstatSync(descriptor, { bigint: true });
    let buffer = Buffer.allocUnsafe(Math.min(Number(stats.size), limit) + 4096);
    let size = 0;
    while (size <= limit) {
      if (size === buffer.length) buffer = Buffer.concat([buffer], size * 2);
      try {
        const count = readSync(descriptor, buffer, size, Math.min(buffer.length, limit + 1) - size, null);
        if (count === 0) break;
        size += count;
      } catch (error) {
        if (codeOf(error) !== 'EAGAIN') throw error;
        pause();
      }
    }
    return { bytes: buffer.subarray(0, size), identity: `${stats.dev}:${stats.ino}`, regular: stats.isFile() };
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}
