// What classargs/register must do under each runtime. The slow tests run it on this Node, and the matrix on the others.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { run, writeFiles } from '../support/files';

const SERVE = `import { Command, NamedArgument } from 'classargs/reflected';
/** Serve it. */
@Command export class Serve {
  @NamedArgument format: 'esm' | 'cjs' = 'esm';
  @NamedArgument ports: number[] = [];
  run() { console.log(this.format, ...this.ports); }
}`;

export const FILES = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "target": "es2022", "module": "nodenext" } }',
  'my 100% dir/serve.ts': `\ufeff${SERVE.replaceAll('\n', '\r\n')}`,
  'commands.ts': "export type { Serve } from './my 100% dir/serve.js';",
  'app.ts': `import { CLI, SubCommands } from 'classargs/reflected';
    import type { Serve } from './commands.js';
    class App { @SubCommands command?: Serve; }
    CLI(App).main();`,
  'files.ts': `import { CLI, NamedArgument, PositionalArgument } from 'classargs/reflected';
    import type { InputFile, OutputFile } from 'classargs/values';
    class App { @PositionalArgument inputs: InputFile[] = []; @NamedArgument out?: OutputFile; }
    CLI(App).main(async ({ inputs, out }) => out?.write(await inputs[0].text()));`,
  'parents.ts': `import { CLI, NamedArgument } from 'classargs/reflected'; import { OutputFile } from 'classargs/values';
    class App { @NamedArgument out = OutputFile.withParents.at('dist/a'); }
    CLI(App).main(({ out }) => console.log(out.path));`,
  'throws.ts': `import { CLI, NamedArgument } from 'classargs/reflected';
    class App { /** A
      long comment. */ @NamedArgument port = fail(); }
    function fail(): number { throw new Error('here'); }
    CLI(App);`,
  'wrong.ts': "import { NamedArgument } from 'classargs/reflected';\nclass App { @NamedArgument pattern = /a/; }",
  'warns.ts': `import { CLI, NamedArgument } from 'classargs/reflected';
    class App { @NamedArgument readonly port = 80; }
    CLI(App).main(({ port }) => console.log(port));`,
  'common.cts': "import { NamedArgument } from 'classargs/reflected';\nclass App { @NamedArgument port = 80; }",
  'serve.ts': SERVE,
  'mocked.test.ts': `import { mock } from 'node:test';
    mock.module('./serve.js', { namedExports: { Serve: 'mocked' } });
    console.log((await import('./serve.js')).Serve);`,
  'conditions/package.json': JSON.stringify({
    type: 'module',
    imports: { '#size': { custom: './custom.ts', node: './node.ts', default: './other.ts' } },
  }),
  'conditions/tsconfig.json':
    '{ "compilerOptions": { "module": "esnext", "moduleResolution": "bundler", "target": "es2022" } }',
  'conditions/custom.ts': 'export type Size = bigint;',
  'conditions/node.ts': 'export type Size = number;',
  'conditions/other.ts': 'export type Size = string;',
  'conditions/app.ts': `import { CLI, NamedArgument } from 'classargs/reflected'; import type { Size } from '#size';
    class App { @NamedArgument size?: Size; } CLI(App).main(({ size }) => console.log(typeof size));`,
  // As Vite writes it. No reference includes the entry.
  'vite/tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  'vite/tsconfig.app.json': '{ "compilerOptions": { "strict": true }, "include": ["src"] }',
  'vite/src/page.ts': '',
  'vite/tool.ts': `import { CLI, NamedArgument } from 'classargs/reflected';
    class App { @NamedArgument size?: number; } CLI(App).main(({ size }) => console.log(typeof size));`,
  'serve.test.ts': `import { test } from 'node:test'; import assert from 'node:assert';
    import { CLI } from 'classargs'; import { Serve } from './serve.js';
    test('refuses', () => assert.equal(CLI(Serve).parseArgs(['--format=umd']).status, 'error'));`,
};

const HOOK = ['--import', 'classargs/register'];

/** `command` runs a file with the hook. */
export function testReflection(cwd: string, [runtime, ...start]: string[]) {
  const result = (...words: string[]) => run(runtime, [...start, ...words], { cwd });

  test('types and doc comments are reflected, and nothing else is printed', () => {
    expect(result('app.ts', 'serve', '--ports', '0x50')).toEqual({ status: 0, stdout: 'esm 80\n', stderr: '' });
    expect(result('app.ts', 'serve', '--help').stdout).toMatch(/Serve it\.[^]*--format <esm\|cjs>/);
  });

  test('InputFile and OutputFile need no Type, even if only their types are imported', () => {
    expect(result('files.ts', 'package.json', '--out', '-').stdout).toBe(FILES['package.json']);
  });

  test('a field that starts as OutputFile.withParents has that type', () => {
    expect(result('parents.ts', '--out', 'new/b').stdout).toBe('new/b\n');
  });

  test('what fails a build fails the run, and what warns in a build warns', () => {
    expect(result('wrong.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('wrong.ts:2:28: App.pattern: cannot'),
    });
    expect(result('warns.ts', '--port', '81')).toMatchObject({
      stdout: '81\n',
      stderr: expect.stringMatching(/^Warning: .*Write readonly port: number = 80\n$/),
    });
  });

  test('a type is found under the conditions of the run', () => {
    const typeUnder = (...flags: string[]) => result(...flags, 'conditions/app.ts', '--size', '1').stdout;
    expect([typeUnder(), typeUnder('--conditions=custom')]).toEqual(['number\n', 'bigint\n']);
  });

  test('an entry that no tsconfig.json includes is reflected', () => {
    expect(result('vite/tool.ts', '--size', '1')).toEqual({ status: 0, stdout: 'number\n', stderr: '' });
  });

  test('a CommonJS file that needs reflection is told so', () => {
    expect(result('common.cts')).toMatchObject({ status: 1, stderr: expect.stringContaining('and not CommonJS') });
  });
}

export function testUnderNode(cwd: string, node: string) {
  testReflection(cwd, [node, ...HOOK]);

  test('a stack trace points into the source, also on an annotated line', () => {
    const { stderr } = run(node, [...HOOK, 'throws.ts'], { cwd });
    expect(stderr).toContain(`${cwd}/throws.ts:4:37`);
    expect(stderr).toContain(`${cwd}/throws.ts:3:46`);
  });

  test('text that another loader has compiled is refused', () => {
    const { status, stderr } = run(node, ['--import', 'tsx', ...HOOK, 'app.ts'], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringContaining('already compiled')]);
  });

  test('a type that cannot be reflected is printed as a compiler would print it', () => {
    expect(run(node, [...HOOK, 'wrong.ts'], { cwd }).stderr.split('\n')).toEqual([
      expect.stringMatching(/^wrong\.ts:2:28: App\.pattern: cannot convert/),
      '  2 | class App { @NamedArgument pattern = /a/; }',
      '    |                            ^^^^^^^',
      '',
    ]);
  });

  test('a decorated file can be mocked', () => {
    expect(run(node, ['--experimental-test-module-mocks', ...HOOK, 'mocked.test.ts'], { cwd }).stdout).toBe('mocked\n');
  });

  test('it works under --test', () => {
    expect(run(node, [...HOOK, '--test', 'serve.test.ts'], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('pass 1'),
    });
  });

  test('--watch restarts for a file that is imported only for its types, also after a run from the cache', async () => {
    const edits = ['number', 'bigint'];
    writeFiles(cwd, {
      'size.ts': 'export type Size = string;',
      'watched.ts': `import { CLI, NamedArgument } from 'classargs/reflected'; import type { Size } from './size.js';
        class App { @NamedArgument size?: Size; } CLI(App).main(({ size }) => console.log('GOT', typeof size));`,
    });
    const words = [...HOOK, 'watched.ts', '--size', '1'];
    run(node, words, { cwd });
    const child = spawn(node, ['--watch', ...words], { cwd, env: {}, timeout: 60_000 });
    const closed = once(child, 'close');
    let printed = '';
    child.stdout.on('data', (text) => {
      printed += text;
      if (/GOT bigint/.test(printed)) child.kill();
      else if (/Completed/.test(text))
        writeFiles(cwd, { 'size.ts': `export type Size = ${edits.shift() ?? 'bigint'};` });
    });
    await closed;
    expect(printed).toMatch(/GOT string[^]*GOT number[^]*GOT bigint/);
  });

  test('the compiler can start in the middle of a run from the cache', () => {
    writeFiles(cwd, {
      'second.ts': FILES['serve.ts'],
      'first.ts': `import { CLI } from 'classargs';
        CLI(process.argv[2] ? (await import('./second.js')).Serve : class {}).main(() => {});`,
    });
    expect(run(node, [...HOOK, 'first.ts'], { cwd }).status).toBe(0);
    expect(run(node, [...HOOK, 'first.ts', '--help'], { cwd }).stdout).toContain('--format <esm|cjs>');
  });
}
