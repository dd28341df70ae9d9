// Where rules and declared values meet the sources.
import { join } from 'node:path';
import { ConfigFile, Include, Integer, MapOf, NamedArgument as N, Parent, SubCommands, TupleOf } from 'classargs';
import { folder } from '../../support/files';
import { args, error, fields, one, program, refusal } from '../../support/parsing';

const config = (settings: object) =>
  [ConfigFile(), join(folder({ c: JSON.stringify(settings) }), 'c')] as [any, string];

describe('for rules, these are unused:', () => {
  test('a count of 0', () => {
    const declared: any = { quiet: [N.Counter().Implies({ log: false }).EnvFallback('Q'), 0], log: [N, true] };
    expect(['0', '2'].map((Q) => args(fields(declared, { env: { Q } }), '').log)).toEqual([true, false]);
  });

  test.each([
    [[String], []],
    [[[String]], []],
    [MapOf(String), {}],
  ])('an empty collection: %#', (type, tags) => {
    const cli = fields({ tags: [N.Type(type as never).Requires('push')], push: [N, false], config: config({ tags }) });
    expect(cli.parseArgs([]).status).toBe('ok');
  });

  test('an implied empty list, but not a list that an earlier use has filled', () => {
    const cli = fields({
      none: [N.Implies({ tags: [] }), false],
      tags: [N.AllowNoValue([]).Requires('push'), []],
      push: [N, false],
    });
    expect(['--none', '--tags', '--tags a --tags'].map((line) => cli.parseArgs(line.split(' ')).status)).toEqual([
      'ok',
      'ok',
      'error',
    ]);
  });
});

test.each([[N.ConflictsWith('strict')], [N.ConflictsWith({ strict: true })]])(
  'an implied value does not conflict with what implied it: %#',
  (mode) => {
    const cli = fields({ strict: [N.Implies({ mode: 'strict' }), false], mode: [mode, ''] });
    expect([args(cli, '--strict').mode, error(cli, '--strict --mode x').code]).toEqual(['strict', 'conflict']);
  },
);

test('a value from a higher source silences a lower argument that forbids it', () => {
  const cli = fields({
    cache: [N, true],
    fresh: [N.Implies({ cache: false }), false],
    cacheDir: [N.ConflictsWith({ cache: false }), 'none'],
    config: config({ cacheDir: 'tmp' }),
  });
  expect(['', '--no-cache', '--fresh'].map((line) => args(cli, line).cacheDir)).toEqual(['tmp', 'none', 'none']);
  expect(error(cli, '--no-cache --cache-dir a').code).toBe('conflict');
});

test('a variable gives a tuple at white space', () => {
  const cli = one(N.Type(TupleOf(String, Integer)).EnvFallback('X'), undefined, { env: { X: ' a  2' } });
  expect(args(cli, '').x).toEqual(['a', 2]);
});

test("a key that a subcommand lacks goes to the include with the section's name", () => {
  class Db {
    @N host = '';
    @N port = 0;
  }
  class DbCommand {
    @N port = 0;
  }
  Object.defineProperty(DbCommand, 'name', { value: 'Db' });
  const cli = (db: object) =>
    fields({ db: [Include(Db, { prefix: 'db' })], command: [SubCommands(DbCommand)], config: config({ db }) });
  expect(args(cli({ host: 'x', port: 1 }), 'db')).toMatchObject({ db: { host: 'x', port: 0 }, command: { port: 1 } });
  expect(args(cli({ host: 'x' }), '').db.host).toBe('x');
  expect(error(cli({ prot: 1 }), '').suggestion).toBe('port');
});

describe('under prefixes', () => {
  class Tls {
    @Parent(() => Db) db!: object;
    @N tls = false;
  }
  class Db {
    @Include(Tls) inner!: Tls;
  }
  class Sub {
    @Parent(Db) db!: Db;
  }
  class Tool {
    @Include(Db, { prefix: 'from' }) from!: Db;
    @Include(Db, { prefix: 'readReplica' }) to!: Db;
    @SubCommands(Sub) command?: Sub;
    @ConfigFile() config = '';
  }
  const cli = program(Tool);

  test('Parent finds the copy that includes it, and from a subcommand the first', () => {
    const { from, to, command } = args(cli, 'sub');
    expect([from.inner.db === from, to.inner.db === to, command!.db === from]).toEqual([true, true, true]);
  });

  test('a prefix is listed in kebab case, and still works as written', () => {
    const lines = [
      ['--read-replica-tls'],
      ['--readReplica-tls'],
      ...[{ 'read-replica': { tls: true } }, { readReplica: { tls: true } }, { 'readReplica-tls': true }].map(
        (each) => ['--config', config(each)[1]],
      ),
    ];
    expect(lines.map((line) => args(cli, line).to.inner.tls)).toEqual(lines.map(() => true));
    expect(cli.completeArgs(['--read'])).toEqual(['--read-replica-tls']);
    expect(error(cli, '--read-replica-no-tls').suggestion).toBe('--no-read-replica-tls');
  });

  test('the written prefix stays listed where another argument has the new spelling', () => {
    const both = fields({ db: [Include(Db, { prefix: 'readReplica' })], readReplicaTls: [N, ''] });
    expect(both.completeArgs(['--read'])).toEqual(['--read-replica-tls', '--readReplica-tls']);
  });
});

describe('declared data', () => {
  test('is copied when the chain is made', () => {
    const [list, implied] = [['a'], { y: ['a'] }];
    const chain = N.AllowedValues(list).Implies(implied);
    list.push('b');
    implied.y.push('b');
    const cli = fields({ x: [chain], y: [N, []] });
    expect([error(cli, '-x b').code, args(cli, '-x a').y]).toEqual(['invalid-value', ['a']]);
  });

  test.each([[N.Parse(String).AllowNoValue({ deep: [{ n: 0 }] })], [N.ForceNoValue({ deep: [{ n: 0 }] })]])(
    'is copied for each parse: %#',
    (chain) => {
      const cli = one(chain);
      args(cli, '-x').x.deep[0].n++;
      expect(args(cli, '-x').x).toEqual({ deep: [{ n: 0 }] });
    },
  );

  test('keeps a circle, and the identity of a frozen marker', () => {
    const [circle, marker]: any[] = [{}, Object.freeze({ all: true })];
    circle.self = circle;
    const { x } = args(one(N.ForceNoValue(circle)), '-x');
    expect([x.self === x, x === circle, args(one(N.ForceNoValue(marker)), '-x').x === marker]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test.each(['Parse', 'ParseAll', 'Action', 'ActionNoValue', 'NumberOfValues', 'MaxNumberOfValues'])(
    '%s(undefined) is refused',
    (modifier) => expect(refusal(() => one(N[modifier](undefined), []))).toMatch(/need a (function|number)/),
  );
});
