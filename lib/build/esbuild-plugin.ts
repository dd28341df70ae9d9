import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { annotate } from './annotate';
import { classicCompiler } from './classic-compiler';
import type { Compiler } from './compiler';
import { nativeCompiler } from './native-compiler';
import { BuildProblem, requireFor } from './peers';

/**
 * An esbuild plugin that gives each decorated field its TypeScript type and doc comment, and keeps class names.
 * @example await build({ entryPoints: ['app.ts'], bundle: true, platform: 'node', target: 'node20', plugins: [reflectTypes()] });
 */
export function reflectTypes(): Plugin {
  return {
    name: 'classargs',
    setup(build) {
      const options = build.initialOptions;
      const directory = options.absWorkingDir ?? process.cwd();
      // A subcommand without a name of its own is named after its class.
      options.keepNames = true;
      let compiler: Promise<Compiler> | undefined;

      build.onLoad({ filter: /\.[cm]?tsx?$/, namespace: 'file' }, async ({ path }) => {
        if (!/(?:^|[\s{;/])@[\w($]/.test(await readFile(path, 'utf8'))) return undefined;
        try {
          compiler ??= loadCompiler(directory, options.tsconfig && resolve(directory, options.tsconfig));
          const annotated = annotate((await compiler).open(path), path);
          return annotated && { ...annotated, loader: path.endsWith('x') ? 'tsx' : 'ts' };
        } catch (error) {
          if (error instanceof BuildProblem) return { errors: [{ text: error.message }] };
          throw error;
        }
      });

      // A rebuild must see the files as they are then.
      build.onEnd(async () => {
        const used = compiler;
        compiler = undefined;
        (await used?.catch(() => undefined))?.close();
      });
    },
  };
}

async function loadCompiler(directory: string, tsconfig: string | undefined): Promise<Compiler> {
  const require = requireFor('typescript', directory);
  const { version } = require('typescript/package.json') as { version: string };
  if (Number.parseInt(version) >= 7) return nativeCompiler(require, version, directory, tsconfig);
  return classicCompiler(require('typescript') as Parameters<typeof classicCompiler>[0], tsconfig);
}
