import { Integer, MapOf, NamedArgument, PositionalArgument } from 'classargs';
import * as v from 'valibot';
import { z } from 'zod';
import { args, error, one, refusal } from '../support/parsing';

enum Color {
  Red = 'red',
  Dark = 'dark-red',
}
enum Level {
  Low,
  High = 10,
  Below = -1,
}

const read = (type, text: string) => args(one(NamedArgument.Type(type)), [`-x=${text}`]).x;
const cause = (type, text: string) =>
  error(one(NamedArgument.Type(type)), [`-x=${text}`]).message.replace(
    /^Invalid value '.*' for argument '-x'[:.]\s/,
    '',
  );

describe.each<[string, unknown, [string, unknown][], [string, string][]]>([
  [
    'String',
    String,
    [
      ['007', '007'],
      ['', ''],
      ['true', 'true'],
      [' a ', ' a '],
    ],
    [],
  ],
  [
    'Number',
    Number,
    [
      ['5', 5],
      ['+5', 5],
      ['-2.5', -2.5],
      ['.5', 0.5],
      ['5.', 5],
      ['1e3', 1000],
      ['1.5E-2', 0.015],
      ['0x1F', 31],
      ['-0x10', -16],
      ['0o17', 15],
      ['0b101', 5],
      ['010', 10],
      ['0.0', 0],
      ['9007199254740992', 2 ** 53],
      ['1e21', 1e21],
    ],
    [
      ['', 'expected a number, but the value is empty.'],
      ['12abc', 'expected a number.'],
      [' 1', 'expected a number.'],
      ['1_000', 'expected a number.'],
      ['.', 'expected a number.'],
      ['NaN', 'expected a number that is finite.'],
      ['-Infinity', 'expected a number that is finite.'],
      ['1,5', 'expected a number without commas; decimals follow a point.'],
      ['9007199254740993', 'the number is too large to be held exactly.'],
      ['9007199254740993.0', 'the number is too large to be held exactly.'],
      ['0x20000000000001', 'the number is too large to be held exactly.'],
      ['1e999', 'the number is too large.'],
      ['1e-999', 'the number is too close to zero to be held.'],
    ],
  ],
  [
    'Integer',
    Integer,
    [
      ['42', 42],
      ['-7', -7],
      ['1e3', 1000],
      ['2.0', 2],
      ['0xff', 255],
    ],
    [
      ['1.5', 'expected a whole number.'],
      ['1.0000000000000000001', 'expected a whole number.'],
    ],
  ],
  [
    'BigInt',
    BigInt,
    [
      ['9007199254740993', 9007199254740993n],
      ['-0x10', -16n],
      ['010', 10n],
    ],
    [
      ['1.5', 'expected a whole number.'],
      ['', 'expected a whole number, but the value is empty.'],
    ],
  ],
  [
    'Boolean',
    Boolean,
    [
      ...['true', 'YES', 'y', 'On', '1'].map((text) => [text, true]),
      ...['False', 'no', 'N', 'off', '0'].map((text) => [text, false]),
    ] as any,
    [
      ['maybe', 'expected true/false, yes/no, y/n, on/off or 1/0.'],
      ['', 'expected true/false, yes/no, y/n, on/off or 1/0.'],
    ],
  ],
  [
    'Date',
    Date,
    [
      ['2024-02-29', new Date(Date.UTC(2024, 1, 29))],
      ['2024-01-02T03:04:05.5Z', new Date(Date.UTC(2024, 0, 2, 3, 4, 5, 500))],
      ['2024-01-02T03:04+0130', new Date(Date.UTC(2024, 0, 2, 1, 34))],
      ['2024-01-02T03:04-02', new Date(Date.UTC(2024, 0, 2, 5, 4))],
      ['2024-01-02 03:04', new Date(2024, 0, 2, 3, 4)],
    ],
    [
      ['01/02/2024', 'expected an ISO 8601 date, such as 2025-12-31 or 2025-12-31T18:30:00Z.'],
      ['2023-02-29', 'the calendar has no such day.'],
      ['2023-13-01', 'the calendar has no such day.'],
      ['2023-01-01T25:00', 'the clock has no such time.'],
    ],
  ],
  [
    'URL',
    URL,
    [['https://example.com/a?b', new URL('https://example.com/a?b')]],
    [['example.com', 'expected a whole URL, such as https://example.com/page.']],
  ],
  ['a string enum', Color, [['dark-red', Color.Dark]], [['Red', 'Valid argument values are: red,dark-red']]],
  [
    'a numeric enum',
    Level,
    [
      ['Low', Level.Low],
      ['Below', Level.Below],
    ],
    [
      ['10', 'Valid argument values are: Low,High,Below'],
      ['constructor', 'Valid argument values are: Low,High,Below'],
    ],
  ],
  [
    'a function',
    (text: string, ...more: unknown[]) => [JSON.parse(text), ...more],
    [['1', [1]]],
    [['', 'Unexpected end of JSON input.']],
  ],
  ['a zod schema', z.coerce.number().min(1, 'too low'), [['3', 3]], [['0', 'too low.']]],
  [
    'a valibot schema',
    v.pipe(v.string(), v.email('no address'), v.toUpperCase()),
    [['a@b.cc', 'A@B.CC']],
    [['a', 'no address.']],
  ],
  ['a list', [Number], [['1', [1]]], [['a', 'expected a number.']]],
  ['a list of lists', [[Boolean]], [['no', [[false]]]], []],
  [
    'a map',
    MapOf(String),
    [
      ['a=b=c', new Map([['a', 'b=c']])],
      ['__proto__=', new Map([['__proto__', '']])],
    ],
    [
      ['a', 'expected key=value.'],
      ['=b', 'expected key=value.'],
    ],
  ],
])('%s', (_, type, accepted, refused) => {
  for (const [text, value] of accepted) test(`reads '${text}'`, () => expect(read(type, text)).toEqual(value));
  for (const [text, message] of refused) test(`refuses '${text}'`, () => expect(cause(type, text)).toBe(message));
});

test.each([
  ['zod', z.string().refine(async () => true)],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])('an async %s schema gets a clear error', (_, schema) => {
  expect(refusal(() => read(schema, 'a'))).toBe(
    "Tool.x: a step or schema of '-x' is async, but parseArgs is synchronous. Call parseArgsAsync, execute or main.",
  );
});

describe('the type comes from the initializer', () => {
  test.each<[unknown, string, unknown]>([
    ['', '-x 007', '007'],
    [0, '-x 007', 7],
    [0n, '-x 7', 7n],
    [false, '-x', true],
    [true, '--no-x', false],
    [new Date(0), '-x 1970-01-02', new Date(86_400_000)],
    [new URL('a:b'), '-x c:d', new URL('c:d')],
    [['old'], '-x 1 -x 2', ['1', '2']],
    [['old'], '', ['old']],
  ])('%p, with %j', (initial, line, expected) => {
    expect(args(one(NamedArgument, initial), line).x).toEqual(expected);
  });

  test('unless the chain has one', () => {
    expect(args(one(NamedArgument.Type(String), 0), '-x 1').x).toBe('1');
  });
});

describe('AllowedValues', () => {
  test.each<[any, unknown, string, unknown]>([
    [NamedArgument.AllowedValues('a', 'b'), undefined, '-x b', 'b'],
    [NamedArgument.AllowedValues([1, 2]), undefined, '-x 0x2', 2],
    [NamedArgument.AllowedValues('auto', 1, false), undefined, '-x false', false],
    [NamedArgument.AllowedValues(1, 2).Type(Integer), undefined, '-x 2', 2],
    [NamedArgument.Type([Integer]).AllowedValues(1, 2), undefined, '-x 2 -x 1', [2, 1]],
    [NamedArgument.Type(Level).AllowedValues(Level.High), undefined, '-x High', 10],
    [NamedArgument.AllowedValues('a', 'b'), [], '-x b', ['b']],
  ])('case %# stores the value with its own type', (decorator, initial, line, expected) => {
    expect(args(one(decorator, initial), line).x).toEqual(expected);
  });

  test('lists the values, and suggests a close one', () => {
    const cli = one(NamedArgument('fruit').AllowedValues('apple', 'pear', 'banana'));
    expect(error(cli, '--fruit kiwi')).toMatchObject({
      message: "Invalid value 'kiwi' for argument '--fruit'.\nValid argument values are: apple,pear,banana",
      suggestion: undefined,
    });
    expect(error(cli, '--fruit aple').suggestion).toBe('apple');
    expect(error(one(NamedArgument.AllowedValues(1, 2)), '-x a').message).toContain('are: 1,2');
  });

  test("keeps the message of an author's converter", () => {
    expect(error(one(NamedArgument.Type(z.string().min(2, 'short')).AllowedValues('aa')), '-x a').message).toContain(
      'short',
    );
  });
});

test('a map keeps its order, and a repeated key takes the last value', () => {
  const { x } = args(one(NamedArgument.Type(MapOf(Number)), new Map([['old', 0]])), '-x b=1 -x 2=2 -x b=3');
  expect([...x]).toEqual([
    ['b', 3],
    ['2', 2],
  ]);
});

test('a counter adds to its initializer', () => {
  expect(args(one(NamedArgument.Counter(), 1), '-x -xx').x).toBe(4);
});

test('a boolean positional takes a word', () => {
  expect(args(one(PositionalArgument, false), 'yes').x).toBe(true);
});
