// Loads a program's own files for `classargs build`: annotated, and with the changes that a bundle needs.
import { readFile } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import type * as Esbuild from 'esbuild';
import type { OnLoadResult, Plugin } from 'esbuild';
import { newAnnotator } from '../annotate/annotator';
import type { Replacement } from '../annotate/rewrite';
import type { CheckedFile } from '../compiler/compiler';
import { conditionsOf, loadResultOf } from '../plugins/esbuild-plugin';
import { entryChanges, mayNeedEntryChanges } from './entry-changes';
import { isInPackages, loaderFor, mayNeedAnnotation, TYPESCRIPT_FILE } from '../annotate/quick-look';
import { manifestAbove } from '../manifests';
import type { BundleOptions } from './bundle-options';
import { type LocationUses, locationUsesIn } from './lookups/location-uses';
import { locationChanges } from './package/location-changes';
import { isOwnModule } from './package/own-package';

export interface SourceLoader {
  readonly plugin: Plugin;
  /** A script's code as the plugin gives it to esbuild. Each file is annotated once, however many builds ask. */
  codeOf(path: string): Promise<string>;
  locationUsesOf(path: string): Promise<LocationUses | undefined>;
  close(): Promise<void>;
}

export function newSourceLoader(esbuild: typeof Esbuild, options: BundleOptions): SourceLoader {
  const { entry, outfile, ownPackage, changesInClasses } = options;
  const tsconfig = options.tsconfig && resolve(options.tsconfig);
  const annotator = newAnnotator(process.cwd(), { tsconfig, conditions: conditionsOf({ platform: 'node' }) });
  const load = onceForEachPath(prepared);
  const locationUsesOf = onceForEachPath(async (path) => locationUsesIn(esbuild, await readFile(path, 'utf8'), path));

  async function prepared(path: string): Promise<OnLoadResult | undefined> {
    const isOwn = ownPackage !== undefined && isOwnModule(ownPackage, path);
    if (!TYPESCRIPT_FILE.test(path) && path !== entry && !isOwn && /[\\/]node_modules[\\/]/.test(path))
      return undefined;
    const text = await readFile(path, 'utf8');
    const isEntry = path === entry && mayNeedEntryChanges(text);
    const uses = isOwn ? await locationUsesOf(path) : undefined;
    const changeClasses = !isInPackages(path) && /\bclass\b|\bExample\(/.test(text) ? changesInClasses : undefined;
    function changesIn(checked: CheckedFile): Replacement[] {
      const inEntry = isEntry ? entryChanges(checked) : [];
      const source = relative(dirname(outfile), path).replaceAll(sep, '/');
      const ofLocations = uses ? locationChanges(checked, source, uses.names, inEntry) : [];
      return [...inEntry, ...ofLocations, ...(changeClasses?.(checked) ?? [])];
    }
    const needsCompiler =
      isEntry || (uses ?? changeClasses) !== undefined || (TYPESCRIPT_FILE.test(path) && mayNeedAnnotation(text));
    const result = needsCompiler ? await loadResultOf(annotator.annotate(path, changesIn)) : undefined;
    if (manifestAbove(path).type !== 'commonjs' || !(await hasModuleSyntaxAlone(esbuild, text, path))) return result;
    // In such a package esbuild takes a file without an export for CommonJS, which cannot wait for an import.
    const code = (result?.contents as string | undefined) ?? text;
    return { ...result, contents: `${code}\n;export {};`, loader: loaderFor(path) };
  }

  const plugin: Plugin = {
    name: 'classargs',
    setup: (build) => build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => load(path)),
  };
  return {
    plugin,
    codeOf: async (path) => ((await load(path))?.contents as string | undefined) ?? readFile(path, 'utf8'),
    locationUsesOf,
    close: () => annotator.forget(),
  };
}

function onceForEachPath<Result>(work: (path: string) => Promise<Result>): (path: string) => Promise<Result> {
  const results = new Map<string, Promise<Result>>();
  return (path) => {
    const result = results.get(path) ?? work(path);
    results.set(path, result);
    return result;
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
