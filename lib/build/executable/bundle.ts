// Bundles an entry file with esbuild. What one file and a split build do differently is in one-file.ts and split.ts.
import { join } from 'node:path';
import type * as Esbuild from 'esbuild';
import { defineOf, type OptionalPart } from '../../contract/left-out';
import { BuildProblem, requireFor } from '../peers';
import { withAdvice } from './advice';
import type { BundleOptions } from './bundle-options';
import { externalsPlugin } from './externals';
import { LAST_AWAIT } from './entry-changes';
import { manifestAbove } from '../manifests';
import { newSourceLoader, type SourceLoader } from './source-loader';
import { virtualModules, virtualSpecifier } from './virtual-modules';

/** The files of a built program. */
export interface Bundle {
  readonly program: string;
  readonly completer: string;
  /** By file name in the folder of chunks. Empty for a build in one file. */
  readonly chunks: ReadonlyMap<string, string>;
  /** The chunk that the two launchers import. */
  readonly startChunk: string | undefined;
}

export type BuildResult = Esbuild.BuildResult<{ write: false; metafile: true }>;

export interface Bundler {
  readonly esbuild: typeof Esbuild;
  readonly options: BundleOptions;
  readonly sources: SourceLoader;
  /** Runs esbuild with these further options. Their plugins come after that of the external packages. */
  build(more: Esbuild.BuildOptions): Promise<BuildResult>;
  warn(warnings: Esbuild.PartialMessage[]): Promise<void>;
}

export const SHEBANG = '#!/usr/bin/env node';

/** Turns `main` into the completer. It is a global, so that it also reaches a classargs that stays outside the bundle. */
export const COMPLETER_SWITCH = 'globalThis.ARGPARSE_COMPLETION = true;';

/** On a crash Node prints the line of code before the error. After a line that fills a pipe, it would drop the error. */
export const MINIFYING = { minify: true, lineLimit: 500 } as const;

/** The defines that leave these parts out. */
export const definesFor = (parts: readonly OptionalPart[]): Record<string, string> =>
  Object.fromEntries(parts.map((part) => [defineOf(part), 'false']));

/** The entry point that esbuild is given. It imports `preceding` and then the entry file, whose exports it drops. */
export const entryPointAfter = (preceding = ''): string => virtualSpecifier('entry-point', `after ${preceding}`);

const CLACK_NEEDED =
  'classargs/prompts needs the package @clack/prompts. Install it with: npm install --save-dev @clack/prompts';

/** `makeBundle` is `bundleIntoOneFile` or `bundleIntoChunks`. */
export async function bundle(
  options: BundleOptions,
  makeBundle: (bundler: Bundler) => Promise<Bundle>,
): Promise<Bundle> {
  const { entry, minify, sourcemap, tsconfig, ownPackage } = options;
  const dependencies = ownPackage?.dependencies.filter((name) => name !== 'classargs') ?? [];
  const external = [...options.external, ...dependencies];
  const esbuild = requireFor(['esbuild', 'typescript'], process.cwd())('esbuild') as typeof Esbuild;
  const sources = newSourceLoader(esbuild, options);
  const format = async (messages: Esbuild.PartialMessage[], kind: 'error' | 'warning'): Promise<string> =>
    (
      await esbuild.formatMessages(
        messages.map((each) => withAdvice(each, kind)),
        { kind },
      )
    ).join('');
  const build: Bundler['build'] = (more) =>
    esbuild.build({
      entryPoints: { start: entryPointAfter() },
      absWorkingDir: process.cwd(),
      bundle: true,
      platform: 'node',
      target: 'node20',
      format: 'esm',
      inject: [join(__dirname, 'bundler', 'executable-globals.mjs')],
      // A subcommand without a name of its own is named after its class.
      keepNames: true,
      // Otherwise esbuild would drop the entry, and each of the program's files that is imported for its effects.
      ignoreAnnotations: manifestAbove(entry).sideEffects !== undefined,
      ...(minify && MINIFYING),
      sourcemap: sourcemap && 'inline',
      ...(tsconfig !== undefined && { tsconfig }),
      logLevel: 'silent',
      ...more,
      write: false,
      metafile: true,
      plugins: [entryPointPlugin(entry), externalsPlugin(external), ...(more.plugins ?? []), sources.plugin],
    });
  try {
    const warn: Bundler['warn'] = async (warnings) => void process.stderr.write(await format(warnings, 'warning'));
    return await makeBundle({ esbuild, options, sources, build, warn });
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    if (errors?.some(({ text }) => text.includes('"@clack/prompts"'))) throw new BuildProblem(CLACK_NEEDED);
    throw errors ? new BuildProblem(`The build failed.\n\n${await format(errors, 'error')}`.trimEnd()) : error;
  } finally {
    await sources.close();
  }
}

function entryPointPlugin(entry: string): Esbuild.Plugin {
  function sourceFor(name: string): string {
    const preceding = name.slice('after '.length);
    const imports = [preceding, entry].flatMap((path) => (path ? `import ${JSON.stringify(path)};` : []));
    return [...imports, `await ${LAST_AWAIT}.finish();`].join('\n');
  }
  return { name: 'classargs-entry-point', setup: (build) => virtualModules(build, 'entry-point', sourceFor) };
}
