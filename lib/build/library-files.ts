// Keeps this package's own files out of a program's bundle. They then load on demand, as they do when installed.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type * as Esbuild from 'esbuild';

declare const CLASSARGS_VERSION: string;

/** CommonJS by the name that the others require it under, such as `./index.js`. */
export type LibraryFiles = Map<string, string>;

/** Fills `files` with what the program reaches. Another release of the package is bundled like any other. */
export function libraryPlugin(files: LibraryFiles, isExternal: (path: string) => boolean): Esbuild.Plugin {
  function add(folder: string, name: string): void {
    if (files.has(name)) return;
    const code = readFileSync(join(folder, name), 'utf8');
    files.set(name, code);
    for (const [, next = ''] of code.matchAll(/\brequire\("(\.\/[\w-]+\.js)"\)/g)) add(folder, next);
  }
  return {
    name: 'classargs-library',
    setup(build) {
      build.onResolve({ filter: /^classargs(?:\/reflected|\/manual)?$/ }, async ({ path, kind, resolveDir }) => {
        const manifest = isExternal(path)
          ? ''
          : (await build.resolve('classargs/package.json', { kind, resolveDir })).path;
        if (!manifest || !isThisRelease(manifest)) return undefined;
        const name = `./${path === 'classargs' ? 'index' : basename(path)}.js`;
        add(join(dirname(manifest), 'dist'), name);
        return { path: name, namespace: 'classargs' };
      });
      build.onLoad({ filter: /^/, namespace: 'classargs' }, ({ path }) => ({
        contents: `module.exports = loadLibrary(${JSON.stringify(path)});`,
      }));
    },
  };
}

function isThisRelease(manifest: string): boolean {
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version?: unknown };
  return version === CLASSARGS_VERSION && readdirSync(join(dirname(manifest), 'dist')).includes(basename(__filename));
}

export const isPart = (name: string): boolean => name.startsWith('./classargs-');

/**
 * The source of a function that takes `require`, and gives a loader that holds these files. A part is kept as a
 * comment, which V8 passes over faster than code or a string, and is read back from its function's source.
 * `other` is the source of what loads a file that is not among them.
 */
export function embeddedLibrary(files: LibraryFiles, other = 'require'): string {
  const factories = [...files].map(([name, code]) => {
    const factory = `(function (module, require) {${code}\n})`;
    return `${JSON.stringify(name)}: ${isPart(name) ? asComment(factory) : factory},\n`;
  });
  return `((factories) => (require) => {
  const modules = {};
  return function load(name) {
    const factory = factories[name];
    if (!factory) return (${other})(name);
    const compile = (text) => require('node:vm').runInThisContext(JSON.parse(text.slice(text.indexOf('"'), text.lastIndexOf('"') + 1)), name);
    if (!modules[name]) (Array.isArray(factory) ? compile(String(factory[0])) : factory)((modules[name] = {}), load);
    return modules[name].exports;
  };
})({\n${factories.join('')}})`;
}

/** In ASCII, so that no character of the code can end the comment's line. */
function asComment(code: string): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `[() => { //${JSON.stringify(code).replace(/[^ -~]/g, escaped)}\n}]`;
}
