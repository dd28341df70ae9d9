// What the completer makes of the requests that today's scripts send.
import { readFileSync } from 'node:fs';
import { homedir, userInfo } from 'node:os';
import { join } from 'node:path';
import { CLI, decorate, Include, NamedArgument, PositionalArgument, TrailingArguments } from 'classargs';
import { folder } from '../support/files';
import { capture, fields, one, program } from '../support/parsing';

async function reply(make: (config: object) => any, shell: string, words: string[], env: object = {}) {
  const { printed, config } = capture();
  const cli = make({ ...config, env: { CLASSARGS_REPLY: shell, ...env } });
  await cli.complete(['complete', `--${shell}`, '--reply', '--', ...words]);
  return printed.stdout.split('\n').filter((line) => line && !line.startsWith('classargs-reply'));
}

describe('a source sees earlier words as the program would', () => {
  const echo = (config) =>
    one(
      PositionalArgument.Complete((_, { words }) => [`=${words.join('+')}`]),
      [],
      config,
    );
  const env = { HOME: '/h', A: 'a', CLASSARGS_VARIABLE_TWO: ' b c' };

  test.each([
    ['bash', '$TWO', 'b+c'],
    ['bash', '"$TWO"', ' b c'],
    ['zsh', 'x$TWO', 'x b c'],
    ['bash', '${A}x ~/y', 'ax+/h/y'],
    ['bash', `~${userInfo().username}/y`, `${userInfo().homedir}/y`],
    ['fish', 'x 2>/dev/null', 'x'],
  ])('%s: %s', async (shell, typed, seen) => {
    expect(await reply(echo, shell, ['ignored', ''], { ...env, CLASSARGS_LINE: `tool ${typed} ` })).toEqual([
      `word\t=${seen}\t`,
    ]);
  });

  test('tcsh', async () => {
    expect(await reply(echo, 'tcsh', [], { ...env, COMMAND_LINE: 'tool ~/x $A plain ' })).toEqual(['=/h/x+a+plain']);
  });

  test('without HOME, the account tells the home directory', async () => {
    expect(await reply(echo, 'bash', [''], { CLASSARGS_LINE: 'tool ~ ' })).toEqual([`word\t=${homedir()}\t`]);
  });
});

test.each(['nu', 'elvish'])('%s gets directories listed, and completes plain files itself', async (shell) => {
  const HOME = folder({ 'dir/': '', 'data.txt': '' });
  const path = (kind) => (config) => one(PositionalArgument.Complete(kind), '', config);
  expect(await reply(path('directory'), shell, ['~/d'], { HOME })).toEqual(['word\t~/dir/\t']);
  expect(await reply(path('file'), shell, ['~/d'], { HOME })).toEqual(['file\t']);
});

test('a script is told where letter case does not count', async () => {
  const level = (config) => one(NamedArgument.AllowedValues('Info').IgnoreCase(), 'Info', config);
  expect(await reply(level, 'zsh', ['-x', 'i'])).toEqual(['word\tInfo\t', 'any-case']);
});

test("a source of an included copy finds that copy's values by their field", () => {
  class Server {
    @NamedArgument host = '';
    @NamedArgument.Complete((_, { values }) => [`${values.get('host')}/${values.get('to.host')}`]) db = '';
  }
  class Tool {
    @Include(Server, { prefix: 'from' }) from!: Server;
    @Include(Server, { prefix: 'to' }) to!: Server;
  }
  expect(program(Tool).completeArgs(['--from-host', 'a', '--to-host', 'b', '--from-db', ''])).toEqual(['a/b']);
});

test('hidden trailing arguments offer nothing', () => {
  expect(one(TrailingArguments.Complete(['a']).Hidden(), []).completeArgs(['--', ''])).toEqual([]);
});

describe('CLASSARGS_DEBUG', () => {
  async function logged(make: (config: object) => any, words: string[]) {
    const CLASSARGS_DEBUG = join(folder(), 'log');
    await reply(make, 'bash', words, { CLASSARGS_DEBUG }).catch(() => undefined);
    return readFileSync(CLASSARGS_DEBUG, 'utf8');
  }

  test('keeps a secret positional out, also from what a source throws', async () => {
    const leaking = PositionalArgument.Complete((_, { words }) => Promise.reject(`bad '${words[0]}'`));
    const make = (config) => fields({ token: [PositionalArgument.Secret(), ''], place: [leaking, ''] }, config);
    const log = await logged(make, ['hunter2', '']);
    expect(log).toContain("bad '***'");
    expect(log).not.toContain('hunter2');
  });

  test("has the author's mistake in a subcommand", async () => {
    const Broken = decorate(class Broken {}, { x: NamedArgument } as object);
    expect(await logged((config) => CLI([Broken], config), ['broken', ''])).toContain('DefinitionError');
  });
});

test("'help completion' is the completer's help", async () => {
  const { printed, config } = capture();
  await one(NamedArgument, '', { ...config, helpCommand: true, completionCommand: true }).main(undefined, [
    'help',
    'completion',
    'install',
  ]);
  expect(printed.stdout).toContain('--dry-run');
});
