import { cpSync } from 'node:fs';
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
