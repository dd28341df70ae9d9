import { existsSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folder, output, project, run, writeFiles } from '../support/files';
import { build } from './classargs-build';

const FILES = {
  'first.ts': "(globalThis as any).order = ['first'];",
  'shared.ts': "(globalThis as any).order.push('shared'); export let count = 0; export const bump = () => ++count;",
  'common.ts': 'export const token = await Promise.resolve({});',
  'legacy.cjs': 'exports.answer = 42;',
  'other.ts': "export { token } from './common';",
  'heavy.ts': `import { bump, count } from './shared'; import { token } from './common'; import { NAME } from './app';
    console.log('HEAVY loaded');
    export default async function work() {
      bump();
      const [other, legacy] = [await import('./other'), await import('./legacy.cjs')];
      return [NAME, count, token === other.token, legacy.default.answer, import.meta.url, __dirname];
    }
    export function fail() { throw new Error('from a chunk'); }`,
  'app.ts': `import './first'; import { bump } from './shared';
    import { CLI, Command } from 'classargs/reflected';
    export const NAME = 'app';
    bump();
    class Light { run() { console.log((globalThis as any).order.join()); } }
    @Command class Heavy { async run() { console.log(...(await (await import('./heavy')).default())); } }
    class Fail { async run() { (await import('./heavy')).fail(); } }
    await CLI([Light, Heavy, Fail]).main();`,
};

describe.each([
  ['commonjs', []],
  ['module', ['--minify']],
])('a split program in a package of type %s, with %j', (type, flags) => {
  const cwd = project({ ...FILES, 'package.json': JSON.stringify({ type }) });
  const home = folder({ 'package.json': JSON.stringify({ type }), 'bin/': '' });
  const app = join(home, 'bin/app');
  beforeAll(() => {
    expect(build(cwd, 'app.ts', '--split', '--sourcemap', ...flags)).toEqual({
      code: 0,
      printed: 'dist/app\ndist/app-completer\ndist/app-chunks/',
    });
    renameSync(join(cwd, 'dist'), join(home, 'moved'));
    symlinkSync('../moved/app', app);
  });

  test('runs its imports in order, and loads neither an unused chunk nor an unused part', () => {
    writeFiles(home, {
      'spy.cjs':
        "process.on('exit', () => console.log(Object.keys(require.cache).flatMap((path) => path.match(/classargs-\\w+\\.cjs/) ?? []).join()));",
    });
    expect(output('node', ['-r', join(home, 'spy.cjs'), app, 'light'])).toBe(
      'first,shared\nclassargs-reflected.cjs,classargs-core.cjs\n',
    );
    expect(output(join(home, 'moved/app-completer'), ['--', 'he'])).toBe('heavy\n');
  });

  test("shares state with its chunks, which have the launcher's path", () => {
    expect(output(app, ['heavy'])).toBe(`HEAVY loaded\napp 2 true 42 file://${home}/moved/app ${home}/moved\n`);
  });

  test.each(['require(PATH)', 'import(PATH)'])('finds its chunks from a stub that calls %s', (load) => {
    const stub = join(folder({ 'run.cjs': load.replace('PATH', JSON.stringify(join(home, 'moved/app'))) }), 'run.cjs');
    expect(output('node', [stub, 'heavy'])).toContain(` file://${home}/moved/app ${home}/moved\n`);
  });

  test('maps a stack trace to the source, with no flag for Node', () => {
    expect(run('node', [app, 'fail'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('heavy.ts:8:'),
    });
  });
});

test('a rebuild leaves no old chunk, and removes nothing else', () => {
  const cwd = project({ ...FILES, 'dist/app-chunks/mine.cjs': '' });
  const chunks = () => readdirSync(join(cwd, 'dist/app-chunks'));
  build(cwd, 'app.ts', '--split');
  const before = chunks();
  writeFiles(cwd, { 'legacy.cjs': 'exports.answer = 43;' });
  build(cwd, 'app.ts', '--split');
  expect([chunks().length, chunks().join() === before.join(), output('dist/app', ['heavy'], { cwd })]).toEqual([
    before.length,
    false,
    expect.stringContaining(' 43 '),
  ]);
  build(cwd, 'app.ts');
  expect([chunks(), existsSync(join(cwd, 'dist/app'))]).toEqual([['mine.cjs'], true]);
});

test('the build warns where a chunk and the entry would wait for each other', () => {
  const cwd = project({ ...FILES, 'app.ts': `${FILES['app.ts']} console.log('done');` });
  expect(build(cwd, 'app.ts', '--split')).toEqual({
    code: 0,
    printed: expect.stringContaining('heavy.ts loads later and imports app.ts, which has a top-level await.'),
  });
});

test.each([[[]], [['--split']]])(
  'built with %j, a Lazy command has its types and its manual, and loads when used',
  (flags: string[]) => {
    const cwd = project({
      'deploy.ts':
        "console.log('loaded'); export class Deploy { stage: 'test' | 'live' = 'test'; run() { console.log(this.stage); } }",
      'app.ts': `import { CLI, Command, Lazy } from 'classargs';
      await CLI([Lazy(Command('deploy'), async () => (await import('./deploy')).Deploy)]).main();`,
    });
    expect(build(cwd, 'app.ts', '--manual', ...flags).printed).toContain('dist/man/man1/app-deploy.1');
    expect(output('dist/app', ['--help'], { cwd })).not.toContain('loaded');
    expect(output('dist/app', ['deploy', '--stage', 'live'], { cwd })).toBe('loaded\nlive\n');
    expect(output('dist/app-completer', ['--', 'deploy', '--stage', 'l'], { cwd })).toBe('loaded\nlive\n');
  },
);
