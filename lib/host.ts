import type { Environment, OutputStream } from './config';

// Importing node:fs costs every program milliseconds at start-up, so built-in modules are fetched when first needed.
import { createRequire } from 'node:module';

type FileSystem = typeof import('node:fs');
type Paths = typeof import('node:path');

const builtin = (name: string): unknown => process.getBuiltinModule?.(name) ?? createRequire(process.execPath)(name);
const fs = (): FileSystem => builtin('node:fs') as FileSystem;
export const paths = (): Paths => builtin('node:path') as Paths;

export const processArguments = (): string[] => process.argv.slice(2);
export const processEnvironment = (): Environment => process.env;
export const runtimePath = (): string => process.execPath;
export const scriptPath = (): string => process.argv[1] ?? 'program';
export const exitCode = (): number => Number(process.exitCode ?? 0);
export const exit = (code: number): never => process.exit(code);

export function setExitCode(code: number): number {
  process.exitCode = code;
  return code;
}

export type StreamName = 'stdout' | 'stderr';

export const processStream = (name: StreamName): OutputStream => process[name];

/** Prints to one of the process's streams. A reader that has gone away, as `head` does, is no error. */
export function print(name: StreamName, text: string): void {
  const stream = process[name];
  if (!stream.listeners('error').includes(ignoreClosedPipe)) stream.on('error', ignoreClosedPipe);
  stream.write(text);
}

function ignoreClosedPipe(error: unknown): void {
  if (codeOf(error) !== 'EPIPE') throw error;
}

/** Writes all of `text` before it returns, so that the process may end right after. */
export function printNow(name: StreamName, text: string): void {
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(fs().writeSync(name === 'stdout' ? 1 : 2, rest));
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') return ignoreClosedPipe(error);
      pause();
    }
  }
}

/** Waits a moment for the other end of a non-blocking pipe. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** A `stream` is a pipe, a socket or a device. */
export type PathKind = 'file' | 'directory' | 'stream' | 'missing' | 'denied';

export function pathKind(path: string): PathKind {
  try {
    const stats = fs().statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'stream';
  } catch (error) {
    return codeOf(error) === 'EACCES' ? 'denied' : 'missing';
  }
}

export function mayAccess(path: string, mode: 'R_OK' | 'W_OK' | 'X_OK'): boolean {
  try {
    fs().accessSync(path, fs().constants[mode]);
    return true;
  } catch {
    return false;
  }
}

/** The names in a directory; none if it cannot be read. */
export function listDirectory(path: string): string[] {
  try {
    return fs().readdirSync(path);
  } catch {
    return [];
  }
}

export interface FileContent {
  readonly bytes: Uint8Array;
  /** The same for every path that leads to this file. */
  readonly identity: string;
  readonly regular: boolean;
}

/** Reads a file or a pipe to its end, or until more than `limit` bytes have come. */
export function readBytes(path: string, limit: number): FileContent {
  const { openSync, fstatSync, readSync, closeSync } = fs();
  // Standard input may be a socket, which cannot be opened again by its path.
  const descriptor = path === '/dev/stdin' ? 0 : openSync(path, 'r');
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

export function writeTextFile(path: string, text: string): void {
  fs().writeFileSync(path, text);
}
