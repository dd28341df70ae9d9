// How Rollup reads the source, for every form of the package.
import { extname, relative } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { withCounters } from '../coverage/instrument.mjs';
import { isPolyfill, licenceOf } from './licences.mjs';
import { ESBUILD_OPTIONS, PEERS, SHELL_CODE } from './options.mjs';

/** `plugins` get each module once it is compiled. */
export const rollupOptions = (input, plugins, { isForBrowser = false } = {}) => ({
  input,
  external: PEERS,
  plugins: [
    nodeResolve({ extensions: ['.ts', '.js'], preferBuiltins: true }),
    compiler(isForBrowser),
    pureEnums,
    jsoncLicence,
    ...plugins,
  ],
  // Otherwise the tables of jsonc-parser's formatter would be built at each load.
  treeshake: { moduleSideEffects: (id) => !id.includes('jsonc-parser') },
  moduleContext: () => 'globalThis',
});

/** Compiles each module, and names it in a comment. Shell code is imported as text, and reflect-metadata as a function. */
const compiler = (isForBrowser) => ({
  name: 'compiler',
  async transform(source, id) {
    const loader = SHELL_CODE.includes(extname(id)) ? 'text' : 'ts';
    const prepare = isPolyfill(id) ? asFunction : loader === 'text' ? withoutComments : withCounters;
    const { code } = await transform(prepare(source, id), {
      ...ESBUILD_OPTIONS,
      define: { ...ESBUILD_OPTIONS.define, CLASSARGS_BROWSER: String(isForBrowser) },
      loader,
      banner: `// ${relative('.', id).replaceAll('\\', '/')}`,
      ...(isPolyfill(id) && { legalComments: 'inline' }),
      // A translation stays readable, and half as long.
      ...(/[\\/]locales[\\/]/.test(relative('.', id)) && { charset: 'utf8' }),
      ...(loader === 'text' && { format: 'esm' }),
    });
    return code;
  },
});

/** Comments in shell code are for its maintainers. A checkout on Windows may have given the file CRLF. */
export function withoutComments(code, id) {
  const lines = code.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
  const opening = lines.find(opensLongText);
  if (opening === undefined) return lines.join('\n');
  throw new Error(
    `${relative('.', id)}: a string or here-document goes on after this line, and the build would drop its blank lines and ` +
      `those that start with #. Write the text on one line.\n${opening}`,
  );
}

/** A raw string of Nushell, an escaped character, or a string in $'', '' or "". */
const CLOSED_TEXT = /r#'.*?'#|\\.|\$'(?:\\.|[^'\\])*'|'[^']*'|"(?:\\.|[^"\\])*"/g;

/** A quoted command substitution may have several lines, since they are code. */
const SUBSTITUTION_EDGE = /"\$\($|^\s*\)"/g;

/** Whether the line leaves a quote open, or starts a here-document or one of PowerShell's block comments. */
const opensLongText = (line) =>
  /['"]|(?<!<)<<(?!<)|<#/.test(line.replace(SUBSTITUTION_EDGE, '').replace(CLOSED_TEXT, ''));

/** The licence stands inside the function, so that a bundle which leaves the code out leaves that out too. */
const asFunction = (script, id) => `export default function () {\n${licenceOf(id)}\n${script}\n}`;

/**
 * tsc has written each of jsonc-parser's enums as `(function (E) { ... })(E || (E = {}))`, which no bundler drops.
 * This makes it the pure initializer of its variable.
 */
const pureEnums = {
  name: 'pure-enums',
  transform(code, id) {
    if (!id.includes('jsonc-parser')) return null;
    const source = new MagicString(code);
    for (const { start, expression: call } of this.parse(code).body) {
      const [target] = call?.callee?.type === 'FunctionExpression' ? call.arguments : [];
      if (target?.operator !== '||') continue;
      source.appendLeft(start, `var ${target.left.name} = /* @__PURE__ */ `);
      source.appendLeft(call.callee.body.end - 1, `return ${call.callee.params[0].name};\n`);
      source.overwrite(target.start, target.end, '{}');
    }
    return source.toString();
  },
};

/** Puts jsonc-parser's licence into the function that every use of that library calls. */
const jsoncLicence = {
  name: 'jsonc-licence',
  transform(code, id) {
    if (!/jsonc-parser.*scanner\.js$/.test(id)) return null;
    const scanner = this.parse(code)
      .body.map((node) => node.declaration ?? node)
      .find((node) => node.id?.name === 'createScanner');
    return new MagicString(code).appendLeft(scanner.body.start + 1, `\n${licenceOf(id)}`).toString();
  },
};

/** The calls of `require` with a relative path in a syntax tree. */
export function requireCallsIn(node) {
  if (typeof node !== 'object' || node === null) return [];
  const path = node.type === 'CallExpression' && node.callee.name === 'require' ? node.arguments[0] : undefined;
  return path?.value?.startsWith('.') ? [node] : Object.values(node).flatMap(requireCallsIn);
}
