// The law of the cache of classargs/register, for each kind of TypeScript and of Node's hooks.
import { execFile } from 'node:child_process';
import { readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { forAllAsync } from '../properties/property';
import { PLAIN_ENV, writeFiles } from '../support/files';
import { CHANGES, CHANGING_FILES, toggle } from './changing-project';

/** Its warning and its stack trace show where the code after the body is. */
const greet = (body: string) => `import { Command, NamedArgument as N } from 'classargs/reflected';
  @Command export class Greet {
    run() {${body}}
    /** Loud. */ @N readonly volume = 1; @N place = new Error().stack!.split('\\n')[1];
  }`;

const BODIES = ['', "\n\n console.log('}', /[}]/, `${{}}`);", '} /** New. */ @N extra?: 1 | 2; other() {'];

export const CACHED_FILES = {
  ...CHANGING_FILES,
  'src/greet.ts': greet(''),
  'src/main.ts': `import { CLI } from 'classargs'; import { described } from './cli.js'; import { Greet } from './greet.js';
    console.log(described(), JSON.stringify(CLI(Greet).describe())); new Greet().run();`,
};

/**
 * A `typescript` that hands on the one in this folder, and fails to load where NO_COMPILER is set.
 * So a run that passes with that variable has not started the compiler.
 */
export function refusingTypeScript(real: string) {
  const { version, exports } = JSON.parse(readFileSync(join(real, 'package.json'), 'utf8'));
  const refusal = "if (process.env.NO_COMPILER) throw new Error('The compiler has started.');";
  const modules = Object.entries<string>(exports ?? {}).filter(([name]) =>
    /^\.(\/unstable)?\/(sync|ast|fs)$/.test(name),
  );
  const own = Object.fromEntries(modules.map(([name], at) => [name, `./${at}.mjs`]));
  const files = {
    'package.json': JSON.stringify({
      version,
      exports: { ...own, '.': './index.js', './package.json': './package.json' },
    }),
    'index.js': `${refusal} module.exports = require(${JSON.stringify(real)});`,
    ...Object.fromEntries(
      modules.map(([, file], at) => [`${at}.mjs`, `export * from ${JSON.stringify(join(real, file))}; ${refusal}`]),
    ),
  };
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/typescript/${name}`, text]));
}

/** `cwd` has CACHED_FILES and a refusing TypeScript. */
export function testCacheLaw(cwd: string, node: string) {
  const printed = (env: object = {}) =>
    new Promise<string>((resolve) => {
      const options = { cwd, env: { ...PLAIN_ENV, ...env } };
      execFile(node, ['--import', 'classargs/register', 'src/main.ts'], options, (error, stdout, stderr) =>
        resolve(`${error?.code ?? 0}\n${stdout}${stderr}`),
      );
    });

  /** Every change to an existing file keeps its time, and most keep its size. */
  function change(name: string) {
    const [path] = Object.keys(CHANGES[name][0]).map((each) => join(cwd, each));
    const before = statSync(path, { throwIfNoEntry: false });
    toggle(cwd, name);
    if (before && statSync(path, { throwIfNoEntry: false })) utimesSync(path, before.atime, before.mtime);
  }

  test('after each of a series of edits, runs with the cache print what one without it does', async () => {
    const undone = ['a new global .d.ts', 'a file that hides a folder'];
    const all = [...Object.keys(CHANGES), ...undone, ...BODIES];
    let last = await printed();
    await forAllAsync(fc.noShrink(fc.shuffledSubarray(all, { minLength: all.length })), 1, async (edits) => {
      for (const [step, edit] of edits.entries()) {
        if (edit in CHANGES) change(edit);
        else writeFiles(cwd, { 'src/greet.ts': greet(edit) });
        const atOnce = Array.from({ length: step % 5 === 0 ? 3 : 1 }, () => printed());
        const [expected, ...cached] = await Promise.all([printed({ CLASSARGS_CACHE: '0' }), ...atOnce]);
        expect(expected).toMatch(/^0\n[^]*Warning: /);
        if (edit in CHANGES) expect([edit, expected]).not.toEqual([edit, last]);
        for (const each of [...cached, await printed({ NO_COMPILER: '1' })])
          expect([edit, each]).toEqual([edit, expected]);
        last = expected;
      }
    });
  }, 900_000);

  test('an edit inside run() does not start the compiler', async () => {
    writeFiles(cwd, { 'src/greet.ts': greet(' ') });
    await printed();
    writeFiles(cwd, { 'src/greet.ts': greet(BODIES[1]) });
    expect(await printed({ NO_COMPILER: '1' })).toBe(await printed({ CLASSARGS_CACHE: '0' }));
    expect(await printed({ NO_COMPILER: '1', CLASSARGS_CACHE: '0' })).toContain('The compiler has started.');
  });
}
