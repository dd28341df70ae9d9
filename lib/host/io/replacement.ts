// Gives an ordinary file new content, and touches it only when all of that has come.
import type { Stats } from 'node:fs';
import { fileSystem } from '../files';
import { holdSignals } from '../hold-signals';
import { codeOf, isWindows } from '../process';
import { lastDuties } from '../process-signals';
import { mayWidenAccess } from './access-lists';
import { copyRange } from './copy-range';
import { createTemporaryFor, type TemporaryFile } from './temporary-file';

/** A write in place has failed half way. The temporary file is kept, since it alone has the whole content. */
export class HalfWritten extends Error {
  constructor(
    readonly keptAt: string,
    cause: unknown,
  ) {
    super(keptAt, { cause });
  }
}

/** The new content of a file, in a temporary file. Write to `descriptor`, flush, and commit. Always call `discard` last. */
export class Replacement {
  readonly #path: string;
  readonly #temporary: TemporaryFile;
  #isOpen = true;
  #isKept = false;

  /** `path` is no symbolic link. */
  constructor(path: string) {
    this.#path = path;
    this.#temporary = createTemporaryFor(path);
    if (lastDuties.size === 0) process.on('exit', doLastDuties);
    lastDuties.add(this.#remove);
  }

  get descriptor(): number {
    return this.#temporary.descriptor;
  }

  /** Some file systems report a full disk only here. */
  flush(): Promise<void> {
    return new Promise((resolve, reject) =>
      fileSystem().fsync(this.descriptor, (error) => (error && !isUnsupported(error) ? reject(error) : resolve())),
    );
  }

  flushNow(): void {
    try {
      fileSystem().fsyncSync(this.descriptor);
    } catch (error) {
      if (!isUnsupported(error)) throw error;
    }
  }

  /** It is synchronous, so that no handler of a signal runs between two steps. It says how the file has changed. */
  commit(): 'renamed' | 'in-place' {
    const { renameSync, statSync } = fileSystem();
    this.#close();
    const old = statSync(this.#path, { throwIfNoEntry: false });
    if (!old) renameSync(this.#temporary.path, this.#path);
    if (!old || tryRename(this.#temporary, this.#path, old)) return 'renamed';
    try {
      writeInPlace(this.#temporary.path, this.#path);
    } catch (error) {
      this.#isKept = error instanceof HalfWritten;
      throw error;
    }
    return 'in-place';
  }

  discard(): void {
    lastDuties.delete(this.#remove);
    if (lastDuties.size === 0) process.off('exit', doLastDuties);
    try {
      this.#close();
    } finally {
      this.#remove();
    }
  }

  #close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    fileSystem().closeSync(this.descriptor);
  }

  readonly #remove = (): void => {
    if (!this.#isKept) fileSystem().rmSync(this.#temporary.path, { force: true });
  };
}

const doLastDuties = (): void => lastDuties.forEach((duty) => duty());

const isUnsupported = (error: unknown): boolean => ['EINVAL', 'ENOTSUP', 'ENOSYS'].includes(codeOf(error) ?? '');

/** False where a rename would change more than the content, or is refused, as for a file that is mounted by itself. */
function tryRename({ path: from, isBeside }: TemporaryFile, to: string, old: Stats): boolean {
  const { chmodSync, chownSync, renameSync, statSync } = fileSystem();
  const { uid, gid } = statSync(from);
  if (!isBeside || old.nlink > 1 || uid !== old.uid || mayWidenAccess(old.mode, [to, from])) return false;
  try {
    if (gid !== old.gid) chownSync(from, uid, old.gid);
    if (!isWindows()) chmodSync(from, old.mode & 0o7777);
    renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

function writeInPlace(from: string, to: string): void {
  const { closeSync, constants, fstatSync, ftruncateSync, openSync } = fileSystem();
  const target = openSync(to, constants.O_WRONLY);
  let source: number | undefined;
  try {
    source = openSync(from, 'r');
    const [oldSize, newSize] = [fstatSync(target).size, fstatSync(source).size];
    holdSignals();
    // What needs new room goes first. On a full disk the old content is then still whole.
    try {
      copyRange(source, target, oldSize, newSize);
    } catch (error) {
      ftruncateSync(target, oldSize);
      throw error;
    }
    try {
      copyRange(source, target, 0, Math.min(oldSize, newSize));
      ftruncateSync(target, newSize);
    } catch (error) {
      throw new HalfWritten(from, error);
    }
  } finally {
    if (source !== undefined) closeSync(source);
    closeSync(target);
  }
}
