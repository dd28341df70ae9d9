import { basename } from 'node:path';
import MagicString from 'magic-string';
import type { Annotation } from './annotate';
import type { SourceFile } from '../compiler/compiler';

/** Code that takes the place of the text between two offsets, or is inserted where they are equal. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly code: string;
}

/** What an annotation adds to a file, as plain data. */
export interface Additions {
  /** Outer expressions come first. */
  readonly wrappings: readonly { start: number; end: number; before: string; after: string }[];
  readonly imports: readonly (readonly [specifier: string, local: string])[];
}

export interface Rewritten {
  readonly code: string;
  readonly map: string;
}

export const additionsOf = ({ wrappings, imports }: Annotation): Additions => ({
  wrappings: wrappings.map(({ node, before, after }) => ({ start: node.getStart(), end: node.end, before, after })),
  imports: [...imports],
});

/** A file's text with its annotation in it, and the source map for that; undefined if there is nothing to add. */
export function rewrite(
  { text, fileName }: Pick<SourceFile, 'text' | 'fileName'>,
  { wrappings, imports }: Additions,
  replacements: readonly Replacement[] = [],
): Rewritten | undefined {
  if (wrappings.length + replacements.length === 0) return undefined;
  const source = new MagicString(text);
  for (const { start, end, code } of replacements) {
    if (start === end) source.appendLeft(start, code);
    else source.update(start, end, code);
  }
  for (const { start, end, before, after } of wrappings) source.appendRight(start, before).prependLeft(end, after);
  // At the end of the file an import moves no line, and it is hoisted all the same.
  for (const [specifier, local] of imports) source.append(`\n;import * as ${local} from ${JSON.stringify(specifier)};`);
  const map = source.generateMap({ source: basename(fileName), includeContent: true, hires: 'boundary' });
  return { code: source.toString(), map: map.toString() };
}
