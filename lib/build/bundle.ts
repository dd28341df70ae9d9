// Bundles an entry file into a script without imports or exports. Node reads a file that has no extension as
// CommonJS or as an ES module, by whichever package.json stands above it, and such a script runs as either.
import { isBuiltin } from 'node:module';
import type * as Esbuild from 'esbuild';
import { reflectTypes } from './esbuild-plugin';
import { BuildProblem, requireFor } from './peers';

export interface BundleOptions {
  /** Both are absolute. */
  readonly entry: string;
  readonly outfile: string;
  readonly external: readonly string[];
  readonly minify: boolean;
  readonly sourcemap: boolean;
  readonly tsconfig: string | undefined;
}

/** Gives the script's text, with one line of `preamble` that runs first and whose constants the bundle sees. */
export type Script = (preamble: string) => string;

const PREAMBLE = '/* preamble */';

const OPENING = [
  '#!/usr/bin/env node',
  `(async (ownPath) => { 'use strict'; ${PREAMBLE}`,
  "const require = (process.getBuiltinModule?.('node:module') ?? (await import('node:module'))).createRequire(ownPath ??= process.argv[1]);",
  "const __filename = require('node:fs').existsSync(ownPath) ? require('node:fs').realpathSync(ownPath) : ownPath;",
  "const __dirname = require('node:path').dirname(__filename);",
  "const importMeta = { url: require('node:url').pathToFileURL(__filename).href, filename: __filename, dirname: __dirname, main: true };",
  '{',
].join('\n');

const CLOSING = "}})(typeof __filename === 'string' ? __filename : undefined);";

export async function bundle(options: BundleOptions): Promise<Script> {
  const { entry, outfile, external, minify, sourcemap, tsconfig } = options;
  const esbuild = requireFor('esbuild', process.cwd())('esbuild') as typeof Esbuild;
  requireFor('typescript', process.cwd());
  const report = async (messages: Esbuild.Message[], kind: 'error' | 'warning'): Promise<string> =>
    (await esbuild.formatMessages(messages, { kind })).join('');
  try {
    const { outputFiles, warnings } = await esbuild.build({
      // Importing the entry drops whatever it exports.
      stdin: { contents: "import 'classargs:entry';", resolveDir: process.cwd() },
      absWorkingDir: process.cwd(),
      outfile,
      write: false,
      bundle: true,
      platform: 'node',
      target: 'node20',
      format: 'esm',
      banner: { js: OPENING },
      footer: { js: CLOSING },
      define: { 'import.meta': 'importMeta' },
      minify,
      sourcemap: sourcemap && 'inline',
      ...(tsconfig !== undefined && { tsconfig }),
      logLevel: 'silent',
      plugins: [withoutImports(entry, external), reflectTypes()],
    });
    process.stderr.write(await report(warnings, 'warning'));
    const { text } = outputFiles[0]!;
    return (preamble) => text.replace(PREAMBLE, () => preamble);
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    throw errors ? new BuildProblem(`The build failed.\n\n${await report(errors, 'error')}`.trimEnd()) : error;
  }
}

/** Loads what stays outside the bundle with `require`, so that no import statement is left. */
function withoutImports(entry: string, external: readonly string[]): Esbuild.Plugin {
  const staysOutside = (path: string): boolean =>
    isBuiltin(path) || external.some((name) => path === name || path.startsWith(`${name}/`));
  return {
    name: 'classargs-script',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir }) => {
        if (path === 'classargs:entry')
          return { ...(await build.resolve(entry, { kind, resolveDir })), sideEffects: true };
        if (!staysOutside(path)) return undefined;
        return kind === 'import-statement' ? { path, namespace: 'outside' } : { path, external: true };
      });
      build.onLoad({ filter: /^/, namespace: 'outside' }, ({ path }) => ({
        contents: `module.exports = require(${JSON.stringify(path)});`,
      }));
    },
  };
}
