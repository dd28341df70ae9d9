import { join } from 'node:path';
import { DEFAULT_FILES, expectDefaults } from '../build/check/default-cases';
import { expectReflected, REFLECTED_FILES, THROWING_LINE } from '../build/reflected-project';
import { FILES } from '../build/register-cases';
import { describeWith, folder, output, run } from '../support/files';
import { openTerminal } from '../support/terminal';
import { npm, TARBALL, toolchain, TYPESCRIPTS, userProject } from './installation';

const classargs = (cwd: string, ...words: string[]) => run(join(cwd, 'node_modules/.bin/classargs'), words, { cwd });
const peers = (typescript: string) => ({ esbuild: toolchain('esbuild'), typescript: toolchain(typescript) });

describe.each(Object.entries(TYPESCRIPTS))('classargs build on TypeScript %s', (_, typescript) => {
  test.each<[string, Record<string, string>, string[]]>([
    ['no tsconfig.json', {}, []],
    [
      'a tsconfig.json',
      {
        'tsconfig.json':
          '{ "compilerOptions": { "strict": true, "experimentalDecorators": true, "target": "es2022" } }',
      },
      [],
    ],
    ['--tsconfig', { 'other.json': '{ "files": ["src/app.ts"] }' }, ['--tsconfig', 'other.json']],
  ])('reads the types, with %s', (_, files, flags) => {
    const cwd = userProject({ ...REFLECTED_FILES, ...files }, peers(typescript));
    expect(classargs(cwd, 'build', 'src/app.ts', '--minify', '--sourcemap', ...flags)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Note: .*--enable-source-maps.*\n$/),
    });
    expectReflected((...words) => output(join(cwd, 'dist/app'), words));
    expect(run('node', ['--enable-source-maps', 'dist/app', 'throw', 'watch'], { cwd }).stderr).toContain(
      `src/app.ts:${THROWING_LINE}:39`,
    );
  });

  test('classargs check tells literal defaults from computed ones', () => {
    const cwd = userProject(DEFAULT_FILES, peers(typescript));
    expectDefaults(cwd, (...words) => classargs(cwd, ...words));
  });

  test.each(['conditions/app.ts', 'vite/tool.ts'])('reads the type that %s has when it runs', (entry) => {
    const cwd = userProject(FILES, peers(typescript));
    expect(classargs(cwd, 'build', entry, '--name', 'app')).toMatchObject({ status: 0, stderr: '' });
    expect(output('dist/app', ['--size', '1'], { cwd })).toBe('number\n');
  });

  test('tells a module in JavaScript and one in TypeScript where they are, under --package', () => {
    const files = {
      'package.json': '{}',
      'src/old.js': 'module.exports = __filename;',
      'src/app.ts':
        "import { CLI } from 'classargs'; import old from './old.js'; CLI(class {}).main(() => console.log(old, import.meta.filename));",
    };
    const cwd = userProject(files, peers(typescript));
    classargs(cwd, 'build', 'src/app.ts', '--package');
    expect(output('dist/app', [], { cwd })).toBe(`${cwd}/src/old.js ${cwd}/src/app.ts\n`);
  });

  test('names the file and line of a type that it cannot convert', () => {
    const source =
      "import { NamedArgument } from 'classargs/reflected';\nexport class A { @NamedArgument x?: RegExp; }";
    expect(classargs(userProject({ 'app.ts': source }, peers(typescript)), 'build', 'app.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/A\.x: cannot convert text[^]*app\.ts:2:32/),
    });
  });

  test('names what it cannot find, where a broken import has made a type any', () => {
    const files = {
      'types.ts': "import type { Gone } from './gone'; export type Levels = Gone[];",
      'app.ts': `import { NamedArgument, SubCommands } from 'classargs/reflected';
        import type { Levels, Mode } from './types'; import { START, type Serve } from './nowhere';
        export class A {
          @NamedArgument mode?: Mode;
          @NamedArgument levels: Levels = [];
          @NamedArgument start = START;
          @NamedArgument typo?: strng;
          @NamedArgument meant?: any;
          @SubCommands command?: Serve;
        }`,
    };
    const cwd = userProject(files, peers(typescript));
    expect(classargs(cwd, 'build', 'app.ts').stderr.match(/A\.\w+: .*?(?=, which|\. Add)/g)).toEqual([
      'A.mode: its type depends on the name Mode',
      `A.levels: its type depends on the name Gone in ${cwd}/types.ts`,
      'A.start: its type depends on the name START',
      'A.typo: its type depends on the name strng',
      'A.meant: cannot convert text to its type, any',
      'A.command: its type depends on the name Serve',
    ]);
  });
});

test.each(['esbuild', 'typescript'])('without %s, the command says what to install', (missing) => {
  const others = Object.entries(peers('typescript')).filter(([name]) => name !== missing);
  expect(classargs(userProject({ 'app.ts': '' }, Object.fromEntries(others)), 'build', 'app.ts')).toEqual({
    status: 1,
    stdout: '',
    stderr: `Error: classargs needs ${missing} for this build. Install it with: npm install --save-dev ${missing}\n`,
  });
});

describeWith('bash', 'script')('a new user', () => {
  test('goes from an empty folder to TAB', async () => {
    const cwd = folder({
      'src/app.ts': `
        import { CLI, Command, NamedArgument } from 'classargs/reflected';
        @Command
        class Build {
          @NamedArgument format: 'esm' | 'cjs' = 'esm';
        }
        CLI(Build).main(console.log);`,
    });
    npm(cwd, 'init', '-y');
    npm(cwd, 'install', '--prefer-offline', TARBALL, 'esbuild@0.28', 'typescript@7.1');
    npm(cwd, 'exec', '--', 'classargs', 'build', 'src/app.ts', '--outdir', 'dist');
    const terminal = await openTerminal('bash', cwd, ['source <(dist/app-completer init --bash)'], 'app');
    expect(await terminal.enter('app --format e\t').finally(terminal.close)).toEqual(['--format', 'esm']);
  });
});
