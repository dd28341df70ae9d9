// Loads a program's own files for `classargs build`: annotated, and the entry with its changes.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type * as Esbuild from 'esbuild';
import type { OnLoadResult, Plugin } from 'esbuild';
import { newAnnotator } from '../annotate/annotator';
import { loadResultOf } from '../plugins/esbuild-plugin';
import { mayNeedEntryChanges } from './entry-changes';
import { loaderFor, mayNeedAnnotation, TYPESCRIPT_FILE } from '../annotate/quick-look';
import { manifestAbove } from '../manifests';

export interface SourceLoader {
  readonly plugin: Plugin;
  /** A script's code as the plugin gives it to esbuild. Each file is annotated once, however many builds ask. */
  codeOf(path: string): Promise<string>;
  close(): Promise<void>;
}

export function newSourceLoader(esbuild: typeof Esbuild, entry: string, tsconfig: string | undefined): SourceLoader {
  const annotator = newAnnotator(process.cwd(), tsconfig && resolve(tsconfig));
  const loaded = new Map<string, Promise<OnLoadResult | undefined>>();

  async function prepared(path: string): Promise<OnLoadResult | undefined> {
    if (!TYPESCRIPT_FILE.test(path) && path !== entry && /[\\/]node_modules[\\/]/.test(path)) return undefined;
    const text = await readFile(path, 'utf8');
    const isEntry = path === entry && mayNeedEntryChanges(text);
    const needsCompiler = isEntry || (TYPESCRIPT_FILE.test(path) && mayNeedAnnotation(text));
    const result = needsCompiler ? await loadResultOf(annotator.annotate(path, isEntry)) : undefined;
    if (manifestAbove(path).type !== 'commonjs' || !(await hasModuleSyntaxAlone(esbuild, text, path))) return result;
    // In such a package esbuild takes a file without an export for CommonJS, which cannot wait for an import.
    const code = (result?.contents as string | undefined) ?? text;
    return { ...result, contents: `${code}\n;export {};`, loader: loaderFor(path) };
  }

  function load(path: string): Promise<OnLoadResult | undefined> {
    const result = loaded.get(path) ?? prepared(path);
    loaded.set(path, result);
    return result;
  }

  const plugin: Plugin = {
    name: 'classargs',
    setup: (build) => build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => load(path)),
  };
  return {
    plugin,
    codeOf: async (path) => ((await load(path))?.contents as string | undefined) ?? readFile(path, 'utf8'),
    close: () => annotator.forget(),
  };
}

/** Whether esbuild, by the code alone, takes it for an ES module. A syntax error is left for the build to report. */
async function hasModuleSyntaxAlone(esbuild: typeof Esbuild, contents: string, path: string): Promise<boolean> {
  const stdin = { contents, loader: loaderFor(path) };
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const read = await esbuild
    .build({ stdin, tsconfigRaw, format: 'esm', write: false, metafile: true, logLevel: 'silent' })
    .catch(() => undefined);
  return Object.values(read?.metafile.inputs ?? {})[0]?.format === 'esm';
}
