// Parent, Injected and prefixed includes.
import { join } from 'node:path';
import {
  ArgumentGroup,
  CLI,
  Command,
  ConfigFile,
  Default,
  Include,
  Injected,
  NamedArgument as N,
  Parent,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import { folder } from '../support/files';
import { args, error, exitOutput, fields, ok, one, program, refusal } from '../support/parsing';

const file = (content: string) => join(folder({ file: content }), 'file');

class Globals {
  @(N('verbose', 'v').Counter()) verbose = 0;
}

describe('Parent', () => {
  class Leaf {
    @Parent(Globals) globals!: Globals;
    @Parent(() => Root) root!: Root;
    seen = 0;
    @N look() {
      this.seen = this.globals.verbose;
    }
  }
  class Middle {
    @Include(Globals, { prefix: 'near' }) near!: Globals;
    @SubCommands(Leaf) command?: Leaf;
  }
  class Root {
    @Include(Globals) globals!: Globals;
    @SubCommands(Leaf, Middle) command?: Leaf | Middle;
  }

  test('gets the nearest instance above before any step runs, and stays out of JSON', () => {
    const { args: root, command } = ok(program(Root), '-vv leaf --look');
    expect([(command as Leaf).root === root, JSON.stringify(root)]).toEqual([
      true,
      '{"globals":{"verbose":2},"command":{"seen":2}}',
    ]);
    expect(ok(program(Root), '-vv middle --near-verbose leaf --look').command).toMatchObject({ seen: 1 });
  });

  test('leaves an undecorated class undecorated', () => {
    class Plain {
      @Parent(Globals) globals!: Globals;
      name = '';
    }
    expect(ok(fields({ g: [Include(Globals)], c: [SubCommands(Plain)] }), 'plain --name a').command).toEqual({
      name: 'a',
    });
  });

  test('in an included class may also get what its command includes', () => {
    class Logger {
      @Parent(Globals) globals!: Globals;
    }
    expect(args(fields({ log: [Include(Logger)], g: [Include(Globals)] }), '-v').log.globals.verbose).toBe(1);
  });

  test('without such an instance, or without a class, names the fix', () => {
    expect(refusal(() => one(SubCommands(Leaf)).validate())).toBe(
      'Leaf.globals: no command above it is or includes a Globals. Add @Include(Globals) to one of them.',
    );
    expect(refusal(() => one(Parent(undefined as any)))).toContain('write Parent(() => Class)');
  });
});

describe('Injected', () => {
  class Db {}
  class Copy {
    constructor(readonly db: Db) {}
    undecorated = '';
    @P from = '';
    @N force = false;
    @N.Type(Number) jobs = 2;
  }
  const db = new Db();
  const make = (entry: any, config = {}) => {
    const create = jest.fn((Class) => new Class(db));
    return {
      create,
      cli: fields({ c: [SubCommands(entry, Globals)], config: [ConfigFile(), ''] }, { create, ...config }),
    };
  };

  test('is made by create: once for its initializers, and once for each parse', () => {
    const { cli, create } = make(Injected(Copy));
    expect([ok(cli, 'copy a').command, ok(cli, 'copy b --force').command]).toMatchObject([
      { db, from: 'a', force: false },
      { db, from: 'b', force: true },
    ]);
    expect(create.mock.calls).toEqual([[Copy], [Copy], [Copy]]);
    expect(error(cli, 'copy a --undecorated b').code).toBe('unknown-argument');
  });

  test('is not made for help, an error, completion or a config section that only look into it', () => {
    const { cli, create } = make(Injected(Copy));
    expect(exitOutput(cli, '--help')).toMatch(/^ {2}copy$/m);
    expect(error(cli, '--force copy').message).toContain("belongs to the command 'copy'");
    expect(cli.completeArgs(['c'])).toEqual(['copy']);
    expect(ok(cli, ['--config', file('{"copy": {"force": true, "from": "a"}}')]).path).toEqual([]);
    expect(error(cli, ['--config', file('{"copy": {"forse": true}}')]).suggestion).toBe('force');
    expect(create).not.toHaveBeenCalled();
  });

  test('works as a default, whose arguments help shows without making it', () => {
    const { cli, create } = make(Default(Injected(Copy)));
    expect(exitOutput(cli, '-h')).toContain('--jobs <jobs>');
    expect(create).not.toHaveBeenCalled();
    expect(ok(cli, '--force a').command).toMatchObject({ db, force: true });
  });

  test('works as the root, in a list and in an include, also as a singleton', () => {
    const only = new Copy(db);
    const config = { create: () => only };
    expect(args(CLI(Injected(Copy), config), 'a')).toBe(only);
    only.from = '';
    expect(args(CLI([Injected(Copy)], config), 'copy b').from).toBe('b');
    only.from = '';
    expect(args(one(Include(Injected(Copy)), undefined, config), 'c').x).toBe(only);
  });

  test('under AllFields has its plain fields as arguments, and its services not', () => {
    @Command.AllFields()
    class All {
      constructor(readonly db: Db) {}
      size = 1;
    }
    expect(args(CLI(Injected(All), { create: () => new All(db) }), '--size 2')).toEqual({ db, size: 2 });
  });

  test.each([
    [undefined, "the config needs 'create'"],
    [async () => ({}), "'create' is async"],
    [() => undefined, 'Return an instance'],
  ])('with create %p names the fix', (create, fix) => {
    expect(refusal(() => CLI(Injected(Copy), { create }))).toContain(fix);
  });

  test('cannot be one instance in two includes', () => {
    const only = new Globals();
    const twice = ['a', 'b'].map((prefix) => [prefix, [Include(Injected(Globals), { prefix })]]);
    expect(refusal(() => fields(Object.fromEntries(twice), { create: () => only }))).toContain('singleton');
  });
});

describe('a prefixed include', () => {
  const login = ArgumentGroup('Login').RequiredTogether();
  class Tls {
    @N verify = true;
  }
  class Server {
    @(N('host', 'H').EnvFallback('HOST')) host = 'localhost';
    @(N('p').Requires('host')) portNumber = 22;
    @login @N user = '';
    @login @N key = '';
    @Include(Tls, { prefix: 'tls' }) tls!: Tls;
  }
  class Copy {
    @ConfigFile() config = '';
    @Include(Server, { prefix: 'from' }) from!: Server;
    @Include(Server, { prefix: 'to' }) to!: Server;
  }
  const cli = program(Copy);

  test('has its own names, variables and keys', () => {
    expect(args(cli, '--from-host a --from-port-number 1 --no-to-tls-verify')).toMatchObject({
      from: { host: 'a', portNumber: 1, tls: { verify: true } },
      to: { host: 'localhost', tls: { verify: false } },
    });
    expect(error(cli, '-H a').code).toBe('unknown-argument');
    expect(args(program(Copy, { env: { TO_HOST: 'b', HOST: 'c' } }), '')).toMatchObject({
      from: { host: 'localhost' },
      to: { host: 'b' },
    });
    const config = file('{"from-host": "a", "to": {"host": "b", "portNumber": 2, "tls": {"verify": false}}}');
    expect(args(cli, ['--config', config])).toMatchObject({
      from: { host: 'a' },
      to: { host: 'b', portNumber: 2, tls: { verify: false } },
    });
    expect(cli.completeArgs(['--to-h'])).toEqual(['--to-host']);
  });

  test.each([
    ['{"host": "a"}', "Write 'from-host' or 'to-host'"],
    ['{"from": {"hots": "a"}}', "unknown key 'from.hots'"],
    ['{"from": "a"}', "wrong type for key 'from'"],
    ['{"from": {"host": "a"}, "from-host": "b"}', 'mean the same'],
  ])('refuses the config %s', (content, text) => {
    expect(error(cli, ['--config', file(content)]).message).toContain(text);
  });

  test('has its own groups and rules', () => {
    expect(ok(cli, '--from-user a --from-key b').status).toBe('ok');
    expect(error(cli, '--to-user a --from-key b').message).toBe("Argument '--from-key' requires '--from-user'.");
    expect(error(cli, '--to-port-number 1 --from-host a').message).toContain("requires '--to-host'");
    expect(cli.help()).toMatch(/Login \(from\)[^]*Login \(to\)/);
  });

  test.each([P, SubCommands(Globals), ConfigFile(), N.ConfigFile()])(
    'refuses what has no name to prefix: %#',
    (decorator: any) => {
      class Inner {
        @decorator x = '';
      }
      expect(refusal(() => one(Include(Inner, { prefix: 'a' })))).toContain('cannot stand under a prefix');
    },
  );

  test.each(['', 'a b', '--a', 1])('refuses the prefix %p', (prefix: any) => {
    expect(refusal(() => one(Include(Tls, { prefix })))).toContain('the prefix of Include()');
  });
});

test("a subcommand whose constructor throws spoils only its own runs, and not its parent's help or hints", () => {
  class Broken {
    @P name = '';
    constructor() {
      throw new TypeError('in the constructor');
    }
  }
  const cli = one(SubCommands(Broken));
  expect([cli.help().includes('broken'), error(cli, '--name').code]).toEqual([true, 'unknown-argument']);
  expect(() => cli.parseArgs(['broken', 'a'])).toThrow(TypeError);
});
