import { readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { withCounters } from '../coverage/instrument.mjs';
import { licenceComment } from './licences.mjs';
import { ESBUILD_OPTIONS, inputsFor, PEERS, RUN_TIME_ENTRIES, SHELL_CODE } from './options.mjs';

const INJECTED = 'lib/build/executable/executable-globals.ts';

/**
 * Writes dist/bundler/: ES modules that load no file later. A Node without the condition `module-sync` imports them
 * too, and so do Bun and Deno, whose bundlers have that condition but could not follow the wrappers for Node.
 */
export async function bundleForBundlers() {
  const { outputFiles, metafile } = await build({
    ...ESBUILD_OPTIONS,
    entryPoints: inputsFor(RUN_TIME_ENTRIES),
    bundle: true,
    splitting: true,
    external: PEERS,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    loader: Object.fromEntries(SHELL_CODE.map((ending) => [ending, 'text'])),
    // The `browser` field of package.json can take out a module only under its plain name.
    alias: { 'node:module': 'module' },
    outdir: 'dist/bundler',
    outExtension: { '.js': '.mjs' },
    write: false,
    metafile: true,
    plugins: [counters],
  });
  // `classargs build` injects this module into programs.
  await build({
    ...ESBUILD_OPTIONS,
    plugins: [counters],
    entryPoints: [INJECTED],
    outfile: 'dist/bundler/executable-globals.mjs',
  });
  for (const { path, text } of outputFiles) {
    const { inputs } = metafile.outputs[relative('.', path).replaceAll('\\', '/')];
    writeFileSync(path, text + licenceComment(Object.keys(inputs).map((input) => resolve(input))));
  }
}

const counters = {
  name: 'counters',
  setup: ({ onLoad, initialOptions }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: withCounters(readFileSync(path, 'utf8'), path, initialOptions.bundle === true),
      loader: 'ts',
    })),
};
