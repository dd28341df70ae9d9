// The cache with TypeScript 7, and with the synchronous hooks of later Nodes. Both come from the matrix's toolchains.
import { join } from 'node:path';
import { describeWith, project, ROOT, writeFiles } from '../support/files';
import { CACHED_FILES, refusingTypeScript, testCacheLaw } from './cache-cases';

const toolchain = (path: string) => join(ROOT, 'spec/matrix/toolchains/node_modules', path);

for (const [typescript, node] of [
  ['typescript-7.0', 'node-22'],
  ['typescript-7.1', 'node-26'],
]) {
  describeWith(toolchain(typescript), toolchain(node))(`${typescript} under ${node}`, () => {
    const cwd = project(CACHED_FILES, ['tsx']);
    beforeAll(() => writeFiles(cwd, refusingTypeScript(toolchain(typescript))));
    testCacheLaw(cwd, toolchain(`${node}/bin/node`));
  });
}
