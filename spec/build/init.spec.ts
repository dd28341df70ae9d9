import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT, run } from '../support/files';

/** A folder of this name in which classargs is installed. */
function installedIn(files: Record<string, string> = {}, name = 'tool') {
  const all = { 'node_modules/classargs/': '', ...files };
  return join(folder(Object.fromEntries(Object.entries(all).map(([path, text]) => [`${name}/${path}`, text]))), name);
}

const init = (cwd: string, ...words: string[]) => run('node', [join(ROOT, 'dist/bin.js'), 'init', ...words], { cwd });
const published = (more: object) => JSON.stringify({ name: 'mine', version: '1.0.0', type: 'module', ...more });
const read = (cwd: string, file: string) => readFileSync(join(cwd, file), 'utf8');
const manifestIn = (cwd: string) => JSON.parse(read(cwd, 'package.json').trim());

const contentsOf = (cwd: string) =>
  readdirSync(cwd, { recursive: true, withFileTypes: true }).map((entry) => [
    entry.name,
    entry.isFile() && read(entry.parentPath, entry.name),
  ]);

test.each([
  ['My Tool (2)', 'my-tool-2'],
  ['.Größe_café', 'grosse_cafe'],
  ['道具', 'tool'],
  ['classargs', 'classargs-tool'],
  ['test', 'test-tool'],
  ['sleep', 'sleep-tool'],
])('the folder %j gives the name %j', (folderName, name) => {
  const cwd = installedIn({}, folderName);
  expect(init(cwd).stdout).toContain(`${name} completion install`);
  expect(manifestIn(cwd)).toMatchObject({ name, bin: { [name]: `dist/${name}` } });
  expect(read(cwd, 'src/cli.ts')).toContain(`Command('${name}')`);
});

test('a given name may have a scope, and an invalid one is refused with a valid one', () => {
  const cwd = installedIn();
  expect(init(cwd, 'My Tool').stderr).toContain("Try 'my-tool'");
  expect(init(cwd, 'node').stderr).toContain("Try 'node-tool'");
  init(cwd, '@acme/ship');
  expect(manifestIn(cwd)).toMatchObject({ name: '@acme/ship', bin: { ship: 'dist/ship' } });
});

test("it keeps what is written and how, replaces npm's own defaults, and changes nothing a second time", () => {
  const own = {
    name: 'mine',
    version: '2.0.0',
    type: 'commonjs',
    files: ['docs'],
    scripts: { lint: 'eslint', test: 'echo "Error: no test specified" && exit 1' },
    dependencies: { classargs: 'file:x.tgz', typescript: '5.9' },
  };
  const text = `\ufeff${JSON.stringify(own, null, '\t').replaceAll('\n', '\r\n')}`;
  const cwd = installedIn({ 'package.json': text, '.gitignore': '/node_modules\r\n*.log', 'notes.md': '' });
  expect(init(cwd).status).toBe(0);
  expect(manifestIn(cwd)).toMatchObject({
    ...own,
    type: 'module',
    files: ['docs', 'dist'],
    scripts: { lint: 'eslint', test: 'node test/run.mjs' },
  });
  expect(Object.keys(manifestIn(cwd).devDependencies)).toEqual(['@types/node', 'esbuild', 'tsx']);
  expect(read(cwd, 'package.json')).toMatch(/^\ufeff\{\r\n\t"name"/);
  expect(read(cwd, '.gitignore')).toBe('/node_modules\r\n*.log\r\ndist/\r\n');
  const before = contentsOf(cwd);
  expect([init(cwd).stdout, contentsOf(cwd)]).toEqual([expect.stringContaining('set up already'), before]);
});

test.each<[Record<string, string>, RegExp]>([
  [{ 'src/main.ts': 'mine', 'tsconfig.json': '{}' }, /src\/main.ts exists[^]*tsconfig.json exists/],
  [{ src: 'a file' }, /src is no folder/],
  [{ 'tsconfig.json/': '' }, /tsconfig.json is no file/],
  [{ 'package.json': '{ "scripts": { "test": "jest" } }' }, /"jest" as "scripts.test"/],
  [{ 'package.json': '{ "bin": "cli.mjs", "files": "lib" }' }, /"bin"[^]*"files"/],
  [{ 'package.json': '{ "type": "commonjs" }', 'lib/old.ts': '' }, /how lib\/old.ts is read/],
  [{ 'index.js': '' }, /how index.js is read/],
  [{ '.github/scripts/label.js': '' }, /how .github\/scripts\/label.js is read/],
  [{ 'bin/release': '#!/usr/bin/env node' }, /how bin\/release is read/],
  [{ 'tools/old.ts': "const fs = require('fs');" }, /how tools\/old.ts is read/],
  [{ 'package.json': published({ main: 'lib/index.js' }) }, /no longer pack lib\/index.js/],
  [
    { 'package.json': published({}), 'data/words.txt': '', 'clock.csv': '' },
    /no longer pack clock.csv and data\/words.txt/,
  ],
  [
    { 'package.json': published({ type: undefined, files: ['lib'], main: 'lib/index.js' }) },
    /how lib\/index.js is read/,
  ],
  [{ 'package.json': published({ files: ['lib'] }), 'dist/site.html': '' }, /also pack dist\/site.html/],
  [{ 'package.json': '{ "name": ' }, /package.json cannot be read/],
  [{ 'package.json': '[]' }, /holds no object/],
  [{ '.gitignore': 'a\0' }, /UTF-16/],
])('with %j, it changes nothing and says what is in the way', (files, cause) => {
  const cwd = installedIn(files);
  const before = contentsOf(cwd);
  expect([init(cwd), contentsOf(cwd)]).toEqual([
    { status: 1, stdout: '', stderr: expect.stringMatching(cause) },
    before,
  ]);
});

test('it writes through no link', () => {
  const [cwd, outside] = [installedIn(), folder()];
  symlinkSync(outside, join(cwd, 'src'));
  symlinkSync(join(outside, 'none'), join(cwd, '.gitignore'));
  expect([init(cwd).stderr, readdirSync(outside)]).toEqual([
    expect.stringMatching(/src is a link[^]*gitignore is a link/),
    [],
  ]);
});

test('it needs classargs in this folder, or named by it as in a workspace', () => {
  const root = installedIn({ 'empty/': '', 'member/package.json': '{ "dependencies": { "classargs": "*" } }' });
  expect(init(join(root, 'empty')).stderr).toContain(`in the parent folder '${root}'`);
  expect(init(join(root, 'member')).status).toBe(0);
  expect(init(folder()).stderr).toContain('not installed in this folder');
});

test('it goes on where a package ships nothing of its own, and keeps its README', () => {
  const files = { 'readme.md': 'Mine.', LICENSE: '', 'classargs.tgz': '', '.gitignore': 'notes.txt', 'notes.txt': '' };
  const cwd = installedIn({ 'package.json': published({ main: 'index.js' }), ...files });
  expect([init(cwd).status, readdirSync(cwd).includes('README.md')]).toEqual([0, false]);
});

test("the command is named after the package, and a name that is not the package's is pointed out", () => {
  const named = (name: string, ...words: string[]) => {
    const cwd = installedIn({ 'package.json': JSON.stringify({ name }) }, 'cli');
    const [, note] = /\n\n(.*)\n\nNext/.exec(init(cwd, ...words).stdout) ?? [];
    expect(read(cwd, 'README.md')).toContain(`npm install --global ${name}\n`);
    expect(init(cwd).stdout).toContain('set up already');
    return [manifestIn(cwd).name, ...Object.keys(manifestIn(cwd).bin), note];
  };
  expect(named('@acme/deploy-cli')).toEqual(['@acme/deploy-cli', 'deploy-cli', undefined]);
  expect(named('mine', '@acme/tool')).toEqual(['mine', 'tool', expect.stringContaining("keeps its name, 'mine'")]);
  expect(named('test')).toEqual(['test', 'test-tool', expect.stringContaining("'test' is taken")]);
  expect(named('sleep', 'sleep')).toEqual(['sleep', 'sleep', expect.stringContaining('will hide the other')]);
});

test('a name that a package manager has taken from the folder is replaced if it cannot be installed', () => {
  const cwd = installedIn({ 'package.json': '{ "name": "My Tool" }' }, 'My Tool');
  expect([init(cwd).status, manifestIn(cwd).name]).toEqual([0, 'my-tool']);
});

test('it asks for the classargs that is installed, and not for one from the registry', () => {
  const rangeIn = (cwd: string) => (init(cwd), manifestIn(cwd).devDependencies.classargs);
  const record = (resolved: string) => ({
    'node_modules/.package-lock.json': JSON.stringify({ packages: { 'node_modules/classargs': { resolved } } }),
  });
  const member = { 'packages/cli/package.json': '{}' };
  const root = (more: object) => ({
    'package.json': JSON.stringify({ workspaces: ['packages/*'], ...more }),
    ...member,
  });
  expect([
    rangeIn(installedIn(record('file:../c.tgz'))),
    rangeIn(join(installedIn({ ...root({}), ...record('file:vendor/c.tgz') }), 'packages/cli')),
    rangeIn(join(installedIn(root({ devDependencies: { classargs: 'file:c.tgz' } })), 'packages/cli')),
    rangeIn(installedIn(record('https://example.com/c.tgz'))),
  ]).toEqual(['file:../c.tgz', 'file:../../vendor/c.tgz', 'file:../../c.tgz', expect.stringMatching(/^\^\d/)]);
  expect(init(installedIn({ 'yarn.lock': '"classargs@file:c.tgz":' })).stderr).toContain('installed from a file');
});

test.each([
  ['pnpm-lock.yaml', 'pnpm run dev greet Ada'],
  ['yarn.lock', 'yarn pack'],
  ['bun.lock', 'bun run test'],
])('beside %s, the next commands are those of its package manager', (lock, command) => {
  const cwd = installedIn({ [lock]: '' });
  expect(init(cwd).stdout).toContain(command);
  expect(manifestIn(cwd).scripts.prepack).toBe(`${command.split(' ')[0]} run build 1>&2 && node test/built.mjs`);
});

test('the test script fails where there is no test', () => {
  const cwd = installedIn();
  init(cwd);
  rmSync(join(cwd, 'test/cli.test.ts'));
  expect(run('node', ['test/run.mjs'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No tests'),
  });
});

test("an author's own README is left out of the check", () => {
  const scriptIn = (files: Record<string, string>) => {
    const cwd = installedIn(files);
    init(cwd);
    return manifestIn(cwd).scripts['check:docs'];
  };
  expect(scriptIn({})).toMatch(/^classargs check .* --docs README.md$/);
  expect(scriptIn({ 'README.md': 'Mine.' })).toMatch(/^classargs check .* --package$/);
});
