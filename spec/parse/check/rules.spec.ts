import {
  ArgumentGroup,
  Command,
  Include,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
  RequiredTogether,
  SubCommands,
  UsageError,
} from 'classargs';
import { args, error, fields, one, program, refusal, words } from '../../support/parsing';

const pair = (group, member: any = NamedArgument) =>
  fields({ json: [[group, member], false], yaml: [[group, member], false] });
const verdict = (cli, line: string) => {
  const result = cli.parseArgs(words(line));
  return result.status === 'ok' ? 'ok' : `${result.error.code}: ${result.error.message}`;
};

const CONFLICT = "conflict: Argument '--json' cannot be used with '--yaml'.";
const NEEDS_YAML = "missing-dependency: Argument '--json' requires '--yaml'.";
const NEEDS_ONE = "missing-argument: One of '--json' or '--yaml' is required.";
const NEEDS_BOTH = "missing-argument: Missing required arguments '--json' and '--yaml'.";

test.each<[string, any, string[]]>([
  ['MutuallyExclusive', MutuallyExclusive(), ['ok', 'ok', CONFLICT]],
  ['MutuallyExclusive, required', MutuallyExclusive().Required(), [NEEDS_ONE, 'ok', CONFLICT]],
  ['RequiredTogether', RequiredTogether(), ['ok', NEEDS_YAML, 'ok']],
  ['RequiredTogether, required', RequiredTogether().Required(), [NEEDS_BOTH, NEEDS_YAML, 'ok']],
  ['ArgumentGroup', ArgumentGroup('Output'), ['ok', 'ok', 'ok']],
  [
    'ArgumentGroup, required',
    ArgumentGroup('Output').Required(),
    ["missing-argument: At least one of '--json' or '--yaml' is required.", 'ok', 'ok'],
  ],
  [
    'ArgumentGroup, exclusive and required',
    ArgumentGroup('Output').MutuallyExclusive().Required(),
    [NEEDS_ONE, 'ok', CONFLICT],
  ],
  ['ArgumentGroup, together', ArgumentGroup('Output').RequiredTogether(), ['ok', NEEDS_YAML, 'ok']],
])('%s, with none, one and both', (_, group, expected) => {
  expect(['', '--json', '--json --yaml'].map((line) => verdict(pair(group), line))).toEqual(expected);
});

test.each(['--json --no-yaml', '--json --yaml=false', '--yaml --json --no-yaml'])(
  'in %s a false boolean is not used',
  (line) => {
    expect(verdict(pair(MutuallyExclusive()), line)).toBe('ok');
    expect(verdict(pair(RequiredTogether()), line)).toBe(NEEDS_YAML);
  },
);

test('one used member of an exclusive group excuses the others', () => {
  const cli = pair(MutuallyExclusive(), NamedArgument.Required());
  expect([verdict(cli, '--yaml'), verdict(cli, '')]).toEqual([
    'ok',
    "missing-argument: Missing required argument '--json' (or use '--yaml').",
  ]);
});

test('a required positional can be excused by a named rival', () => {
  const source = MutuallyExclusive();
  const cli = fields({ file: [[source, PositionalArgument], ''], stdin: [[source, NamedArgument], false] });
  expect(['--stdin', 'a', 'a --stdin'].map((line) => verdict(cli, line))).toEqual([
    'ok',
    'ok',
    "conflict: Argument 'file' cannot be used with '--stdin'.",
  ]);
});

test('Requires holds in one direction', () => {
  const cli = fields({ json: [NamedArgument.Requires('yaml'), false], yaml: [NamedArgument, false] });
  expect(['--json', '--yaml', '--json --yaml'].map((line) => verdict(cli, line))).toEqual([NEEDS_YAML, 'ok', 'ok']);
});

test('ConflictsWith holds in either order', () => {
  const cli = fields({ json: [NamedArgument, false], yaml: [NamedArgument.ConflictsWith('json'), false] });
  expect(['--json --yaml', '--yaml --json', '--yaml'].map((line) => verdict(cli, line))).toEqual([
    CONFLICT,
    CONFLICT,
    'ok',
  ]);
});

describe('BypassRequired', () => {
  class Sub {
    @PositionalArgument file = '';
  }
  const both = RequiredTogether().Required();
  @Command.Validation((tool: Tool) => tool.token.length > 1)
  class Tool {
    @(NamedArgument.BypassRequired().ConflictsWith('quiet')) list = false;
    @(NamedArgument.Required().Type(String)) token!: string;
    @NamedArgument.Requires('token') quiet = false;
    @both @NamedArgument user = '';
    @both @NamedArgument host = '';
    @(SubCommands(Sub).Required()) command!: Sub;
  }
  const cli = program(Tool);

  test.each(['--list', '--list --user a', 'sub --list'])('%s lifts every requirement', (line) => {
    expect(args(cli, line).list).toBe(true);
  });

  test('lifts nothing when it is false, and never a conflict', () => {
    expect(error(cli, '--no-list').message).toBe("Missing required argument '--token'.");
    expect(error(cli, '--list --quiet').code).toBe('conflict');
  });
});

describe("a command's Validation", () => {
  const range = (check) =>
    fields({ from: [NamedArgument, 0], to: [NamedArgument, 9] }, {}, Command('range').Validation(check));

  test.each<[(range) => unknown, string]>([
    [({ from, to }) => from > to, 'ok'],
    [() => undefined, 'ok'],
    [({ from, to }) => from <= to || '--from is after --to.', 'invalid-command: --from is after --to.'],
    [() => false, "invalid-command: Invalid arguments for command 'range'."],
    [
      () => {
        throw new Error('No.');
      },
      'invalid-command: No.',
    ],
    [
      () => {
        throw new UsageError('No.', { code: 'conflict' });
      },
      'conflict: No.',
    ],
  ])('case %# sees the filled instance', (check, expected) => {
    expect(verdict(range(check), '--from 10')).toBe(expected);
  });

  test('cannot be async', () => {
    expect(
      refusal(() =>
        args(
          range(async () => true),
          '',
        ),
      ),
    ).toMatch(/^Tool: its Validation\(\) is async/);
  });
});

describe('Include', () => {
  class Tls {
    @NamedArgument insecure = false;
  }
  @Command.Validation((network: Network) => network.port > 0 || 'The port must be above 0.')
  class Network {
    @NamedArgument port = 80;
    @NamedArgument.Requires('port') host = '';
    @Include(Tls) tls!: Tls;
  }
  const cli = fields({ network: [Include(Network)], offline: [NamedArgument.ConflictsWith('host'), false] });

  test('fills a new instance of the class, at any depth', () => {
    const { network } = args(cli, '--port 1 --insecure');
    expect(network).toBeInstanceOf(Network);
    expect(network).toEqual({ port: 1, host: '', tls: { insecure: true } });
    expect(args(cli, '').network).toEqual({ port: 80, host: '', tls: { insecure: false } });
  });

  test('brings its rules and validation, and can be named in rules', () => {
    expect(error(cli, '--host a').code).toBe('missing-dependency');
    expect(error(cli, '--port 0').message).toBe('The port must be above 0.');
    expect(error(cli, '--host a --port 1 --offline').code).toBe('conflict');
  });

  test("keeps the instance that the field's initializer made", () => {
    class Tool {
      @Include(Tls) tls = Object.assign(new Tls(), { insecure: true });
    }
    expect(args(program(Tool), '').tls.insecure).toBe(true);
  });

  test('puts all its arguments into a group that stands on the field', () => {
    class Ports extends Tls {
      @NamedArgument port = 80;
    }
    expect(error(one([MutuallyExclusive(), Include(Ports)]), '--port 1 --insecure').code).toBe('conflict');
  });
});

test.each<[any, string, string, string]>([
  [
    NamedArgument.Requires({ key: undefined }),
    '-x --key a',
    'missing-dependency',
    "Argument '-x' cannot be used with '--key'.",
  ],
  [NamedArgument.ConflictsWith({ key: undefined }), '-x', 'conflict', "Argument '-x' requires '--key'."],
  [NamedArgument.Requires({ cache: undefined }), '-x', 'missing-dependency', "Argument '-x' requires '--no-cache'."],
])('a rule about an unset field is worded by what the user can do, case %#', (chain, line, code, message) => {
  const cli = fields({
    x: [chain, false],
    key: [NamedArgument.Type(String)],
    cache: [NamedArgument.Type(String).Negatable(undefined), 'dir'],
  });
  expect(error(cli, line)).toMatchObject({ code, message });
});
