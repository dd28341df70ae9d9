import { join } from 'node:path';
import { project, ROOT, run } from '../support/files';
import { TYPE_CASES_SOURCE, typeCaseResults } from './type-cases';

describe.each([
  ['standard decorators', true],
  ['experimentalDecorators', false],
])('under %s', (_, standard) => {
  const compilerOptions = {
    strict: true,
    declaration: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'node16',
    experimentalDecorators: !standard,
  };
  const cwd = project({ 'cases.ts': TYPE_CASES_SOURCE, 'tsconfig.json': JSON.stringify({ compilerOptions }) }, [
    'zod',
    'valibot',
  ]);
  const { stdout } = run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd });

  for (const { line, errors, mistake } of typeCaseResults(stdout, standard)) {
    if (mistake) test(`refuses ${line}`, () => expect(errors).toContain(mistake));
    else test(`accepts ${line}`, () => expect(errors).toBe(''));
  }
});
