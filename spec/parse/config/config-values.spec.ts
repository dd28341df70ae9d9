import { join } from 'node:path';
import { Command, ConfigFile, decorate, Integer, MapOf, NamedArgument as N, SubCommands } from 'classargs';
import { folder } from '../../support/files';
import { args, error, fields, ok } from '../../support/parsing';

const Report = decorate(class {}, {}, Command('report'));

/** A program with the field `x`, the subcommand `report` and this config file. */
function withFile(x: [any, unknown?], content: object, env = {}) {
  const path = join(folder({ 'c.json': JSON.stringify(content) }), 'c.json');
  return fields({ x, config: [ConfigFile(), path], command: [SubCommands(Report)] }, { env });
}

test.each<[unknown, string, unknown]>([
  [['b'], 'report -x c', ['a', 'b', 'c']],
  [['b'], 'report', ['a', 'b']],
  [['b'], '', ['a']],
  [[], 'report', ['a']],
  [false, 'report', []],
])("Merge adds a section's %j to the top's values for %j", (inSection, line, expected) => {
  const cli = withFile([N('x').Type([String]).Merge().Negatable([]), ['z']], { x: ['a'], report: { x: inSection } });
  expect(args(cli, line).x).toEqual(expected);
});

test('a total that breaks a bound is reported with the share of each source', () => {
  const chain = N.Type([String]).Merge().MaxNumberOfValues(3).EnvFallback('X');
  expect(error(withFile([chain, []], { x: ['a', 'b'] }, { X: 'c' }), '-x d').message).toMatch(
    /got 4: 1 from the command line, 1 from environment variable X and 2 from key 'x' in config file '.*c\.json'\.$/,
  );
});

test.each<[any, unknown, unknown]>([
  [N.Type([String]).Separator(','), ['*.{js,ts}'], ['*.{js,ts}']],
  [N.Type([String]).Separator(','), 'a,b', ['a', 'b']],
  [N.Type([[String]]).Separator(','), [['a,b']], [['a,b']]],
  [N.Type(MapOf(String)).Separator(','), ['k=a,b'], new Map([['k', 'a,b']])],
])("a Separator splits a string, and never an array's items: %#", (chain, x, expected) => {
  expect(args(withFile([chain], { x }), '').x).toEqual(expected);
});

const open = N.Type(String).AllowNoValue('/');

test.each<[any, unknown, unknown, unknown]>([
  [open, '', true, '/'],
  [open.Required(), '', true, '/'],
  [open, '', false, ''],
  [open, undefined, false, undefined],
  [open, '', 'false', 'false'],
  [open.Negatable(null), '/docs', false, null],
  [open.AllowedValues('true', '/'), '', true, 'true'],
  [N.Type(Integer).AllowNoValue(3), 0, true, 3],
  [N.Type([String]).AllowNoValue(['all']), [], true, ['all']],
  [N.Type(Integer).ActionNoValue((count: number) => count + 1), 0, true, 1],
])('a boolean switches an optional value: %#', (chain, initial, x, expected) => {
  expect(args(withFile([chain, initial], { x }), '').x).toEqual(expected);
});

test('false is refused where nothing could turn the argument off', () => {
  expect(error(withFile([open, '/docs'], { x: false }), '').message).toContain("the key 'x' cannot be false");
});

test('Merge adds what true stands for', () => {
  const cli = withFile([N.Type([String]).AllowNoValue(['all']).Merge(), []], { x: true });
  expect(args(cli, '-x a').x).toEqual(['all', 'a']);
});

test('false in a section beats the key further up, and leaves the argument not given', () => {
  const cli = withFile([open, ''], { x: true, report: { x: false } });
  const result = ok(cli, 'report');
  expect([result.args.x, result.isSet(result.args, 'x'), args(cli, '').x, args(cli, 'report -x a').x]).toEqual([
    '',
    false,
    '/',
    'a',
  ]);
});

test('a former name that one source uses twice warns once, and again for another source', () => {
  const cli = withFile([N('tag').FormerNames('label').Merge(), []], { label: ['a'] });
  expect(ok(cli, '--label b --label c')).toMatchObject({
    args: { x: ['a', 'b', 'c'] },
    warnings: [expect.stringContaining("Argument '--label'"), expect.stringContaining("Key 'label'")],
  });
});
