import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import MagicString from 'magic-string';
import { rollup } from 'rollup';
import { withCounters } from '../coverage/instrument.mjs';
import { licenceComment } from './licences.mjs';
import { ESBUILD_OPTIONS, inputsFor, RUN_TIME_ENTRIES } from './options.mjs';
import { requireCallsIn, rollupOptions } from './plugins.mjs';

const INJECTED = 'lib/build/executable/executable-globals.ts';

/**
 * Writes dist/bundler/ and dist/browser/: ES modules that load no file later. A Node without the condition
 * `module-sync` imports the first too, and so do Bun and Deno.
 */
export async function bundleForBundlers() {
  for (const [dir, isForBrowser] of [
    ['dist/bundler', false],
    ['dist/browser', true],
  ]) {
    const bundle = await rollup(rollupOptions(inputsFor(RUN_TIME_ENTRIES), [staticParts], { isForBrowser }));
    await bundle.write({
      dir,
      format: 'es',
      generatedCode: { preset: 'es2015', symbols: false },
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      entryFileNames: '[name].mjs',
      chunkFileNames: 'chunk-[name].mjs',
      // The `browser` field of package.json can take out a module only under its plain name.
      paths: { 'node:module': 'module' },
      footer: ({ modules }) => licenceComment(Object.keys(modules).filter((id) => modules[id].renderedLength > 0)),
    });
  }
  // `classargs build` injects this module into programs.
  await build({
    ...ESBUILD_OPTIONS,
    stdin: { contents: withCounters(readFileSync(INJECTED, 'utf8'), resolve(INJECTED), false), loader: 'ts' },
    outfile: 'dist/bundler/executable-globals.mjs',
  });
}

/** Turns each `require` of a part into a static import, which a bundler can drop where a define has made it unused. */
const staticParts = {
  name: 'static-parts',
  transform(code, id) {
    const source = new MagicString(code);
    for (const [at, call] of (id.endsWith('.ts') ? requireCallsIn(this.parse(code)) : []).entries()) {
      source.overwrite(call.start, call.end, `part${at}`);
      source.append(`\nimport * as part${at} from ${call.arguments[0].raw};`);
    }
    return source.hasChanged() ? source.toString() : null;
  },
};
