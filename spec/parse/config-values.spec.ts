import { join } from 'node:path';
import { Command, ConfigFile, decorate, Integer, MapOf, NamedArgument as N, SubCommands } from 'classargs';
import { folder } from '../support/files';
import { args, error, fields } from '../support/parsing';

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
