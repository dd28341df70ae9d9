import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from './classargs-build';
import { folder, output, project, ROOT, run } from '../support/files';

const APP = `#!/usr/bin/env node
  import { readFileSync, writeFileSync } from 'node:fs';
  import { CLI, Command, NamedArgument, SubCommands } from 'classargs/reflected';
  import outside from 'outside';

  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  /** Serve it. */
  @Command class Serve {}
  @(Command.Version(version))
  export class App {
    @NamedArgument format: 'esm' | 'cjs' = 'esm';
    @SubCommands command?: Serve;
  }
  await CLI(App).main(async ({ format }) => {
    writeFileSync(__dirname + '/ran', (await import('node:path')).sep);
    console.log(format, outside);
  });`;

describe.each([
  ['module', []],
  ['commonjs', ['--minify', '--sourcemap']],
])('in a package of type %s, with %j', (type, flags) => {
  const cwd = project({
    'package.json': JSON.stringify({ type, version: '4.5.6', sideEffects: false }),
    'node_modules/outside/index.js': "module.exports = 'not' + 'bundled';",
    'src/app.ts': APP,
  });

  const note =
    flags.length > 0
      ? '\nNote: Node reads the source map of one file only under --enable-source-maps, which may stand in NODE_OPTIONS. With --split it needs no flag.'
      : '';

  test('build writes the program, its completer and its manuals, and calls no handler', async () => {
    expect(await build(cwd, 'src/app.ts', '--manual', '--external', 'outside', ...flags)).toEqual({
      code: 0,
      printed: `dist/app\ndist/app-completer\ndist/app.md\ndist/man/man1/app.1\ndist/man/man1/app-serve.1${note}`,
    });
    expect(existsSync(join(cwd, 'dist/ran'))).toBe(false);
    expect(readFileSync(join(cwd, 'dist/app.md'), 'utf8')).toContain('## app serve\n\nServe it.');

    expect(run(join(cwd, 'dist/app'), ['--format', 'cjs'])).toEqual({
      status: 0,
      stdout: 'cjs notbundled\n',
      stderr: '',
    });
    expect(output(join(cwd, 'dist/app'), ['--version'])).toBe('4.5.6\n');
    expect(output(join(cwd, 'dist/app-completer'), ['--', '--format', 'e'])).toBe('esm\n');
    expect(output(join(cwd, 'dist/app-completer'), ['init', '--fish'])).toContain('complete -c app -f');
  });
});

const IMPORT = "import { CLI, NamedArgument, SubCommands } from 'classargs/reflected';";

test.each([
  [
    'a mistake deep in the tree',
    `${IMPORT} class Sub { @NamedArgument('a', 'a') x = ''; } CLI([Sub]).main();`,
    /\nDefinitionError: Sub\.x: the name '-a' is already taken[^\n]*$/,
  ],
  ['an entry that never calls main', `${IMPORT} CLI(class {});`, /The entry never calls main/],
  ['an entry that throws', 'throw new Error("early");', /fails before it reads its arguments[^]*early/],
  [
    'a type that cannot be converted',
    `${IMPORT}\nexport class A { @NamedArgument x?: RegExp; }`,
    /A\.x: cannot convert text[^]*app\.ts:2:32/,
  ],
  ['a syntax error', 'class {', /The build failed[^]*app\.ts:1:6/],
])('%s fails the build, and nothing is written', async (_, source, message) => {
  const cwd = project({ 'app.ts': source });
  expect(await build(cwd, 'app.ts')).toEqual({ code: 1, printed: expect.stringMatching(message) });
  expect(readdirSync(cwd).sort()).toEqual(['app.ts', 'node_modules']);
});

test.each(['SIGINT', 'SIGTERM'] as const)(
  '%s ends a build that is running the program, and leaves nothing',
  async (signal) => {
    const stuck =
      "process.on('SIGINT', () => {}); require('node:fs').writeFileSync('started', ''); setInterval(() => {}, 1000);";
    const cwd = project({ 'app.ts': stuck });
    const child = spawn(join(ROOT, 'dist/bin.js'), ['build', 'app.ts', '--split'], {
      cwd,
      timeout: 30_000,
      killSignal: 'SIGKILL',
    });
    const closed = once(child, 'close');
    while (!existsSync(join(cwd, 'started')) && child.exitCode === null) await sleep(10);
    child.kill(signal);
    expect([(await closed)[1], readdirSync(cwd).sort()]).toEqual([signal, ['app.ts', 'node_modules', 'started']]);
  },
);

test('a build removes the folder that a killed one has left, and not that of one which is running', () => {
  const names = [
    '.classargs-Ab12Cd',
    '.classargs-4194999-Ab12Cd',
    `.classargs-${process.pid}-Ab12Cd`,
    '.classargs-notes',
  ];
  const cwd = project({
    'app.ts': `${IMPORT} CLI(class {}).main();`,
    ...Object.fromEntries(names.map((name) => [`dist/${name}/`, ''])),
  });
  build(cwd, 'app.ts');
  expect(readdirSync(join(cwd, 'dist')).sort()).toEqual([...names.slice(2), 'app', 'app-completer']);
});

test('--name and --tsconfig are used', async () => {
  const cwd = project({
    'main.ts': "import 'aliased';",
    'real.ts': `${IMPORT} CLI(class {}).main();`,
    'other.json': '{ "compilerOptions": { "paths": { "aliased": ["./real.ts"] } } }',
  });
  expect((await build(cwd, 'main.ts', '--name', 'tool', '--tsconfig', join(cwd, 'other.json'))).code).toBe(0);
  expect(output(join(cwd, 'dist/tool'), ['-h'])).toMatch(/^Usage: tool /);
});

test('it replaces no entry, and says when it cannot write', async () => {
  expect((await build(project({ 'dist/app': '' }), 'dist/app')).printed).toContain('would replace the entry');
  expect((await build(project({ 'app.ts': `${IMPORT} CLI(class {}).main();`, dist: '' }), 'app.ts')).printed).toMatch(
    /^Error: Cannot write dist\/app: /,
  );
});

test('the command itself has a version, and refuses a missing entry', () => {
  const bin = join(ROOT, 'dist/bin.js');
  expect(output(bin, ['--version'])).toBe(`${require('../../package.json').version}\n`);
  expect(run(bin, ['build', 'none.ts']).stderr).toMatch(
    /^Error: Invalid value 'none.ts' for argument 'entry': the file does not exist\./,
  );
});

describe.each([[[]], [['--split']]])('built with %j', (flags: string[]) => {
  test('an external classargs calls no handler, neither in the build nor in the completer', () => {
    const cwd = project({
      'app.ts': `${IMPORT} CLI(class { mode = '' }).main(() => require('node:fs').writeFileSync('ran', ''));`,
    });
    expect(build(cwd, 'app.ts', '--external', 'classargs', ...flags).code).toBe(0);
    expect([output('dist/app-completer', ['--', '--m'], { cwd }), existsSync(join(cwd, 'ran'))]).toEqual([
      '--mode\n',
      false,
    ]);
  });

  test.each(['commonjs', 'module'])(
    'the entry alone is the main module, and import.meta resolves, in type %s',
    (type) => {
      const cwd = project({
        'package.json': JSON.stringify({ type }),
        'node_modules/modern/package.json': '{ "exports": { "import": "./a.js" } }',
        'node_modules/modern/a.js': '',
        'other.ts': 'export const isMain = require.main === module || import.meta.main;',
        'old.cjs': 'exports.isMain = require.main === module;',
        'app.ts': `${IMPORT} import { isMain } from './other'; import old from './old.cjs';
        if (require.main === module) CLI(class {}).main(() => console.log(isMain, old.isMain, ...['./x', 'modern', 'fs'].map((name) => import.meta.resolve(name))));`,
      });
      expect(build(cwd, 'app.ts', ...flags).code).toBe(0);
      expect(output('dist/app', [], { cwd })).toBe(
        `false false file://${cwd}/dist/x file://${cwd}/node_modules/modern/a.js node:fs\n`,
      );
    },
  );

  test('a guard that compares paths holds in the check, the program and the completer', () => {
    const cwd = project({
      'app.ts': `${IMPORT} import { realpathSync } from 'node:fs';
        if (realpathSync(process.argv[1]) === import.meta.filename && (import.meta as any).main)
          CLI(class { mode = '' }).main(() => console.log('ran'));`,
    });
    expect(build(cwd, 'app.ts', ...flags).code).toBe(0);
    expect([output('dist/app', [], { cwd }), output('dist/app-completer', ['--', '--m'], { cwd })]).toEqual([
      'ran\n',
      '--mode\n',
    ]);
    expect(readdirSync(join(cwd, 'dist')).filter((name) => name.startsWith('.'))).toEqual([]);
  });

  test('the crash of a large minified program names its cause, also through a pipe that is read late', () => {
    const functions = Array.from({ length: 20_000 }, (_, index) => `(n: number) => n + ${index}`);
    const cwd = project({
      'app.ts': `${IMPORT} CLI(class {}).main(() => { throw new Error('count ' + [${functions.join()}].length); });`,
    });
    expect(build(cwd, 'app.ts', ...flags, '--minify').code).toBe(0);
    const printed = output('sh', ['-c', 'dist/app 2>&1 | (sleep 1; tail -n 30)'], { cwd });
    expect(printed.match(/^Error: .*/gm)).toEqual(['Error: count 20000']);
    expect(printed.length).toBeLessThan(5000);
  });

  test.each([[[]], [['--minify']]])('the licences of the code in it are in it, with %j', (more: string[]) => {
    const cwd = project({ 'app.ts': `${IMPORT} CLI(class {}).main();` });
    build(cwd, 'app.ts', ...flags, ...more);
    const text = readdirSync(join(cwd, 'dist'), { recursive: true, withFileTypes: true })
      .map((file) => (file.isFile() ? readFileSync(join(file.parentPath, file.name), 'utf8') : ''))
      .join('');
    const wanted = ['! classargs ', '! jsonc-parser ', '! reflect-metadata ', 'END OF TERMS AND CONDITIONS'];
    expect(wanted.filter((piece) => !text.includes(piece))).toEqual([]);
  });

  test.each([[[]], [['--minify']]])(
    'every part of the library works without the package, with %j',
    (more: string[]) => {
      const cwd = project({
        'a.json': '{ "json": true }',
        'app.ts': `import { BeforeRun, CLI, ConfigFile, existingFile, NamedArgument as N } from 'classargs'; import { markdown } from 'classargs/manual';
        class App { @ConfigFile() config = ''; @N.ConflictsWith('file') json = false; @N.Validation(existingFile()) file = ''; @BeforeRun start() { console.log(markdown(cli)[0]); } }
        const cli = CLI(App); cli.main((app) => console.log(app.json));`,
      });
      expect(build(cwd, 'app.ts', ...flags, ...more).code).toBe(0);
      const moved = folder();
      cpSync(join(cwd, 'dist'), moved, { recursive: true });
      const app = (line: string) => Object.values(run('sh', ['-c', `${moved}/${line}`], { cwd })).join('|');
      expect(app('app --config a.json')).toBe('0|#\ntrue\n|');
      expect(app('app --file none')).toMatch(/^1\|\|Error: .*does not exist/);
      expect(app('app -h')).toMatch(/^0\|Usage: app/);
      expect(app('app-completer bash')).toContain('_classargs_app_register app');
    },
  );
});
