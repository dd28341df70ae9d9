// Bundles an entry file into one script, or into a launcher and its chunks.
import { readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { extname } from 'node:path';
import type * as Esbuild from 'esbuild';
import { annotatingLoader } from './esbuild-plugin';
import { asMainModule, closing, OPENING, type Script, scriptOf } from './executable';
import { embeddedLibrary, type LibraryFiles, libraryPlugin } from './library-files';
import { BuildProblem, requireFor } from './peers';
import { TYPESCRIPT_FILE } from './quick-look';
import { chunkPlugin, splitBundle, splitOptions } from './split';

export interface BundleOptions {
  /** Both are absolute. */
  readonly entry: string;
  readonly outfile: string;
  readonly external: readonly string[];
  readonly minify: boolean;
  readonly sourcemap: boolean;
  readonly split: boolean;
  readonly tsconfig: string | undefined;
}

export interface Bundle {
  readonly script: Script;
  /** By file name in the folder of chunks. */
  readonly chunks: ReadonlyMap<string, string>;
}

/** Stands for the entry file. Importing it drops whatever that exports. */
export const ENTRY = 'classargs:entry';

export async function bundle(options: BundleOptions): Promise<Bundle> {
  const { entry, outfile, external, minify, sourcemap, tsconfig } = options;
  const esbuild = requireFor('esbuild', process.cwd())('esbuild') as typeof Esbuild;
  requireFor('typescript', process.cwd());
  const report = async (messages: Esbuild.Message[], kind: 'error' | 'warning'): Promise<string> =>
    (await esbuild.formatMessages(messages, { kind })).join('');
  const staysOutside = (path: string): boolean =>
    isBuiltin(path) || external.some((name) => path === name || path.startsWith(`${name}/`));
  const library: LibraryFiles = new Map();
  try {
    const { outputFiles = [], warnings } = await esbuild.build({
      stdin: { contents: `import '${ENTRY}';`, resolveDir: process.cwd() },
      absWorkingDir: process.cwd(),
      write: false,
      bundle: true,
      platform: 'node',
      target: 'node20',
      format: 'esm',
      define: { 'import.meta': 'importMeta' },
      sourcemap: sourcemap && 'inline',
      ...(tsconfig !== undefined && { tsconfig }),
      ...(options.split ? splitOptions(outfile) : { outfile, minify, banner: { js: OPENING }, footer: { js: FOOTER } }),
      logLevel: 'silent',
      plugins: [
        libraryPlugin(library, staysOutside),
        programPlugin(entry, staysOutside),
        ...(options.split ? [chunkPlugin()] : []),
      ],
    });
    process.stderr.write(await report(warnings, 'warning'));
    for (const [name, code] of minify ? library : []) {
      library.set(
        name,
        (await esbuild.transform(code, { minify, format: 'cjs', target: 'node20', lineLimit: 500 })).code,
      );
    }
    if (options.split) return await splitBundle(esbuild, outputFiles, library, options);
    const text = outputFiles.map((file) => file.text).join('');
    return { script: scriptOf(text.replace(FOOTER, () => closing(embeddedLibrary(library)))), chunks: new Map() };
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    throw errors ? new BuildProblem(`The build failed.\n\n${await report(errors, 'error')}`.trimEnd()) : error;
  }
}

const FOOTER = '/* the end of the program for classargs */';

/** Annotates the program's files, and loads what stays outside the bundle with `require`, so that no import is left. */
function programPlugin(entry: string, staysOutside: (path: string) => boolean): Esbuild.Plugin {
  return {
    name: 'classargs',
    setup(build) {
      const annotated = annotatingLoader(build);
      const realEntry = realpathSync(entry);
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir }) => {
        if (path === ENTRY) return { ...(await build.resolve(entry, { kind, resolveDir })), sideEffects: true };
        if (!staysOutside(path)) return undefined;
        return kind === 'import-statement' ? { path, namespace: 'outside' } : { path, external: true };
      });
      build.onLoad({ filter: /^/, namespace: 'outside' }, ({ path }) => ({
        contents: `module.exports = require(${JSON.stringify(path)});`,
      }));
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) => {
        const loaded = TYPESCRIPT_FILE.test(path) ? await annotated(path) : undefined;
        if (path !== realEntry) return loaded;
        const contents = asMainModule(
          typeof loaded?.contents === 'string' ? loaded.contents : readFileSync(path, 'utf8'),
        );
        return { ...loaded, contents, loader: extname(path).replace(/^\.[cm]?/, '') as Esbuild.Loader };
      });
    },
  };
}
