import { NamedArgument, PositionalArgument, TrailingArguments } from 'classargs';
import { args, error, fields, one } from '../../support/parsing';

test('positions put positionals in order, and the rest fill the gaps as declared', () => {
  const cli = fields({
    a: [PositionalArgument(2), ''],
    b: [PositionalArgument, ''],
    c: [PositionalArgument(0, 'first'), ''],
  });
  expect(args(cli, '1 2 3')).toEqual({ c: '1', b: '2', a: '3' });
  expect(error(cli, '').message).toBe("Missing required arguments 'a', 'b' and 'first'.");
});

describe('a variable count before a required positional', () => {
  const cp = fields({ sources: [PositionalArgument, []], target: [PositionalArgument('DEST'), ''] });

  test('leaves it the last word', () => {
    expect(args(cp, 'a b c')).toEqual({ sources: ['a', 'b'], target: 'c' });
  });

  test('needs one word of its own', () => {
    expect(error(cp, 'a')).toMatchObject({ code: 'missing-argument', argument: 'DEST' });
  });
});

test('optional positionals take spare words from left to right', () => {
  const optional = PositionalArgument.Optional();
  const cli = fields({ first: [optional, '1'], step: [optional, '1'], last: [PositionalArgument, ''] });
  expect(args(cli, '9')).toEqual({ first: '1', step: '1', last: '9' });
  expect(args(cli, '2 9')).toEqual({ first: '2', step: '1', last: '9' });
  expect(error(cli, '1 2 3 4')).toMatchObject({ code: 'surplus-value', message: "Unexpected value '4'." });
});

test('a fixed count takes just so many words', () => {
  const cli = fields({
    point: [PositionalArgument.Type([Number]).NumberOfValues(2), []],
    rest: [PositionalArgument.MinNumberOfValues(0), []],
  });
  expect(args(cli, '1 2 3')).toEqual({ point: [1, 2], rest: ['3'] });
  expect(args(cli, '1 2').rest).toEqual([]);
  expect(error(cli, '1').message).toBe("Argument 'point' takes 2 values, but got 1.");
});

test('a separator lets one word give several values', () => {
  expect(args(one(PositionalArgument.Separator(',').NumberOfValues(3), []), 'a,b c').x).toEqual(['a', 'b', 'c']);
});

test('Required() with a real default still demands a value', () => {
  expect(error(one(PositionalArgument.Required(), 'a'), '').code).toBe('missing-argument');
});

describe('TrailingArguments', () => {
  test('gets only the words after --, unsplit', () => {
    const cli = fields({ file: [PositionalArgument, ''], rest: [TrailingArguments] }, { valueSep: ',' });
    expect(args(cli, 'a -- b,c -d')).toEqual({ file: 'a', rest: ['b,c', '-d'] });
    expect(args(cli, 'a --').rest).toBeUndefined();
    expect(error(cli, 'a b').code).toBe('surplus-value');
  });

  test('can be required', () => {
    expect(error(one(TrailingArguments('command').Required(), []), '--').message).toBe(
      "Missing required argument 'command'.",
    );
  });
});

describe('Greedy', () => {
  test('a single value takes just the next word', () => {
    const cli = fields({ e: [NamedArgument.Greedy(), ''], v: [NamedArgument, false] });
    expect(args(cli, '-e -v -v')).toEqual({ e: '-v', v: true });
    expect(args(cli, '-e --help').e).toBe('--help');
    expect(error(cli, '-e').code).toBe('missing-value');
  });

  test('a named list takes everything after its name, up to its bound', () => {
    expect(args(one(NamedArgument.Greedy(), []), '-x a -- --help -x').x).toEqual(['a', '--', '--help', '-x']);
    expect(args(one(NamedArgument.Greedy(), []), '-x=a -b').x).toEqual(['a', '-b']);
    const cli = fields({ x: [NamedArgument.Greedy().NumberOfValues(2), []], v: [NamedArgument, false] });
    expect(args(cli, '-x -v -v -v')).toEqual({ x: ['-v', '-v'], v: true });
  });

  test('a positional starts when those before it are filled', () => {
    const cli = fields({
      v: [NamedArgument, false],
      image: [PositionalArgument, ''],
      rest: [PositionalArgument.Greedy(), []],
    });
    expect(args(cli, '-v node -v -- --help')).toEqual({ v: true, image: 'node', rest: ['-v', '--', '--help'] });
  });

  test('the first positional starts at its own first word, and stops at its bound', () => {
    const cli = fields({
      v: [NamedArgument.Counter(), 0],
      rest: [PositionalArgument.Greedy().MaxNumberOfValues(2), []],
    });
    expect(args(cli, '-v ls -v -v')).toEqual({ v: 2, rest: ['ls', '-v'] });
  });
});
