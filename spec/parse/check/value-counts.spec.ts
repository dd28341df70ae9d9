import { Integer, MapOf, NamedArgument, PositionalArgument } from 'classargs';
import { args, error, fields, one } from '../../support/parsing';

const list = NamedArgument.Type([Integer]);
const withRest = (decorator, initial?: unknown) =>
  fields({ x: [decorator, initial], rest: [PositionalArgument.Optional(), []] });

test.each<[string, any, string, unknown, string[]]>([
  ['NumberOfValues(2)', list.NumberOfValues(2), '-x 1 2 3', [1, 2], ['3']],
  ['NumberOfValues(2), over the whole line', list.NumberOfValues(2), '-x 1 -x 2 3', [1, 2], ['3']],
  ['NumberOfValues(2), unused', list.NumberOfValues(2), '', undefined, []],
  ['NumberOfValues(1, 3)', list.NumberOfValues(1, 3), '-x 1 2 3 4', [1, 2, 3], ['4']],
  ['NumberOfValues(0, 1)', list.NumberOfValues(0, 1), '-x', [], []],
  ['MinNumberOfValues(2)', list.MinNumberOfValues(2), '-x 1 2 3', [1, 2, 3], []],
  ['MaxNumberOfValues(2)', list.MaxNumberOfValues(2), '-x 1 -- 2', [1], ['2']],
  ['an attached value ends the use', list.MaxNumberOfValues(2), '-x=1 2', [1], ['2']],
  [
    'a list of lists counts per use',
    NamedArgument.Type([[Integer]]).NumberOfValues(2),
    '-x 1 2 -x 3 4 5',
    [
      [1, 2],
      [3, 4],
    ],
    ['5'],
  ],
  [
    'a list of lists without bounds',
    NamedArgument.Type([[Integer]]).Separator(','),
    '-x 1,2 -x 3 4',
    [[1, 2], [3]],
    ['4'],
  ],
  ['Separator', list.Separator(':'), '-x 1:2 -x=3', [1, 2, 3], []],
  ['Separator, counted after splitting', list.Separator(',').NumberOfValues(2), '-x 1,2 3', [1, 2], ['3']],
  [
    'Separator on a map',
    NamedArgument.Type(MapOf(Integer)).Separator(','),
    '-x a=1,b=2',
    new Map([
      ['a', 1],
      ['b', 2],
    ]),
    [],
  ],
  ['nothing is split by default', NamedArgument.Type([String]), '-x a,b', ['a,b'], []],
  ['AllowNoValue without a value', NamedArgument.Type(Integer).AllowNoValue(7), 'a -x', 7, ['a']],
  ['AllowNoValue with a value', NamedArgument.Type(Integer).AllowNoValue(7), '-x 1 a', 1, ['a']],
  ['AllowNoValue before --', NamedArgument.Type(Integer).AllowNoValue(7), '-x -- 1', 7, ['1']],
  ['AllowNoValue adds an element', list.AllowNoValue(7), '-x -x 1', [7, 1], []],
  ['AllowNoValue adds a list', list.AllowNoValue([7, 8]), '-x 1 -x', [1, 7, 8], []],
  ['AllowNoValue adds an inner list', NamedArgument.Type([[Integer]]).AllowNoValue([7]), '-x 1 -x', [[1], [7]], []],
  [
    'AllowNoValue adds entries',
    NamedArgument.Type(MapOf(Integer)).AllowNoValue(new Map([['a', 1]])),
    '-x',
    new Map([['a', 1]]),
    [],
  ],
  ['ForceNoValue', NamedArgument.ForceNoValue('fast'), '-x a', 'fast', ['a']],
  ['AttachedValue with =', NamedArgument.Type(String).AttachedValue(), '-x=a b', 'a', ['b']],
  ['AttachedValue after a letter', NamedArgument.Type(String).AttachedValue(), '-xa b', 'a', ['b']],
  ['AttachedValue, optional', NamedArgument.Type(String).AttachedValue().AllowNoValue('z'), '-x b', 'z', ['b']],
])('%s', (_, decorator, line, x, rest) => {
  expect(args(withRest(decorator), line)).toEqual({ x, rest });
});

test.each<[any, string, string, string]>([
  [list.NumberOfValues(2), '-x 1', 'value-count', "Argument '-x' takes 2 values, but got 1."],
  [list.NumberOfValues(2), '-x 1 2 -x 3', 'value-count', "Argument '-x' takes 2 values, but got 3."],
  [list.MinNumberOfValues(2), '-x 1', 'value-count', "Argument '-x' takes at least 2 values, but got 1."],
  [
    list.MaxNumberOfValues(2).Separator(','),
    '-x 1,2,3',
    'value-count',
    "Argument '-x' takes 1 to 2 values, but got 3.",
  ],
  [
    NamedArgument.Type([[Integer]]).NumberOfValues(2),
    '-x 1 2 -x 3',
    'value-count',
    "Argument '-x' takes 2 values per use, but got 1.",
  ],
  [list.NumberOfValues(2), '-x', 'missing-value', "Missing value for argument '-x'."],
  [
    list.Separator(','),
    '-x 1,,2',
    'invalid-value',
    "Invalid value '' for argument '-x': expected a whole number, but the value is empty.",
  ],
  [
    NamedArgument.Type(Integer).AllowNoValue(7),
    '-x a',
    'invalid-value',
    "Invalid value 'a' for argument '-x': expected a whole number.",
  ],
  [NamedArgument.ForceNoValue(7), '-x=1', 'unexpected-value', "Argument '-x' takes no value."],
  [
    NamedArgument.Type(String).AttachedValue(),
    '-x a',
    'missing-value',
    "Missing value for argument '-x'.\nGive it in the same word: -x=VALUE",
  ],
])('case %#, %p %s, is refused', (decorator, line, code, message) => {
  expect(error(one(decorator), line)).toMatchObject({ code, message, argument: '-x' });
});
