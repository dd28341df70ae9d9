import { join } from 'node:path';
import { project, ROOT, run } from '../support/files';
import { typeCaseFiles, typeCaseResults } from './type-cases';

describe.each([
  ['standard decorators', true],
  ['experimentalDecorators', false],
])('under %s', (_, standard) => {
  const cwd = project(typeCaseFiles(standard), ['zod', 'valibot']);
  const { stdout } = run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd });

  for (const { line, errors, mistake } of typeCaseResults(stdout, standard)) {
    if (mistake) test(`refuses ${line}`, () => expect(errors).toContain(mistake));
    else test(`accepts ${line}`, () => expect(errors).toBe(''));
  }
});
