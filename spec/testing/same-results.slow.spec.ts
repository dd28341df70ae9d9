import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from 'classargs/testing';
import fc from 'fast-check';
import { build } from '../build/classargs-build';
import { choices, declarations, lineOf, programOf, settingsOf } from '../properties/declarations';
import { forAllAsync, textOf } from '../properties/property';
import { folder, project, run, writeFiles } from '../support/files';
import { type Script, scripted, STEPS } from './scripted-program';

const SOURCES = ['testing/scripted-program.ts', 'properties/declared-classes.ts'];

const MAIN = `import { CLI } from 'classargs'; import { scripted } from './testing/scripted-program';
  const { cli, handler } = process.env.SCRIPT ? scripted(JSON.parse(process.env.SCRIPT)) : { cli: CLI(class {}), handler() {} };
  await cli.main(handler);`;

const text = textOf(['a', 'é', '😀', '\n', '%s', ' ']).map((each) => each.replaceAll('\0', ''));

const cases = fc.record({
  script: fc.record<Script>({
    declaration: declarations(['implies']),
    signals: fc.boolean(),
    steps: fc.array(fc.tuple(fc.constantFrom(...(Object.keys(STEPS) as (keyof typeof STEPS)[])), text), {
      maxLength: 5,
    }),
    returned: fc.constantFrom('nothing', 'code', 'arguments'),
  }),
  onLine: choices,
  inEnv: choices,
  stray: fc.oneof(
    { arbitrary: fc.constantFrom([], ['--json']), weight: 3 },
    fc.subarray(['--json', '--help', '--bad', 'é']),
  ),
  colour: fc.constantFrom({}, { FORCE_COLOR: '1' }),
  stdin: text,
});

test('a run in this process, a run of the built executable and a plain child process give the same', async () => {
  const sources = Object.fromEntries(SOURCES.map((path) => [path, readFileSync(join(__dirname, '..', path), 'utf8')]));
  const root = project({ ...sources, 'package.json': '{ "type": "module" }', 'main.ts': MAIN });
  expect(build(root, 'main.ts', '--split').code).toBe(0);
  const [executable, cwd] = [join(root, 'dist/main'), folder()];
  writeFiles(cwd, { 'config.json': '{}' });
  const codes = new Set<number>();

  await forAllAsync(cases, 150, async ({ script, onLine, inEnv, stray, colour, stdin }) => {
    // It skips a faulty declaration.
    programOf(script.declaration);
    const line = [...stray, ...lineOf(settingsOf(script.declaration, onLine))];
    const variables = Object.fromEntries(
      settingsOf(script.declaration, inEnv).map((each) => [each.variable, each.text]),
    );
    const env = { ...variables, ...colour, NOTE: stdin, CONFIG: 'config.json', SCRIPT: JSON.stringify(script) };
    const { status, ...printed } = run(process.execPath, [executable, ...line], { cwd, env, input: stdin });
    const expected = { exitCode: status, ...printed, questions: [] };
    const { cli, handler } = scripted(script);
    expect(await runCli(executable, line, { cwd, env, stdin })).toEqual(expected);
    expect(await runCli(cli, line, { cwd, env, stdin, handler })).toEqual(expected);
    codes.add(status!);
  });
  expect([...codes]).toEqual(expect.arrayContaining([0, 1, 3, 5]));
});
