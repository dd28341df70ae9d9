import {
  Command,
  Default,
  Integer,
  NamedArgument,
  PositionalArgument,
  SubCommands,
  TrailingArguments,
} from 'classargs';
import { args, error, exitOutput, fields, ok, one, program } from '../../support/parsing';

class Tool {
  @NamedArgument('name', 'n') name = '';
  @NamedArgument a = false;
  @NamedArgument b = false;
  @NamedArgument c = '';
  @(NamedArgument('verbose', 'v').Counter()) verbose = 0;
  @NamedArgument('-ab2') exact = false;
  @NamedArgument('list', 'l') list: string[] = [];
  @PositionalArgument.Optional() rest: string[] = [];
}
const tool = program(Tool);

const OR_VALUE = "\nIf it is a value, put '--' before it.";

describe('names and values', () => {
  test.each(['--name John', '--name=John', '--n John', '--n=John', '-n John', '-n=John', '-nJohn'])(
    '%s gives the name',
    (line) => {
      expect(args(tool, line).name).toBe('John');
    },
  );

  test.each<[string | string[], Partial<Tool>]>([
    ['--name=a=b', { name: 'a=b' }],
    ['-n==', { name: '=' }],
    ['-na=b', { name: 'a=b' }],
    ['--name=', { name: '' }],
    ['--name=-x', { name: '-x' }],
    ['-ab', { a: true, b: true }],
    ['-vvv', { verbose: 3 }],
    ['-abcVALUE', { a: true, b: true, c: 'VALUE' }],
    ['-abc=VALUE', { a: true, b: true, c: 'VALUE' }],
    ['-abc VALUE', { a: true, b: true, c: 'VALUE' }],
    ['-cab', { c: 'ab' }],
    ['-ab=false', { a: true, b: false }],
    ['-ab2', { exact: true }],
    [['-', '', '-5', '-.5', '-1e3', '-0x1f'], { rest: ['-', '', '-5', '-.5', '-1e3', '-0x1f'] }],
    [['--name', '', '-c', '-5'], { name: '', c: '-5' }],
    [['--name', '- an item', '--some text=1'], { name: '- an item', rest: ['--some text=1'] }],
    [['-n John'], { name: ' John' }],
    ['-l 1 -l 2 3', { list: ['1', '2'], rest: ['3'] }],
    ['--name x --name y', { name: 'y' }],
    ['x -a y', { a: true, rest: ['x', 'y'] }],
    ['-a -- -b -- --help', { a: true, rest: ['-b', '--', '--help'] }],
    ['–word 日本', { rest: ['–word', '日本'] }],
  ])('%j', (line, expected) => {
    expect(args(tool, line)).toEqual({ ...new Tool(), ...expected });
  });

  test('a declared short name beats a negative number', () => {
    const cli = fields({ one: [NamedArgument('1'), false], x: [PositionalArgument.Optional(), 0] });
    expect(args(cli, '-1 -12')).toEqual({ one: true, x: -12 });
  });

  test('a letter outside the basic plane is one letter', () => {
    expect(args(one(NamedArgument('𝔁').Counter(), 0), '-𝔁𝔁').x).toBe(2);
  });

  test.each([
    [
      '--name --list',
      'missing-value',
      "Missing value for argument '--name'.\nIf '--list' is its value, write --name=--list",
    ],
    ['--name -x', 'missing-value', "Missing value for argument '--name'.\nIf '-x' is its value, write --name=-x"],
    ['-n', 'missing-value', "Missing value for argument '--name'."],
    ['-n -- x', 'missing-value', "Missing value for argument '--name'.\nIf '--' is its value, write -n=--"],
    ['--nope=1', 'unknown-argument', `Unknown argument '--nope'.${OR_VALUE}`],
    ['-abx', 'unknown-argument', `Unknown argument '-abx'.${OR_VALUE}`],
    ['--ab', 'unknown-argument', `Unknown argument '--ab'.${OR_VALUE}`],
    ['---name', 'unknown-argument', `Unknown argument '---name'.${OR_VALUE}`],
    ['--verbose=2', 'unexpected-value', "Argument '--verbose' takes no value."],
    ['--no-a=true', 'unexpected-value', "Argument '--no-a' takes no value."],
    [
      '--no-name',
      'unknown-argument',
      "Unknown argument '--no-name'.\nThat argument takes a value, and has no negation.",
    ],
    ['–verbose', 'typographic-dash', "'–verbose' has a typographic dash ('–', U+2013) in place of a hyphen."],
    ['—name=x', 'typographic-dash', "'—name' has a typographic dash ('—', U+2014) in place of a hyphen."],
    ['-–verbose', 'typographic-dash', "'-–verbose' has a typographic dash ('–', U+2013) in place of a hyphen."],
    ['−v', 'typographic-dash', "'−v' has a typographic dash ('−', U+2212) in place of a hyphen."],
  ])('%s is refused', (line, code, message) => {
    expect(error(tool, line)).toMatchObject({ code, message });
  });

  test.each(['--constructor', '--__proto__', '--toString=1', '--hasOwnProperty'])('%s is an unknown name', (word) => {
    expect(error(tool, word).code).toBe('unknown-argument');
  });

  test('a boolean never takes the next word, and the error says how to give it one', () => {
    expect(error(one(NamedArgument('force'), false), '--force true').message).toBe(
      "Unexpected value 'true'.\nIf it is the value of '--force', write --force=true",
    );
  });
});

describe('subcommands', () => {
  @Command('push', 'p')
  class Push {
    @NamedArgument force = false;
    @NamedArgument level = 'none';
    @PositionalArgument.Optional() branch = '';
    @TrailingArguments extra: string[] = [];
  }
  class Status {
    @NamedArgument('short', 's') short = false;
    @PositionalArgument.Optional() paths: string[] = [];
  }
  class Git {
    @NamedArgument('quiet', 'q') quiet = false;
    @NamedArgument level = 0;
    @NamedArgument message = '';
    @NamedArgument.MinNumberOfValues(1) tags: string[] = [];
    @SubCommands(Default(Status), Push) command!: Status | Push;
  }
  const git = program(Git);

  test.each<[string, string, object]>([
    ['push', 'push', {}],
    ['p main', 'push', { command: { branch: 'main' } }],
    ['-q push', 'push', { quiet: true }],
    ['push -q', 'push', { quiet: true }],
    ['--level 1 push --level high', 'push', { level: 1, command: { level: 'high' } }],
    ['push push', 'push', { command: { branch: 'push' } }],
    ['push status', 'push', { command: { branch: 'status' } }],
    ['push a -- b -- -c', 'push', { command: { branch: 'a', extra: ['b', '--', '-c'] } }],
    ['--tags a b push', 'push', { tags: ['a', 'b'] }],
    ['--tags a b -q', 'status', { tags: ['a', 'b'], quiet: true }],
    ['--tags a -- b', 'status', { tags: ['a'], command: { paths: ['b'] } }],
    ['--message push', 'status', { message: 'push' }],
    ['', 'status', {}],
    ['-q', 'status', { quiet: true }],
    ['file push', 'status', { command: { paths: ['file', 'push'] } }],
    ['--short push', 'status', { command: { short: true, paths: ['push'] } }],
    ['-qs', 'status', { quiet: true, command: { short: true } }],
    ['-- push', 'status', { command: { paths: ['push'] } }],
  ])('%j selects %s', (line, name, expected) => {
    const result = ok(git, line);
    expect(result.path).toEqual([name]);
    expect(result.args).toMatchObject(expected);
    expect(result.args.command).toBeInstanceOf(name === 'push' ? Push : Status);
  });

  test("a subcommand's name is unknown before it", () => {
    expect(error(git, '--force push').message).toBe(
      "Unknown argument '--force'.\nIt belongs to the command 'push': put it after that name.",
    );
  });

  test('required positionals come before the name of a subcommand, and optional ones do not', () => {
    class Host {
      @PositionalArgument host = '';
      @PositionalArgument.Optional() port = '';
      @SubCommands(Push, Default(Status)) command?: Push | Status;
    }
    const cli = program(Host);
    expect(args(cli, 'push push')).toMatchObject({ host: 'push', port: '', command: new Push() });
    expect(args(cli, 'a 22 push')).toMatchObject({ host: 'a', port: '22', command: new Push() });
    expect(args(cli, '--short a b')).toMatchObject({ host: 'a', command: { short: true, paths: ['b'] } });
  });

  test('defaults nest, and lead to their own subcommands and trailing words', () => {
    class Inner {
      @SubCommands(Status, Default(Push)) command!: Status | Push;
    }
    class Outer {
      @SubCommands(Default(Inner)) command!: Inner;
    }
    const cli = program(Outer);
    expect(ok(cli, '').path).toEqual(['inner', 'push']);
    expect(ok(cli, 'status').path).toEqual(['inner', 'status']);
    expect(ok(cli, '--force').command).toMatchObject({ force: true });
    expect(ok(cli, '-- x').command).toMatchObject({ branch: '', extra: ['x'] });
    expect(error(cli, '–force').suggestion).toBe('--force');
  });

  test('an optional subcommand stays unset, and a required one is demanded', () => {
    expect(args(one(SubCommands(Push)), '').x).toBeUndefined();
    expect(error(one(SubCommands(Push, Status).Required()), '')).toMatchObject({
      code: 'missing-command',
      message: 'A command is required.\nAvailable commands: push, status',
    });
  });

  test('an unknown command gets a suggestion, or else the list', () => {
    const cli = one(SubCommands(Push, Status));
    expect(error(cli, 'stauts')).toMatchObject({
      code: 'unknown-command',
      message: "Unknown command 'stauts'.",
      suggestion: 'status',
    });
    expect(error(cli, 'fetch').message).toBe("Unknown command 'fetch'.\nAvailable commands: push, status");
    expect(error(cli, '-- push').code).toBe('surplus-value');
  });
});

describe('help and version', () => {
  const ran = jest.fn();
  class Sub {
    @PositionalArgument file = '';
  }
  @(Command('app').Version('2.1.0'))
  class App {
    @(NamedArgument.Type(Integer).Validation(ran)) jobs = 1;
    @NamedArgument.Required() token = '';
    @NamedArgument q = false;
    @NamedArgument call() {
      ran();
    }
    @SubCommands(Default(Sub)) command!: Sub;
  }
  const app = program(App);

  test.each(['-h', '--help', '--nope --help', '--jobs x -h', '--jobs 2 --call -h', '--jobs --help', '-qh', 'a b c -h'])(
    '%s beats every error and runs nothing',
    (line) => {
      expect(exitOutput(app, line)).toBe(app.help());
      expect(ran).not.toHaveBeenCalled();
    },
  );

  test.each(['sub --help', '--help sub'])('%s is for the deepest command named', (line) => {
    expect(exitOutput(app, line)).toBe(app.help('sub'));
  });

  test.each(['--version', '--nope --version', 'sub --version'])('%s prints the version', (line) => {
    expect(app.parseArgs(line.split(' '))).toEqual({ status: 'exit', output: '2.1.0\n', exitCode: 0 });
  });

  test('there is no --version without a Version', () => {
    expect(error(tool, '--version').code).toBe('unknown-argument');
  });

  test('a declared argument may take their names, also from a subcommand', () => {
    const cli = fields(
      { host: [NamedArgument('h'), ''], version: [NamedArgument, ''], command: [SubCommands(Sub)] },
      {},
      Command('app').Version('1'),
    );
    expect(args(cli, 'sub f -h example --version 3')).toMatchObject({ host: 'example', version: '3' });
    expect(exitOutput(cli, '--help')).toMatch(/^ +--help +Show this help/m);
  });
});
