// Reads a user's file as text. Response files and config files both come through here.
import { hasFiles } from '../../host/files';
import { codeOf } from '../../host/process';
import { type FileContent, readBytes } from '../../host/read-bytes';
import { BadFile, type FileFault, positionOf } from './file-fault';

/** The bytes that one parse has read. */
export interface ReadBudget {
  spent: number;
}

const MAX_BYTES = 64 * 1024 * 1024;

/** How deep response files, and the values of a JSON file, may nest. */
export const MAX_DEPTH = 32;

export interface TextFile extends Omit<FileContent, 'bytes'> {
  /** Without a byte-order mark, and with `\n` ending its lines. */
  readonly text: string;
  readonly size: number;
  /** It is UTF-8 without a byte-order mark. */
  readonly isPlainUtf8: boolean;
}

export function readTextFile(path: string, budget: ReadBudget): TextFile {
  if (CLASSARGS_BROWSER || !hasFiles()) throw new BadFile({ kind: 'no-files' });
  let content: FileContent;
  try {
    content = readBytes(path, MAX_BYTES - budget.spent);
  } catch (error) {
    throw new BadFile(unreadable(codeOf(error)));
  }
  const { bytes, identity, regular } = content;
  spend(budget, bytes.length);
  const text = decode(bytes).replace(/\r\n?/g, '\n');
  const isPlainUtf8 = !BYTE_ORDER_MARKS.some((mark) => startsWith(bytes, mark)) && !bytes.subarray(0, 2).includes(0);
  return { text, size: bytes.length, isPlainUtf8, identity, regular };
}

export function spend(budget: ReadBudget, size: number): void {
  budget.spent += size;
  if (budget.spent > MAX_BYTES) throw new BadFile({ kind: 'too-large' });
}

function unreadable(code: string | undefined): FileFault {
  if (code === 'ENOENT' || code === 'ENOTDIR') return { kind: 'missing' };
  if (code === 'EISDIR') return { kind: 'directory' };
  return code === 'EACCES' ? { kind: 'denied' } : { kind: 'unreadable', code };
}

const UTF_16LE_MARK = [0xff, 0xfe];
const UTF_16BE_MARK = [0xfe, 0xff];
const BYTE_ORDER_MARKS = [[0xef, 0xbb, 0xbf], UTF_16LE_MARK, UTF_16BE_MARK];

const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, at) => bytes[at] === byte);

function decode(bytes: Uint8Array): string {
  if (startsWith(bytes, [...UTF_16LE_MARK, 0, 0]) || startsWith(bytes, [0, 0, ...UTF_16BE_MARK]))
    throw new BadFile({ kind: 'utf-32' });
  const encoding = startsWith(bytes, UTF_16LE_MARK)
    ? 'UTF-16LE'
    : startsWith(bytes, UTF_16BE_MARK)
      ? 'UTF-16BE'
      : 'UTF-8';
  const text = (encoding === 'UTF-8' ? unmarkedUtf16(bytes) : undefined) ?? strictly(encoding, bytes);
  if (text === undefined) {
    const lossy = new TextDecoder(encoding).decode(bytes);
    throw new BadFile({ kind: 'encoding', encoding }, { line: positionOf(lossy, lossy.indexOf('\ufffd')).line });
  }
  if (text.includes('\0')) throw new BadFile({ kind: 'nul' });
  return text;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * UTF-16 is unmistakable where it starts with two ASCII characters and decodes to text that is more than letters.
 * `a NUL b NUL` could as well be what `find -print0` writes.
 */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const isHighByteAt = (at: number): boolean => bytes[at] === 0 && bytes[at + 2] === 0;
  const encoding = isHighByteAt(1) ? 'UTF-16LE' : isHighByteAt(0) ? 'UTF-16BE' : undefined;
  const text = encoding && strictly(encoding, bytes);
  // eslint-disable-next-line no-control-regex -- control characters are what it looks for
  return text && /^[-@]|[\s{=]/.test(text) && !/[\x00-\x08\x0e-\x1f]/.test(text) ? text : undefined;
}
