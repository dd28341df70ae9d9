// Changes users' files so that a failure loses nothing. Text here has one character for each byte, whatever the encoding.
import { messageOf } from '../../contract/errors';
import { fileSystem, paths } from '../../host/files';
import { codeOf, theProcess } from '../../host/process';
import { quoted } from '../../text/printable';
import { Obstacle } from './obstacle';
import { realPath } from './target';

/** Undefined stands for no file. */
export interface FileChange {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

export const utf8Bytes = (text: string): string =>
  new TextEncoder().encode(text).reduce((bytes, byte) => bytes + String.fromCharCode(byte), '');

function cannot(verb: 'read' | 'write', path: string, error: unknown): Obstacle {
  return new Obstacle((say) => {
    const reason = error instanceof Obstacle ? error.explain(say) : (codeOf(error) ?? messageOf(error));
    return say.setupFileFailed({ file: quoted(path), reason, isWriting: verb === 'write' });
  }, error);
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

/** The file at the end of a path's links, which need not exist. */
function behindLinks(path: string): string {
  const { lstatSync, readlinkSync } = fileSystem();
  const { dirname, resolve } = paths();
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
    ? behindLinks(resolve(realPath(dirname(path)), readlinkSync(path)))
    : path;
}

function replace(given: string, text: string | undefined): void {
  const { accessSync, chmodSync, chownSync, constants, mkdirSync, renameSync, rmSync, statSync, writeFileSync } =
    fileSystem();
  const path = behindLinks(given);
  if (text === undefined) return rmSync(path, { force: true });
  const old = statSync(path, { throwIfNoEntry: false });
  // A rename would get past a file's protection, and would put a plain file in place of a device.
  if (old) accessSync(path, constants.W_OK);
  if (old && (old.mode & 0o222) === 0) throw new Obstacle((say) => say.setupFileReadOnly);
  if (old && !old.isFile()) throw new Obstacle((say) => say.setupFileNotPlain);
  mkdirSync(paths().dirname(path), { recursive: true });
  const draft = `${path}.${theProcess().pid}.classargs`;
  try {
    writeFileSync(draft, text, { encoding: 'latin1', flag: 'wx', flush: true, mode: old ? 0o600 : 0o666 });
    if (old) chmodSync(draft, old.mode);
    if (old && theProcess().getuid?.() === 0) chownSync(draft, old.uid, old.gid);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
