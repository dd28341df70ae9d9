import { join } from 'node:path';
import { PRINT, testOutput } from '../program/output-cases';
import { COPY, testFiles } from '../values/file-cases';
import { NODES, toolchain, userProject } from './installation';

const cwd = userProject({ 'package.json': '{}', 'copy.mjs': COPY, 'print.mjs': PRINT });

describe.each([
  ['Node 26', [NODES['Node 26']]],
  ['Bun', [toolchain('.bin/bun'), '--no-install']],
  ['Deno', [toolchain('.bin/deno'), 'run', '--quiet', '--allow-all', '--node-modules-dir=manual']],
])('under %s', (name, runtime) => {
  // Without a folder, Deno keeps its caches in memory. Writing them would kill it in the tests under `ulimit -f`.
  const env = { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: '/dev/null/none' };
  describe('InputFile and OutputFile', () => testFiles([...runtime, join(cwd, 'copy.mjs')], env));
  describe('what main prints', () => testOutput([...runtime, join(cwd, 'print.mjs')], env, name === 'Deno'));
});
