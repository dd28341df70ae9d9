import { CLI, Integer, MutuallyExclusive, NamedArgument, PositionalArgument } from 'classargs';
import { args, error, fields, ok, one } from '../../support/parsing';

const named = NamedArgument.EnvFallback('X');
const withX = (decorator, initial: unknown, X: string) => one(decorator, initial, { env: { X } });

test.each<[any, unknown, string, unknown]>([
  [named, 1, '4', 4],
  [named, 1, '', 1],
  [named, true, 'OFF', false],
  [named, [], 'a,b', ['a,b']],
  [named.Separator(','), ['z'], 'a,b', ['a', 'b']],
  [named.Counter(), 1, '3', 3],
  [named.ForceNoValue('fast'), 'slow', 'yes', 'fast'],
  [named.ForceNoValue('fast'), 'slow', 'no', 'slow'],
  [named.Required().Parse((text, { name }) => name + text), '', '1', 'X1'],
  [PositionalArgument.EnvFallback('X'), '', 'a', 'a'],
])('case %#: %p from %p with X=%j', (decorator, initial, text, expected) => {
  expect(args(withX(decorator, initial, text), '').x).toEqual(expected);
});

test('the command line wins, and a bad variable is then not read', () => {
  expect(args(withX(named, 1, 'bad'), '-x 2').x).toBe(2);
  expect(args(withX(named, [], 'a'), '-x b').x).toEqual(['b']);
});

test("the process's environment is the default", () => {
  class Tool {
    @NamedArgument.EnvFallback('PATH') path = '';
  }
  expect(args(CLI(Tool), '').path).toBe(process.env.PATH);
});

test.each<[any, string, string]>([
  [
    named.Type(Integer),
    '1.5',
    "Invalid value '1.5' for argument '-x' (from environment variable X): expected a whole number.",
  ],
  [
    named.Counter(),
    '-1',
    "Invalid value '-1' for argument '-x' (from environment variable X): expected a count of 0 or more.",
  ],
  [
    named.Type([String]).NumberOfValues(2),
    'a',
    "Argument '-x' (from environment variable X) takes 2 values, but got 1.",
  ],
  [named.Type(String).Required(), '', "Missing required argument '-x' (or set X)."],
])('case %#: an error names the variable', (decorator, text, message) => {
  expect(error(withX(decorator, undefined, text), '').message).toBe(message);
});

describe('conflicts', () => {
  const style = MutuallyExclusive();
  const cli = (env) =>
    fields(
      {
        json: [[style, NamedArgument.EnvFallback('JSON')], false],
        yaml: [[style, NamedArgument.EnvFallback('YAML')], false],
      },
      { env },
    );

  test('the command line silences a conflicting variable', () => {
    const result = ok(cli({ JSON: '1' }), '--yaml');
    expect(result.args).toEqual({ json: false, yaml: true });
    expect(result.sourceOf(result.args, 'json')).toBe('default');
  });

  test('a false flag silences nothing', () => {
    expect(args(cli({ JSON: '1' }), '--no-yaml').json).toBe(true);
  });

  test('two variables conflict', () => {
    expect(error(cli({ JSON: '1', YAML: '1' }), '').message).toBe(
      "Argument '--json' (from environment variable JSON) cannot be used with '--yaml' (from environment variable YAML).",
    );
  });
});

test.each([
  [Number, 'false', -1],
  [Number, 'OFF', -1],
  [Number, '0', 0],
  [Date, 'no', -1],
  [String, 'false', 'false'],
])('for a Negatable %p, the variable %s gives %p', (type, X, value) => {
  expect(args(one(NamedArgument.Type(type).Negatable(-1).EnvFallback('X'), undefined, { env: { X } }), '').x).toBe(
    value,
  );
});

test('a prefix in capitals stays as it is written, and its split form still works with a warning', () => {
  const read = (env: Record<string, string>, envPrefix = 'K8S') =>
    ok(fields({ dryRun: [NamedArgument, false] }, { envPrefix, env }), '');
  expect(read({ K8S_DRY_RUN: '1' })).toMatchObject({ args: { dryRun: true }, warnings: [] });
  expect(read({ K8_S_DRY_RUN: '1' })).toMatchObject({
    args: { dryRun: true },
    warnings: [expect.stringContaining("to 'K8S_DRY_RUN'")],
  });
  expect(read({ MY_TOOL_DRY_RUN: '1' }, 'myTool').args.dryRun).toBe(true);
});
