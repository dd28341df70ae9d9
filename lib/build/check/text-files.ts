// The files that `classargs check` reads and rewrites. A change to some lines keeps each byte of the others.
import { readFileSync } from 'node:fs';
import type { FileChange } from '../../completer/setup/file-changes';
import { codeOf } from '../../host/process';
import { markedEncoding } from '../../text/encodings';
import { BuildProblem } from '../peers';

export interface TextFile {
  readonly path: string;
  readonly bytes: Buffer;
  /** Without a byte-order mark. A byte that is not valid is a replacement character. */
  readonly text: string;
}

/** New lines in place of those from `start` up to `end`, counted from 0. They get the line break of the line before them. */
export interface LineEdit {
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

export const LINE_BREAK = /\r\n?|\n/;

/** Undefined if there is no such file. */
export function readTextFile(path: string): TextFile | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new BuildProblem(`Cannot read ${path}: ${codeOf(error) === 'EISDIR' ? 'it is a folder' : codeOf(error)}.`);
  }
  const encoding = markedEncoding(bytes) ?? 'UTF-8';
  if (encoding === 'UTF-32' || (encoding === 'UTF-8' && bytes.subarray(0, 4).includes(0)))
    throw new BuildProblem(`Cannot read ${path}: it is neither UTF-8, nor UTF-16 with a byte-order mark.`);
  return { path, bytes, text: new TextDecoder(encoding).decode(bytes) };
}

/** `edits` do not overlap. */
export function changeOfLines({ path, bytes }: TextFile, edits: readonly LineEdit[]): FileChange {
  const encoding = markedEncoding(bytes);
  const isWide = encoding === 'UTF-16LE' || encoding === 'UTF-16BE';
  // One character for each code unit of the file, so that those which are not valid come back as they were.
  const units = isWide ? 'utf16le' : 'latin1';
  const inOrder = (some: Buffer): Buffer => (encoding === 'UTF-16BE' ? Buffer.from(some).swap16() : some);
  const wholeUnits = isWide ? bytes.length - (bytes.length % 2) : bytes.length;
  const lines = inOrder(bytes.subarray(0, wholeUnits))
    .toString(units)
    .split(/(?<=\n|\r(?!\n))/);
  const usualBreak = LINE_BREAK.exec(lines[0] ?? '')?.[0] ?? '\n';
  for (const { start, end, lines: added } of edits.toSorted(
    (one, other) => other.start - one.start || other.end - one.end,
  )) {
    const lineBreak = LINE_BREAK.exec(lines[start - 1] ?? '')?.[0] ?? usualBreak;
    const text = added.map((line) => line + lineBreak).join('');
    lines.splice(start, end - start, isWide ? text : Buffer.from(text).toString(units));
  }
  const after = Buffer.concat([inOrder(Buffer.from(lines.join(''), units)), bytes.subarray(wholeUnits)]);
  return { path, before: bytes.toString('latin1'), after: after.toString('latin1') };
}
