import { fileSystem, needed, paths } from '../files';
import { codeOf } from '../process';

export interface TemporaryFile {
  readonly path: string;
  /** Open for reading and writing. */
  readonly descriptor: number;
  /** It is in the directory of the file that it was made for. */
  readonly isBeside: boolean;
}

/** Neither the file's own directory nor the system's takes a temporary file. */
export class NoTemporaryFile extends Error {
  constructor(
    readonly directory: string,
    cause: unknown,
  ) {
    super(directory, { cause });
  }
}

/** Beside the file at `path`; or, for one that exists in a read-only directory, in the system's directory for such files. */
export function createTemporaryFor(path: string): TemporaryFile {
  const exists = fileSystem().statSync(path, { throwIfNoEntry: false }) !== undefined;
  function createIn(directory: string, isBeside: boolean): TemporaryFile {
    const temporary = paths().join(directory, `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    // The old file may be private, and so must its new content be.
    return { path: temporary, descriptor: fileSystem().openSync(temporary, 'wx+', exists ? 0o600 : 0o666), isBeside };
  }
  try {
    return createIn(paths().dirname(path), true);
  } catch (error) {
    if (!exists || !['EACCES', 'EPERM', 'EROFS', 'ENOENT'].includes(codeOf(error) ?? '')) throw error;
  }
  const elsewhere = (needed('node:os') as typeof import('node:os')).tmpdir();
  try {
    return createIn(elsewhere, false);
  } catch (error) {
    throw new NoTemporaryFile(elsewhere, error);
  }
}
