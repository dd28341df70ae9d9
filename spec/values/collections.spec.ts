import { join } from 'node:path';
import {
  ConfigFile,
  Integer,
  MapOf,
  NamedArgument as N,
  PositionalArgument as P,
  RecordOf,
  SetOf,
  SubCommands,
  TupleOf,
} from 'classargs';
import { folder } from '../support/files';
import { args, error, fields, one, program, refusal } from '../support/parsing';

enum Side {
  Left,
  Right,
}
class Sub {}
class Tool {
  @ConfigFile() config = '';
  @(N.Type(SetOf(Integer)).Separator(',').EnvFallback('IDS')) ids = new Set([7]);
  @(N.Type(RecordOf(Boolean)).EnvFallback('FLAGS')) flags: Record<string, boolean> = { a: true };
  @(N.Type(TupleOf(String, Side)).Separator(':').EnvFallback('PIN').IgnoreCase()) pin?: [string, Side];
  @(N.Type(TupleOf(Side, String)).Validation(([, name]) => name !== 'bad')) pair: [Side, string] = [Side.Left, 'x'];
  @N.Type([TupleOf(String, Number)]) rows: [string, number][] = [];
  @SubCommands(Sub) command?: Sub;
}
const tool = program(Tool);

test.each([
  ['the line', '--ids 2,1 --ids 2 --flags b=no --pin p:right --pair Left a --pair Right sub --rows r 1', {}],
  ['variables', '--pair Right sub --rows r 1', { IDS: '2,1,2', FLAGS: 'b=no', PIN: 'p:Right' }],
  [
    'a config file',
    `--config ${join(folder({ file: '{"ids": [2, 1, 2], "flags": {"b": false}, "pin": ["p", "Right"], "pair": ["Right", "sub"], "rows": [["r", 1]]}' }), 'file')}`,
    {},
  ],
])('sets, records and tuples are filled from %s', (_, line, env) => {
  const { ids, flags, pin, pair, rows } = args(program(Tool, { env }), line);
  expect([ids instanceof Set && [...ids], flags, Object.getPrototypeOf(flags), pin, pair, rows]).toEqual([
    [2, 1],
    { b: false },
    null,
    ['p', 1],
    [1, 'sub'],
    [['r', 1]],
  ]);
});

test('any word is a key of a record', () => {
  expect(Object.keys(args(tool, '--flags __proto__=1 --flags constructor=0').flags)).toEqual([
    '__proto__',
    'constructor',
  ]);
});

test('a tuple is a positional too, and a callback gets each collection', () => {
  expect(args(one(P.Type(TupleOf(Number, Boolean))), '1 yes').x).toEqual([1, true]);
  const got = jest.fn();
  class Calls {
    @N.Type(SetOf(String)) a(value: Set<string>) {
      got(value);
    }
    @N.Type(TupleOf(Number, String)) b(value: [number, string]) {
      got(value);
    }
  }
  args(program(Calls), '-a x -b 1 y');
  expect(got.mock.calls).toEqual([[new Set(['x'])], [[1, 'y']]]);
});

test.each([
  ['--pair Left', "'--pair' takes 2 values, but got 1"],
  ['--pin a:Up', "Invalid value 'Up' for argument '--pin'.\nValid argument values are: Left,Right"],
  ['--pair Left bad', "Invalid value 'Left bad'"],
  ['--rows a b', 'expected a number'],
])('%s is refused', (line, text) => {
  expect(error(tool, line).message).toContain(text);
});

test('help and completion know each of them', () => {
  expect(
    tool
      .describe()
      .arguments.slice(1, 5)
      .map(({ syntax, type, default: initial }) => [syntax, type, initial]),
  ).toEqual([
    ['--ids <ids>[,...]', 'set of integer', '7'],
    ['--flags <key=value>', 'record of boolean', 'a=true'],
    ['--pin <string>:<Left|Right>', 'tuple of string, choice', null],
    ['--pair <Left|Right> <string>', 'tuple of choice, string', 'Left x'],
  ]);
  expect(
    [
      ['--pair', 'R'],
      ['--pair', 'Left', 'R'],
      ['--pin', 'a:r'],
      ['--flags', 'a=t'],
    ].map(tool.completeArgs),
  ).toEqual([['Right'], [], ['a:Right'], ['a=true']]);
});

test.each<[any, string]>([
  [N.Type(TupleOf(String)).NumberOfValues(2), 'Remove the value count'],
  [N.Type(TupleOf(String)).Parse(Number), 'has its own type'],
  [N.Type(MapOf(TupleOf(String) as any)), 'unknown type'],
])('case %# is a mistake in the declaration', (decorator, fix) => {
  expect(refusal(() => one(decorator))).toContain(fix);
});

test('accessor fields are arguments, in the order in which they are written', () => {
  class Mixed {
    @P first = '';
    @P accessor second = '';
    @P third = '';
    @N.AllowedValues('a', 'b') accessor list: ('a' | 'b')[] = [];
  }
  const { first, second, third, list } = args(program(Mixed), '1 2 3 --list b');
  expect([first, second, third, list]).toEqual(['1', '2', '3', ['b']]);
});

test('ForceNoValue(null) stores null in a list, and not a list of it', () => {
  expect(args(fields({ x: [N.ForceNoValue(null), []] }), '-x').x).toBeNull();
});
