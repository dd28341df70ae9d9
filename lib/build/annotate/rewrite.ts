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

/** A file's text with its annotation in it, and the source map for that; undefined if there is nothing to add. */
export function rewrite(
  { text, fileName }: SourceFile,
  { wrappings, imports }: Annotation,
  replacements: readonly Replacement[],
): { code: string; map: string } | undefined {
  if (wrappings.length + replacements.length === 0) return undefined;
  const source = new MagicString(text);
  for (const { start, end, code } of replacements) {
    if (start === end) source.appendLeft(start, code);
    else source.update(start, end, code);
  }
  // Outer expressions come first.
  for (const { node, before, after } of wrappings)
    source.appendRight(node.getStart(), before).prependLeft(node.end, after);
  // At the end of the file an import moves no line, and it is hoisted all the same.
  for (const [specifier, local] of imports) source.append(`\n;import * as ${local} from ${JSON.stringify(specifier)};`);
  const map = source.generateMap({ source: basename(fileName), includeContent: true, hires: 'boundary' });
  return { code: source.toString(), map: map.toString() };
}

export function withInlineMap({ code, map }: { code: string; map: string }): string {
  return `${code}\n//# source${'MappingURL'}=data:application/json;base64,${Buffer.from(map).toString('base64')}\n`;
}
