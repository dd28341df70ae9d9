import { join } from 'node:path';
import { reflectTypes } from 'classargs/esbuild';
import { build, type BuildOptions, context } from 'esbuild';
import { output, project, run, writeFiles } from '../support/files';
import { expectReflected, REFLECTED_FILES, THROWING_LINE } from './reflected-project';
import { FILES } from './register-cases';

const options = (cwd: string, more: BuildOptions = {}): BuildOptions => ({
  absWorkingDir: cwd,
  entryPoints: ['src/app.ts'],
  outfile: 'app.cjs',
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'silent',
  plugins: [reflectTypes()],
  ...more,
});

describe.each<[string, Record<string, string>, BuildOptions]>([
  ['without a tsconfig.json, minified', {}, { minify: true }],
  [
    'with experimentalDecorators',
    { 'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "module": "commonjs" } }' },
    {},
  ],
  [
    "with esbuild's own tsconfig option",
    { 'other.json': '{ "compilerOptions": { "strict": false } }' },
    { tsconfig: 'other.json' },
  ],
])('%s', (_, files, more) => {
  const cwd = project({ ...REFLECTED_FILES, ...files });
  beforeAll(() => build(options(cwd, { sourcemap: true, ...more })));

  test('types, descriptions and subcommands come from the source', () => {
    expectReflected((...words) => output('node', ['app.cjs', ...words], { cwd }));
  });

  test('source maps lead to the right line', () => {
    const { stderr } = run('node', ['--enable-source-maps', 'app.cjs', 'throw', 'watch'], { cwd });
    expect(stderr).toContain(`${join(cwd, 'src/app.ts')}:${THROWING_LINE}:39`);
  });
});

test('without the plugin, the program fails at its start', async () => {
  const cwd = project(REFLECTED_FILES);
  await build(options(cwd, { plugins: [] }));
  expect(run('node', ['app.cjs', '--help'], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('the build did not annotate it'),
  });
});

test('a type that cannot be converted is an error with file and line', async () => {
  const cases = {
    'Set<string[]>': 'cannot convert text to its type, Set<string[]>. Add .Type(...) or .Parse(...)',
    'string | number': 'cannot convert',
    "number | Date | 'auto'": 'cannot convert',
    "number[] | 'auto'": 'cannot convert',
    any: 'cannot convert',
    undefined: 'cannot convert',
    '[string, string?]': 'cannot convert',
    '[string, ...string[]]': 'cannot convert',
    "Record<'a' | 'b', string>": 'cannot convert',
    'string[][][]': 'cannot convert',
    'Map<number, string>': 'cannot convert',
    'Map<string, string[]>': 'cannot convert',
    'string & { brand: 1 }': 'cannot convert',
    'Level | true': 'cannot convert',
    URL: 'cannot convert',
  };
  const lines = [
    "import { NamedArgument, SubCommands } from 'classargs/reflected'; import type { Hidden } from './hidden'; enum Level { Low } class URL {}",
    ...Object.keys(cases).map((type, at) => `export class C${at} { @NamedArgument x!: ${type}; }`),
    'export class NoClass { @SubCommands x?: string; }',
    'export class NoExport { @SubCommands x?: Hidden; }',
  ];
  const cwd = project({
    'src/app.ts': lines.join('\n'),
    'src/hidden.ts': 'class Inner {} export type Hidden = Inner;',
  });
  const { errors } = await build(options(cwd)).catch((failure) => failure);
  expect(errors.map(({ text, location }) => [location.file, location.line, text])).toEqual(
    [
      ...Object.values(cases),
      'NoClass.x: a bare SubCommands needs a union of classes, but string is no class',
      'Export that class',
    ].map((text, at) => ['src/app.ts', at + 2, expect.stringContaining(text)]),
  );
});

test('a subcommand may come from a package, and other decorators are left alone', async () => {
  const cwd = project({
    'node_modules/plugin/index.js': 'exports.Extra = class Extra { level = 1 };',
    'node_modules/plugin/index.d.ts': 'export declare class Extra { level: number }',
    'src/other.ts': 'const noted = (..._: unknown[]) => {}; export class Other { @noted x?: Set<string>; }',
    'src/app.ts': `import { CLI, SubCommands } from 'classargs/reflected'; import './other'; import type { Extra } from 'plugin';
      class App { @SubCommands command?: Extra; }
      CLI(App).main((app) => console.log(app.command?.level));`,
  });
  await build(options(cwd));
  expect(output('node', ['app.cjs', 'extra', '--level', '2'], { cwd })).toBe('2\n');
});

test('a rebuild sees a type that has changed in another file', async () => {
  const cwd = project(REFLECTED_FILES);
  const builder = await context(options(cwd));
  await builder.rebuild();
  writeFiles(cwd, { 'src/types.ts': REFLECTED_FILES['src/types.ts'].replace("'iife'", "'umd'") });
  await builder.rebuild().finally(() => builder.dispose());
  expect(output('node', ['app.cjs', '--help'], { cwd })).toContain('--format <umd|esm|cjs>');
});

test.each<[BuildOptions, string]>([
  [{}, 'number'],
  [{ platform: 'browser' }, 'string'],
  [{ conditions: ['custom'] }, 'bigint'],
])('with %j, a type behind a condition is read as a %s', async (more, type) => {
  const cwd = project(FILES);
  await build(options(cwd, { entryPoints: ['conditions/app.ts'], ...more }));
  expect(output('node', ['app.cjs', '--size', '1'], { cwd })).toBe(`${type}\n`);
});
