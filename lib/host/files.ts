import { builtin, codeOf, isWindows } from './process';

type FileSystem = typeof import('node:fs');
type PathModule = typeof import('node:path');
/** Its functions use no `this`, so they may be taken out of it. */
type Paths = { readonly [Name in keyof PathModule]: PathModule[Name] };

export const hasFiles = (): boolean => builtin('node:fs') !== undefined;

export class NoFileSystem extends Error {}

export function needed(name: string): unknown {
  const module = builtin(name);
  if (module === undefined) throw new NoFileSystem(`This runtime has no ${name}.`);
  return module;
}

export const fileSystem = (): FileSystem => needed('node:fs') as FileSystem;
export const paths = (): Paths => needed('node:path') as Paths;

/** Whether the path starts with `~/`, which only a shell reads as the home directory. */
export const startsAtHome = (path: string): boolean => /^~[\\/]/.test(path);

export function homeDirectory(env: Readonly<Record<string, string | undefined>>): string {
  return env.HOME || (needed('node:os') as typeof import('node:os')).homedir();
}

/** Waits a moment, as for the other end of a non-blocking pipe. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** A `stream` is a pipe, a socket or a device. */
export type PathKind = 'file' | 'directory' | 'stream' | 'missing' | 'denied';

/** The null device, the console and named pipes, which have no entry in any directory. */
const WINDOWS_DEVICE = /^(?:[\\/]{2}[.?][\\/])?(?:nul|con|conin\$|conout\$):?$|^[\\/]{2}[.?][\\/]pipe[\\/]./i;

export function pathKind(path: string): PathKind {
  if (isWindows() && WINDOWS_DEVICE.test(path)) return 'stream';
  const { statSync } = fileSystem();
  try {
    const stats = statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'stream';
  } catch (error) {
    return codeOf(error) === 'EACCES' ? 'denied' : 'missing';
  }
}

export function mayAccess(path: string, mode: 'R_OK' | 'W_OK' | 'X_OK'): boolean {
  const { accessSync, constants } = fileSystem();
  try {
    accessSync(path, constants[mode]);
    return true;
  } catch {
    return false;
  }
}

/** The names in a directory; none if it cannot be read. */
export function listDirectory(path: string): string[] {
  try {
    return fileSystem().readdirSync(path);
  } catch {
    return [];
  }
}

/** Standard input has its text only once. Whoever reads it adds `processKey()` here. */
export const standardInputReaders = /* @__PURE__ */ new WeakSet<object>();

const readPipes = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** The identities of the pipes that a run has read, as config files, response files or inputs. */
export function pipesReadBy(run: object): Set<string> {
  const pipes = readPipes.get(run) ?? new Set();
  readPipes.set(run, pipes);
  return pipes;
}
