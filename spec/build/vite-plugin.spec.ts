import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { classargs } from 'classargs/vite';
import { executable, output, project, writeFiles } from '../support/files';
import { FILES } from './register-cases';

/** What the plugin's hooks give for a file, under a host that is Rollup or Rolldown. */
async function hooksOn(name: string, code: string, meta = {}) {
  const cwd = project({ [name]: code }, ['esbuild', 'typescript']);
  const plugin: any = classargs();
  const host = { meta, addWatchFile() {} };
  const path = join(cwd, name);
  const results = [await plugin.load.handler.call(host, path), await plugin.transform.handler.call(host, code, path)];
  await plugin.buildEnd();
  return results;
}

test.each([
  ['a.ts', "export const text = 'mail @word';"],
  ['a.ts', 'export const text = `\n@media print {}`;'],
  ['a.tsx', 'export const view = <p>by @word</p>;'],
  ['a.js', 'export const pattern = / @word/; // or @other'],
  ['a.js', "const typed = (x: ?string) => ' @flow';"],
])('%s passes untouched with %s', async (name, code) => {
  expect(await hooksOn(name, code)).toEqual([null, null]);
});

test.each([
  'const glob = `\n/*.js`;\nexport class A { @noted x = 1; }\n/* The end. */',
  '/* A comment. */ @noted class A {}',
  'export class A { m() {}@noted x = 1; }',
])('the decorator in %j is lowered', async (code) => {
  const [, result] = await hooksOn('a.ts', `declare const noted: any;\n${code}`, { rolldownVersion: '1' });
  expect(result.code).toContain('__decorateElement');
});

test('a class that lowering renames keeps its name', async () => {
  const [, result] = await hooksOn('a.js', 'class Serve { @((..._) => {}) x = 1; static own = Serve; }');
  expect(new Function(`${result.code}; return Serve.name;`)()).toBe('Serve');
});

describe('a type behind a condition', () => {
  const code = FILES['conditions/app.ts'];
  const cwd = project(
    {
      ...FILES,
      'conditions/package.json': FILES['conditions/package.json'].replace('"custom"', '"production"'),
    },
    ['esbuild', 'typescript'],
  );
  const inEnvironment = (isProduction: boolean) => ({
    environment: { config: { isProduction, resolve: { conditions: ['node', 'development|production'] } } },
  });

  test.each<[string, (plugin: any) => unknown, object, object | undefined, string]>([
    ['Rolldown for Node', (plugin) => plugin.options({ platform: 'node' }), {}, undefined, 'Number'],
    [
      'Rolldown with conditionNames',
      (plugin) => plugin.options({ resolve: { conditionNames: ['production'] } }),
      {},
      undefined,
      'BigInt',
    ],
    ['Vite 5 for the server', (plugin) => plugin.config({}), {}, { ssr: true }, 'Number'],
    ['Vite 5 for the browser', (plugin) => plugin.config({ esbuild: false }), {}, {}, 'String'],
    ["Vite's environment in development", (plugin) => plugin.config({}), inEnvironment(false), {}, 'Number'],
    ["Vite's environment in production", (plugin) => plugin.config({}), inEnvironment(true), {}, 'BigInt'],
  ])('is the one that %s finds', async (_, setUp, host, options, type) => {
    const plugin: any = classargs();
    setUp(plugin);
    const id = `${join(cwd, 'conditions/app.ts')}?v=1`;
    const result = await plugin.transform.handler.call({ addWatchFile() {}, ...host }, code, id, options);
    await plugin.buildEnd();
    writeFiles(cwd, { 'conditions/lowered.ts': result.code });
    const program = executable(join(cwd, 'conditions/lowered.ts'), join(cwd, 'lowered.cjs'));
    expect(output('node', [program, '--size', '1'])).toBe(`${type.toLowerCase()}\n`);
  });
});

test.each([
  ['a type that cannot be reflected', (code: string) => code, /App\.size/],
  ['a file that another plugin has changed', (code: string) => `${code};`, /Put classargs\(\) before it/],
])('%s fails the build', async (_, change, message) => {
  const code = `import { NamedArgument } from 'classargs/reflected'; class App { @NamedArgument size?: symbol; @NamedArgument count?: number; }`;
  const plugin: any = classargs();
  const host = {
    addWatchFile() {},
    error(text: string) {
      throw new Error(text);
    },
  };
  const path = join(project({ 'app.ts': code }, ['esbuild', 'typescript']), 'app.ts');
  await expect(plugin.transform.handler.call(host, change(code), path)).rejects.toThrow(message);
  await plugin.buildEnd();
});

test.each(['\0virtual.ts', '/app/node_modules/other/index.js', '/app/a.ts?raw', '/app/a.css'])(
  'the module %j is left alone',
  async (id) => {
    const plugin: any = classargs();
    expect(await plugin.transform.handler.call({}, '@noted class A {}', id)).toBeNull();
  },
);

test('class names are kept by whichever of esbuild and Rolldown minifies', () => {
  const plugin: any = classargs();
  const rolldown = { meta: { rolldownVersion: '1' } };
  expect([plugin.config.call({}, {}), plugin.outputOptions.call({}, {})]).toEqual([
    { esbuild: { keepNames: true } },
    null,
  ]);
  expect([plugin.config.call(rolldown, {}), plugin.outputOptions.call(rolldown, {})]).toEqual([
    undefined,
    { keepNames: true },
  ]);
});

test.each([
  ['a server that watches', { command: 'serve', server: {} }, 1],
  ['a server that does not', { command: 'serve', server: { watch: null } }, 0],
  ['a build', { command: 'build' }, 0],
])('%s gets a file that signals a change of configs and packages', async (_, config, count) => {
  const root = project({ 'app.ts': FILES['serve.ts'] }, ['esbuild', 'typescript']);
  const [plugin, watched]: [any, string[]] = [classargs(), []];
  plugin.configResolved({ root, ...config });
  const host = { addWatchFile: (path: string) => watched.push(path) };
  await plugin.transform.handler.call(host, FILES['serve.ts'], join(root, 'app.ts'));
  expect(watched.filter(existsSync)).toHaveLength(count);
  await plugin.watchChange();
  plugin.closeWatcher();
  expect(watched.filter(existsSync)).toEqual([]);
});
