// The errors of a read or write that has failed.
import { CommandError, messageOf } from '../../contract/errors';
import { codeOf } from '../../host/process';
import { printable, quoted } from '../../text/printable';
import { DASH } from './file-context';

export function readFailure(path: string, reason: string, cause?: unknown): CommandError {
  return new CommandError(`Cannot read ${path === DASH ? 'standard input' : quoted(path)}: ${reason}.`, { cause });
}

export function writeFailure(path: string, reason: string, cause?: unknown): CommandError {
  return new CommandError(`Cannot write ${path === DASH ? 'standard output' : quoted(path)}: ${reason}.`, { cause });
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'the file or its directory does not exist',
  ENOTDIR: 'the file or its directory does not exist',
  EISDIR: 'it is a directory, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EFBIG: 'the file is too large',
  EPIPE: 'its reader has closed it',
  EBADF: 'it is not open for that',
  ELOOP: 'its symbolic links lead in a circle',
  ENAMETOOLONG: 'the name is too long',
};

/** Why the system has refused. */
export function reasonOf(error: unknown): string {
  const code = codeOf(Object(error));
  const reason = code !== undefined && Object.hasOwn(REASONS, code) ? REASONS[code] : undefined;
  return reason ? `${reason} (${code})` : printable(messageOf(error)).replace(/\.$/, '');
}
