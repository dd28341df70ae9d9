// The errors of a read or write that has failed.
import { CommandError, messageOf } from '../../contract/errors';
import { translated } from '../../contract/messages';
import { NoFileSystem } from '../../host/files';
import { codeOf } from '../../host/process';
import { encodingTexts } from '../../locales/en/encodings';
import { replacingTexts } from '../../locales/en/replacing';
import { inputOutputTexts, type SystemCause } from '../../locales/en/values';
import { printable, quoted } from '../../text/printable';
import { generalWording } from '../wording';
import { DASH, type FileContext } from './file-context';

export const wordingIn = ({
  config,
}: FileContext): typeof inputOutputTexts & typeof encodingTexts & typeof replacingTexts =>
  translated({ ...inputOutputTexts, ...encodingTexts, ...replacingTexts }, config?.messages);

export function readFailure(path: string, context: FileContext, reason: string, cause?: unknown): CommandError {
  return failure(wordingIn(context).readFailed({ file: nameOf(path, context), reason }), context, cause);
}

export function writeFailure(path: string, context: FileContext, reason: string, cause?: unknown): CommandError {
  return failure(wordingIn(context).writeFailed({ file: nameOf(path, context), reason }), context, cause);
}

const nameOf = (path: string, { isSecret }: FileContext): string | undefined =>
  path === DASH ? undefined : quoted(isSecret ? '***' : path);

/** The system's error has the path too. */
const failure = (message: string, { isSecret }: FileContext, cause: unknown): CommandError =>
  new CommandError(message, { cause: isSecret ? undefined : cause });

const CAUSES: Readonly<Record<string, SystemCause>> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EISDIR: 'directory',
  EACCES: 'denied',
  EPERM: 'denied',
  EROFS: 'read-only',
  ENOSPC: 'full',
  EDQUOT: 'full',
  EFBIG: 'too-large',
  EPIPE: 'closed',
  EBADF: 'not-open',
  ELOOP: 'loop',
  ENAMETOOLONG: 'long-name',
  EIO: 'broken',
};

/** Why the system has refused. */
export function reasonOf(error: unknown, context: FileContext): string {
  if (error instanceof NoFileSystem) return generalWording(context.config?.messages).noFileSystem;
  const code = codeOf(Object(error)) ?? '';
  const cause = Object.hasOwn(CAUSES, code) ? CAUSES[code] : undefined;
  if (cause) return wordingIn(context).systemReason({ cause, code });
  // Node's message ends with the call and the path.
  return printable(messageOf(error).replace(/, \w+ '[^]*/, '')).replace(/\.$/, '');
}
