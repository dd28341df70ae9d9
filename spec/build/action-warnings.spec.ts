// The plugins warn of an action that uses a value which an optional field does not have yet.
import { join } from 'node:path';
import { reflectTypes } from 'classargs/esbuild';
import { build } from 'esbuild';
import { project } from '../support/files';

const GUARDED = [
  'all?.concat(one) ?? one',
  'all ? all + one : one',
  '{ if (all) return all + one; return one; }',
  "typeof all === 'string' ? all + one : one",
  '!all ? one : all + one',
  'Array.isArray(all) ? all + one : one',
  'all === undefined ? one : all + one',
  'null != all ? all + one : one',
  '({ all: one }).all',
];
const UNGUARDED = ['one ? all : one', 'one || all', 'all === one ? one : all', 'String(-all)', 'one.concat(all)'];

test('an action is reported unless it tests its first parameter', async () => {
  const fields = [...GUARDED, ...UNGUARDED].map(
    (body, at) => `@(N.Type(String).Action((all, one) => ${body})) field${at}?: string;`,
  );
  const cwd = project({
    'app.ts': `import { NamedArgument as N } from 'classargs'; export class App { ${fields.join('\n')} }`,
  });
  const { warnings } = await build({
    entryPoints: [join(cwd, 'app.ts')],
    absWorkingDir: cwd,
    write: false,
    logLevel: 'silent',
    plugins: [reflectTypes()],
  });
  const reported = warnings.map(({ text }) => Number(/field(\d+): its action/.exec(text)?.[1]));
  expect(reported.sort((a, b) => a - b)).toEqual(UNGUARDED.map((_, at) => GUARDED.length + at));
});
