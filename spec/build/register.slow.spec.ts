import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder, output, project, ROOT, run, writeFiles } from '../support/files';
import { FILES, testUnderNode } from './register-cases';

const cwd = project(FILES, ['tsx', 'typescript']);
const HOOK = ['--import', 'classargs/register'];

testUnderNode(cwd, process.execPath);

test('a file that is edited during the run is read as it is when it is imported', () => {
  writeFiles(cwd, {
    'late.ts': FILES['serve.ts'],
    'edits.ts': `import { readFileSync, writeFileSync } from 'node:fs'; import { CLI } from 'classargs';
      writeFileSync('late.ts', readFileSync('late.ts', 'utf8').replace("'cjs'", "'umd'"));
      CLI((await import('./late.js')).Serve).main();`,
  });
  expect(output('node', [...HOOK, 'edits.ts', '--format', 'umd'], { cwd })).toBe('umd\n');
});

test.each([
  [{}, 'Install them with: npm install --save-dev tsx typescript'],
  [{ 'node_modules/tsx/package.json': '{}' }, 'Install it with: npm install --save-dev typescript'],
  [
    { 'node_modules/tsx/package.json': '{ "version": "4.9.0" }', 'node_modules/typescript/package.json': '{}' },
    'npm install --save-dev tsx@latest',
  ],
])('a missing or old peer gets one line that says what to install: %#', (packages, advice) => {
  const alone = folder({ ...FILES, ...packages });
  for (const name of ['dist', 'package.json'])
    cpSync(join(ROOT, name), join(alone, 'node_modules/classargs', name), { recursive: true });
  const { status, stderr } = run('node', [...HOOK, 'app.ts'], { cwd: alone });
  expect([status, stderr.split('\n')]).toEqual([1, [expect.stringContaining(advice), '']]);
});

test('--require is told to be --import', () => {
  expect(run('node', ['--require', 'classargs/register', 'app.ts'], { cwd }).stderr).toContain('node --import');
});

test('the hook changes only the text that it can and must', () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { pathToFileURL } from 'node:url';
    import { initialize, load } from './node_modules/classargs/dist/register-hooks.mjs';
    await initialize();
    const fate = (file, format = 'module', source = readFileSync(file)) =>
      load(pathToFileURL(file).href, {}, async () => ({ format, source })).then(
        (loaded) => (loaded.source === source ? 'kept' : loaded.source),
        (error) => error.stack,
      );
    console.log(JSON.stringify([
      await fate('commands.ts'), await fate('package.json', 'json'), await fate('common.cts', 'commonjs'),
      await fate('app.ts'), await fate('serve.ts', 'module', 'compiled'), await fate('wrong.ts'), await fate('warns.ts'),
    ]));`;
  expect(JSON.parse(output('node', ['--input-type=module', '-e', script], { cwd }))).toEqual([
    'kept',
    'kept',
    'kept',
    expect.stringMatching(/import \* as \w+ from "file:.*my%20100%25%20dir\/serve\.ts"/),
    expect.stringMatching(/^Error: .*already compiled.*$/),
    expect.stringMatching(/^Error: .*wrong\.ts:2:28: .*$/),
    expect.stringContaining('type: globalThis.Number'),
  ]);
});

test("the Node process that serves Bun answers with a file's code or its problem, and ends with its parent's channel", async () => {
  const child = fork(join(ROOT, 'dist/annotator-process.js'), { cwd, execArgv: [] });
  async function ask(file: keyof typeof FILES) {
    child.send({ path: join(cwd, file), text: FILES[file] });
    return (await once(child, 'message'))[0];
  }
  expect([await ask('app.ts'), await ask('wrong.ts')]).toEqual([
    {
      code: expect.stringContaining(`from "${cwd}/my 100% dir/serve.ts"`),
      sources: expect.arrayContaining([join(cwd, 'commands.ts')]),
    },
    { problem: expect.stringContaining('App.pattern: cannot convert'), sources: [] },
  ]);
  child.disconnect();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a file gets the options of the referenced tsconfig that has it', () => {
  const referring = project(
    {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "compilerOptions": { "paths": { "@types": ["./types.ts"] } }, "include": ["*.ts"] }',
      'types.ts': "export type Mode = 'fast' | 'safe';",
      'app.ts': `import { CLI, NamedArgument } from 'classargs/reflected'; import type { Mode } from '@types';
        class App { @NamedArgument mode?: Mode; } CLI(App).main(() => {});`,
    },
    ['tsx', 'typescript'],
  );
  expect(output('node', [...HOOK, 'app.ts', '--help'], { cwd: referring })).toContain('--mode <fast|safe>');
  output(join(ROOT, 'dist/bin.js'), ['build', 'app.ts'], { cwd: referring });
  expect(output('dist/app', ['--help'], { cwd: referring })).toContain('--mode <fast|safe>');
});

test("under V8's coverage, the compiler's helpers stand on a line that is mapped to nothing", () => {
  const env = { NODE_V8_COVERAGE: folder() };
  expect(output('node', [...HOOK, 'app.ts', 'serve', '--ports', '80'], { cwd, env })).toBe('esm 80\n');
  const maps = readdirSync(env.NODE_V8_COVERAGE).flatMap((name) =>
    Object.entries<any>(JSON.parse(readFileSync(join(env.NODE_V8_COVERAGE, name), 'utf8'))['source-map-cache'] ?? {}),
  );
  const [, { data, lineLengths }] = maps.find(([url]) => url.includes('/serve.ts'))!;
  expect([data.mappings[0], lineLengths[0] > 1000]).toEqual([';', true]);
  expect(run('node', [...HOOK, 'throws.ts'], { cwd, env }).stderr).toContain(`${cwd}/throws.ts:4:37`);
});
