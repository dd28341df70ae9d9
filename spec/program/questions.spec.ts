import { join } from 'node:path';
import {
  CommandError,
  Integer,
  MutuallyExclusive,
  NamedArgument as N,
  PositionalArgument as P,
  RequiredTogether,
  SubCommands,
} from 'classargs';
import { folder } from '../support/files';
import { fields, words } from '../support/parsing';

/** Runs a line with these answers. Gives the questions, and the instance or else the error's code. */
async function asked(declared: any, line: string, answers: any[], env = {}) {
  const questions: string[] = [];
  let outcome;
  const cli = fields(declared, {
    env,
    errorHandler: (error) => (outcome = error.code),
    prompt: async ({ message, problem }) => (
      questions.push(problem ? `${message} ${problem}` : message),
      answers.shift()
    ),
  });
  await cli.execute(words(line), { handler: (args) => void (outcome = { ...args }) });
  return [questions, outcome];
}

const [login, format] = [RequiredTogether(), MutuallyExclusive()];
const NAME = { name: [N.Required(), ''] };

test.each<[string, any, string, any[], string[], unknown]>([
  [
    'in order',
    { ...NAME, files: [P.Description('Which?'), []] },
    '',
    ['a', ['b', 'c']],
    ['--name', 'Which? (files)'],
    { name: 'a', files: ['b', 'c'] },
  ],
  ['not what is given', NAME, '--name a', [], [], { name: 'a' }],
  [
    'what Requires needs',
    { a: [N.Requires('b'), false], b: [N.Requires('c'), false], c: [N, 0] },
    '-a',
    ['yes', '2'],
    ['-b', '-c'],
    { a: true, b: true, c: 2 },
  ],
  ['the rest of a group', { a: [[login, N], ''], b: [[login, N], ''] }, '-b 1', ['2'], ['-a'], { a: '2', b: '1' }],
  [
    'an optional one with Prompt',
    { a: [N.Prompt('A?'), 'x'], b: [N.Prompt('B?'), ''] },
    '',
    [undefined, 'y'],
    ['A?', 'B?'],
    { a: 'x', b: 'y' },
  ],
  [
    'not a rival of an answer',
    { a: [[format, N.Required()], ''], b: [[format, N.Required()], ''] },
    '',
    ['1'],
    ['-a'],
    { a: '1', b: '' },
  ],
  [
    'nothing after a bypass',
    { ...NAME, a: [N.Prompt('A?'), ''], l: [N.BypassRequired(), false] },
    '-l',
    [],
    [],
    { name: '', a: '', l: true },
  ],
  ['no further after no answer', { ...NAME, b: [N.Required(), ''] }, '', [undefined], ['--name'], 'missing-argument'],
  ['nothing on a wrong line', { ...NAME, n: [N, 0] }, '-n x', [], [], 'invalid-value'],
  ['nothing on a conflict', { ...NAME, a: [N.ConflictsWith('b'), false], b: [N, false] }, '-ab', [], [], 'conflict'],
  ['nothing without a command', { ...NAME, c: [SubCommands(class Sub {}).Required()] }, '', [], [], 'missing-argument'],
])('it asks %s', async (_, declared, line, answers, ...expected) => {
  expect(await asked(declared, line, answers)).toEqual(expected);
});

test('a refused answer is asked again, and the same one twice is the usual error', async () => {
  const declared = {
    n: [
      N.Required()
        .Type([Integer])
        .Validation(async (n) => n > 1 || 'too small'),
    ],
  };
  const again = "-n Invalid value '1' for argument '-n': too small.";
  expect(await asked(declared, '', [['2', '1'], ['3']])).toEqual([['-n', again], { n: [3] }]);
  expect(await asked(declared, '', ['1', '1'])).toEqual([['-n', again], 'invalid-value']);
});

test('an answer that breaks a rule is taken back, with what it implied', async () => {
  const declared = {
    a: [N.Requires({ mode: 'b' }), false],
    mode: [N.Required().Implies({ c: true }), ''],
    c: [N, false],
  };
  const [questions, outcome] = await asked(declared, '-a', ['x', undefined]);
  expect([questions[1], outcome]).toEqual([expect.stringContaining("requires '--mode=b'"), 'missing-argument']);
});

test('a refused secret stays out of the problem', async () => {
  const [questions] = await asked(
    {
      key: [
        N.Required()
          .Secret()
          .Validation((key: string) => `${key} is weak`),
        '',
      ],
    },
    '',
    ['hunter22'],
  );
  expect(questions[1]).toBe("--key Invalid value for argument '--key': *** is weak.");
});

test('what an answer implies beats a variable', async () => {
  const declared = { ci: [N.Prompt('CI?').Implies({ log: 'none' }), false], log: [N.EnvFallback('LOG'), ''] };
  expect((await asked(declared, '', ['yes'], { LOG: 'all' }))[1]).toEqual({ ci: true, log: 'none' });
});

test('a config file is asked for first, and read', async () => {
  const path = join(folder({ c: '{ "name": "from the file" }' }), 'c');
  expect(await asked({ ...NAME, c: [N.Required().ConfigFile(), ''] }, '', [path])).toEqual([
    ['-c'],
    { name: 'from the file', c: path },
  ]);
});

test('an answer counts as typed, and only main and execute ask', async () => {
  const cli = fields(NAME as any, { prompt: ({ argument }) => argument.names[0] });
  const handler = jest.fn((args, result) => [args.name, result.sourceOf(args, 'name'), result.isSet(args, 'name')]);
  await cli.execute([], { handler });
  expect([handler.mock.results[0].value, (await cli.parseArgsAsync([])).status]).toEqual([
    ['--name', 'argv', true],
    'error',
  ]);
});

test("a prompt's CommandError ends the run", async () => {
  expect(
    await fields(NAME as any, { prompt: () => Promise.reject(new CommandError('', { exitCode: 130 })) }).execute([], {
      handler() {},
    }),
  ).toBe(130);
});
