// Where default subcommands, collected words and the help command meet.
import {
  Command,
  decorate,
  Default,
  Injected,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import { error, exitOutput, fields, ok, one, program } from '../../support/parsing';

class Deploy {
  @N since = '';
}
class Add {
  @N('empty', 'e') empty = false;
  @N('since', 's') since = '';
}
@Command.UnknownArguments('collect')
class Forward {}

describe("under 'collect'", () => {
  const cli = one(SubCommands(Deploy), undefined, { unknownArguments: 'collect' });

  test.each([
    ['rm -- -f', 'rm -- -f'],
    ['rm -- a -f -g', 'rm -- a -f -g'],
    ['rm -- a', 'rm a'],
    ['-- rm -f', 'rm -f'],
    ['help me', 'help me'],
  ])('%s collects %s', (line, collected) => expect(ok(cli, line).unrecognized.join(' ')).toBe(collected));

  test("help before a subcommand's name is help", () => {
    expect(exitOutput(cli, 'help deploy')).toMatch(/^Usage: \S+ deploy/);
    expect(exitOutput(one(SubCommands(Default(Forward), Deploy)), '--zz help deploy')).toMatch(/^Usage: \S+ deploy/);
  });

  test("a default command warns when it swallows its sibling's name", () => {
    const forwarding = one(SubCommands(Default(Forward), Deploy));
    expect(ok(forwarding, '--zz deploy').warnings).toEqual([expect.stringContaining("Write 'deploy --zz'")]);
    expect(ok(forwarding, 'other deploy').warnings).toEqual([]);
  });
});

describe('a default command', () => {
  const cli = one(SubCommands(Default(Add), Deploy));

  test('may be named after an argument has selected it', () => {
    expect(ok(cli, '--empty add --since a')).toMatchObject({ path: ['add'], command: { empty: true, since: 'a' } });
  });

  test.each([
    ['--since main deploy', "For the command 'deploy', put '--since' after that name."],
    ['--empty deploy', "The command 'deploy' has no '--empty'."],
    ['-- deploy 1', "For the command 'deploy', remove the '--'."],
  ])('%s is explained', (line, hint) => expect(error(cli, line).message).toContain(hint));
});

describe('an injected default command', () => {
  function injected() {
    const create = jest.fn((Class) => new Class());
    return { create, cli: one(SubCommands(Default(Injected(Add)), Deploy), undefined, { create }) };
  }

  test.each(['--bogus', '-z', 'help', '--help', 'help deploy', 'nope', 'deploy', '–since'])(
    'is not created for %s',
    (line) => {
      const { create, cli } = injected();
      cli.parseArgs(line.split(' '));
      expect(create).not.toHaveBeenCalled();
    },
  );

  test.each([
    ['--no-empty', { empty: false }],
    ['-esmain', { empty: true, since: 'main' }],
    ['--since main', { since: 'main' }],
  ])('still reads %s by its initializers', (line, command) => {
    expect(ok(injected().cli, line)).toMatchObject({ command });
  });

  test('is found by an undecorated field under AllFields', () => {
    @Command.AllFields()
    class Serve {
      port = 80;
    }
    const cli = one(SubCommands(Default(Injected(Serve))), undefined, { create: () => new Serve() });
    expect(ok(cli, '--port 3').command).toEqual({ port: 3 });
  });

  test('is listed without positionals whose number only an instance would tell', () => {
    class Note {
      @P words: string[] = [];
    }
    expect(one(SubCommands(Injected(Note))).help()).toMatch(/^ {2}note$/m);
  });
});

test.each(['help --level 3 deploy', 'help --since main deploy', 'help --level deploy deploy', 'HELP Deploy'])(
  '%s is the help of that command',
  (line) => {
    const cli = fields({ level: [N, 0], command: [SubCommands(Deploy)] }, { caseSensitive: { subCommand: false } });
    expect(exitOutput(cli, line)).toMatch(/^Usage: \S+ deploy/);
  },
);

test('help still refuses an unknown command after a flag', () => {
  class Tool {
    @N verbose = false;
    @SubCommands(Deploy) command?: Deploy;
  }
  expect(error(program(Tool), 'help --verbose nope').code).toBe('unknown-command');
});

test("a default's own name that becomes its positional stays a value, with a warning", () => {
  const Add = decorate(class {}, { empty: N.Type(Boolean), files: P.Type([String]).Optional() } as any, Command('add'));
  const cli = one(SubCommands(Default(Add)));
  expect(ok(cli, '--empty add x')).toMatchObject({
    command: { files: ['add', 'x'] },
    warnings: [expect.stringContaining("Write 'add --empty' for that command, or 'add --empty add' for the value.")],
  });
  expect(['add --empty add', '--empty x add'].flatMap((line) => ok(cli, line).warnings)).toEqual([]);
});
