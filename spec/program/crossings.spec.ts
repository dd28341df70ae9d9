// Where a modifier meets another feature.
import { join } from 'node:path';
import {
  ColorArgument,
  Command,
  ConfigFile,
  Default,
  DefinitionError,
  Include,
  Injected,
  Integer,
  MapOf,
  NamedArgument,
  Parent,
  PositionalArgument,
  RecordOf,
  SetOf,
  SubCommands,
  TupleOf,
} from 'classargs';
import { parse as parseToml } from 'smol-toml';
import { folder } from '../support/files';
import { args, error, exitOutput, fields, ok, one, program, refusal } from '../support/parsing';

const file = (text: string) => join(folder({ settings: text }), 'settings');

describe('Negatable', () => {
  test.each([
    [Integer, 'false', false],
    [Integer, '0', 0],
    [String, 'false', 'false'],
  ])('reads a variable as its --no- form only where that is no value: %#', (type, X, stored) => {
    const negatable = NamedArgument.Type(type as never).Negatable(false);
    expect(args(one(negatable.EnvFallback('X'), undefined, { env: { X } }), '').x).toBe(stored);
  });

  test('hands its value to a callback', () => {
    class Tool {
      seen: unknown[] = [];
      @(NamedArgument.Type(Integer).Negatable(-1)) limit(value: number) {
        this.seen.push(value);
      }
    }
    expect(args(program(Tool), '--limit 2 --no-limit').seen).toEqual([2, -1]);
  });

  test.each([
    [MapOf(String), new Map([['a', 'b']])],
    [SetOf(String), new Set(['a'])],
    [RecordOf(String), { a: 'b' }],
  ])('gives each parse its own copy of a collection: %#', (type, value) => {
    const { x } = args(
      one(
        NamedArgument('xs')
          .Type(type as never)
          .Negatable(value),
      ),
      '--no-xs',
    );
    expect(x).toEqual(value);
    expect(x).not.toBe(value);
  });
});

test('a set or a record can stand in for a missing value', () => {
  expect(args(one(NamedArgument.Type(SetOf(String)).AllowNoValue(new Set(['a']))), '-x').x).toEqual(new Set(['a']));
  expect({ ...args(one(NamedArgument.Type(RecordOf(Number)).AllowNoValue({ a: 1 })), '-x').x }).toEqual({ a: 1 });
});

test.each<[unknown, any, (value: any) => unknown]>([
  [new Date(0), Date, (date) => date.setTime(5)],
  [new Set(), SetOf(String), (set) => set.add('mine')],
])('a change that a callback makes inside %p outranks the environment', (initial, type, change) => {
  class Tool {
    @(NamedArgument.Type(type).EnvFallback('X') as any) x = initial;
    @NamedArgument go() {
      change(this.x);
    }
  }
  expect(args(program(Tool, { env: { X: '2020-01-01' } }), '--go').x).toBe(initial);
});

test('a rule on values refuses a callback, and a value that === cannot match', () => {
  class Tool {
    @(NamedArgument.Implies({ go: 1 }) as any) all = false;
    @NamedArgument go() {}
  }
  expect(refusal(() => program(Tool))).toContain('names a callback');
  expect(refusal(() => fields({ a: [NamedArgument.Requires({ b: [] }), false], b: [NamedArgument, []] }))).toMatch(
    /^Tool\.a: Requires/,
  );
});

test('Parent in an included class finds what its own command includes', () => {
  class Globals {
    @NamedArgument verbose = false;
  }
  class Logging {
    @Parent(Globals) globals!: Globals;
  }
  class Tool {
    @Include(Globals) globals!: Globals;
    @Include(Logging) logging!: Logging;
  }
  const tool = args(program(Tool), '');
  expect(tool.logging.globals).toBe(tool.globals);
});

describe('a positional that its variable gives', () => {
  class Run {
    @PositionalArgument.Optional() rest: string[] = [];
  }
  class Tool {
    @PositionalArgument.EnvFallback('P') place = '';
    @NamedArgument name = '';
    @NamedArgument.NumberOfValues(2) pair: string[] = [];
    @SubCommands(Run) command?: Run;
  }
  const cli = program(Tool, { env: { P: 'env' } });

  test.each([
    ['run --name run', 'env'],
    ['run --pair run run', 'env'],
    ['run -- run', 'env'],
    ['run --name x run', 'run'],
  ])('%s', (line, place) => expect(args(cli, line).place).toBe(place));

  test('the look ahead passes what is collected', () => {
    expect(cli.parseKnownArgs(['run', '--other', 'run'])).toMatchObject({ args: { place: 'run' } });
  });
});

describe("help after a mistake, and a config file's section, with an injected subcommand", () => {
  class Serve {
    @NamedArgument port = 80;
  }
  class Tool {
    @ConfigFile() config = '';
    @SubCommands(Injected(Serve)) command?: Serve;
  }

  test('help shows its initializers', () => {
    expect(exitOutput(program(Tool, { create: () => new Serve() }), '--wrong serve -h')).toContain('[default: 80]');
  });

  test('the section is checked without create', () => {
    const create = jest.fn();
    expect(error(program(Tool, { create }), ['--config', file('{"serve":{"prot":1}}')]).suggestion).toBe('port');
    expect(create).not.toHaveBeenCalled();
  });
});

test.each([
  ['x = false', 'false'],
  ['x = -2', '-2'],
])('TOML gives text for %s', (text, x) => {
  const cli = fields({ x: [NamedArgument, ''], config: [ConfigFile({ parse: parseToml }), file(text)] });
  expect(args(cli, '').x).toBe(x);
});

test.each([
  ['x: no', false],
  ['x: 010', 8],
  ['', 2 ** 60],
])('a parse function that has lost the spelling of %j is an error', (text, x) => {
  const cli = fields({ x: [NamedArgument, ''], config: [ConfigFile({ parse: () => ({ x }) }), file(text)] });
  expect(error(cli, '').message).toMatch(/quot/);
});

test('JSON may have block comments over CRLF lines, and every escape and exponent', () => {
  const text = '/* a * b\r\n c */ { "x": "\\u00C9\\/\\b", "n": 1E+2 }';
  const cli = fields({ x: [NamedArgument, ''], n: [NamedArgument, 0], config: [ConfigFile(), file(text)] });
  expect(args(cli, '')).toMatchObject({ x: 'É/\b', n: 100 });
});

test.each<[any, unknown, string]>([
  [NamedArgument.AllowedValues('a').IgnoreCase(), 'a', '[in any letter case]'],
  [NamedArgument.Type(TupleOf(Number, Number)).Placeholder('W H'), undefined, '-x W H'],
  [NamedArgument.Implies({ key: 'hunter2' }), false, '--key=***'],
  [NamedArgument.Requires({ key: undefined }), false, '[not with --key]'],
  [NamedArgument.ConflictsWith({ key: undefined }), false, '[requires --key]'],
  [NamedArgument.Implies({ key: undefined }), false, '[implies that --key is unset]'],
])('help shows a modifier: %#', (decorator, initial, shown) => {
  const cli = fields({ x: [decorator, initial], key: [NamedArgument.Type(String).Secret()] });
  expect(cli.help()).toContain(shown);
});

test('--color governs a warning', async () => {
  const written: string[] = [];
  const stderr = { write: (text: string) => written.push(text) };
  const cli = fields({ color: [ColorArgument, 'auto'], old: [NamedArgument.Deprecated(), false] }, { stderr });
  await cli.main(() => {}, ['--color', '--old']);
  expect(written).toEqual([expect.stringContaining('\x1b[')]);
});

test('the warning of a sibling quotes words, and masks a secret', () => {
  class Dev {
    @NamedArgument title = '';
    @NamedArgument.Secret() token = '';
    @PositionalArgument.Optional() root = '';
  }
  class Preview {}
  class Tool {
    @SubCommands(Default(Dev), Preview) command!: Dev | Preview;
  }
  const [warning] = ok(program(Tool), ['--title', 'a b', '--token', 'hunter2', 'preview']).warnings;
  expect(warning).toContain('preview --title "a b" --token ***');
});

test.each([[['--jobs', 'password:hunter2']], [['-jphunter2']], [['--jobs=-phunter2']]])(
  'a secret that a slip gives to another argument is masked: %j',
  (line) => {
    const cli = fields({
      jobs: [NamedArgument('jobs', 'j'), 0],
      password: [NamedArgument('password', 'p').Secret(), ''],
    });
    expect(error(cli, line).message).toBe("Invalid value for argument '--jobs': expected a number.");
  },
);

test("an author's DefinitionError in a step or a validation is not made the user's", () => {
  const mistake = () => {
    throw new DefinitionError('mine');
  };
  expect(refusal(() => one(NamedArgument.Parse(mistake)).parseArgs(['-x', '1']))).toBe('mine');
  expect(refusal(() => fields({}, {}, Command.Validation(mistake)).parseArgs([]))).toBe('mine');
  expect(refusal(() => fields({}, {}, Command.Category('')))).toContain('needs a title');
});
