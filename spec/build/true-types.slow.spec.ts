// What the plugins add where a decorator's type cannot see enough.
import { reflectTypes } from 'classargs/esbuild';
import { build, context } from 'esbuild';
import { output, project, writeFiles } from '../support/files';

const options = (cwd: string) => ({
  absWorkingDir: cwd,
  entryPoints: ['app.ts'],
  outfile: 'app.cjs',
  bundle: true,
  platform: 'node' as const,
  target: 'node20',
  logLevel: 'silent' as const,
  plugins: [reflectTypes()],
});

describe('a program of the main entry', () => {
  const cwd = project({
    'plain.ts': `enum Level { Low, High }
      export class Plain {
        /** The mode. */
        mode: 'a' | 'b' = 'a';
        level = Level.Low;
        readonly name = 'any';
      }`,
    'app.ts': `import { CLI, Command, ConfigFile, NamedArgument as N, SubCommands } from 'classargs'; import { Plain } from './plain';
      class Base { @N wide = ''; @(N.Type(String)) typed = ''; @N either: string | number = ''; }
      class Narrow extends Base { override wide: 'a' | 'b' = 'a';
        override typed: 'a' = 'a'; }
      @(Command.AllFields()) class All {
        /** *.ts files */
        size: 1 | 2 = 1;
        @N /** After the decorator. */ after = '';
        /**
         * Needs
         * @types/node, as in
         *
         *     npm i  -D
         * @see nothing
         */
        @N long = '';
        @(N.AllowedValues('x')) list!: 'x'[];
        @(N.Type(String).Action((all, one) => all + one)) unguarded?: string;
        @(N.Type(String).Action((all, one) => (all ?? '') + one)) guarded?: string;
        @(N.Type(String).Action((all, one) => all + one)) promised!: string;
        /** The settings. */ @ConfigFile() config = '';
      }
      class App { @SubCommands(Plain, Narrow, All) command?: Plain | Narrow | All; }
      console.log(JSON.stringify(CLI(App).describe().subcommands.flatMap((command) => command.arguments)));`,
  });
  let warnings;
  let described;
  beforeAll(async () => {
    ({ warnings } = await build(options(cwd)));
    const all = JSON.parse(output('node', ['app.cjs'], { cwd }));
    described = (key: string) =>
      Object.fromEntries(all.filter((each) => each.field && each[key]).map((each) => [each.field, each[key]]));
  });

  test('gets the true types of undecorated and narrowed fields', () => {
    expect(described('allowedValues')).toEqual({
      mode: ['a', 'b'],
      level: ['Low', 'High'],
      wide: ['a', 'b'],
      size: ['1', '2'],
      list: ['x'],
    });
    expect(described('type').list).toBe('list of string');
  });

  test('gets their doc comments, whole', () => {
    expect(described('description')).toEqual({
      mode: 'The mode.',
      size: '*.ts files',
      after: 'After the decorator.',
      config: 'The settings.',
      long: 'Needs @types/node, as in\n\n    npm i  -D',
    });
  });

  test('is warned of the rest, with file and line', () => {
    expect(warnings.map(({ location, text }) => `${location.file}:${location.line} ${text}`).sort()).toEqual([
      expect.stringMatching(/^app.ts:18 All.unguarded: its action gets no value for 'all'/),
      expect.stringMatching(/^app.ts:4 Narrow.typed: its type, "a", is narrower/),
    ]);
  });
});

test('sets, records, tuples and a negation are read from the type', async () => {
  const cwd = project({
    'app.ts': `import { CLI, NamedArgument as N } from 'classargs/reflected';
      class App { @N a = new Set<1 | 2>(); @N b?: Record<string, number>; @N c?: readonly [name: 'x' | 'y', size: number]; @(N.Negatable(false)) d: string | false = false; }
      CLI(App).main(console.log, '-a 1 -b k=2 -c y 3 -d false'.split(' '));`,
  });
  await build(options(cwd));
  expect(output('node', ['app.cjs'], { cwd }).replace(/\s+/g, ' ')).toContain(
    "a: Set(1) { 1 }, b: [Object: null prototype] { k: 2 }, c: [ 'y', 3 ], d: 'false' }",
  );
});

test('watch mode rebuilds when an imported type changes', async () => {
  const cwd = project({
    'deep.ts': "export type Format = 'old';",
    'types.ts': "import type { Format } from './deep'; export interface Options { format: Format }",
    'app.ts': `import { CLI, NamedArgument } from 'classargs/reflected'; import type { Options } from './types';
      class App { @NamedArgument format?: Options['format']; } CLI(App).main();`,
  });
  let ended: () => void;
  const nextBuild = () => new Promise<void>((resolve) => (ended = resolve));
  const builder = await context({
    ...options(cwd),
    plugins: [reflectTypes(), { name: 'end', setup: ({ onEnd }) => onEnd(() => ended()) }],
  });
  await Promise.all([nextBuild(), builder.watch()]);
  writeFiles(cwd, { 'deep.ts': "export type Format = 'changed';" });
  await nextBuild().finally(() => builder.dispose());
  expect(output('node', ['app.cjs', '-h'], { cwd })).toContain('--format <changed>');
});

test('a readonly field gets the type that it would have without readonly, with a warning', async () => {
  const cwd = project({
    'app.ts': `import { CLI, NamedArgument as N, SubCommands } from 'classargs/reflected';
      enum Level { Low, High }
      class Plain { readonly depth = Level.Low; }
      class App {
        @N readonly port = 80;
        @N readonly dry = false;
        @N readonly level = Level.Low;
        @N readonly host = process.env.CI ? 'a' : 'b';
        @N readonly mode: 'x' | 'y' = 'x';
        @N readonly cast = 'x' as 'x' | 'y';
        @N readonly tags: string[] = [];
        @SubCommands(Plain) command?: Plain;
      }
      const cli = CLI(App);
      const line = '--port 81 --dry --level High --host c plain --depth High'.split(' ');
      console.log(JSON.stringify([cli.parseArgs(line).args, cli.parseArgs(['--mode=z']).status, cli.parseArgs(['--cast=z']).status]));`,
  });
  const { warnings } = await build(options(cwd));
  expect(JSON.parse(output('node', ['app.cjs'], { cwd }))).toMatchObject([
    { port: 81, dry: true, level: 1, host: 'c', command: { depth: 1 } },
    'error',
    'error',
  ]);
  expect(warnings.map(({ text }) => text.replace(/.*Write /, ''))).toEqual([
    'readonly port: number = 80',
    'readonly dry: boolean = false',
    'readonly level: Level = Level.Low',
    "readonly host: string = process.env.CI ? 'a' : 'b'",
  ]);
});

test('a bare SubCommands takes a class whose parameters are optional, and refuses one that needs an argument', async () => {
  const appWith = (parameter: string) =>
    project({
      'app.ts': `import { SubCommands } from 'classargs/reflected';
        class Copy { constructor(${parameter}) {} }
        export class App { @SubCommands command?: Copy; }`,
    });
  expect((await build(options(appWith('log?: Console')))).errors).toEqual([]);
  await expect(build(options(appWith('log: Console')))).rejects.toThrow('Injected(Copy)');
});
