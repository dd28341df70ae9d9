import type { Node } from '../compiler/compiler';

export interface Diagnostic {
  readonly text: string;
  readonly file: string;
  /** The line counts from 1, and the column from 0. */
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly lineText: string;
}

export function diagnosticAt(member: Node, problem: string): Diagnostic {
  const { text, fileName } = member.getSourceFile();
  const name = member.name ?? member;
  const start = name.getStart();
  const lineStart = text.lastIndexOf('\n', start) + 1;
  return {
    text: `${member.parent?.name?.text ?? 'class'}.${text.slice(start, name.end)}: ${problem}`,
    file: fileName,
    line: text.slice(0, start).split('\n').length,
    column: start - lineStart,
    length: name.end - start,
    lineText: text.slice(lineStart).replace(/\r?\n[^]*/, ''),
  };
}

export const diagnosticText = ({ file, line, column, text }: Omit<Diagnostic, 'length' | 'lineText'>): string =>
  `${file}:${line}:${column + 1}: ${text}`;
