import { Include, NamedArgument as N } from 'classargs';
import { fields, program } from '../support/parsing';

const cli = fields({
  cache: [N, true],
  cacheDir: [N.ConflictsWith({ cache: false }), ''],
  fresh: [N.Implies({ cache: false }), false],
  mode: [N.AllowedValues('fast', 'safe')],
  quick: [N.Requires({ mode: 'fast' }), false],
});

test.each([
  ['--no-cache --cache', '--cache'],
  ['--fresh --cache', '--cache'],
  ['--no-cache --cache --cache-', '--cache-dir'],
  ['--cache-dir a --no-c', ''],
  ['--cache-dir a --f', ''],
  ['--quick --mode ', 'fast'],
  ['--mode safe --q', ''],
  ['--q', '--quick'],
])('after %j, TAB offers %j', (line, offered) => expect(cli.completeArgs(line.split(' ')).join(' ')).toBe(offered));

test.each([
  ['--aa --', '--help'],
  ['--bb --', '--help'],
])('a field that is no argument counts for TAB as for the parser: %j', (line, offered) => {
  class Tool {
    plain = false;
    @N.Implies({ plain: true }) aa = false;
    @N.ConflictsWith({ plain: true }) bb = false;
  }
  const tool = program(Tool);
  expect(tool.parseArgs(['--aa', '--bb']).status).toBe('error');
  expect(tool.completeArgs(line.split(' '))).toEqual([line.split(' ')[0], offered]);
});

test("an included copy's rule may name an argument without a prefix", () => {
  class Db {
    @N.ConflictsWith('offline') host = '';
  }
  const tool = fields({ db: [Include(Db, { prefix: 'db' })], offline: [N, false] });
  expect([tool.parseArgs(['--offline', '--db-host=a']).status, tool.completeArgs(['--offline', '--d'])]).toEqual([
    'error',
    [],
  ]);
});
