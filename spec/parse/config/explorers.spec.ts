import { join } from 'node:path';
import { cosmiconfig, cosmiconfigSync } from 'cosmiconfig';
import { lilconfig, lilconfigSync } from 'lilconfig';
import { ConfigFile, ConfigKey, Integer, MapOf, NamedArgument as N } from 'classargs';
import { folder } from '../../support/files';
import { args, error, exitOutput, fields, ok, refusal, words } from '../../support/parsing';

const tool = (explorer: any, more = {}, config = {}) =>
  fields(
    { config: [ConfigFile({ explorer }), ''], name: [N, ''], jobs: [N.Type(Integer), 1], tag: [N, []], ...more },
    config,
  );

describe.each([
  ['lilconfig', () => lilconfig('tool')],
  ['lilconfigSync', () => lilconfigSync('tool')],
  ['cosmiconfig', () => cosmiconfig('tool', { searchStrategy: 'global' })],
  ['cosmiconfigSync', () => cosmiconfigSync('tool', { searchStrategy: 'global' })],
])('%s', (_, make) => {
  /** Parses as if in the folder `a/b` of these files. */
  async function parse(files: Record<string, string | Uint8Array>, line = '', more = {}): Promise<any> {
    const root = folder({ 'a/b/': '', ...files });
    const real = make();
    const explorer = { search: () => real.search(join(root, 'a/b')), load: (path: string) => real.load(path) };
    const result = await tool(explorer, more, { env: { HOME: root } }).parseArgsAsync(words(line));
    return { root, ...result };
  }

  test.each([
    ['.toolrc.json', '{ "jobs": 3 }'],
    ['a/package.json', '{ "tool": { "jobs": 3 } }'],
    ['tool.config.cjs', 'module.exports = { jobs: 3, name: undefined };'],
  ])('finds %s in a folder above, and the field gets its path', async (name, text) => {
    const { args, root } = await parse({ [name]: text });
    expect(args).toEqual({ config: join(root, name), name: '', jobs: 3, tag: [] });
  });

  test('a named file is loaded in place of the search, and ~/ is expanded', async () => {
    const files = { '.toolrc.json': '{ "name": "near" }', 'other.cjs': 'exports.jobs = 7;' };
    expect((await parse(files, '--config ~/other.cjs')).args).toMatchObject({ name: '', jobs: 7 });
    expect((await parse(files, '--config ~/none.json')).error.message).toBe(
      "Config file '~/none.json': the file does not exist.",
    );
  });

  test('no file is no settings, and a found one meets Required', async () => {
    expect((await parse({})).args.config).toBe('');
    const explorer = { search: () => ({ config: null, filepath: 'x' }), load: () => null };
    expect(args(fields({ config: [N.ConfigFile({ explorer }).Required(), ''] }), '').config).toBe('x');
  });

  test.each([
    ['{\n  // note\n  "jobs": 3 }', /line 2, column 3: .*no comments/],
    ['{ "jobs": 3, }', /column 12: .*no trailing commas/],
    [Buffer.from('\ufeff{ "jobs": 3 }', 'utf16le'), /UTF-16/],
    [Buffer.from('{ "name": "caf\xe9" }', 'latin1'), /not valid UTF-8/],
  ])('a JSON file that it cannot read is refused with the cause: %#', async (text, cause) => {
    const named = await parse({ 'x.json': text }, '--config ~/x.json');
    expect(named.error).toMatchObject({ code: 'config-file', message: expect.stringMatching(cause) });
    expect((await parse({ '.toolrc.json': text })).error.code).toBe('config-file');
  });

  test('a named file that gives nothing warns, and an empty object does not', async () => {
    const files = { 'none.cjs': 'module.exports = undefined;', 'package.json': '{}', 'empty.json': '{}' };
    const warningsFor = async (name: string) => (await parse(files, `--config ~/${name}`)).warnings;
    expect(await Promise.all(Object.keys(files).map(warningsFor))).toEqual([
      ["Config file '~/none.cjs' gives no settings. A module gives them as its default export."],
      ["Config file '~/package.json' gives no settings."],
      [],
    ]);
  });

  test('what a config throws is shown, unless the program has a secret', async () => {
    const files = { 'tool.config.cjs': 'throw new Error("bad hunter2");' };
    expect((await parse(files)).error).toMatchObject({ code: 'config-file', message: /bad hunter2/ });
    const { output, error } = await parse(files, '', { token: [N.Secret(), ''] });
    expect([output.includes('hunter2'), error.cause]).toEqual([false, undefined]);
  });
});

const holding = (config: unknown) => ({ search: () => ({ config, filepath: '/p/tool.config.js' }), load: () => null });

test('a config written as code may use a Date, a URL, a Set and a Map', () => {
  const more = { since: [N.Type(Date)], site: [N.Type(URL)], limit: [N.Type(MapOf(Number)), new Map()] };
  const config = { since: new Date(5), site: new URL('https://a.example/'), limit: new Map([['a', 1]]) };
  const explorer = holding(Object.freeze({ ...config, tag: new Set(['x']), name: true }));
  expect(args(tool(explorer, more), '')).toMatchObject({ ...config, tag: ['x'], name: 'true' });
});

const circle: any[] = [];
circle.push(circle);

test.each([
  [{ name: /a/ }, "key 'name': expected a string, but found a regular expression"],
  [{ limit: /a/ }, "key 'limit': expected a number, but found a regular expression"],
  [{ name: () => 'a' }, "key 'name': expected a string, but found a function"],
  [{ name: Symbol('a') }, "key 'name': expected a string, but found a special value"],
  [{ jobs: Promise.resolve(1) }, "key 'jobs': expected a number, but found a promise"],
  [{ tag: circle }, "key 'tag': expected a string, but found a list"],
  [{ tag: ['a', false] }, "expected a string, but found a boolean at 'tag[1]'"],
  [{ tag: [true] }, "found a boolean at 'tag[0]'"],
  [{ name: false }, "key 'name': expected a string, but found a boolean"],
  [{ tag: new Array(1) }, "key 'tag': expected a string, but found null"],
  [
    { name: 1.1 },
    "key 'name' needs text, but was read as a number, which may have lost its spelling. Put it in quotes",
  ],
  [{ jobs: 2 ** 53 }, "the number at 'jobs' cannot be held exactly. Put it in quotes"],
  [[{ jobs: 1 }], 'expected an object of keys and values, but found a list'],
  [() => ({}), 'expected an object of keys and values, but found a function'],
  [Promise.resolve({}), 'expected an object of keys and values, but found a promise'],
  [Object.defineProperty({}, 'jobs', { enumerable: true, get: () => JSON.parse('1').a.b }), 'Cannot read properties'],
])('a value that cannot be read is refused with the file: %#', (config, cause) => {
  const { code, message } = error(tool(holding(config), { limit: [N.Type(MapOf(Number)), new Map()] }), '');
  expect([code, message.startsWith("Config file '/p/tool.config.js'")]).toEqual(['config-file', true]);
  expect(message).toContain(cause);
});

test("the module's own objects are never changed, and a ConfigKey gets what code can hold", () => {
  const rules = { list: [Object.freeze({ a: 1 })], test: /a/, run() {}, circle };
  const { rules: got } = args(tool(holding({ rules }), { rules: [ConfigKey((value) => value)] }), '');
  expect(got).toEqual(rules);
  got.list[0].a = got.list.push(2);
  expect(rules.list).toEqual([{ a: 1 }]);
});

test('an ES module that was loaded with require is read from its default export', () => {
  expect(args(tool(holding({ __esModule: true, default: { jobs: 2 } })), '').jobs).toBe(2);
});

test('help, TAB and the --no- form never call the explorer', () => {
  const explorer = { search: jest.fn(), load: jest.fn() };
  const cli = fields({ config: [N.ConfigFile({ explorer }).Negatable(''), ''], name: [N, ''] });
  exitOutput(cli, '--help');
  cli.completeArgs(['--config', 'x', '--']);
  args(cli, '--no-config');
  expect([...explorer.search.mock.calls, ...explorer.load.mock.calls]).toEqual([]);
});

test('what cannot work is a definition error', () => {
  const explorer = holding({});
  const declare = (options: any, initial = '') =>
    refusal(() => args(fields({ c: [ConfigFile(options), initial] }), ''));
  expect(declare({ explorer, parse: JSON.parse })).toContain('Remove parse');
  expect(declare({ explorer }, 'tool.json')).toContain('initializer');
  expect(declare({ explorer: lilconfig })).toContain('search() and load(path)');
  expect(declare({ explorer: () => lilconfig })).toContain('search() and load(path)');
  expect(declare({ explorer: async () => explorer })).toContain('parseArgsAsync');
  expect(declare({ unknownKeys: 'collect' })).toContain("'fail', 'warn' or 'ignore'");
  expect(declare({ explorer: lilconfig('no-such-tool') })).toContain('parseArgsAsync');
});

test('a function gives the explorer, and is called only when a file is wanted', async () => {
  const explorer = jest.fn(async () => holding({ name: 'a' }));
  const cli = fields({ config: [N.ConfigFile({ explorer }).Negatable(''), ''], name: [N, ''] });
  exitOutput(cli, '--help');
  cli.describe();
  cli.completeArgs(['--']);
  args(cli, '--no-config');
  expect(explorer).not.toHaveBeenCalled();
  expect(await cli.parseArgsAsync([])).toMatchObject({ args: { name: 'a' } });
  expect(
    args(
      tool(() => holding({ name: 'b' })),
      '',
    ).name,
  ).toBe('b');
});

test('what that function throws is an error that blames no file', async () => {
  const { error }: any = await tool(() => Promise.reject(new Error('no such package'))).parseArgsAsync(['--config=a']);
  expect([error.code, error.message]).toEqual([
    'config-file',
    'The reader of config files cannot be started: no such package.',
  ]);
});

test.each([
  ['a.json', '{ "jobs": 1 }', new SyntaxError('The JSON plugin is missing')],
  ['a.json', '{ "jobs": 1, "jobs": 2 }', new SyntaxError('The JSON plugin is missing')],
  ['a.json', '// note\n{}', new Error('It does not fit the JSON schema')],
  ['.toolrc', 'format: [JSON', new Error('Unclosed list after JSON')],
])('an error that only mentions JSON is passed on as it is: %j, %j', (name, text, thrown) => {
  const fail = () => {
    throw thrown;
  };
  const cli = tool({ search: fail, load: fail });
  for (const line of [[], ['--config', join(folder({ [name]: text }), name)]])
    expect(error(cli, line).message.split(': ').slice(1)).toEqual([`${thrown.message}.`]);
});

test("settings from no named file are not blamed on the file ''", () => {
  const explorer = { search: () => ({ config: { nope: 1 }, filepath: '' }), load: () => null };
  expect(error(tool(explorer), '').message).toBe("Config of an unnamed file: unknown key 'nope'.");
});

test('unknownKeys lets the keys that no argument has pass, with a warning or without', () => {
  const explorer = holding({ nmae: 'x', other: { deep: 1 }, jobs: 2 });
  const parse = (unknownKeys: any) => ok(tool(explorer, { config: [ConfigFile({ explorer, unknownKeys }), ''] }), '');
  expect(parse('ignore')).toMatchObject({ args: { jobs: 2 }, warnings: [] });
  expect(parse('warn')).toMatchObject({
    args: { jobs: 2 },
    warnings: [
      "Config file '/p/tool.config.js': unknown key 'nmae'. Did you mean 'name'?",
      "Config file '/p/tool.config.js': unknown key 'other'.",
    ],
  });
});

test.each([
  [new Error('ParseError: Unexpected token  \n /p/b.ts:2:0'), 'ParseError: Unexpected token (in /p/b.ts:2:0).'],
  [new Error('JSON Error in /p/a.json: \nJSON Error in /p/a.json:\nBad comma\n> 1 | quoted'), 'Bad comma.'],
  [Object.assign(new Error('not yet fully loaded'), { code: 'ERR_INTERNAL_ASSERTION' }), 'to see the cause.'],
])("a reader's message keeps its cause and place, and no more: %#", async (thrown, end) => {
  const fail = () => Promise.reject(thrown);
  const { error }: any = await tool({ search: fail, load: fail }).parseArgsAsync([]);
  expect(error.message.slice(-end.length)).toBe(end);
});

test('a key whose value is undefined is not given, even if it is unknown', () => {
  expect(args(tool(holding({ nope: undefined, jobs: 2 })), '').jobs).toBe(2);
});

test("a type of the author's takes booleans from code, but not the false that a condition has left among texts", () => {
  const parsed = { plugin: [N.Type([(text: string) => text.toUpperCase()]), []] };
  expect(args(tool(holding({ plugin: [true, false] }), parsed), '').plugin).toEqual(['TRUE', 'FALSE']);
  expect(error(tool(holding({ plugin: ['a', false] }), parsed), '').message).toContain("a boolean at 'plugin[1]'");
});
