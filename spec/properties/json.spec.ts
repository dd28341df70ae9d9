import { CommandError, JsonArgument, UsageError } from 'classargs';
import fc from 'fast-check';
import { capture } from '../support/parsing';
import { choices, declarations, lineOf, programOf, settingsOf } from './declarations';
import { forAllAsync, textOf } from './property';

const STRAY = ['--help', '--bad', 'status', 'add', 'one', '--alpha', '--no-beta', '--since=\x1b[1m', '—tag', '-x'];

const HANDLERS = [
  () => ({ sizes: new Set([1n]) }),
  () => undefined,
  () => 3,
  () => Promise.reject(new UsageError('two\nlines')),
  () => Promise.reject(new CommandError('\x1b[31mred', { exitCode: 5 })),
];

const cases = fc.record({
  declaration: declarations(),
  onLine: choices,
  inEnv: choices,
  inFile: choices,
  stray: fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...STRAY), textOf(['-', 'a', '=']))), { maxLength: 2 }),
  handler: fc.constantFrom(...HANDLERS),
});

test('with --json all that is printed is JSON, stdout has at most one value, and the exit code stays', async () => {
  await forAllAsync(cases, 600, async ({ declaration, onLine, inEnv, inFile, stray, handler }) => {
    const line = lineOf(settingsOf(declaration, onLine));
    for (const [at, word] of stray) line.splice(at % (line.length + 1), 0, word);
    async function runWith(words: string[], more = {}) {
      const {
        printed,
        config: { stdout, stderr },
      } = capture();
      const [variables, keys] = [inEnv, inFile].map((chosen) => settingsOf(declaration, chosen));
      const config = { stdout, stderr, stylingMode: 'on' as const, ...more };
      const cli = programOf(declaration, variables, keys, config, { json: JsonArgument });
      return { code: await cli.execute(words, { handler }), ...printed };
    }
    const prompt = jest.fn();
    const [text, json] = [await runWith(line), await runWith(['--json', ...line], { prompt })];
    const valuesIn = (printed: string) => (printed.match(/[^\n]*\n|[^\n]+/g) ?? []).map((each) => JSON.parse(each));
    expect(valuesIn(json.stdout).length).toBeLessThanOrEqual(1);
    expect(valuesIn(json.stderr).flatMap(({ error }) => error?.exitCode ?? [])).toEqual(
      text.stderr.includes('Error:') ? [text.code] : [],
    );
    expect([json.code, prompt.mock.calls]).toEqual([text.code, []]);
  });
});
