import { join } from 'node:path';
import { Command, ConfigFile, NamedArgument as N, TupleOf } from 'classargs';
import * as v from 'valibot';
import { z } from 'zod';
import { folder } from '../../support/files';
import { args, fields, one, program, refusal, words } from '../../support/parsing';

async function stored(chain: unknown, line: string) {
  const result = await one(chain).parseArgsAsync(words(line));
  return result.status === 'error' ? result.error.message : (result as any).args.x;
}

const length = async (text: string) => text.length;

test.each<[any, string, unknown]>([
  [
    N.Parse(length)
      .Await()
      .Validation((n) => n < 3),
    '-x ab',
    2,
  ],
  [N.Type([length]).Await(), '-x a -x abc', [1, 3]],
  [N.Type(length).Await().AllowedValues(1), '-x a', 1],
  [
    N.Type([String])
      .ParseAll(async (texts) => texts.map(Number))
      .Await()
      .Separator(','),
    '-x 1,2',
    [1, 2],
  ],
  [N.Type(z.string().transform(length)), '-x ab', 2],
  [N.Type(TupleOf(v.pipeAsync(v.string(), v.transformAsync(length)), Number)), '-x ab 1', [2, 1]],
  [N.Type(z.string().refine(async () => false, 'taken')), '-x a', "Invalid value 'a' for argument '-x': taken."],
  [N.Parse(() => Promise.reject(new Error('down'))).Await(), '-x a', "Invalid value 'a' for argument '-x': down."],
  [N.Counter().Validation(async (count) => count < 2 || 'once'), '-xx', "Invalid use of argument '-x': once."],
])('an async step is waited for: %#', async (chain, line, expected) => {
  expect(await stored(chain, line)).toEqual(expected);
});

test('without Await the promise itself is stored', async () => {
  expect(await args(one(N.Parse(length)), '-x ab').x).toBe(2);
});

test.each([[N.Await()], [N.Await().Parse(length)], [N.Type(TupleOf(length)).Await()]])(
  'a misplaced Await is refused: %#',
  (chain) => {
    expect(refusal(() => one(chain, ''))).toContain('Await()');
  },
);

test('parseArgs names parseArgsAsync where it would have to wait', () => {
  expect(refusal(() => args(one(N.Parse(length).Await()), '-x a'))).toContain('Call parseArgsAsync');
});

test("a config file's parse and a command's Validation may be async", async () => {
  const config = [ConfigFile({ parse: async (text) => ({ x: text }) }), join(folder({ c: 'read' }), 'c')] as [
    any,
    string,
  ];
  const cli = fields(
    { x: [N, ''], config },
    {},
    Command.Validation(async (tool: any) => `got ${tool.x}`),
  );
  expect(await cli.parseArgsAsync([])).toMatchObject({ error: { message: 'got read' } });
});

test('where nothing is async, main calls the handler before it returns', () => {
  const handler = jest.fn();
  void one(
    N.Validation(() => true),
    '',
    { prompt: () => 'a', signals: false },
  ).main(handler, ['-x', 'a']);
  expect(handler).toHaveBeenCalled();
});

test('a callback that rejects while a step is waited for is reported', async () => {
  class Tool {
    @N async early() {
      throw new Error('broke');
    }
    @N.Validation(() => new Promise<void>((resolve) => setTimeout(resolve, 10))) slow = '';
  }
  const [handler, errorHandler] = [jest.fn(), jest.fn()];
  expect(await program(Tool, { errorHandler }).execute(['--early', '--slow', 'a'], { handler })).toBe(1);
  expect([handler.mock.calls.length, errorHandler.mock.calls[0][0].message]).toEqual([
    0,
    expect.stringContaining('broke'),
  ]);
});
