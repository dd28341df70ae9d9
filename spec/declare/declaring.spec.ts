import { CLI, Command, decorate, Integer, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
import { args, error, fields, ok, one, program } from '../support/parsing';

const namesOf = (cli) =>
  cli
    .describe()
    .arguments.filter(({ field }) => field)
    .flatMap(({ names }) => names);

test('decorators work bare, called, and chained from either form', () => {
  class Tool {
    @NamedArgument a = 0;
    @NamedArgument() b = 0;
    @NamedArgument.Required() c = 0;
    @(NamedArgument('dee', 'd').Required()) d = 0;
    @NamedArgument(['eee', 'e']) e = 0;
    @PositionalArgument() f = 0;
  }
  expect(args(program(Tool), '-a1 -b2 -c3 --dee 4 -e5 6')).toEqual({ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 });
});

test('a stored chain is not changed by what is built on it', () => {
  const count = NamedArgument.Type(Integer);
  const cli = fields({ a: [count.Required()], b: [count], c: [count.Type(String)] });
  expect(args(cli, '-a 1 -c 1.5')).toEqual({ a: 1, c: '1.5' });
  expect(error(cli, '-a 1 -b 1.5').argument).toBe('-b');
});

test.each([
  ['dryRun', '--dry-run'],
  ['useHTTPServer', '--use-http-server'],
  ['ipv6Only', '--ipv6-only'],
  ['s3URL', '--s3-url'],
  ['größeÄndern', '--größe-ändern'],
  ['X', '-X'],
])('the field %s is %s', (field, name) => {
  expect(namesOf(fields({ [field]: [NamedArgument, false] }))).toEqual([name]);
});

test("the field's own spelling is accepted unless names are given", () => {
  expect(args(fields({ dryRun: [NamedArgument, true] }), '--no-dryRun').dryRun).toBe(false);
  expect(args(fields({ dryRun: [NamedArgument, false] }), '--dryRun').dryRun).toBe(true);
  expect(error(fields({ dryRun: [NamedArgument('n'), false] }), '--dryRun').code).toBe('unknown-argument');
});

test('a name with dashes is taken as written', () => {
  const cli = one(NamedArgument('-eso', '--y'), false);
  expect(namesOf(cli)).toEqual(['-eso', '--y']);
  expect(error(cli, '--eso').suggestion).toBe('-eso');
  expect(error(cli, '-y').suggestion).toBe('--y');
});

test('a declared --no-x comes before the negation of --x', () => {
  expect(args(fields({ cache: [NamedArgument, true], noCache: [NamedArgument, false] }), '--no-cache')).toEqual({
    cache: true,
    noCache: true,
  });
});

test('a command is named by Command, its class, or the script', () => {
  class DryRun {}
  @Command(['remove', 'rm'])
  class Remove {}
  const argv = jest.replaceProperty(process, 'argv', ['node', '/usr/lib/my-tool.mjs']);
  const { name, subcommands } = CLI([DryRun, Remove]).describe();
  argv.restore();
  expect([name, ...subcommands.map((each) => [each.name, ...each.aliases])]).toEqual([
    'my-tool',
    ['dry-run'],
    ['remove', 'rm'],
  ]);
});

describe('undecorated fields', () => {
  test('are arguments in a class without any decorator', () => {
    class Plain {
      name = 'a';
      maxCount = 1;
      fast = false;
    }
    expect(args(program(Plain), '--name b --max-count 2 --fast')).toEqual({ name: 'b', maxCount: 2, fast: true });
  });

  test('are arguments under AllFields, also in a subclass', () => {
    @Command.AllFields()
    class Base {
      @NamedArgument('n') name = '';
      fast = false;
    }
    class Derived extends Base {
      slow = false;
    }
    expect(namesOf(program(Derived))).toEqual(['-n', '--fast', '--slow']);
  });

  test('are no arguments in any other class', () => {
    @Command
    class Marked {
      state = 0;
    }
    expect(namesOf(program(Marked))).toEqual([]);
  });
});

describe('a subclass', () => {
  @(Command('base').Validation((base: Base) => base.level < 10))
  class Base {
    @NamedArgument level = 1;
    @NamedArgument('n') name = '';
  }
  class Derived extends Base {
    @NamedArgument extra = false;
    @NamedArgument('title') override name = 'derived';
  }

  test('inherits arguments and validation, may declare a field anew, and has a name of its own', () => {
    const cli = one(SubCommands(Base, Derived));
    expect(ok(cli, 'derived --level 2 --extra --title t').command).toEqual({ level: 2, extra: true, name: 't' });
    expect(error(cli, 'derived -n t').code).toBe('unknown-argument');
    expect(error(cli, 'derived --level 10').code).toBe('invalid-command');
  });

  test('never changes its base', () => {
    expect(namesOf(program(Base))).toEqual(['--level', '-n']);
  });
});

test('decorate returns its class, and takes inherited methods and a command decorator', () => {
  class Base {
    calls = 0;
    ping() {
      this.calls++;
    }
  }
  class Tool extends Base {}
  expect(decorate(Tool, { ping: NamedArgument }, Command('pinger'))).toBe(Tool);
  expect(args(program(Tool), '--ping --ping').calls).toBe(2);
  expect(program(Tool).describe().name).toBe('pinger');
});

test('a model makes one instance of its class, and none of a subcommand that is not entered', () => {
  const made: string[] = [];
  class Sub {
    constructor() {
      made.push('sub');
    }
  }
  class Root {
    @SubCommands(Sub) command?: Sub;
    constructor() {
      made.push('root');
    }
  }
  const cli = program(Root);
  cli.help();
  cli.completeArgs(['']);
  expect(made).toEqual(['root']);
});

describe('under experimentalDecorators', () => {
  const reflect = Reflect as any;
  /** What tsc emits for one field with emitDecoratorMetadata. */
  function legacy(designType: unknown, initial?: unknown) {
    class Tool {
      x = initial;
    }
    const decorators = [NamedArgument, reflect.metadata('design:type', designType)];
    reflect.decorate(decorators, Tool.prototype, 'x', undefined);
    return () => program(Tool);
  }

  test.each<[unknown, unknown, string, unknown]>([
    [Number, undefined, '-x 1', 1],
    [String, null, '-x 1', '1'],
    [Boolean, undefined, '-x', true],
    [Array, undefined, '-x 1', ['1']],
    [Object, 3, '-x 1', 1],
    [String, 3, '-x 1', 1],
  ])('metadata %p and initializer %p give a type', (designType, initial, line, expected) => {
    expect(args(legacy(designType, initial)(), line).x).toEqual(expected);
  });

  test.each([
    [Object, undefined],
    [Array, [1]],
    [Map, undefined],
  ])('metadata %p and initializer %p give none', (designType, initial) => {
    expect(legacy(designType, initial)).toThrow('its type is not known at run time');
  });
});
