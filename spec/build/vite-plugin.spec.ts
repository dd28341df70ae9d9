import { join } from 'node:path';
import { classargs } from 'classargs/vite';
import { project } from '../support/files';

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
