// The plugins in watch mode, and the state that ts-jest's cache depends on.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { folder, output, PLAIN_ENV, project, writeFiles } from '../support/files';
import { CHANGING_FILES, toggle } from './changing-project';
import { expectChangesToShow, WATCHED_CHANGES } from './watch-cases';

const WATCHERS = {
  esbuild: `import { context } from 'esbuild'; import { reflectTypes } from 'classargs/esbuild';
    const print = { name: 'print', setup: (build) => build.onEnd((result) => console.log(result.outputFiles[0].text)) };
    const options = { entryPoints: ['src/cli.ts'], bundle: true, packages: 'external', write: false };
    await (await context({ ...options, plugins: [reflectTypes(), print] })).watch();`,
  Rollup: `import { watch } from 'rollup'; import { classargs } from 'classargs/vite';
    const print = { name: 'print', transform: (code) => console.log(code) };
    watch({ input: 'src/cli.ts', external: (_, importer) => !!importer, plugins: [classargs(), print], watch: { skipWrite: true } });`,
};

test.each(Object.entries(WATCHERS))('%s rebuilds after each change that decides a type', async (_, script) => {
  const cwd = project({ ...CHANGING_FILES, 'watch.mjs': `process.on('SIGTERM', () => process.exit()); ${script}` }, [
    'esbuild',
    'rollup',
    'typescript',
  ]);
  const TMPDIR = folder();
  const child = spawn('node', ['watch.mjs'], { cwd, env: { ...PLAIN_ENV, TMPDIR } });
  const exited = once(child, 'exit');
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  await expectChangesToShow(cwd, WATCHED_CHANGES, () => printed).finally(() => child.kill());
  await exited;
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test("ts-jest's cache is dropped for each such change, and not for an edit of other code", () => {
  const cwd = project({ ...CHANGING_FILES, 'src/other.ts': 'export const a = 1;' }, ['typescript']);
  const node = (code: string) => output('node', ['--input-type=commonjs', '-p', code], { cwd, env });
  const env = { TMPDIR: folder() };
  node(`const ts = require('typescript'); const fileName = require('node:path').resolve('src/cli.ts');
    const factory = require('classargs/ts-jest').factory({ configSet: { compilerModule: ts, parsedTsConfig: { options: {} } } });
    ts.transpileModule(ts.sys.readFile(fileName), { fileName, transformers: { before: [factory] } }).diagnostics`);
  const version = () => node("require('classargs/ts-jest').version");
  const versions = [version(), ...WATCHED_CHANGES.map((change) => (toggle(cwd, change), version()))];
  expect(new Set(versions).size).toBe(versions.length);
  writeFiles(cwd, { 'src/other.ts': 'export const a = 2;', 'src/new.ts': 'export {};' });
  expect(version()).toBe(versions.at(-1));
});
