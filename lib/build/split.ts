// `--split`: turns esbuild's chunks, which are ES modules, into CommonJS that a launcher runs. Node starts that sooner.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type * as Esbuild from 'esbuild';
import { type Bundle, type BundleOptions, ENTRY } from './bundle';
import { closing, FRAME_NAMES, OPENING, scriptOf } from './executable';
import { embeddedLibrary, isPart, type LibraryFiles } from './library-files';

export const chunkFolderOf = (outfile: string): string => `${outfile}-chunks`;

export function splitOptions(outfile: string): Esbuild.BuildOptions {
  return {
    splitting: true,
    outdir: chunkFolderOf(outfile),
    entryNames: 'start-[hash]',
    chunkNames: 'chunk-[hash]',
    outExtension: { '.js': '.cjs' },
  };
}

/**
 * Makes the target of each `import()` also import the entry. All that the program loads at its start is then one chunk,
 * and runs in the order of the source.
 */
export function chunkPlugin(): Esbuild.Plugin {
  return {
    name: 'classargs-chunks',
    setup(build) {
      build.onResolve({ filter: /^/ }, async ({ path, kind, importer, resolveDir, pluginData, with: attributes }) => {
        if (kind !== 'dynamic-import' || pluginData) return undefined;
        const found = await build.resolve(path, { kind, importer, resolveDir, with: attributes, pluginData: true });
        if (found.errors.length > 0 || found.external) return undefined;
        const target = found.namespace === 'file' ? found.path : path;
        // The ending tells esbuild whose rules for a CommonJS default export hold.
        return {
          path: `${target}.${isNodeModule(importer) ? 'mjs' : 'js'}`,
          namespace: 'later',
          pluginData: { target, resolveDir },
        };
      });
      build.onLoad({ filter: /^/, namespace: 'later' }, ({ pluginData }) => {
        const { target, resolveDir } = pluginData as { target: string; resolveDir: string };
        return {
          contents: `import '${ENTRY}'; export * as classargsTarget from ${JSON.stringify(target)};`,
          resolveDir,
        };
      });
    },
  };
}

function isNodeModule(path: string): boolean {
  if (/\.[cm][jt]s$/.test(path)) return path.at(-3) === 'm';
  const manifest = join(dirname(path), 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(path) !== path && isNodeModule(dirname(path));
}

const CHUNK = '"\\./((?:chunk|start)-\\w+\\.cjs)"';
const IMPORT = new RegExp(`^import (?:\\{[^}]*\\} from )?${CHUNK};$`, 'gm');

const LOAD_PART = "(name) => require(name.replace(/\\.js$/, '.cjs'))";

const neededBy = (code: string): string[] => [...code.matchAll(IMPORT)].map(([, name = '']) => name);

export async function splitBundle(
  esbuild: typeof Esbuild,
  outputs: readonly Esbuild.OutputFile[],
  library: LibraryFiles,
  options: BundleOptions,
): Promise<Bundle> {
  const modules = new Map(outputs.map(({ path, text }) => [basename(path), text]));
  let first = [...modules.keys()].find((name) => name.startsWith('start-')) ?? '';
  const [only, second] = neededBy(modules.get(first) ?? '');
  if (only && !second && /^(?:\s|\/\/.*)*$/.test(modules.get(first)?.replace(IMPORT, '') ?? ''))
    [first] = [only, modules.delete(first)];
  const atStart = new Set([first]);
  for (const name of atStart) for (const needed of neededBy(modules.get(name) ?? '')) atStart.add(needed);

  const chunks = new Map<string, string>();
  for (const [name, code] of modules) {
    // The program may be waiting at its top level for the very chunk that imports it.
    const awaited = neededBy(code).filter((needed) => atStart.has(name) || !atStart.has(needed));
    const { minify, sourcemap } = options;
    const converted = await esbuild.transform(asFunction(code, awaited), {
      format: 'cjs',
      platform: 'neutral',
      target: 'node20',
      minify,
      sourcemap: sourcemap && 'inline',
      sourcefile: name,
      logLevel: 'silent',
    });
    chunks.set(name, name === first ? withCore(converted.code, library) : converted.code);
  }
  for (const [name, code] of library) if (isPart(name)) chunks.set(`${basename(name, '.js')}.cjs`, code);
  return { script: scriptOf(launcher(basename(chunkFolderOf(options.outfile)), first)), chunks };
}

/** The library's core is always needed, and each further file takes time to load. The source map stays last. */
function withCore(chunk: string, library: LibraryFiles): string {
  const core = embeddedLibrary(new Map([...library].filter(([name]) => !isPart(name))), LOAD_PART);
  return chunk.replace(/(?=\/\/# source\w+=data:\S*\n$)|$/, () => `module.exports.classargsLibrary = ${core};\n`);
}

/**
 * Puts a module's body into an async function, as top-level await needs. Its imports stay outside, for esbuild to turn
 * into live reads, and its exports become getters. No line moves, so that the source map holds.
 */
function asFunction(code: string, awaited: readonly string[]): string {
  const blank = (text: string): string => text.replace(/[^\n]/g, '');
  const imports: string[] = [];
  let getters = '';
  const body = code
    .replace(IMPORT, (statement) => (imports.push(statement.replaceAll('\n', ' ')), blank(statement)))
    .replace(
      /^export \{([^}]*)\};(?=\n(?:\/\*! Bundled license|\/\/# source|\n*$(?![^])))/m,
      (statement, list: string) => {
        getters = list.replace(
          /([^\s,]+)(?: as ([^\s,]+))?/g,
          (_, local: string, name?: string) => `get ${name ?? local}() { return ${local}; }`,
        );
        return blank(statement);
      },
    )
    .replace(new RegExp(`\\bimport\\(${CHUNK}\\)`, 'g'), 'classargsImport("$1")');
  const head = [
    ...imports,
    `module.exports.classargsRun = (async function (classargsExport, classargsImport, ${FRAME_NAMES}) { "use strict";`,
    `classargsExport({${getters.replaceAll('\n', ' ')}});`,
    ...awaited.map((name) => `await classargsImport("${name}");`),
  ].join(' ');
  const [, text = '', map = ''] = /^([^]*?)(\n\/\/# source\w+=data:\S*\n)?$/.exec(body) ?? [];
  // The first line is a comment or an import, so nothing on it is mapped.
  return `${head} ${text}\n});${map}`;
}

function launcher(folder: string, first: string): string {
  return `${OPENING}
// Where the cache cannot be used, Node compiles as it does without one.
require('node:module').enableCompileCache?.();
const folder = (globalThis[Symbol.for('classargs.chunks')] ?? __dirname + ${JSON.stringify(`/${folder}`)}) + '/';
loadLibrary = require(folder + ${JSON.stringify(first)}).classargsLibrary((name) => require(name.replace(/^\\.\\//, () => folder)));
const started = new Map();
function load(name) {
  const chunk = require(folder + name);
  const provide = (getters) => Object.defineProperties(chunk, Object.getOwnPropertyDescriptors(getters));
  return chunk.classargsRun(provide, start, ${FRAME_NAMES}).then(() => chunk.classargsTarget ?? chunk);
}
function start(name) {
  if (!started.has(name)) started.set(name, Promise.resolve(name).then(load));
  return started.get(name);
}
started.set(${JSON.stringify(first)}, load(${JSON.stringify(first)}));
${closing()}
`;
}
