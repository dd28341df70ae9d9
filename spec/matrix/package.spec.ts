import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { folder, output, ROOT, run } from '../support/files';
import { npm, programSource, TARBALL, toolchain, userProject } from './installation';
import { expectSameResults } from './same-results';

test('publint finds nothing', () => {
  expect(run(toolchain('.bin/publint'), ['run', '--strict', TARBALL])).toMatchObject({ status: 0 });
});

test('@arethetypeswrong/cli finds nothing', () => {
  expect(run(toolchain('.bin/attw'), [TARBALL, '--no-definitely-typed'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No problems found'),
  });
});

test('the package installs from a git URL', () => {
  const repository = folder();
  const files = output('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT })
    .split('\0')
    .filter(Boolean);
  for (const file of files) cpSync(join(ROOT, file), join(repository, file));
  output(
    'sh',
    ['-c', 'git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm test'],
    { cwd: repository },
  );
  const cwd = folder({ 'package.json': '{}', 'tool.ts': programSource('tool.ts') });
  npm(cwd, 'install', '--prefer-offline', `git+file://${repository}`);
  output('node', [toolchain('typescript/bin/tsc'), '--strict', '--target', 'es2022', '--module', 'node16', 'tool.ts'], {
    cwd,
  });
  expectSameResults(['node', 'tool.js'], cwd);
});

test('every entry has the same names through import and require, and reflected has those of the main entry', () => {
  const script = `
    const names = (module) => Object.keys(module).sort().join();
    for (const entry of ['', '/reflected', '/manual', '/values', '/testing', '/esbuild', '/locales/de', '/locales/zh-cn'])
      import('classargs' + entry).then((module) => console.log(JSON.stringify([entry, names(module), names(require('classargs' + entry))])));`;
  const rows = output('node', ['-e', script], { cwd: userProject({}) })
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const main =
    'AfterRun,ArgumentGroup,BeforeRun,CLI,ColorArgument,Command,CommandError,ConfigFile,ConfigKey,Default,DefinitionError,Include,Injected,Integer,JsonArgument,Lazy,MapOf,MutuallyExclusive,NamedArgument,Parent,PositionalArgument,RecordOf,RequiredTogether,SetOf,SubCommands,TrailingArguments,TupleOf,UsageError,decorate,defineType,existingDirectory,existingFile,inRange,matches,writableFile';
  expect(rows.sort()).toEqual([
    ['', main, main],
    ['/esbuild', 'reflectTypes', 'reflectTypes'],
    ['/locales/de', 'de', 'de'],
    ['/locales/zh-cn', 'zhCN', 'zhCN'],
    ['/manual', 'configSchema,manPages,markdown', 'configSchema,manPages,markdown'],
    ['/reflected', main, main],
    ['/testing', 'runCli', 'runCli'],
    ['/values', 'ByteSize,Duration,InputFile,OutputFile', 'ByteSize,Duration,InputFile,OutputFile'],
  ]);
});

test('the copy for bundlers and the one for require work together in one process', () => {
  const cwd = userProject({
    'both.mjs': `
      import * as imported from './node_modules/classargs/dist/bundler/index.mjs';
      import { createRequire } from 'node:module';
      const required = createRequire(import.meta.url)('classargs');
      for (const [a, b] of [[imported, required], [required, imported]]) {
        const Sub = a.decorate(class Sub {}, { map: a.NamedArgument.Type(b.MapOf(b.Integer)) });
        const cli = b.CLI(b.decorate(class {}, { command: b.SubCommands(a.Default(Sub)) }));
        console.log(a.CLI !== b.CLI, cli.parseArgs(['--map', 'k=1']).command.map.get('k'), cli.parseArgs(['-x']).error instanceof a.UsageError);
        await cli.main(() => { throw new a.UsageError('From the other copy.'); }, []);
      }`,
  });
  const { stdout, stderr } = run('node', ['both.mjs'], { cwd });
  expect(stdout).toBe('true 1 true\n'.repeat(2));
  expect(stderr.match(/^Error: From the other copy\.$/gm)).toHaveLength(2);
});

describe.each(['0.1.10', '0.1', '0.2'])("beside an application's reflect-metadata %s", (version) => {
  const cwd = userProject(
    {
      'own.ts': `
        import 'reflect-metadata';
        export class Service { @Reflect.metadata('role', 'admin') name!: string; }
        Reflect.defineMetadata('table', 'services', Service);`,
      'ours.ts': `
        import { NamedArgument } from 'classargs';
        export class Early { @NamedArgument early!: number; }`,
      ...Object.fromEntries(
        [
          ['own', 'ours'],
          ['ours', 'own'],
        ].map(([first, second]) => [
          `${first}-first.ts`,
          `import './${first}'; import './${second}';
           import { CLI, NamedArgument } from 'classargs'; import { Service } from './own'; import { Early } from './ours';
           class Late extends Early { @NamedArgument late!: number; }
           const own = [Reflect.getMetadata('table', Service), ...['role', 'design:type'].map((key) => Reflect.getMetadata(key, Service.prototype, 'name'))];
           CLI(Late).main((args) => console.log(args.early + args.late, own[0], own[1], own[2] === String), ['--early', '1', '--late', '2']);`,
        ]),
      ),
    },
    {},
  );
  beforeAll(() => {
    output('rm', ['-rf', 'node_modules/reflect-metadata'], { cwd });
    cpSync(toolchain(`reflect-metadata-${version}`), join(cwd, 'node_modules/reflect-metadata'), { recursive: true });
    const options = [
      '--target',
      'es2022',
      '--module',
      'node16',
      '--experimentalDecorators',
      '--emitDecoratorMetadata',
      '--skipLibCheck',
    ];
    output('node', [toolchain('typescript/bin/tsc'), ...options, 'own-first.ts', 'ours-first.ts'], { cwd });
  });

  test.each(['own-first', 'ours-first'])('%s, both keep their metadata', (name) => {
    expect(output('node', [`${name}.js`], { cwd })).toBe('3 services admin true\n');
  });
});
