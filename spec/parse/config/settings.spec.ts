// ConfigKey, Merge, FormerNames, and a parent's keys in a subcommand's section.
import { join } from 'node:path';
import { z } from 'zod';
import {
  CLI,
  Command,
  ConfigFile,
  ConfigKey,
  Default,
  Include,
  Lazy,
  MapOf,
  NamedArgument as N,
  PositionalArgument as P,
  SetOf,
  SubCommands,
  TupleOf,
} from 'classargs';
import { markdown } from 'classargs/manual';
import { folder } from '../../support/files';
import { args, capture, error, fields, ok, one, program, refusal } from '../../support/parsing';

const file = (settings: unknown) =>
  join(folder({ c: typeof settings === 'string' ? settings : JSON.stringify(settings) }), 'c');

const withFile = (settings: unknown, declared: any, env = {}, config = {}) =>
  fields({ config: [ConfigFile(), file(settings)], ...declared }, { envPrefix: 'T', env, ...config });

describe('ConfigKey', () => {
  const schema = z.array(z.object({ files: z.string(), tabWidth: z.number().default(2) }));
  const key = { overrides: [ConfigKey(schema).Description('By file.'), []] };

  test('the schema gets plain data, and the field gets its output', () => {
    const { args, sourceOf } = ok(
      withFile('{ "overrides": [{ "files": "a", "tabWidth": 4.0 }, { "files": "b" }] }', key),
      '',
    );
    expect(args.overrides).toEqual([
      { files: 'a', tabWidth: 4 },
      { files: 'b', tabWidth: 2 },
    ]);
    expect(sourceOf(args, 'overrides')).toBe('config');
  });

  test('an error names the file and the place', () => {
    const { message } = error(withFile({ overrides: [{ files: 'a' }, { files: 'b', tabWidth: 'x' }] }, key), '');
    expect(message).toMatch(/^Config file '.*': invalid value for key 'overrides\[1\].tabWidth': .*expected number/);
    expect(error(withFile('{ "overrides": [{ "tabWidth": 9007199254740993 }] }', key), '').message).toContain(
      "'overrides[0].tabWidth' cannot be held exactly",
    );
  });

  test('it has no name on the line and no variable, and help lists it', () => {
    const cli = withFile({}, key, { T_OVERRIDES: 'x' });
    expect([args(cli, '').overrides, error(cli, '--overrides x').code]).toEqual([[], 'unknown-argument']);
    expect(cli.completeArgs(['--o'])).toEqual([]);
    expect(cli.help()).toMatch(/Keys that only a config file can give:\n +overrides +By file/);
    expect(markdown(cli)).toContain('`overrides`');
  });

  test('a required one is reported and never asked for, and a function may be async', async () => {
    const { printed, config } = capture();
    const prompt = jest.fn();
    const required = { size: [ConfigKey(async (value) => Object.keys(Object(value)).length).Required(), 0] };
    await withFile({}, required, {}, { ...config, prompt }).execute([], { handler() {} });
    expect([printed.stderr, prompt.mock.calls]).toEqual([expect.stringContaining("'size' (a key of the config"), []]);
    expect(await withFile({ size: { a: 1 } }, required).parseArgsAsync([])).toMatchObject({ args: { size: 1 } });
  });

  test('its errors repeat no secret', () => {
    const quote = (value: unknown) => {
      throw new Error(`bad ${JSON.stringify(value)}`);
    };
    const settings = { auth: { token: 'hunter2-abc', KEY_77hunter: 1 } };
    for (const declared of [
      { auth: [ConfigKey(quote).Secret()] },
      { auth: [ConfigKey(z.record(z.string(), z.boolean())).Secret()] },
      { auth: [ConfigKey((value: any) => quote(value.token))], token: [N.Secret(), ''] },
    ]) {
      const { message, cause } = error(withFile(settings, declared), '');
      expect([message.includes("key 'auth"), message.includes('hunter'), cause]).toEqual([true, false, undefined]);
    }
  });

  test('it needs a file and a schema', () => {
    expect(refusal(() => one(ConfigKey(schema)).validate())).toContain('Add a ConfigFile()');
    expect(refusal(() => withFile({}, { x: [ConfigKey(undefined as any)] }).validate())).toContain('Standard Schema');
  });
});

describe('Merge', () => {
  const list = N.Type([String]).Merge().Negatable([]);
  const merged = (chain: any, setting: unknown, variable: string, line: string) =>
    args(withFile({ x: setting }, { x: [chain, undefined] }, { T_X: variable }), line).x;

  test.each([
    [list, ['a', 'b'], 'c', '-x d -x e', ['a', 'b', 'c', 'd', 'e']],
    [list, ['a'], 'c', '--no-x -x d', ['d']],
    [list, ['a'], 'false', '-x d', ['a', 'false', 'd']],
    [list, false, 'c', '-x d', ['c', 'd']],
    [N.Type(SetOf(Number)).Merge(), [1, 2], '', '-x 1 -x 3', new Set([1, 2, 3])],
    [N.Type(MapOf(Number)).Merge(), { a: 1, b: 2 }, 'c=3', '-x a=4', new Map(Object.entries({ a: 4, b: 2, c: 3 }))],
    [N.Type([[Number]]).Merge(), [[1], [2, 3]], '', '-x 4', [[1], [2, 3], [4]]],
    [N.Type([[Number]]).Merge(), [], '', '-x 4', [[4]]],
    [
      N.Type([[Number]])
        .Merge()
        .AllowNoValue([[0]]),
      [],
      '',
      '-x 4',
      [[4]],
    ],
    [N.Type([TupleOf(String, Number)]).Merge(), [['a', 1]], 'b 2', '-x c 3', Object.entries({ a: 1, b: 2, c: 3 })],
    [P.Type([String]).Merge(), ['a'], '', 'b c', ['a', 'b', 'c']],
  ])('the sources add up, the file first: %#', (chain, setting, variable, line, expected) => {
    expect(merged(chain, setting, variable, line)).toEqual(expected);
  });

  test('together they replace the initializer, and the highest source is reported', () => {
    const { args, sourceOf, count } = ok(withFile({ x: ['a'] }, { x: [list, ['start']] }), '-x b');
    expect([args.x, sourceOf(args, 'x'), count(args, 'x')]).toEqual([['a', 'b'], 'argv', 1]);
  });

  test('bounds count the total, and a lower value is checked and named', () => {
    const cli = (setting: unknown) => withFile({ x: setting }, { x: [N.Type([Number]).Merge().NumberOfValues(2), []] });
    expect([args(cli([1]), '-x 2').x, error(cli([1, 2]), '-x 3').code]).toEqual([[1, 2], 'value-count']);
    expect(error(cli(['z']), '-x 2').message).toContain("from key 'x' in config file");
  });

  test('it needs a collection without an action', () => {
    expect(refusal(() => one(N.Merge(), '').validate())).toContain('list, set, map or record');
    expect(
      refusal(() =>
        one(
          list.Action(() => []),
          [],
        ).validate(),
      ),
    ).toContain('Action()');
  });
});

describe('FormerNames', () => {
  const declared = { tabWidth: [N.FormerNames('tab-size', 't'), 2], semi: [N.FormerNames('semicolons'), true] };
  const read = (line: string, settings = {}, env = {}) => {
    const { args, warnings } = ok(withFile(settings, declared, env), line);
    return [args.tabWidth, args.semi, ...warnings.map((text) => text.replace(/'\/.*?'/, 'F'))];
  };

  test('they work in every source, with a warning that gives the current name', () => {
    expect(read('--tab-size=4')).toEqual([4, true, "Argument '--tab-size' has been renamed to '--tab-width'."]);
    expect(read('-t4')).toEqual([4, true, "Argument '-t' has been renamed to '--tab-width'."]);
    expect(read('--no-semicolons')).toEqual([2, false, "Argument '--no-semicolons' has been renamed to '--no-semi'."]);
    expect(read('', { tabSize: 4 })).toEqual([
      4,
      true,
      "Key 'tabSize' in config file F has been renamed to 'tab-width'.",
    ]);
    expect(read('', { tabWidth: 8 }, { T_TAB_SIZE: '4' })).toEqual([
      4,
      true,
      "Environment variable 'T_TAB_SIZE' has been renamed to 'T_TAB_WIDTH'.",
    ]);
  });

  test('within one source the current name wins', () => {
    const expected = [4, true, expect.stringContaining('the former name is ignored')];
    expect(read('--tab-width 4 --tab-size 8')).toEqual(expected);
    expect(read('', { tabWidth: 4, 'tab-size': 8 })).toEqual(expected);
    expect(read('', {}, { T_TAB_WIDTH: '4', T_TAB_SIZE: '8' })).toEqual(expected);
  });

  test('they are not listed, completed or suggested, and cannot take a current name', () => {
    const cli = withFile({ tabSiz: 1 }, declared);
    const shown = [
      cli.help(),
      ...cli.completeArgs(['-']),
      error(cli, '--tab-siz').suggestion,
      error(cli, '').suggestion,
    ];
    expect(shown.join(' ')).not.toMatch(/size|semicolons| -t\b/i);
    expect(refusal(() => fields({ old: [N, ''], b: [N.FormerNames('old'), ''] }).validate())).toContain(
      'already taken',
    );
  });
});

describe("a parent's key in a subcommand's section", () => {
  class Db {
    @N.FormerNames('server') host = '';
    @ConfigKey(z.object({ size: z.number() })) pool = { size: 1 };
  }
  class Serve {
    @N port = 0;
  }
  class Build {}
  const load = jest.fn(async () => Build);
  function tool(settings: unknown) {
    class Tool {
      @ConfigFile() config = file(settings);
      @N port = 1;
      @N level = 'info';
      @N.Local() chdir = '';
      @N.Merge() tag: string[] = [];
      @N.ConflictsWith('yaml') json = false;
      @N yaml = false;
      @Include(Db, { prefix: 'db' }) db!: Db;
      @SubCommands(Default(Serve), Lazy(Command('build'), load)) command?: any;
    }
    return program(Tool);
  }

  test('it counts when that subcommand is invoked, and beats the key further up', async () => {
    const settings = {
      serve: { level: 'debug', port: 80, tag: ['b'], yaml: true, db: { server: 's', pool: { size: 2 } } },
      build: { level: 'quiet' },
      ...{ level: 'warn', tag: ['a'], json: true },
    };
    expect(args(tool(settings), '--tag c')).toMatchObject({
      ...{ level: 'debug', port: 1, command: { port: 80 }, tag: ['a', 'b', 'c'], json: false, yaml: true },
      db: { host: 's', pool: { size: 2 } },
    });
    expect(load).not.toHaveBeenCalled();
    expect(await tool(settings).parseArgsAsync(['build'])).toMatchObject({ args: { level: 'quiet', tag: ['a'] } });
    expect(args(tool(settings), '--level x').level).toBe('x');
  });

  test.each([
    [{ chdir: 'x' }, "unknown key 'serve.chdir'"],
    [{ build: {} }, "unknown key 'serve.build'"],
    [{ config: 'x' }, 'does not name another'],
  ])('%j is refused there', (serve, cause) => {
    expect(error(tool({ serve }), '').message).toContain(cause);
  });

  test('help names a ConfigKey with the sections that lead to it', () => {
    expect(CLI([Serve]).describe().configKeys).toEqual([]);
    expect(tool({}).help('serve')).toContain('db.pool');
  });
});
