import { type Entries, entriesIn, kindOf, type ValueKind } from '../config/keyed-values';

/** Both count from 1. */
export interface TextPosition {
  readonly line: number;
  readonly column?: number;
}

/** What a JSON reader looked for in vain. */
export type JsonExpectation = 'value' | 'key' | 'colon' | 'list-end' | 'object-end' | 'end';

/** What is wrong with a file. Whoever reads it knows which file it is. */
export type FileFault =
  | {
      readonly kind:
        | 'missing'
        | 'directory'
        | 'denied'
        | 'too-large'
        | 'utf-32'
        | 'nul'
        | 'cycle'
        | 'files-too-deep'
        | 'escaped-quote'
        | 'typographic-quotes'
        | 'hash-comment'
        | 'open-comment'
        | 'json-quotes'
        | 'no-break-space'
        | 'open-text'
        | 'control-character'
        | 'bad-escape'
        | 'strict-comment'
        | 'strict-comma'
        | 'module-failed'
        | 'strict-encoding';
    }
  | { readonly kind: 'no-files' }
  | { readonly kind: 'values-too-deep' }
  | { readonly kind: 'unreadable'; readonly code: string | undefined }
  | { readonly kind: 'encoding'; readonly encoding: string }
  | { readonly kind: 'open-quote'; readonly quote: string }
  | { readonly kind: 'expected'; readonly what: JsonExpectation; readonly atEnd: boolean }
  | { readonly kind: 'repeated-key'; readonly key: string }
  | { readonly kind: 'no-object'; readonly found: ValueKind }
  /** The author's `parse` function or explorer threw. */
  | { readonly kind: 'reader'; readonly thrown: unknown }
  /** The function that was to give the explorer threw. */
  | { readonly kind: 'no-explorer'; readonly thrown: unknown };

/** Carries a fault out of a reader. */
export class BadFile extends Error {
  constructor(
    readonly fault: FileFault,
    readonly at?: TextPosition,
    /** The file that an explorer has come to. */
    readonly path?: string,
  ) {
    super(fault.kind);
  }
}

/** The keys and values of a whole config file. Undefined stands for an empty file. */
export function tableIn(content: unknown): Entries {
  const entries = content === undefined ? [] : entriesIn(content);
  if (!entries) throw new BadFile({ kind: 'no-object', found: kindOf(content) });
  return entries;
}

export function positionOf(text: string, offset: number): Required<TextPosition> {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}
