// Puts this package's own files beside a split program's chunks. Its parts then load on demand, as they do when installed.
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import type * as Esbuild from 'esbuild';
import { type Bundler, MINIFYING } from './bundle';
import { VIRTUAL, virtualModules, virtualSpecifier } from './virtual-modules';

/** `classargs/prompts` is not among them. It is bundled with the program, so that its peer is too. */
const RUN_TIME_ENTRIES = ['index', 'reflected', 'manual', 'values'];

/** The completer's files are always copied, for its own launcher. */
const FILE_OF_PART = { completer: undefined, files: 'classargs-files.cjs', metadata: 'classargs-reflect-polyfill.cjs' };

/** The name of an entry's copy. Its ending makes it CommonJS under any package.json. */
const copyOf = (entry: string): string => `classargs-${entry}.cjs`;

/** Another copy of the package than this one is bundled like any other dependency. */
export function libraryPlugin(): Esbuild.Plugin {
  const ownManifest = realpathSync(join(__dirname, '..', 'package.json'));
  return {
    name: 'classargs-library',
    setup(build) {
      build.onResolve({ filter: /^classargs(?:\/\w+)?$/ }, async ({ path, kind, resolveDir, pluginData }) => {
        const entry = path === 'classargs' ? 'index' : basename(path);
        if (pluginData || kind === 'dynamic-import' || !RUN_TIME_ENTRIES.includes(entry)) return undefined;
        const manifest = await build.resolve('classargs/package.json', { kind, resolveDir });
        return manifest.path === ownManifest ? { path: entry, namespace: `${VIRTUAL}library` } : undefined;
      });
      virtualModules(
        build,
        'library',
        (entry) => `module.exports = __classargsCreateRequire(__classargsChunk.url)('./${copyOf(entry)}');`,
      );
    },
  };
}

/** The text of each file that the program needs, by its name in the folder of chunks. */
export async function libraryFiles(
  { esbuild, options }: Bundler,
  { inputs }: Esbuild.Metafile,
): Promise<[name: string, text: string][]> {
  const entries = RUN_TIME_ENTRIES.filter((entry) => virtualSpecifier('library', entry) in inputs);
  const leftOut = options.without.map((part) => FILE_OF_PART[part]);
  const isShared = (file: string): boolean => file.startsWith('classargs-') && !leftOut.includes(file);
  const shared = entries.length > 0 ? readdirSync(__dirname).filter(isShared) : [];
  async function copy(file: string, name: string): Promise<[string, string]> {
    const text = readFileSync(join(__dirname, file), 'utf8');
    const minifying = { ...MINIFYING, format: 'cjs', target: 'node20' } as const;
    return [name, options.minify ? (await esbuild.transform(text, minifying)).code : text];
  }
  return Promise.all([
    ...entries.map((entry) => copy(`${entry}.js`, copyOf(entry))),
    ...shared.map((file) => copy(file, file)),
  ]);
}
