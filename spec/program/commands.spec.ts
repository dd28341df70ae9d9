// The command modifiers and config keys for programs of many commands.
import {
  Command,
  decorate,
  Default,
  Include,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import { markdown } from 'classargs/manual';
import { args, error, exitOutput, fields, ok, one, program, refusal } from '../support/parsing';

describe('envPrefix', () => {
  class Server {
    @N host = '';
  }
  @Command('db:copy')
  class Copy {
    @Include(Server, { prefix: 'from' }) from!: Server;
    @N('n') dryRun = false;
    @N.EnvFallback(false) off = '';
    @N.EnvFallback('A', 'B') own = '';
    @P.Optional() file = '';
    @N call() {}
  }
  const cli = (env, more = {}) => fields({ c: [SubCommands(Copy)], ...more }, { envPrefix: 'TOOL', env });

  test('gives each named field a variable, which help shows', () => {
    expect(
      cli({})
        .describe()
        .subcommands[0].arguments.flatMap(({ variables }) => variables),
    ).toEqual(['TOOL_DB_COPY_FROM_HOST', 'TOOL_DB_COPY_DRY_RUN', 'A', 'B']);
    expect(
      ok(cli({ TOOL_DB_COPY_FROM_HOST: 'h', TOOL_DB_COPY_OFF: 'x', A: '', B: 'b' }), 'db:copy').command,
    ).toMatchObject({ from: { host: 'h' }, off: '', own: 'b' });
    expect(cli({}).help('db:copy')).toContain('[env: A, B]');
  });

  test('refuses two arguments on one derived name', () => {
    expect(refusal(() => cli({}, { dbCopyDryRun: [N, false] }).validate())).toContain('reads TOOL_DB_COPY_DRY_RUN too');
    const siblings = [
      ['a-b', 'cc'],
      ['a', 'b-cc'],
    ].map(([command, name]) =>
      decorate(
        class {
          x = '';
        },
        { x: N(name) },
        Command(command),
      ),
    );
    expect(refusal(() => one(SubCommands(...siblings), undefined, { envPrefix: 'T' }).validate())).toContain('T_A_B_C');
  });
});

describe('help as a command', () => {
  class Add {}
  class Remote {
    @SubCommands(Add) command?: Add;
  }
  const plain = one(SubCommands(Remote));
  const keyed = fields({ file: [P, ''], c: [SubCommands(Remote)] }, { helpCommand: true });

  test.each([
    ['help', []],
    ['help help', []],
    ['help remote add --x', ['remote', 'add']],
    ['--nope help remote', ['remote']],
  ])('%s prints the help of %j', (line, path) => {
    for (const cli of [plain, keyed]) expect(exitOutput(cli, line)).toBe(cli.help(...path));
  });

  test('works below the root, and names a command that it does not know', () => {
    expect(exitOutput(plain, 'remote help add')).toBe(plain.help('remote', 'add'));
    expect(error(plain, 'help remot')).toMatchObject({ code: 'unknown-command', suggestion: 'remote' });
  });

  test('is listed and completed with the key alone', () => {
    expect([plain, keyed].map((cli) => [/help \[<command>/.test(cli.help()), cli.completeArgs(['h'])])).toEqual([
      [false, []],
      [true, ['help']],
    ]);
    expect(keyed.completeArgs(['help', 'remote', ''])).toEqual(['add']);
  });

  test('yields to a declared one, to --, and without the key to a positional', () => {
    class Help {}
    expect(ok(one(SubCommands(Help), undefined, { helpCommand: true }), 'help').path).toEqual(['help']);
    expect(args(keyed, '-- help').file).toBe('help');
    expect(args(fields({ file: [P, ''], c: [SubCommands(Remote)] }), 'help').file).toBe('help');
  });
});

describe('UnknownArguments', () => {
  class Inner {}
  @Command.UnknownArguments('collect')
  class Exec {
    @SubCommands(Inner) command?: Inner;
  }

  test('holds at its command and below', () => {
    const cli = one(SubCommands(Exec));
    expect(ok(cli, 'exec --a inner --b c').unrecognized).toEqual(['--a', '--b', 'c']);
    expect(error(cli, '--a exec').code).toBe('unknown-argument');
  });

  test('selects a default subcommand, and yields to parseKnownArgs', () => {
    expect(ok(one(SubCommands(Default(Exec))), '--a')).toMatchObject({ path: ['exec'], unrecognized: ['--a'] });
    expect(fields({}, {}, Command.UnknownArguments('ignore')).parseKnownArgs(['--a'])).toMatchObject({
      unrecognized: ['--a'],
    });
    expect(refusal(() => fields({}, {}, Command.UnknownArguments('no' as any)))).toContain('takes one of fail');
  });
});

test('a BypassRequired command lifts the requirements above it, and keeps its own', () => {
  @(Command.BypassRequired().Validation((login: Login) => login.user !== 'root'))
  class Login {
    @N.Required() user = '';
  }
  class Push {}
  const cli = fields(
    { site: [P, ''], token: [N.Required(), ''], c: [SubCommands(Login, Push)] },
    {},
    Command('tool').Validation(() => false),
  );
  expect(ok(cli, 'login --user a').path).toEqual(['login']);
  expect(['login', 'login --user root', 'site push'].map((line) => error(cli, line).message)).toEqual([
    "Missing required argument '--user'.",
    "Invalid arguments for command 'login'.",
    "Missing required argument '--token'.",
  ]);
  expect(cli.help('login')).toContain('Usage: tool login [options] --user <user>\n');
  expect(cli.completeArgs(['l'])).toEqual(['login']);
});

test("Version's names replace --version, also in subcommands", () => {
  class Sub {}
  const cli = fields({ c: [SubCommands(Sub)] }, {}, Command.Version('1.0.0', 'v', 'release'));
  expect(['-v', 'sub --release'].map((line) => exitOutput(cli, line))).toEqual(['1.0.0\n', '1.0.0\n']);
  expect(error(cli, '--version').code).toBe('unknown-argument');
});

describe('help', () => {
  @Command.Category('Data')
  class Copy {
    @P from = '';
    @P.Optional() to: string[] = [];
  }
  class Dev {
    @N port = 80;
    @N verbose = false;
  }
  @Command.Category('Data')
  class Broken {
    @P a = 'x';
  }
  const table = `  a    ${'wide '.repeat(9)}row`;
  @(Command('tool').Description(`Rows:\n${table}`))
  class Tool {
    @N verbose = true;
    @SubCommands(Copy, Default(Dev), Broken) command!: Copy | Dev | Broken;
  }

  test("has categories, positionals, the default's arguments and indented lines, whatever a subcommand's mistakes", () => {
    expect(
      program(Tool, { helpWidth: 45 })
        .help()
        .replace(/\n {6}/g, ' '),
    ).toContain(
      `Rows:\n${table}\n\nData:\n  copy <from> [<to>...]\n  broken\n\nAvailable commands:\n  dev [default]\n\nOptional arguments:\n  --verbose, --no-verbose [default: true]\n  -h, --help Show this help.\n\nArguments of the default command 'dev':\n  --port <port> [default: 80]\n`,
    );
  });

  test('as Markdown keeps indented lines in a code block', () => {
    expect(markdown(fields({}, {}, Command('a').Epilog(`Rows:\n${table}`)))).toContain(
      `Rows:\n\n\`\`\`text\n${table}\n\`\`\``,
    );
  });
});
