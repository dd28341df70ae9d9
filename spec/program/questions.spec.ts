import { join } from 'node:path';
import {
  CommandError,
  Integer,
  MapOf,
  MutuallyExclusive,
  NamedArgument as N,
  PositionalArgument as P,
  type Question,
  RequiredTogether,
  SetOf,
  SubCommands,
  TupleOf,
  writableFile,
} from 'classargs';
import { OutputFile } from 'classargs/values';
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

/** The questions that a line gives, when each is answered from this list. */
async function questionsOf(declared: any, line = '', answers: any[] = []) {
  const questions: Question[] = [];
  const prompt = (question: Question) => (questions.push(question), answers.shift());
  await fields(declared, { prompt }).execute(words(line), { handler() {} });
  return questions;
}

enum Level {
  Low,
  High,
}

test.each<[any, unknown, string[] | undefined]>([
  [N.DefaultDescription('yes'), true, ['true']],
  [N.Secret(), true, ['true']],
  [N.Secret(), 'hunter2', undefined],
  [N.Counter(), 2, ['2']],
  [N, '', ['']],
  [N, ['a, b', 'c'], ['a, b', 'c']],
  [N.Type([String]), [], []],
  [N.Separator(','), ['a,b'], undefined],
  [N.Type(String), undefined, undefined],
  [N.Type(Integer), 1.5, undefined],
  [N.Type(BigInt), 7n, ['7']],
  [N.Type(Date), new Date(0), ['1970-01-01T00:00:00.000Z']],
  [N.Type(Level), Level.High, ['High']],
  [N.AllowedValues('a', 'b'), '', undefined],
  [N.AllowedValues('a', 'b').Negatable(null), null, ['false']],
  [N.Type(String).Negatable(false), false, undefined],
  [N.Type(SetOf(Number)), new Set([1, 2]), ['1', '2']],
  [N.Type(MapOf(Number)), new Map([['a', 1]]), ['a=1']],
  [N.Type(MapOf(Number)), new Map([['a=b', 1]]), undefined],
  [N.Type(TupleOf(String, Level)), ['a b', Level.Low], ['a b', 'Low']],
  [
    N.Type([TupleOf(String, Level)]),
    [
      ['a', 0],
      ['b', 1],
    ],
    ['a', 'Low', 'b', 'High'],
  ],
  [N.Type([[Number]]), [[1], [2]], undefined],
  [N.Parse((text: string) => text.length), 3, undefined],
])('current is the answer that gives the value: %#', async (chain, initial, current) => {
  const declared = { x: [chain.Prompt('X?'), initial] };
  expect((await questionsOf(declared))[0].current).toEqual(current);
  expect((await asked(declared, '', [current]))[1]).toEqual({ x: initial });
});

test('required tells a question that a rule needs from an optional one', async () => {
  const declared = { a: [N.Requires('b'), false], b: [N, 1], c: [N.Prompt('X?'), 1], d: [N.Required(), 1] };
  expect((await questionsOf(declared, '-a', ['2'])).map(({ required }) => required)).toEqual([true, false, true]);
});

test('candidates come from Complete, which sees the line and the earlier answers, and is called only if asked', async () => {
  const complete = jest.fn(
    async (prefix, { values }) => new Set([`${values.get('org')}/${values.get('team')}${prefix}`]),
  );
  const declared = {
    org: [N, ''],
    team: [N.Required().Complete(['web', { value: 'data', description: 'Data.' }]), ''],
    repo: [N.Required().Complete(complete), ''],
    path: [N.Required().Complete('file'), ''],
  };
  const questions = await questionsOf(declared, '--org acme', ['other', 'r', 'p']);
  expect(complete).not.toHaveBeenCalled();
  expect(await Promise.all(questions.map(({ candidates }) => candidates()))).toEqual([
    ['web', { value: 'data', description: 'Data.' }],
    ['acme/other'],
    [],
  ]);
});

test('a config file that cannot be used is asked for again, and leaves nothing behind', async () => {
  const cwd = folder({ wrong: '{ "name": "wrong", "port": "x" }', right: '{ "port": 1 }' });
  const declared = { name: [N, ''], port: [N, 0], c: [N.Required().ConfigFile(), ''] };
  const paths = ['missing', 'wrong', 'right'].map((name) => join(cwd, name));
  expect(await asked(declared, '', [...paths])).toEqual([
    ['-c', expect.stringContaining('missing'), expect.stringContaining('expected a number')],
    { name: '', port: 1, c: paths[2] },
  ]);
});

test('white space around a path is dropped, and that around any other text stays', async () => {
  const declared = {
    out: [N.Required().Type(OutputFile)],
    log: [N.Required().Validation(writableFile()), ''],
    folders: [N.Required().Complete('directory'), []],
    text: [N.Required(), ''],
  };
  const [, outcome] = await asked(declared, '', ['out.txt ', ' log.txt', ['a b ', 'c\t'], ' text ']);
  expect(JSON.stringify(outcome)).toBe('{"out":"out.txt","log":"log.txt","folders":["a b","c"],"text":" text "}');
});
