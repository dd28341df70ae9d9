// The side of `classargs/register` that asks the compiler. It loads only when the cache is not enough.
import { isAbsolute, resolve } from 'node:path';
import { annotate } from '../annotate/annotate';
import { annotatedCallsIn } from '../annotate/call-names';
import type { Diagnostic } from '../annotate/diagnostic';
import { withoutMark } from '../annotate/quick-look';
import { additionsOf, rewrite } from '../annotate/rewrite';
import type { AnnotationCache } from '../cache/annotation-cache';
import type { Entry } from '../cache/entry';
import { learn } from '../cache/learn';
import type { Compiler } from '../compiler/compiler';

export { loadCompiler, loadCompilerAtOnce } from '../compiler/load-compiler';

export interface Request {
  readonly path: string;
  /** The file's text now, without a byte-order mark. */
  readonly text: string;
  readonly specifierOf: (path: string) => string;
}

/** An entry with errors is not kept, so the next run asks the compiler again. */
export function compileEntry(
  compiler: Compiler,
  cache: AnnotationCache | undefined,
  { path, text, specifierOf }: Request,
): Entry & { readonly errors: readonly Diagnostic[] } {
  const startedAt = Date.now();
  let checked = compiler.open(path);
  // A long run may import a file that has been edited since the compiler read it.
  if (withoutMark(checked.file.text) !== text) {
    cache?.close();
    compiler.close();
    checked = compiler.open(path);
  }
  const annotation = annotate(checked);
  const { errors } = annotation;
  const isKept = cache !== undefined && !cache.isClosed && errors.length === 0;
  const { wrappings, imports } = additionsOf(annotation);
  const source = { fileName: path, text: withoutMark(checked.file.text) };
  const markLength = checked.file.text.length - source.text.length;
  const additions = {
    wrappings: wrappings.map((each) => ({ ...each, start: each.start - markLength, end: each.end - markLength })),
    imports: imports.map(([name, local]) => [isAbsolute(name) ? specifierOf(name) : name, local] as const),
  };
  const entry = {
    path,
    additions,
    rewritten: rewrite(source, additions),
    warnings: annotation.warnings.map((warning) => ({ ...warning, file: resolve(warning.file) })),
    sources: annotation.sources.map((each) => resolve(each)),
    usedRunResults: annotation.usedRunResults.map((each) => resolve(each)),
    annotatedCalls: isKept ? annotatedCallsIn(checked) : [],
  };
  if (isKept) learn(cache, compiler, entry, startedAt);
  else cache?.close();
  return { ...entry, errors };
}
