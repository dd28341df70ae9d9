// Reads a user's file as text. Response files and config files both come through here.
import type { Run } from '../../contract/type-definition';
import { hasFiles, pipesReadBy } from '../../host/files';
import { codeOf } from '../../host/process';
import { type FileContent, readBytes } from '../../host/read-bytes';
import { BadFile, type FileFault, positionOf } from './file-fault';
import { decodeStrictly, markedEncoding, unmarkedUtf16 } from '../../text/encodings';

/** The bytes that one parse has read. */
export interface ReadBudget {
  /** Undefined for a look at a file that is no part of a parse. */
  readonly run?: Run;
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
  if (!regular && budget.run) pipesReadBy(budget.run).add(identity);
  spend(budget, bytes.length);
  const text = decode(bytes).replace(/\r\n?/g, '\n');
  const isPlainUtf8 = !markedEncoding(bytes) && !bytes.subarray(0, 2).includes(0);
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

function decode(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? 'UTF-8';
  if (encoding === 'UTF-32') throw new BadFile({ kind: 'utf-32' });
  const text = (encoding === 'UTF-8' ? unmarkedUtf16(bytes) : undefined) ?? decodeStrictly(encoding, bytes);
  if (text === undefined) {
    const lossy = new TextDecoder(encoding).decode(bytes);
    throw new BadFile({ kind: 'encoding', encoding }, { line: positionOf(lossy, lossy.indexOf('\ufffd')).line });
  }
  if (text.includes('\0')) throw new BadFile({ kind: 'nul' });
  return text;
}
