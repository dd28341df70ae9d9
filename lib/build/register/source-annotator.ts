// Annotates the files of a running program, as it imports them: from the cache, or else through the compiler.
import { statSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { diagnosticText } from '../annotate/diagnostic';
import type { Rewritten } from '../annotate/rewrite';
import { AnnotationCache, type Lesson } from '../cache/annotation-cache';
import { cacheFileFor } from '../cache/cache-file';
import type { Compiler, Resolution } from '../compiler/compiler';
import { requireFor, typeScriptVersion } from '../peers';
import { runtimeConditions } from './conditions';
import { sourceProblem, withLineOfSource } from './source-problem';

declare const CLASSARGS_VERSION: string;

type Compiling = typeof import('./compiled-entries');
const compiling = (): Compiling => require('./compiled-entries') as Compiling;

export interface ImportedFile {
  readonly path: string;
  /** Its text now, without a byte-order mark. */
  readonly text: string;
}

export interface SourceAnnotator {
  /** Loads the compiler if this file needs it. A caller that cannot wait may leave this out. */
  prepare(file: ImportedFile): Promise<void>;
  /** Gives undefined if there is nothing to add, and throws what would fail a build. */
  annotate(file: ImportedFile): Rewritten | undefined;
}

export interface AnnotatorOptions {
  /** Writes a file's path as the runtime imports it. */
  readonly specifierOf?: (path: string) => string;
  readonly conditions?: readonly string[];
  /** Gets the files that an annotation depends on. The program itself may never load them. */
  readonly watch?: (paths: readonly string[]) => void;
  /** Set where the compiler could not be loaded later. */
  readonly loadsCompilerFirst?: boolean;
}

export async function newSourceAnnotator({
  specifierOf = (path) => pathToFileURL(path).href,
  conditions = runtimeConditions(),
  watch,
  loadsCompilerFirst,
}: AnnotatorOptions): Promise<SourceAnnotator> {
  const directory = process.cwd();
  const tsconfig = process.env.TSX_TSCONFIG_PATH;
  const resolution = { tsconfig: tsconfig ? resolve(tsconfig) : undefined, conditions };
  const cache = openCache(directory, specifierOf(directory), resolution);
  const warned = new Set<string>();
  let compiler: Compiler | undefined;
  let loading: Promise<unknown> | undefined;
  let hasCompiled = false;

  async function loadCompiler(): Promise<void> {
    await (loading ??= compiling()
      .loadCompiler(directory, resolution)
      .then((loaded) => (compiler = loaded)));
  }

  function compile(file: ImportedFile): ReturnType<Compiling['compileEntry']> {
    if (!hasCompiled) cache?.dropIfChanged();
    hasCompiled = true;
    compiler ??= compiling().loadCompilerAtOnce(directory, resolution);
    return compiling().compileEntry(compiler, cache, { ...file, specifierOf });
  }

  // Once tsx has started, it searches all of the compiler's code for module syntax.
  if (loadsCompilerFirst || !cache || cache.isEmpty) await loadCompiler();

  return {
    prepare: async ({ path, text }) => (cache?.find(path, text) ? undefined : loadCompiler()),
    annotate(file) {
      const kept = cache?.find(file.path, file.text);
      const { rewritten, sources, warnings, errors } = kept ? { ...kept, errors: [] } : compile(file);
      watch?.(sources);
      for (const warning of warnings.map(diagnosticText)) {
        // The console of Node's thread for hooks may lose what it prints just before the process ends.
        if (!warned.has(warning)) writeSync(2, `Warning: ${warning}\n`);
        warned.add(warning);
      }
      if (errors.length > 0)
        throw sourceProblem(errors.map(diagnosticText).join('\n'), errors.map(withLineOfSource).join('\n\n'));
      return rewritten;
    },
  };
}

function openCache(directory: string, specifier: string, resolution: Resolution): AnnotationCache | undefined {
  // Under Plug'n'Play, the file system does not decide where a package is.
  if (process.env.CLASSARGS_CACHE === '0' || process.versions.pnp) return undefined;
  const typeScript = typeScriptVersion(requireFor(['typescript'], directory));
  // A linked checkout of classargs changes without a new version.
  const own = [CLASSARGS_VERSION, statSync(__filename).mtimeMs];
  const file = cacheFileFor<Lesson>(directory, JSON.stringify([own, typeScript, specifier, resolution]));
  return file && new AnnotationCache(file);
}
