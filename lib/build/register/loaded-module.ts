// What both kinds of Node's load hook do with a module.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { mayNeedAnnotation, TYPESCRIPT_FILE, withoutMark } from '../annotate/quick-look';
import { withInlineMap } from '../annotate/inline-map';
import type { ImportedFile, SourceAnnotator } from './source-annotator';
import { sourceProblem } from './source-problem';

/** What the next hook gives. */
export interface Loaded {
  readonly format?: string | null | undefined;
  readonly source?: string | ArrayBuffer | Uint8Array | null | undefined;
}

export type NextLoad = (url: string, context: object) => Promise<Loaded>;

/** tsx reads a CommonJS file from the disk itself, so there a hook can change nothing. */
export function fileToAnnotate(url: string, { format, source }: Loaded): ImportedFile | undefined {
  const path = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!TYPESCRIPT_FILE.test(path) || !source || format?.startsWith('commonjs')) return undefined;
  const text = textOf(readFileSync(path));
  if (!mayNeedAnnotation(text)) return undefined;
  if (textOf(source) !== text) {
    // `mock.module` has put other code in the file's place.
    if (new URL(url).searchParams.has('node-test-mock')) return undefined;
    throw sourceProblem(
      `${path} has reached classargs/register already compiled, so its types cannot be read. Another loader was ` +
        'registered first. classargs/register starts tsx itself, so run: node --import classargs/register FILE',
    );
  }
  return { path, text };
}

export function annotatedModule(loaded: Loaded, file: ImportedFile | undefined, annotator: SourceAnnotator): Loaded {
  const rewritten = file && annotator.annotate(file);
  return rewritten ? { ...loaded, source: withInlineMap(rewritten) } : loaded;
}

/** Without a byte-order mark. */
export const textOf = (source: string | ArrayBuffer | Uint8Array): string =>
  typeof source === 'string' ? withoutMark(source) : new TextDecoder().decode(source);
