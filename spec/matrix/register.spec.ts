import { FILES, testReflection, testUnderNode } from '../build/register-cases';
import { NODES, toolchain, TYPESCRIPTS, userProject } from './installation';

describe.each(['5.2', '7.1'])('with TypeScript %s', (version) => {
  const typescript = toolchain(TYPESCRIPTS[version]);

  describe.each(Object.entries(NODES))('under %s', (_, node) => {
    testUnderNode(userProject(FILES, { typescript, tsx: toolchain('tsx') }), node);
  });

  describe('under Bun, without tsx', () => {
    testReflection(userProject(FILES, { typescript }), [
      toolchain('.bin/bun'),
      '--no-install',
      '--preload',
      'classargs/register',
    ]);
  });
});
