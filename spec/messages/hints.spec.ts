// What a message adds, so that it points the right way.
import {
  MutuallyExclusive,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
  TrailingArguments,
} from 'classargs';
import { error, fields, one } from '../support/parsing';

class Add {
  @N('force', 'f') force = false;
  @N.Hidden() secretly = false;
}
class Remote {
  @SubCommands(Add) command?: Add;
}
class Broken {
  @N('a', 'a') force = false;
}
const style = MutuallyExclusive();

test.each<[string, any, string, string]>([
  [
    'the subcommand',
    { c: [SubCommands(Broken, Remote)] },
    '--force remote add',
    "It belongs to the command 'remote add'",
  ],
  ['one that is not on the line', { c: [SubCommands(Add)] }, '-f', "It belongs to the command 'add'"],
  [
    'an optional value',
    { log: [N.AllowNoValue('x'), ''], file: [P, ''] },
    '--log a',
    "'--log' took 'a' as a value. Write --log=VALUE, or put '--' before 'file'.",
  ],
  ['a list', { tag: [N.MinNumberOfValues(1), []], file: [P, ''] }, '--tag a b', "'--tag' took 'b'"],
  [
    'a list, where -- has another use',
    { tag: [N.MinNumberOfValues(1), []], file: [P, ''], rest: [TrailingArguments] },
    '--tag a b',
    "put 'file' first",
  ],
  [
    'a count',
    { point: [N.NumberOfValues(2), []] },
    '--point 1 2 3',
    "Unexpected value '3'.\nArgument '--point' takes 2 values.",
  ],
  [
    'a count before a command',
    { point: [N.NumberOfValues(2), []], c: [SubCommands(Add)] },
    '--point 1 2 3',
    "'--point' takes 2 values.",
  ],
  ['one word for each use', { tag: [N, []] }, '--tag a b', "'--tag' takes one word for each use"],
  ['the alternatives', { a: [[style, N.Required()], ''], b: [[style, N], ''] }, '', "'-a' (or use '-b')"],
  ['the allowed values', { x: [N.AllowedValues('a', 'b')] }, '-x', 'Valid argument values are: a,b'],
  ['those of a positional', { x: [P.AllowedValues('a', 'b')] }, '', 'Valid argument values are: a,b'],
  ['--', { x: [P, ''] }, '-odd.txt', "put '--' before it"],
])('a message names %s', (_, declared, line, text) => {
  expect(error(fields(declared), line).message).toContain(text);
});

test.each<[any, string]>([
  [{ x: [P, ''] }, 'a --odd'],
  [{ x: [P, ''], rest: [TrailingArguments] }, '--odd'],
  [{ c: [SubCommands(Add)] }, '--secretly add'],
])('case %# has no hint that would not help', (declared, line) => {
  expect(error(fields(declared), line).message).not.toContain('\n');
});

test.each([
  ['registry', '--no-registry'],
  ['no-registry', '--registry'],
])('with --%s, %s does not get its opposite suggested', (name, line) => {
  expect(error(one(N(name), ''), line).suggestion).toBeUndefined();
});

test('a collected near miss of a missing argument is named', () => {
  expect(one(N('token').Required(), '').parseKnownArgs(['--other', '--tokn=a'])).toMatchObject({
    error: { code: 'missing-argument', suggestion: '--token', message: expect.stringContaining("'--tokn'") },
  });
});
