import { NamedArgument as N } from 'classargs';
import { fields } from '../support/parsing';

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
