// Reads a user's file as text. Response files and config files both come through here.
import { codeOf, type FileContent, readBytes } from '../host';

/** The bytes that one parse may still read. */
export interface Budget {
  left: number;
}

export const newBudget = (): Budget => ({ left: 64 * 1024 * 1024 });

/** What is wrong with a file. The caller says which file it is. */
export class FileProblem extends Error {
  constructor(
    message: string,
    readonly at: { readonly line?: number; readonly column?: number; readonly missing?: boolean } = {},
  ) {
    super(message);
  }
}

export interface TextFile extends Omit<FileContent, 'bytes'> {
  /** Without a byte-order mark, and with `\n` ending its lines. */
  readonly text: string;
  readonly size: number;
}

export function readTextFile(path: string, budget: Budget): TextFile {
  let content: FileContent;
  try {
    content = readBytes(path, budget.left);
  } catch (error) {
    throw unreadable(codeOf(error));
  }
  const { bytes, identity, regular } = content;
  spend(budget, bytes.length);
  return { text: decode(bytes).replace(/\r\n?/g, '\n'), size: bytes.length, identity, regular };
}

export function spend(budget: Budget, size: number): void {
  budget.left -= size;
  if (budget.left < 0) throw new FileProblem('it is too large: at most 64 MiB are read for one command line');
}

function unreadable(code: string | undefined): FileProblem {
  if (code === 'ENOENT' || code === 'ENOTDIR') return new FileProblem('the file does not exist', { missing: true });
  if (code === 'EISDIR') return new FileProblem('it is a directory, not a file');
  return new FileProblem(code === 'EACCES' ? 'no permission to read the file' : `the file cannot be read (${code})`);
}

function decode(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  const fix = 'Save it as UTF-8';
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff))
    throw new FileProblem(`it is UTF-32, which is not read. ${fix}`);
  const encoding = startsWith(0xff, 0xfe) ? 'UTF-16LE' : startsWith(0xfe, 0xff) ? 'UTF-16BE' : 'UTF-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    throw new FileProblem(`it is not valid ${encoding} text. ${fix}`, {
      line: positionOf(lossy, lossy.indexOf('\ufffd')).line,
    });
  }
  if (text.includes('\0')) {
    throw new FileProblem(
      `it is not ${encoding} text: it has NUL bytes, as UTF-16 without a byte-order mark does. ${fix}`,
    );
  }
  return text;
}

/** Both count from 1. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}
