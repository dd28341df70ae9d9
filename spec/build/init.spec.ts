import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT, run } from '../support/files';

/** A folder of this name in which classargs is installed. */
function installedIn(files: Record<string, string> = {}, name = 'tool') {
  const all = { 'node_modules/classargs/': '', ...files };
  return join(folder(Object.fromEntries(Object.entries(all).map(([path, text]) => [`${name}/${path}`, text]))), name);
}

const init = (cwd: string, ...words: string[]) => run('node', [join(ROOT, 'dist/bin.js'), 'init', ...words], { cwd });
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
])('the folder %j gives the name %j', (folderName, name) => {
  const cwd = installedIn({}, folderName);
  expect(init(cwd).stdout).toContain(`${name} completion install`);
  expect(manifestIn(cwd)).toMatchObject({ name, bin: { [name]: `dist/${name}` } });
  expect(read(cwd, 'src/cli.ts')).toContain(`@Command('${name}')`);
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
    scripts: { lint: 'eslint', test: expect.stringContaining('--test test/cli.test.ts') },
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

test('under pnpm, the next commands are its own', () => {
  expect(init(installedIn({ 'pnpm-lock.yaml': '' })).stdout).toContain('pnpm run dev greet Ada');
});
