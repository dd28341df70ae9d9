// Changes users' files so that a failure loses nothing. Text here has one character for each byte, whatever the encoding.
import { messageOf } from '../../contract/errors';
import { fileSystem } from '../../host/files';
import { followLinks } from '../../host/io/destination';
import { HalfWritten, Replacement } from '../../host/io/replacement';
import { NoTemporaryFile } from '../../host/io/temporary-file';
import { codeOf } from '../../host/process';
import { writeWhole } from '../../host/write-whole';
import { quoted } from '../../text/printable';
import { Obstacle, type SetupWording } from './obstacle';

/** Undefined stands for no file. */
export interface FileChange {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export const utf8Bytes = (text: string): string =>
  new TextEncoder().encode(text).reduce((bytes, byte) => bytes + String.fromCharCode(byte), '');

function cannot(verb: 'read' | 'write', path: string, error: unknown): Obstacle {
  const isWriting = verb === 'write';
  return new Obstacle(
    (say) => say.setupFileFailed({ file: quoted(path), reason: reasonOf(error, say), isWriting }),
    error,
  );
}

function reasonOf(error: unknown, say: SetupWording): string {
  if (error instanceof Obstacle) return error.explain(say);
  if (error instanceof NoTemporaryFile) return say.outputNoTemporaryFile({ directory: quoted(error.directory) });
  if (error instanceof HalfWritten)
    return say.outputDamaged({ reason: reasonOf(error.cause, say), copy: quoted(error.keptAt) });
  return codeOf(error) ?? messageOf(error);
}

export function readBytesAsText(path: string): string | undefined {
  try {
    return fileSystem().readFileSync(path, 'latin1');
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw cannot('read', path, error);
  }
}

/** Makes all the changes, or none. */
export function applyChanges(changes: readonly FileChange[]): void {
  changes.forEach(({ path, after }, at) => {
    try {
      replace(path, after);
    } catch (error) {
      for (const done of changes.slice(0, at)) replace(done.path, done.before);
      throw cannot('write', path, error);
    }
  });
}

function replace(given: string, text: string | undefined): void {
  const { mkdirSync, rmSync } = fileSystem();
  const destination = followLinks(given, (directory) => mkdirSync(directory, { recursive: true }));
  if (destination.descriptor !== undefined) throw new Obstacle((say) => say.setupFileNotPlain);
  const { path } = destination;
  if (text === undefined) return rmSync(path, { force: true });
  checkReplaceable(path);
  const replacement = new Replacement(path);
  try {
    writeWhole(
      replacement.descriptor,
      Uint8Array.from(text, (char) => char.charCodeAt(0)),
    );
    replacement.flushNow();
    replacement.commit();
  } finally {
    replacement.discard();
  }
}

/** A rename would get past a file's protection, and would put a plain file in place of a device. */
function checkReplaceable(path: string): void {
  const { accessSync, constants, statSync } = fileSystem();
  const old = statSync(path, { throwIfNoEntry: false });
  if (!old) return;
  accessSync(path, constants.W_OK);
  if ((old.mode & 0o222) === 0) throw new Obstacle((say) => say.setupFileReadOnly);
  if (!old.isFile()) throw new Obstacle((say) => say.setupFileNotPlain);
}
