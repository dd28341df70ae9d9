import { Integer, MapOf, NamedArgument, PositionalArgument, UsageError } from 'classargs';
import { args, error, one, program, refusal } from '../../support/parsing';

test('the four steps run in order, each on the result of the one before', () => {
  const seen: unknown[] = [];
  class Tool {
    @(NamedArgument('size', 's')
      .PreValidation((text) => void seen.push(text))
      .Parse((text) => text.length)
      .Validation((length) => void seen.push(length))
      .Validation((length) => length < 10)
      .Action((total, length) => total + length))
    size = 100;
  }
  expect(args(program(Tool), '-s abc --size de').size).toBe(105);
  expect(seen).toEqual(['abc', 3, 'de', 2]);
});

test('a step is told the name as typed, the values of this use and the config', () => {
  const parse = jest.fn();
  args(one(NamedArgument('long', 'l').Type([String]).Separator(',').Parse(parse), [], { errorExitCode: 2 }), '-l a,b');
  expect(parse).toHaveBeenLastCalledWith('b', {
    name: '-l',
    values: ['a', 'b'],
    config: expect.objectContaining({ errorExitCode: 2, assignChar: '=' }),
  });
});

const sum = (texts: string[]) => texts.reduce((total, text) => total + Number(text), 0);

test.each<[string, any, unknown, string, unknown]>([
  ['Parse may give a list', NamedArgument.Parse((text) => text.split('+')), [], '-x a+b', ['a', 'b']],
  ['Parse applies to elements', NamedArgument.Type([String]).Parse(Number), [], '-x 1 -x 2', [1, 2]],
  [
    "Parse applies to a map's values",
    NamedArgument.Type(MapOf(String)).Parse(Number),
    undefined,
    '-x a=1',
    new Map([['a', 1]]),
  ],
  ['ParseAll gets one use', NamedArgument.NumberOfValues(2).ParseAll(sum), 0, '-x 1 2 -x 3 4', 7],
  ["ParseAll gets a positional's words", PositionalArgument.ParseAll(sum), 0, '1 2 3', 6],
  [
    'ParseAll adds an element to a list',
    NamedArgument.Type([Number]).Separator(',').ParseAll(sum),
    [],
    '-x 1,2 -x 3',
    [3, 3],
  ],
  [
    'ParseAll adds elements to a list',
    NamedArgument.Type([String]).ParseAll((texts) => [...texts, '!']),
    [],
    '-x a',
    ['a', '!'],
  ],
  [
    'AllowedValues before Parse judges the text',
    NamedArgument.AllowedValues('a', 'bb').Parse((text) => text.length),
    0,
    '-x bb',
    2,
  ],
  [
    'AllowedValues after Parse judges its result',
    NamedArgument.Parse((text) => text.toLowerCase()).AllowedValues('a'),
    '',
    '-x A',
    'a',
  ],
  [
    'Action starts from the initializer',
    NamedArgument.Action((all: string[], each: string) => [each, ...all]),
    ['z'],
    '-x a -x b',
    ['b', 'a', 'z'],
  ],
  [
    'Action gets the entries of a map',
    NamedArgument.Type(MapOf(Integer)).Action((text: string, [key, value]) => text + key + value),
    '',
    '-x a=1',
    'a1',
  ],
  [
    'Action gets the stand-in value',
    NamedArgument.ForceNoValue(5).Action((total: number, step: number) => total + step),
    1,
    '-xx',
    11,
  ],
  ['ActionNoValue runs without a value', NamedArgument.ActionNoValue((level: number) => level + 1), 0, '-x 5 -x -x', 7],
  [
    'ActionNoValue on a field of no known type is a flag',
    NamedArgument.ActionNoValue(() => ({ on: true })),
    {},
    '-xx',
    { on: true },
  ],
  ['ActionNoValue on a boolean', NamedArgument.ActionNoValue((on: boolean) => !on), false, '-xxx', true],
])('%s', (_, decorator, initial, line, expected) => {
  expect(args(one(decorator, initial), line).x).toEqual(expected);
});

const boom = (): never => {
  throw new Error('it broke');
};
const text = NamedArgument('name').Type(String);

test.each<[string, any, string]>([
  ['PreValidation returns false', text.PreValidation(() => false), "Invalid value 'a' for argument '--name'."],
  [
    'PreValidation returns a message',
    text.PreValidation(() => 'too short'),
    "Invalid value 'a' for argument '--name': too short.",
  ],
  ['Parse throws', text.Parse(boom), "Invalid value 'a' for argument '--name': it broke."],
  ['ParseAll throws', text.ParseAll(boom), "Invalid value 'a' for argument '--name': it broke."],
  [
    'a later Validation refuses',
    text.Validation(() => true).Validation(() => 'No!'),
    "Invalid value 'a' for argument '--name': No!",
  ],
  [
    'Validation after ParseAll refuses',
    text.ParseAll(sum).Validation(() => 'no'),
    "Invalid value 'a' for argument '--name': no.",
  ],
  [
    'a described Validation returns false',
    text.Validation(Object.assign(() => false, { description: 'a prime' })),
    "Invalid value 'a' for argument '--name': expected a prime.",
  ],
  ['Action throws', text.Action(boom), "Invalid value 'a' for argument '--name': it broke."],
  [
    'a step throws a UsageError',
    text.Parse(() => {
      throw new UsageError('no');
    }),
    "Invalid value 'a' for argument '--name': no.",
  ],
  [
    'a step throws text',
    text.Parse(() => {
      throw 'no';
    }),
    "Invalid value 'a' for argument '--name': no.",
  ],
  [
    'the text is not allowed',
    text.AllowedValues('b').Parse(String),
    "Invalid value 'a' for argument '--name'.\nValid argument values are: b",
  ],
  [
    'the result is not allowed',
    text.Parse(String).AllowedValues('b'),
    "Invalid value 'a' for argument '--name'.\nValid argument values are: b",
  ],
])('%s', (_, decorator, message) => {
  expect(error(one(decorator), '--name a')).toMatchObject({ code: 'invalid-value', argument: '--name', message });
});

test('an error in ActionNoValue names the argument and keeps its cause', () => {
  expect(error(one(text.ActionNoValue(boom)), '--name')).toMatchObject({
    message: "Invalid use of argument '--name': it broke.",
    cause: { message: 'it broke' },
  });
});

test('a counter is validated at each use', () => {
  const cli = one(NamedArgument.Counter().Validation((count) => count < 3 || 'at most twice'));
  expect(args(cli, '-xx').x).toBe(2);
  expect(error(cli, '-xxx').message).toBe("Invalid use of argument '-x': at most twice.");
});

test.each([text.Validation((async () => false) as any), text.Action(async () => boom())])(
  'an async step is the mistake of its author',
  (decorator) => {
    expect(refusal(() => args(one(decorator), '--name a'))).toMatch(/^Tool\.x: a step or schema of '--name' is async/);
  },
);

describe('a method', () => {
  class Tool {
    calls: unknown[] = [];
    @NamedArgument level = 0;
    @NamedArgument('mark', 'm') mark() {
      this.calls.push(this.level);
    }
    @NamedArgument.Type(Integer) add(value: number) {
      this.calls.push(value);
    }
    @(NamedArgument.Type([String]).NumberOfValues(1, 9)) all(values: string[]) {
      this.calls.push(values);
    }
    @NamedArgument.Type(MapOf(Number)) set(entries: Map<string, number>) {
      this.calls.push(entries);
    }
    @NamedArgument fail() {
      boom();
    }
  }
  const cli = program(Tool);

  test('runs on the instance at each use, in the order of the line', () => {
    expect(args(cli, '-m --level 2 -mm --add 7 --all a b --set k=1').calls).toEqual([
      0,
      2,
      2,
      7,
      ['a', 'b'],
      new Map([['k', 1]]),
    ]);
  });

  test('without a type is a flag', () => {
    expect(error(cli, '--mark=1').code).toBe('unexpected-value');
  });

  test('that throws gives a usage error', () => {
    expect(error(cli, '--fail').message).toBe("Invalid use of argument '--fail': it broke.");
  });
});
