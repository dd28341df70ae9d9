import { join } from 'node:path';
import { folder } from '../support/files';
import { COPY, testFiles } from '../values/file-cases';
import { NODES, toolchain, userProject } from './installation';

const program = join(userProject({ 'package.json': '{}', 'copy.mjs': COPY }), 'copy.mjs');

describe.each([
  ['Node 26', [NODES['Node 26']]],
  ['Bun', [toolchain('.bin/bun'), '--no-install']],
  ['Deno', [toolchain('.bin/deno'), 'run', '--quiet', '--allow-all', '--node-modules-dir=manual']],
])('InputFile and OutputFile under %s', (_, runtime) => {
  testFiles([...runtime, program], { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: folder() });
});
