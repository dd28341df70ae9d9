// Gives an ordinary file new content, and touches it only when all of that has come.
import type { Stats } from 'node:fs';
import { fileSystem, needed, paths } from '../files';
import { codeOf, isWindows } from '../process';
import { lastDuties } from '../process-signals';

interface TemporaryFile {
  readonly path: string;
  readonly descriptor: number;
  readonly isBeside: boolean;
}

/** A write in place has failed half way. The temporary file is kept, since it alone has the whole content. */
export class HalfWritten extends Error {
  constructor(
    readonly keptAt: string,
    cause: unknown,
  ) {
    super(keptAt, { cause });
  }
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

/**
 * `path` is no symbolic link. `fill` writes the content to the descriptor that it is given. Once `signal` has aborted,
 * the file stays as it is.
 */
export async function replaceFile(
  path: string,
  fill: (descriptor: number) => Promise<void>,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { closeSync, fsync, rmSync, statSync } = fileSystem();
  const temporary = createTemporary(path, statSync(path, { throwIfNoEntry: false }) !== undefined);
  let isKept = false;
  const remove = (): void => void (isKept || rmSync(temporary.path, { force: true }));
  if (lastDuties.size === 0) process.on('exit', doLastDuties);
  lastDuties.add(remove);
  try {
    try {
      await fill(temporary.descriptor);
      // Some file systems report a full disk only here. Others have no such call.
      await new Promise<void>((resolve, reject) =>
        fsync(temporary.descriptor, (error) =>
          error && !['EINVAL', 'ENOTSUP', 'ENOSYS'].includes(codeOf(error) ?? '') ? reject(error) : resolve(),
        ),
      );
    } finally {
      closeSync(temporary.descriptor);
    }
    signal?.throwIfAborted();
    // From here on all is synchronous, so that no handler of a signal runs between two steps.
    const old = statSync(path, { throwIfNoEntry: false });
    if (!old) fileSystem().renameSync(temporary.path, path);
    else if (!tryRename(temporary, path, old)) writeInPlace(temporary.path, path);
  } catch (error) {
    isKept = error instanceof HalfWritten;
    throw error;
  } finally {
    lastDuties.delete(remove);
    if (lastDuties.size === 0) process.off('exit', doLastDuties);
    remove();
  }
}

const doLastDuties = (): void => lastDuties.forEach((duty) => duty());

/** Beside the file; or, for one that exists in a read-only directory, in the system's directory for such files. */
function createTemporary(path: string, exists: boolean): TemporaryFile {
  function createIn(directory: string, isBeside: boolean): TemporaryFile {
    const temporary = paths().join(directory, `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    // The old file may be private, and so must its new content be.
    return { path: temporary, descriptor: fileSystem().openSync(temporary, 'wx', exists ? 0o600 : 0o666), isBeside };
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

/** False where a rename would change more than the content, or is refused, as for a file that is mounted by itself. */
function tryRename({ path: from, isBeside }: TemporaryFile, to: string, old: Stats): boolean {
  const { chmodSync, chownSync, renameSync, statSync } = fileSystem();
  const { uid, gid } = statSync(from);
  if (!isBeside || old.nlink > 1 || uid !== old.uid) return false;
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

function copyRange(source: number, target: number, start: number, end: number): void {
  const { readSync, writeSync } = fileSystem();
  const buffer = Buffer.allocUnsafe(2 ** 20);
  for (let at = start; at < end;) {
    const count = readSync(source, buffer, 0, Math.min(buffer.length, end - at), at);
    if (count === 0) throw Object.assign(new Error('The temporary file has been cut short.'), { code: 'EIO' });
    at += writeSync(target, buffer, 0, count, at);
  }
}
