// classargs beside what an application already does to its runtime and its classes.
import { transformSync } from 'esbuild';
import { output, run, writeFiles } from '../support/files';
import { toolchain, userProject } from './installation';

const LEGACY = ['--experimentalDecorators'];
const METADATA = [...LEGACY, '--emitDecoratorMetadata'];

function tsc(cwd: string, files: string[], flags: string[]) {
  output(
    'node',
    [toolchain('typescript/bin/tsc'), '--target', 'es2022', '--module', 'node16', '--noCheck', ...flags, ...files],
    { cwd },
  );
}

describe('under --frozen-intrinsics', () => {
  const main = 'CLI(Tool).main((tool) => console.log(tool.count));';
  const decorated = `import { CLI, NamedArgument } from 'classargs'; class Tool { @NamedArgument count = 0; } ${main}`;
  const frozen = (cwd: string, ...words: string[]) =>
    run('node', ['--frozen-intrinsics', '--no-warnings', ...words], { cwd });

  test.each(['tool.mjs', 'tool.js'])('%s parses, and prints help and errors', (file) => {
    const cwd = userProject({
      'tool.ts': decorated,
      'tool.mjs': `import { CLI, decorate, NamedArgument } from 'classargs'; const Tool = decorate(class { count = 0 }, { count: NamedArgument }); ${main}`,
    });
    tsc(cwd, ['tool.ts'], METADATA);
    expect(frozen(cwd, file, '--count', '2')).toEqual({ status: 0, stdout: '2\n', stderr: '' });
    expect(frozen(cwd, file, '-h').stdout).toContain('--count <count>');
    expect(frozen(cwd, file, '--count', 'x').stderr).toMatch(/^Error: Invalid value 'x'/);
  });

  test("tsc's standard decorators are told why they cannot work", () => {
    const cwd = userProject({ 'tool.ts': decorated });
    tsc(cwd, ['tool.ts'], []);
    expect(frozen(cwd, 'tool.js').stderr).toMatch(/DefinitionError: count: .*--frozen-intrinsics/);
  });
});

describe.each([
  ['@abraham/reflection'],
  ['core-js/proposals/reflect-metadata'],
  ['core-js/full/reflect'],
  ['core-js/full/reflect/metadata'],
  ['core-js/full/reflect/define-metadata', 'core-js/full/reflect/get-metadata'],
  ['core-js/full/reflect/get-own-metadata'],
])('beside the polyfill %s', (...modules) => {
  const polyfill = modules.map((name) => `require(${JSON.stringify(toolchain(name))});`).join(' ');
  const own = "Reflect.getMetadata && Reflect.defineMetadata?.('table', 'rows', Object);";
  const orders = {
    before: `${polyfill} ${own} require('classargs'); require('./early');`,
    between: `require('classargs'); ${polyfill} ${own} require('./early');`,
    after: `require('./early'); ${polyfill} ${own}`,
  };
  const cwd = userProject({
    'early.ts': "import { NamedArgument } from 'classargs'; export class Early { @NamedArgument early!: number; }",
    'late.ts': `import { CLI, NamedArgument } from 'classargs'; import { Early } from './early';
      class Late extends Early { @NamedArgument late!: number; }
      const kept = !Reflect.getMetadata || !Reflect.defineMetadata || Reflect.getMetadata('table', Object) === 'rows';
      CLI(Late).main((args) => console.log(args.early + args.late, kept), ['--early', '1', '--late', '2']);`,
  });
  beforeAll(() => tsc(cwd, ['late.ts'], METADATA));

  test.each(Object.entries(orders))('loaded %s, both work', (_, start) => {
    expect(output('node', ['-e', `${start} require('./late');`], { cwd })).toBe('3 true\n');
  });
});

describe('a class decorator above @Command', () => {
  const source = `
    import { CLI, Command, NamedArgument } from 'classargs';
    const wrappers = {
      subclass: (Base) => class extends Base {},
      renamed: (Base) => Object.defineProperty(class extends Base {}, 'name', { value: Base.name }),
      proxy: (Base) => new Proxy(Base, {}),
      borrowed: (Base) => Object.assign(function made() { return new Base(); }, { prototype: Base.prototype }),
      twice: (Base) => new Proxy(class extends Base {}, {}),
    };
    for (const [kind, wrap] of Object.entries(wrappers)) {
      let checks = 0;
      @wrap @(Command('go').Description('Go.').Validation((go) => (checks++, go.size < 3))) class Named { @NamedArgument size = 0; }
      @wrap @Command class RunAll {}
      class Child extends Named {}
      const cli = CLI([Named, RunAll, Child]);
      const codes = ['go', 'child'].map((name) => cli.parseArgs([name, '--size', '5']).error.code);
      checks = 0;
      cli.parseArgs(['go']);
      console.log(cli.describe().subcommands.map(({ name, description }) => name + description).join(), codes.join(), checks);
    }`;

  test.each<[string, (cwd: string) => void]>([
    ['tsc', (cwd) => tsc(cwd, ['app.ts'], [])],
    ['tsc with experimentalDecorators', (cwd) => tsc(cwd, ['app.ts'], LEGACY)],
    [
      'esbuild',
      (cwd) =>
        writeFiles(cwd, { 'app.js': transformSync(source, { loader: 'ts', format: 'cjs', target: 'node20' }).code }),
    ],
  ])('keeps its name and Validation under %s, and an ordinary subclass gets no name', (_, compile) => {
    const cwd = userProject({ 'app.ts': source });
    compile(cwd);
    expect(output('node', ['app.js'], { cwd })).toBe(
      'goGo.,run-all,child invalid-command,invalid-command 1\n'.repeat(5),
    );
  });
});

test.each([[[]], [['--minify']]])(
  "a subcommand keeps the source's name where esbuild %j leaves a trace of it",
  (flags: string[]) => {
    const list = "import { Command } from 'classargs'; @Command export class List {}";
    const cwd = userProject({
      'a.ts': list,
      'b.ts': `${list} export class Serve { again() { return Serve; } }`,
      'app.ts': `import { CLI } from 'classargs'; import * as a from './a'; import * as b from './b';
      for (const list of [[a.List], [b.List], ${flags.length > 0 ? '' : '[b.Serve]'}]) console.log(CLI(list).describe().subcommands[0].name);`,
    });
    output(
      toolchain('.bin/esbuild'),
      ['app.ts', '--bundle', '--platform=node', '--target=node20', '--outfile=app.js', ...flags],
      { cwd },
    );
    expect(output('node', ['app.js'], { cwd })).toBe(flags.length > 0 ? 'list\nlist\n' : 'list\nlist\nserve\n');
  },
);

describe('Injected with a real container', () => {
  const commands = (injectable: string) => `
    import { CLI, Command, Default, Include, Injected, NamedArgument, Parent, PositionalArgument, SubCommands } from 'classargs';
    class Globals { @NamedArgument loud!: boolean; }
    ${injectable} class Greeter { greet(name: string) { return 'Hello, ' + name; } }
    ${injectable} @Command('greet') class Greet {
      constructor(private readonly greeter: Greeter) {}
      @Parent(Globals) globals!: Globals;
      @PositionalArgument name!: string;
      run() { console.log(this.greeter.greet(this.name), this.globals.loud); }
    }
    class Tool { @Include(Globals) globals!: Globals; @SubCommands(Default(Injected(Greet))) command!: Greet; }`;

  test.each([
    [
      'tsyringe',
      `import { container, injectable } from 'tsyringe'; ${commands('@injectable()')} CLI(Tool, { create: (Class) => container.resolve(Class) }).main();`,
    ],
    [
      'Nest',
      `import { Injectable, Module } from '@nestjs/common'; import { NestFactory } from '@nestjs/core'; ${commands('@Injectable()')}
       @Module({ providers: [Greeter, Greet] }) class App {}
       NestFactory.createApplicationContext(App, { logger: false }).then((app) => CLI(Tool, { create: (Class) => app.get(Class) }).main());`,
    ],
  ])('%s', (_, source) => {
    const packages = Object.fromEntries(
      ['tsyringe', '@nestjs', 'reflect-metadata'].map((name) => [name, toolchain(name)]),
    );
    const cwd = userProject({ 'app.ts': `import 'reflect-metadata'; ${source}` }, packages);
    output(
      'node',
      [
        toolchain('typescript/bin/tsc'),
        '--target',
        'es2022',
        '--module',
        'node16',
        '--strict',
        '--skipLibCheck',
        ...METADATA,
        'app.ts',
      ],
      { cwd },
    );
    expect(output('node', ['app.js', 'Ada', '--loud'], { cwd })).toBe('Hello, Ada true\n');
    expect(output('node', ['app.js', '--help'], { cwd })).toContain('greet <name>');
  });
});
