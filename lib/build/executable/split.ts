// `--split`: esbuild's chunks, which are ES modules, behind two launchers of a few lines.
import { basename, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Esbuild from 'esbuild';
import { defineOf, type OptionalPart } from '../../contract/left-out';
import { type Bundle, type Bundler, COMPLETER_SWITCH, entryPointAfter, SHEBANG } from './bundle';
import { deadlockWarnings, importOrderFor, importTargetsPlugin, START_IMPORTS, startImportsFor } from './import-order';
import { libraryFiles, libraryPlugin } from './library-files';
import { lookupWarnings } from './lookups/lookup-warnings';

export const chunkFolderOf = (outfile: string): string => `${outfile}-chunks`;

/** The completer's launcher puts its own file name here. */
const LAUNCHER_NAME = "globalThis[Symbol.for('classargs.launcher')]";

/** It holds for the modules that load after it. */
const USE_SOURCE_MAPS = 'process.setSourceMapsEnabled?.(true);';

export async function bundleIntoChunks(bundler: Bundler): Promise<Bundle> {
  const { outfile } = bundler.options;
  const name = posix.basename(pathToFileURL(outfile).pathname);
  const options: Esbuild.BuildOptions = {
    splitting: true,
    outdir: chunkFolderOf(outfile),
    entryNames: '[name]-[hash]',
    chunkNames: 'chunk-[hash]',
    outExtension: { '.js': '.mjs' },
    banner: { js: chunkBanner(name) + bundler.options.without.map(leavingOut).join('') },
  };
  // The first build tells which modules load at the start, and the second keeps those in order.
  const draft = await bundler.build({
    ...options,
    plugins: [libraryPlugin(), importTargetsPlugin(() => Promise.resolve([]))],
  });
  const order = importOrderFor(bundler, draft.metafile);
  const { outputFiles, metafile } = order
    ? await bundler.build({
        ...options,
        entryPoints: { start: entryPointAfter(START_IMPORTS), unused: START_IMPORTS },
        plugins: [libraryPlugin(), importTargetsPlugin(startImportsFor(bundler, draft.metafile)), order],
      })
    : draft;
  await bundler.warn([
    ...draft.warnings,
    ...(await deadlockWarnings(bundler, draft.metafile)),
    ...(await lookupWarnings(bundler, draft.metafile)),
  ]);

  const code = outputFiles.map(({ path, text }) => [basename(path), text] as const);
  const chunks = new Map([
    ...code.filter(([file]) => !file.startsWith('unused-')),
    ...(await libraryFiles(bundler, metafile)),
  ]);
  const startChunk = [...chunks.keys()].find((file) => file.startsWith('start-') && file.endsWith('.mjs'));
  const start = `./${chunkFolderOf(name)}/${startChunk}`;
  const asCompleter = [COMPLETER_SWITCH, `${LAUNCHER_NAME} = ${JSON.stringify(`${name}-completer`)};`];
  const asProgram = bundler.options.sourcemap ? [USE_SOURCE_MAPS] : [];
  return { program: launcher(start, asProgram), completer: launcher(start, asCompleter), chunks, startChunk };
}

/** Gives a chunk its `require`, and what executable-globals.ts and library-files.ts read. */
const chunkBanner = (name: string): string =>
  [
    "import { createRequire as __classargsCreateRequire } from 'node:module';",
    'const __classargsChunk = import.meta;',
    `const __classargsExecutable = new URL('../' + (${LAUNCHER_NAME} ?? ${JSON.stringify(name)}), import.meta.url).href;`,
    'const require = __classargsCreateRequire(__classargsExecutable);',
  ].join('\n');

/** The library's files are copied as they are, and read each define as a global. Both launchers share them. */
const leavingOut = (part: OptionalPart): string =>
  `\nglobalThis.${defineOf(part)} = ${part === 'completer' ? `${LAUNCHER_NAME} !== undefined` : 'false'};`;

/** It runs as CommonJS and as an ES module. Where the compile cache cannot be used, Node compiles as it does without. */
const launcher = (start: string, setUp: readonly string[]): string =>
  [
    SHEBANG,
    ...setUp,
    "process.getBuiltinModule?.('node:module').enableCompileCache?.();",
    `import(${JSON.stringify(start)});\n`,
  ].join('\n');
