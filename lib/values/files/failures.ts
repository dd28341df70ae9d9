// The errors of a read or write that has failed.
import { CommandError, messageOf } from '../../contract/errors';
import { codeOf } from '../../host/process';
import { printable, quoted } from '../../text/printable';
import { DASH, type FileContext } from './file-context';

export function readFailure(path: string, context: FileContext, reason: string, cause?: unknown): CommandError {
  return failure(`Cannot read ${path === DASH ? 'standard input' : nameOf(path, context)}: ${reason}.`, context, cause);
}

export function writeFailure(path: string, context: FileContext, reason: string, cause?: unknown): CommandError {
  return failure(
    `Cannot write ${path === DASH ? 'standard output' : nameOf(path, context)}: ${reason}.`,
    context,
    cause,
  );
}

const nameOf = (path: string, { isSecret }: FileContext): string => quoted(isSecret ? '***' : path);

/** The system's error has the path too. */
const failure = (message: string, { isSecret }: FileContext, cause: unknown): CommandError =>
  new CommandError(message, { cause: isSecret ? undefined : cause });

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
  if (reason) return `${reason} (${code})`;
  // Node's message ends with the call and the path.
  return printable(messageOf(error).replace(/, \w+ '[^]*/, '')).replace(/\.$/, '');
}
