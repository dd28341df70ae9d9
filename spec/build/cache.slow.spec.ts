// The cache of classargs/register.
import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { output, project, ROOT, run, writeFiles } from '../support/files';
import { CACHED_FILES, refusingTypeScript, testCacheLaw } from './cache-cases';

const TYPESCRIPT = refusingTypeScript(join(ROOT, 'node_modules/typescript'));

testCacheLaw(project({ ...CACHED_FILES, ...TYPESCRIPT }, ['tsx']), process.execPath);

const SMALL = {
  ...TYPESCRIPT,
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "target": "es2022", "lib": ["es2015"], "types": [], "jsx": "preserve" } }',
};

describe('an edit', () => {
  /** It writes each text in turn, and gives what the hook makes of it, or null where it starts the compiler. */
  const TRY_TEXTS = `import { readFileSync, writeFileSync } from 'node:fs'; import { pathToFileURL } from 'node:url';
    import { initialize, load } from './node_modules/classargs/dist/register-hooks.mjs';
    const [name, texts] = JSON.parse(readFileSync(0, 'utf8'));
    const results = [];
    for (const source of texts) {
      writeFileSync(name, source);
      await new Promise((resolve) => setTimeout(resolve, process.env.NO_COMPILER ? 0 : 50));
      const loading = initialize().then(() => load(pathToFileURL(name).href, {}, async () => ({ source })));
      results.push(await loading.then((loaded) => loaded.source, (error) => (/has started/.test(error) ? null : error.message)));
    }
    console.log(JSON.stringify(results));`;

  /** Each of the edits takes the place of OLD. Those in `served` must come from the cache, and the others must not. */
  function check(name: string, code: string, served: string[], compiled: string[], files = {}) {
    const cwd = project({ ...SMALL, ...files, 'try.mjs': TRY_TEXTS, [name]: '' });
    const textWith = (
      edit: string,
    ) => `\ufeffimport { CLI, NamedArgument as N, SubCommands } from 'classargs/reflected';
      class Plain { size: 1 | 2 = 1; } ${code.replace('OLD', () => edit)}\r\nexport class Last { @N last?: 'é' | 'b'; }`;
    const results = (edits: string[], env = {}): (string | null)[] =>
      JSON.parse(output('node', ['try.mjs'], { cwd, env, input: JSON.stringify([name, edits.map(textWith)]) }));
    expect(results(['OLD'])).toEqual([expect.stringContaining('~reflect')]);
    const edits = [...served, ...compiled];
    const fromCache = results(edits, { NO_COMPILER: '1' });
    expect(edits.filter((_, at) => fromCache[at] !== null)).toEqual(served);
    expect(fromCache.slice(0, served.length)).toEqual(results(served, { CLASSARGS_CACHE: '0' }));
  }

  test('inside run() is served, unless it can matter outside the body', () =>
    check(
      'app.ts',
      'class App { @N a?: number; async run() { OLD } @N b?: string; }',
      [
        '',
        `log('}', "{\\"", \`}\${{ a: \`\${1}\` }.a}\`, '😀'); // } @N\n /* { */`,
        'if (a) /[}/]/.test(b); for await (const c of d) /}/g.test(c); return /}/;',
        'x = (a) / b[0] / c.return / d++ / e! / [...f].length << 1; y = a !== /}/;',
        'const url = import.meta.url, mode = Mode.Default; this.#import = a.import<b>(c);',
      ],
      [
        '} @N c?: number; other() {',
        '} /*',
        "await import('./other.js');",
        'class Inner { @N c?: number; }',
        'CLI(Plain);',
        'x = {} / 2;',
        'x = a\n / 2;',
        'log(`',
        'log(]',
      ],
    ));

  test('inside a function whose return type is written is served', () => {
    const members = 'class App { get a(): number { return 1; } b = (): void => { OLD }; @N c?: number; }';
    check('app.ts', members, ['log(1);'], ['}; d = () => {']);
    check(
      'app.ts',
      'export const size = (): number => OLD\nCLI(Plain);',
      ['[1, 2]\n  .length +\n 1'],
      ['1, other = 2', '1; type A = 1', '1\ntype A = 1', ''],
    );
  });

  test('inside a body with JSX is served', () =>
    check(
      'app.tsx',
      'export function view(): unknown { OLD }',
      [`return <a b="}" {...c}>it's {d < 1 ? <e /> : <>{'}'}</>}<f></f></a>;`],
      ['return <a>}</a>;'],
    ));

  test.each([
    ['a function without a return type', 'function other() { OLD }'],
    ['a body that has had an import()', "function load(): void { OLD; import('./other.js'); }"],
    ['an action', 'class App { @N.Action((all): string[] => { OLD; return all; }) a?: string[]; }'],
    ['a run() that an initializer calls', 'class App { run() { OLD; return 1; } @N a = this.run(); }'],
    [
      'a run() that is reached through this',
      'declare function of<A>(a: { run(): A }): A; class App { run() { OLD; return 1; } @N a = of(this); }',
    ],
    [
      'a run() that is reached through other values',
      `class A { run() { OLD; return 1; } } const a = new A().run(); const { a: b } = { a }; class App { @N c = b; }`,
    ],
    [
      'a run() that gives a negation',
      'class A { run() { OLD; return false as const; } } class App { @N.Negatable(new A().run()) a: string | false = ""; }',
    ],
  ])('inside %s starts the compiler', (_, code) => check('app.ts', code, [], ['1']));

  test('inside the run() of a subcommand is served, also in a function that declares it', () =>
    check(
      'app.ts',
      'export function make(): void { class A { run() { OLD } } type All = A | Plain; class App { @SubCommands c?: All; } }',
      ['return 1;'],
      [],
    ));

  test('that calls CLI by another name starts the compiler', () =>
    check(
      'app.ts',
      "import { make } from './kit.js'; import * as all from './all.js'; function main(): void { OLD }",
      ['other(Plain);'],
      ['make(Plain);', 'all.kit.create(Plain);'],
      {
        'kit.ts': "export { CLI as make, CLI as create } from 'classargs';",
        'all.ts': "export * as kit from './kit.js';",
      },
    ));
});

describe('the files of the cache', () => {
  const app = (value: string) => `import { CLI, NamedArgument } from 'classargs/reflected';
    class App { @NamedArgument size?: '${value}' | 'b'; } console.log(CLI(App).completeArgs(['--size', '']).join());`;
  const cwd = project({ ...SMALL, 'src/app.ts': app('a') }, ['tsx']);
  const folder = join(cwd, 'node_modules/.cache/classargs');
  const printed = (env = {}, ...flags: string[]) => {
    const { stdout, stderr } = run('node', [...flags, '--import', 'classargs/register', 'app.ts'], {
      cwd: join(cwd, 'src'),
      env,
    });
    return stdout + stderr;
  };
  beforeEach(() => {
    rmSync(join(folder, '..'), { recursive: true, force: true });
    writeFiles(cwd, { 'src/app.ts': app('a') });
  });

  test('are not written with CLASSARGS_CACHE=0', () => {
    expect([printed({ CLASSARGS_CACHE: '0' }), statSync(folder, { throwIfNoEntry: false })]).toEqual([
      'a,b\n',
      undefined,
    ]);
  });

  test('may be damaged', () => {
    printed();
    const [path] = readdirSync(folder).map((name) => join(folder, name));
    const whole = readFileSync(path, 'utf8');
    for (const damaged of [whole.slice(0, -9), whole.replaceAll('\\"a\\"', '\\"x\\"')]) {
      expect(damaged).not.toBe(whole);
      writeFileSync(path, damaged);
      expect([printed(), printed({ NO_COMPILER: '1' })]).toEqual(['a,b\n', 'a,b\n']);
    }
  });

  test('may be impossible to write', () => {
    writeFiles(cwd, { 'node_modules/.cache': 'a file' });
    expect(printed()).toBe('a,b\n');
  });

  test('stay few', () => {
    writeFiles(folder, Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`old-${at}`, ''])));
    printed();
    expect([readdirSync(folder).length, printed({ NO_COMPILER: '1' })]).toEqual([8, 'a,b\n']);
  });

  test('are apart for other conditions', () => {
    printed();
    expect(printed({ NO_COMPILER: '1' }, '--conditions=other')).toContain('The compiler has started.');
  });

  test("show an edit that keeps an old file's size and time, and outlast one that keeps its content", async () => {
    const path = join(cwd, 'src/app.ts');
    const write = (value: string) => (writeFileSync(path, app(value)), utimesSync(path, 1000, 1000));
    write('a');
    await sleep(2100);
    printed();
    write('a');
    expect(printed({ NO_COMPILER: '1' })).toBe('a,b\n');
    write('x');
    expect(printed()).toBe('b,x\n');
  });

  test('keep nothing of a run during which a type is edited', () => {
    const size = (value: string) => `export type Size = '${value}' | 'b';`;
    const late = app('a').replace("'a' | 'b'", "import('./size.js').Size");
    writeFiles(cwd, {
      'src/size.ts': size('a'),
      'tool/late.ts': late.replace('./size', '../src/size'),
      'tool/tsconfig.json': SMALL['tsconfig.json'],
      'src/app.ts': `import { writeFileSync } from 'node:fs'; ${late}
        if (process.env.EDIT) writeFileSync('size.ts', process.env.EDIT), await new Promise((resolve) => setTimeout(resolve, 50));
        await import('../tool/late.js');`,
    });
    expect(printed({ EDIT: size('x') })).toBe('a,b\nb,x\n');
    writeFiles(cwd, { 'src/size.ts': size('a') });
    expect(printed()).toBe('a,b\na,b\n');
  });
});
