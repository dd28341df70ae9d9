// Node reads a file without an extension as CommonJS or as an ES module, by whichever package.json stands above it.
// So a program in one file has no import or export statement: its code is the body of an async function.
import type { OptionalPart } from '../../contract/left-out';
import { type BuildResult, type Bundle, type Bundler, COMPLETER_SWITCH, definesFor, SHEBANG } from './bundle';
import { lookupWarnings } from './lookups/lookup-warnings';

const FIRST_LINE = `${SHEBANG}\n`;

/** Gives the program its `require`, and the path that executable-globals.ts reads. */
const OPENING = `(async function (program) {
  if (typeof __filename === 'string' && typeof require === 'function') return program(require, __filename);
  const builtin = process.getBuiltinModule ?? (await import('node:module')).createRequire(process.execPath);
  const path = builtin('node:fs').realpathSync(process.argv[1] ?? process.execPath);
  return program(builtin('node:module').createRequire(path), path);
})((async function (require, __classargsExecutable) {
'use strict';`;

const CLOSING = '}));';

export async function bundleIntoOneFile(bundler: Bundler): Promise<Bundle> {
  const { outfile, without } = bundler.options;
  async function buildWithout(parts: readonly OptionalPart[]): Promise<BuildResult & { text: string }> {
    const result = await bundler.build({
      outfile,
      define: definesFor(parts),
      banner: { js: FIRST_LINE + OPENING },
      footer: { js: CLOSING },
    });
    return { ...result, text: result.outputFiles.find(({ path }) => path === outfile)?.text ?? '' };
  }
  const { text: program, warnings, metafile } = await buildWithout(without);
  if (!bundler.options.isQuiet) await bundler.warn([...warnings, ...(await lookupWarnings(bundler, metafile))]);
  const others = without.filter((part) => part !== 'completer');
  const completing = others.length < without.length ? (await buildWithout(others)).text : program;
  // The switch shares a line with the banner, so that the source map still holds.
  const completer = `${FIRST_LINE}${COMPLETER_SWITCH} ${completing.slice(FIRST_LINE.length)}`;
  return { program, completer, chunks: new Map(), startChunk: undefined };
}
