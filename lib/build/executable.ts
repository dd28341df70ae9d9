// The frame around a program's code. Node reads a file that has no extension as CommonJS or as an ES module, by
// whichever package.json stands above it, so the frame has no imports or exports and runs as either.

/** Gives an executable's text, with one line of `preamble` that runs first. */
export type Script = (preamble: string) => string;

const PREAMBLE = '/* preamble */';

/** The names that the frame gives to the program's code, in one file and in every chunk. */
export const FRAME_NAMES = 'require, module, __filename, __dirname, importMeta, loadLibrary';

// V8 compiles a function in parentheses at once, and any other twice over.
export const OPENING = `#!/usr/bin/env node
(async function (require, __filename, loadLibrary) { 'use strict'; ${PREAMBLE}
if (!require) {
  const builtin = process.getBuiltinModule ?? (await import('node:module')).createRequire(process.execPath);
  __filename ??= builtin('node:fs').realpathSync(process.argv[1]);
  require = builtin('node:module').createRequire(__filename);
}
const __dirname = require('node:path').dirname(__filename);
const module = { exports: {} };
require.main = { filename: __filename };
const importMeta = {
  filename: __filename,
  dirname: __dirname,
  main: false,
  get url() { return require('node:url').pathToFileURL(__filename).href; },
  resolve(specifier) {
    if (/^(?:\\.{0,2}\\/|\\w+:)/.test(specifier)) return new URL(specifier, importMeta.url).href;
    const code = 'try { console.log(import.meta.resolve(process.argv[1])) } catch (error) { console.error(error.code, error.message) }';
    const { stdout, stderr } = require('node:child_process').spawnSync(process.execPath, ['--input-type=module', '-e', code, '--', specifier], { cwd: __dirname, encoding: 'utf8' });
    if (stdout) return stdout.trim();
    throw Object.assign(new Error(stderr.trim()), { code: stderr.split(' ')[0] });
  },
};
loadLibrary = loadLibrary?.(require);
{`;

/** `library` is the source of a function that takes `require`, and gives the loader of this package's files. */
export const closing = (library = 'undefined'): string =>
  `}})(...(typeof __filename === 'string' ? [require, __filename] : [undefined, undefined]), ${library});`;

export const scriptOf =
  (text: string): Script =>
  (preamble) =>
    text.replace(PREAMBLE, () => preamble);

/** A global, so that it also reaches a classargs that stays outside the bundle. */
export const COMPLETER_PREAMBLE = 'globalThis.ARGPARSE_COMPLETION = true;';

/** Says that the entry is the main module, where it asks. The other files' `require.main` is no module of theirs. */
export function asMainModule(code: string): string {
  return code.replace(
    /\brequire\.main *([!=])==? *module\b(?!\.)|(?<![.\w])module *([!=])==? *require\.main\b(?!\.)|\bimport\.meta\.main\b/g,
    (test, sign?: string, other?: string) => String((sign ?? other) !== '!').padEnd(test.length),
  );
}
