// Keeps the source's order of side effects in a split build.
//
// esbuild puts modules into one chunk if the same entry points reach them, and runs chunks one after another. A module
// that an `import()` shares with the start would thus run too early. So each target of an `import()` first imports all
// that the entry file imports. Those modules are then one chunk, in their order.
import { resolve } from 'node:path';
import type * as Esbuild from 'esbuild';
import { loaderFor } from '../annotate/quick-look';
import type { Bundler } from './bundle';
import { isEsModule } from '../manifests';
import { VIRTUAL, virtualModules, virtualSpecifier } from './virtual-modules';

/** The module that has the entry file's imports. It is an entry point too, because esbuild orders a chunk from those. */
export const START_IMPORTS = virtualSpecifier('start-imports', 'all');

const IMPORT_TARGET = `${VIRTUAL}import-target`;

const importsOf = (specifiers: readonly string[]): string =>
  specifiers.map((specifier) => `import ${JSON.stringify(specifier)};\n`).join('');

/**
 * Puts a module before the target of each `import()`, which first imports what `precedingFor` gives. Its `then` makes the `import()`
 * resolve to the target's namespace. A chunk of a CommonJS target would have only a default export.
 */
export function importTargetsPlugin(precedingFor: (importer: string) => Promise<readonly string[]>): Esbuild.Plugin {
  return {
    name: IMPORT_TARGET,
    setup(build) {
      build.onResolve({ filter: /^/ }, async ({ path, kind, importer, resolveDir, pluginData, with: attributes }) => {
        if (kind !== 'dynamic-import' || pluginData) return undefined;
        const found = await build.resolve(path, { kind, importer, resolveDir, with: attributes, pluginData: true });
        if (found.errors.length > 0 || found.external) return undefined;
        const target = found.namespace === 'file' ? found.path + found.suffix : path;
        const preceding = await precedingFor(importer);
        const contents = `${importsOf(preceding)}
          import * as target from ${JSON.stringify(target)} with ${JSON.stringify(attributes)};
          export const then = (resolve) => resolve(target);`;
        // The ending tells esbuild whose rules for a CommonJS default export hold.
        const ending = isEsModule(importer) ? 'mjs' : 'js';
        return {
          path: `${target}.${preceding.length}.${ending}`,
          namespace: IMPORT_TARGET,
          pluginData: { contents, resolveDir },
        };
      });
      build.onLoad({ filter: /^/, namespace: IMPORT_TARGET }, ({ pluginData }) => pluginData as Esbuild.OnLoadResult);
    },
  };
}

/** A module of the start that has a top-level `await` may be awaiting its `import()`, whose target then cannot wait for the start. */
export function startImportsFor(bundler: Bundler, metafile: Esbuild.Metafile): (importer: string) => Promise<string[]> {
  const entry = inputFor(metafile, bundler.options.entry);
  const atStart = reachedFrom(metafile, staticImports(metafile, entry));
  return async (importer) => {
    const mayBeAwaited = atStart.has(inputFor(metafile, importer)) && (await hasTopLevelAwait(bundler, importer));
    return mayBeAwaited ? [] : [START_IMPORTS];
  };
}

/** The plugin that provides `START_IMPORTS`; undefined for a program that is one chunk. */
export function importOrderFor({ options, sources }: Bundler, metafile: Esbuild.Metafile): Esbuild.Plugin | undefined {
  const entryPoints = Object.values(metafile.outputs).flatMap(({ entryPoint }) => entryPoint ?? []);
  if (entryPoints.length < 2) return undefined;
  const entry = inputFor(metafile, options.entry);
  const imported = staticImports(metafile, entry, ['import-statement']);
  const atStart = reachedFrom(metafile, imported);
  // In an import circle through the entry, only an import of the entry itself gives the right order.
  const startImports = (atStart.has(entry) ? [entry] : imported).map((input) =>
    isVirtual(input) ? input : resolve(input),
  );
  // The targets of an `import()` with a variable in its path, which esbuild resolves without asking a plugin.
  const patternTargets = entryPoints
    .filter((input) => !isVirtual(input) && !atStart.has(input) && metafile.inputs[input]?.format === 'esm')
    .map((input) => resolve(input));
  return {
    name: 'classargs-import-order',
    setup(build) {
      virtualModules(build, 'start-imports', () => importsOf(startImports));
      build.onLoad({ filter: /^/, namespace: 'file' }, async ({ path }) => {
        if (!patternTargets.includes(path)) return undefined;
        return { contents: `${await sources.codeOf(path)}\n;${importsOf([START_IMPORTS])}`, loader: loaderFor(path) };
      });
    },
  };
}

/** A module that imports the entry waits for the entry's top-level `await`, which may be waiting for that module. */
export async function deadlockWarnings(
  bundler: Bundler,
  metafile: Esbuild.Metafile,
): Promise<Esbuild.PartialMessage[]> {
  const { options } = bundler;
  const entry = inputFor(metafile, options.entry);
  const atStart = reachedFrom(metafile, [entry]);
  const importer = Object.keys(metafile.inputs).find(
    (input) => !isVirtual(input) && !atStart.has(input) && staticImports(metafile, input).includes(entry),
  );
  if (importer === undefined || !(await hasTopLevelAwait(bundler, options.entry))) return [];
  const text =
    `${importer} loads later and imports ${entry}, which has a top-level await. If that awaits main, ` +
    'the two wait for each other for ever. Move what they share into a file of its own, or make that await the last statement.';
  return [{ text }];
}

async function hasTopLevelAwait({ esbuild, sources }: Bundler, path: string): Promise<boolean> {
  const code = await sources.codeOf(path);
  const withoutAwait = { loader: loaderFor(path), supported: { 'top-level-await': false } };
  const isAboutAwait = ({ errors }: Esbuild.TransformFailure): boolean =>
    errors.some(({ text }) => text.includes('await'));
  return /\bawait\b/.test(code) && esbuild.transform(code, withoutAwait).then(() => false, isAboutAwait);
}

/** Any other input of a metafile is a file's relative path. */
const isVirtual = (input: string): boolean => input.startsWith(VIRTUAL);

const inputFor = ({ inputs }: Esbuild.Metafile, path: string): string =>
  Object.keys(inputs).find((input) => resolve(input) === path) ?? path;

function staticImports(
  { inputs }: Esbuild.Metafile,
  input: string,
  kinds: readonly Esbuild.ImportKind[] = ['import-statement', 'require-call'],
): string[] {
  return (inputs[input]?.imports ?? [])
    .filter(({ kind, external, path }) => kinds.includes(kind) && !external && path in inputs)
    .map(({ path }) => path);
}

function reachedFrom(metafile: Esbuild.Metafile, inputs: readonly string[]): Set<string> {
  const reached = new Set(inputs);
  for (const input of reached) for (const next of staticImports(metafile, input)) reached.add(next);
  return reached;
}
