import { join } from 'node:path';
import {
  Command,
  ConfigFile,
  Include,
  Integer,
  MapOf,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
  SubCommands,
} from 'classargs';
import { parse as parseToml } from 'smol-toml';
import { AS_SAVED, NOT_TEXT } from '../../support/encodings';
import { folder } from '../../support/files';
import { args, error, fields, ok, one, program, refusal, words } from '../../support/parsing';

@Command('build', 'b')
class Build {
  @PositionalArgument entries: string[] = [];
  @NamedArgument minify = false;
}
class Network {
  @NamedArgument port = 80;
}
const style = MutuallyExclusive();
class Tool {
  @(NamedArgument('config', 'c').ConfigFile().EnvFallback('CONFIG')) config?: string;
  @(NamedArgument('jobs', 'j').Type(Integer).EnvFallback('JOBS')) jobs = 1;
  @NamedArgument('title') name = '';
  @NamedArgument dryRun = false;
  @NamedArgument.Counter() verbose = 0;
  @NamedArgument.ForceNoValue('fast') fast = 'slow';
  @NamedArgument tags = ['first'];
  @NamedArgument.Type([[Number]]) rows = [[0]];
  @NamedArgument.Type(MapOf(Number)) limits?: Map<string, number>;
  @NamedArgument.Type(BigInt) id?: bigint;
  @NamedArgument.Parse((text) => `<${text}>`) custom = '';
  @NamedArgument.Hidden() undocumented = false;
  @style @NamedArgument json = false;
  @style @NamedArgument.EnvFallback('YAML') yaml = false;
  @Include(Network) network!: Network;
  @SubCommands(Build) command?: Build;
}

const file = (content) => join(folder({ file: content }), 'file');
const read = (content, line = '', env = {}) => ok(program(Tool, { env }), ['-c', file(content), ...words(line)]);
const problem = (content, line = '') => {
  const path = file(content);
  const { message, suggestion } = error(program(Tool), ['-c', path, ...words(line)]);
  return message.replaceAll(path, 'FILE') + (suggestion ? ` -> ${suggestion}` : '');
};

test.each<[string, Partial<Tool>]>([
  ['{"$schema": "a", "jobs": 4}', { jobs: 4 }],
  ['{"jobs": "0x10"}', { jobs: 16 }],
  ['{"title": "a\\u00e9\\n\\"", "dry-run": true}', { name: 'aé\n"', dryRun: true }],
  ['{"name": "007", "dryRun": "yes"}', { name: '007', dryRun: true }],
  ['{"verbose": 2, "fast": true}', { verbose: 2, fast: 'fast' }],
  ['{"fast": false}', { fast: 'slow' }],
  ['{"tags": ["a", "b"], "rows": [[1, 2], [3]]}', { tags: ['a', 'b'], rows: [[1, 2], [3]] }],
  ['{"tags": "a"}', { tags: ['a'] }],
  ['{"tags": [], "rows": []}', { tags: [], rows: [] }],
  [
    '{"limits": {"a=b": 1, "__proto__": 2, "constructor": 3}}',
    {
      limits: new Map([
        ['a=b', 1],
        ['__proto__', 2],
        ['constructor', 3],
      ]),
    },
  ],
  ['{"limits": ["a=1"]}', { limits: new Map([['a', 1]]) }],
  ['{"id": 9007199254740993, "custom": 1.10}', { id: 9007199254740993n, custom: '<1.10>' }],
  ['{"port": 1}', { network: { port: 1 } }],
  ['// note\n{"jobs": /* a */ 2, "tags": ["// b",],}', { jobs: 2, tags: ['// b'] }],
  ['', { jobs: 1 }],
  [' /* nothing */\n', { jobs: 1 }],
  ['{"jobs": null, "tags": null, "build": null, "config": null}', { jobs: 1, tags: ['first'] }],
  ['{"limits": {"a": null, "b": 1}}', { limits: new Map([['b', 1]]) }],
  [
    '{"title": 1.10, "tags": [1e3, -0, false, 12345678901234567890]}',
    { name: '1.10', tags: ['1e3', '-0', 'false', '12345678901234567890'] },
  ],
])('%s is read', (content, expected) => {
  expect(read(content).args).toMatchObject(expected);
});

test('the command line comes first, then the environment, then the file', () => {
  const results = [
    read('{"jobs": 2}', '-j4', { JOBS: '3' }),
    read('{"jobs": 2}', '', { JOBS: '3' }),
    read('{"jobs": 2}'),
    read('{}'),
  ];
  expect(results.map(({ args: tool, sourceOf }) => [tool.jobs, sourceOf(tool, 'jobs')])).toEqual([
    [4, 'argv'],
    [3, 'env'],
    [2, 'config'],
    [1, 'default'],
  ]);
  expect(read('{"tags": ["a"]}', '--tags b').args.tags).toEqual(['b']);
});

test('a higher source silences a conflicting value, and a conflict within the file is an error', () => {
  expect(read('{"json": true}', '--yaml').args.json).toBe(false);
  expect(read('{"json": true}', '', { YAML: '1' }).args.json).toBe(false);
  expect(read('{"json": true, "yaml": false}').args.json).toBe(true);
  expect(problem('{"json": true, "yaml": true}')).toBe(
    "Argument '--json' (from key 'json' in config file 'FILE') cannot be used with '--yaml' (from key 'yaml' in config file 'FILE').",
  );
});

test("a subcommand's values nest under its name, meet Required, and do not select it", () => {
  const content = '{"build": {"entries": ["a"], "minify": true}}';
  expect(read(content, 'b').args.command).toEqual({ entries: ['a'], minify: true });
  expect(read(content).args.command).toBeUndefined();
  expect(problem('{"build": {"entries": []}}', 'build')).toContain('takes at least 1 value, but got 0');
});

test("a subcommand's own file comes before its parent's", () => {
  class Sub {
    @ConfigFile() own = file('{"a": 1}');
    @NamedArgument a = 0;
    @NamedArgument b = 0;
  }
  const cli = fields({ config: [ConfigFile(), file('{"sub": {"a": 2, "b": 2}}')], command: [SubCommands(Sub)] });
  expect(args(cli, 'sub').command).toMatchObject({ a: 1, b: 2 });
});

test.each([
  ['{"jbos": 1}', "unknown key 'jbos'. -> jobs"],
  ['{"j": 1}', "unknown key 'j'."],
  ['{"undocumentd": true}', "unknown key 'undocumentd'."],
  ['{"biuld": {}}', "unknown key 'biuld'. -> build"],
  ['{"build": {"minfy": true}}', "unknown key 'build.minfy'. -> minify"],
  ['{"__proto__": {"polluted": 1}}', "unknown key '__proto__'."],
  ['{"constructor": {}}', "unknown key 'constructor'."],
  ['{"dryRun": true, "dry-run": false}', "the keys 'dryRun' and 'dry-run' mean the same. Keep one."],
  ['{"config": "other"}', "the key 'config' cannot be set here: one config file does not name another."],
  ['{"jobs": true}', "wrong type for key 'jobs': expected a number, but found a boolean."],
  ['{"jobs": [1]}', "wrong type for key 'jobs': expected a number, but found a list."],
  ['{"jbos": null}', "unknown key 'jbos'. -> jobs"],
  ['{"tags": ["a", null]}', "wrong type for key 'tags': expected a string, but found null at 'tags[1]'."],
  ['{"tags": [{}]}', "wrong type for key 'tags': expected a string, but found an object at 'tags[0]'."],
  ['{"rows": [1]}', "wrong type for key 'rows': expected a list of lists, but found a number at 'rows[0]'."],
  ['{"rows": [[1], [2, true]]}', "wrong type for key 'rows': expected a number, but found a boolean at 'rows[1][1]'."],
  ['{"build": {"minify": 1}}', "wrong type for key 'build.minify': expected a boolean, but found a number."],
  [
    '{"build": true}',
    "wrong type for key 'build': expected an object with the subcommand's keys, but found a boolean.",
  ],
  ['[]', 'expected an object of keys and values, but found a list.'],
])('%s is refused', (content, message) => {
  expect(problem(content)).toBe(`Config file 'FILE': ${message}`);
});

test('a value goes through the steps, whose error names file and key', () => {
  expect(problem('{"jobs": 1.5}')).toBe(
    "Invalid value '1.5' for argument '--jobs' (from key 'jobs' in config file 'FILE'): expected a whole number.",
  );
  expect(problem('{"jobs": 9007199254740993}')).toContain('too large to be held exactly');
});

test.each([
  ['{\n  # note\n}', 'line 2, column 3: a comment in JSON starts with //, not #'],
  ['{"jobs": 1 /* a }', 'line 1, column 12: the comment has no closing */'],
  ['{"jobs": 1,,}', 'line 1, column 12: expected a key in double quotes'],
  ['{"jobs": 01}', "line 1, column 11: expected ',' or '}'"],
  ['{"jobs": 1\n "title": ""}', "line 2, column 2: expected ',' or '}'"],
  ['{jobs: 1}', 'line 1, column 2: expected a key in double quotes'],
  ["{'jobs': 1}", 'line 1, column 2: JSON needs straight double quotes around text'],
  ['{\u00a0}', 'line 1, column 2: JSON does not allow a no-break space'],
  ['{"jobs" 1}', "line 1, column 9: expected ':'"],
  [
    '{"jobs": many}',
    'line 1, column 10: expected a value: text in double quotes, a number, true, false, a list or an object',
  ],
  ['{"title": "C:\\dir"}', 'line 1, column 14: this is no escape; write a backslash as \\\\'],
  ['{"title": "a\n"}', 'line 1, column 11: the text has no closing quote'],
  ['{"title": "\t"}', 'line 1, column 12: a tab or control character in text must be escaped'],
  ['{"jobs": 1, "jobs": 2}', "line 1, column 13: the key 'jobs' is given twice"],
  ['{"jobs": 1', "line 1, column 11: expected ',' or '}', but the file ends"],
  ['{} {}', 'line 1, column 4: expected the end of the file'],

  ['['.repeat(33), 'line 1, column 33: values nest at most 32 deep'],
])('the syntax error in %j has its place and cause', (content, message) => {
  expect(problem(content)).toBe(`Config file 'FILE', ${message}.`);
});

test.each(AS_SAVED)('%s gives the same values', (_, save) => {
  expect(read(save('{\n"title": "Zoë 😀",\n"jobs": 2\n}\n')).args).toMatchObject({ name: 'Zoë 😀', jobs: 2 });
});

test.each(NOT_TEXT)('%s is refused by name', (_, bytes, cause) => {
  expect(problem(bytes)).toContain(cause);
});

test('a missing file is an error only if the user named it', () => {
  expect(args(one(ConfigFile(), '/none.json'), '').x).toBe('/none.json');
  expect(args(one(ConfigFile(), ''), '').x).toBe('');
  const expected = {
    code: 'config-file',
    argument: '--config',
    message: "Config file '/none.json': the file does not exist.",
  };
  expect(error(program(Tool), '-c /none.json')).toMatchObject(expected);
  expect(error(program(Tool, { env: { CONFIG: '/none.json' } }), '')).toMatchObject(expected);
});

test('an endless file is refused', () => {
  expect(error(program(Tool), '-c /dev/zero').message).toContain('at most 64 MiB');
});

describe('parse', () => {
  const withParse = (parse, content: string) =>
    fields({
      config: [[ConfigFile({ parse }), NamedArgument], file(content)],
      since: [NamedArgument.Type(Date)],
      limits: [NamedArgument.Type(MapOf(Number))],
    });

  test('reads TOML, with its dates and tables', () => {
    expect(args(withParse(parseToml, 'since = 2024-02-29\n[limits]\na = 1\n'), '')).toMatchObject({
      since: new Date('2024-02-29'),
      limits: new Map([['a', 1]]),
    });
  });

  test('has its error reported with the place, and without the lines of the file', () => {
    const { message } = error(withParse(parseToml, 'token = "hunter2"\nsince = = 1'), '');
    expect(message).toMatch(/^Config file '.*', line 2, column 9: Invalid TOML document: [^\n]+\.$/);
    expect(error(withParse(JSON.parse, ''), '').message).toMatch(/file': Unexpected end of JSON input\.$/);
  });

  const asText = (content: string) =>
    fields({
      config: [ConfigFile({ parse: parseToml }), file(content)],
      v: [NamedArgument, ''],
      n: [NamedArgument, 0],
      env: [NamedArgument.Type(MapOf(String))],
    });

  test.each([
    ['v = 80\nn = 80.0', { v: '80' }],
    ['v = true', { v: 'true' }],
    ['v = 1.5', { v: '1.5' }],
    ['[env]\nPORT = 80', { env: new Map([['PORT', '80']]) }],
  ])('%j is text as it is written', (content, expected) => {
    expect(args(asText(content), '')).toMatchObject(expected);
  });

  test.each(['v = 1.10', 'v = 1.0', 'v = 0x10', 'v = 1_000', 'v = 2024-02-29', 'env = { A = 2.0 }'])(
    '%j has lost its spelling',
    (content) => {
      expect(error(asText(content), '').message).toContain('may have lost its spelling. Put it in quotes.');
    },
  );

  test('may find nothing, but cannot be async', () => {
    expect(
      args(
        withParse(() => null, ''),
        '',
      ).since,
    ).toBeUndefined();
    expect(
      refusal(() =>
        args(
          withParse(async () => ({}), ''),
          '',
        ),
      ),
    ).toContain("ConfigFile's parse is async");
  });
});

test('the path must be text', () => {
  expect(refusal(() => args(one(NamedArgument.Type(Number).ConfigFile(), 1), ''))).toContain('needs a string field');
});

describe('a key', () => {
  class Source {
    @NamedArgument('source-host') host = '';
    @NamedArgument('source-port') port = 0;
  }
  class Target {
    @NamedArgument('target-host') host = '';
    @NamedArgument('port') number = 0;
  }
  const cli = (content: string) =>
    fields({
      config: [ConfigFile(), file(content)],
      number: [PositionalArgument('port').Optional(), 0],
      a: [Include(Source)],
      b: [Include(Target)],
    });

  test('that is a long name means that argument', () => {
    expect(args(cli('{"port": 1}'), '')).toMatchObject({ number: 0, a: { port: 0 }, b: { number: 1 } });
  });

  test('that is the field of several arguments names their long names', () => {
    expect(error(cli('{"host": "h"}'), '').message).toContain(
      "is the field of several arguments. Write 'source-host' or 'target-host'.",
    );
  });
});

test.each([
  ['the initializer', '~/a.json', '', {}],
  ['the line', '', '-x ~/a.json', {}],
  ['a variable', '', '', { X: '~/a.json' }],
])('a path with ~/ from %s is under the home directory', (_, initial, line, env) => {
  const HOME = folder({ 'a.json': '{"n": 2}' });
  const cli = fields(
    { x: [NamedArgument.ConfigFile().EnvFallback('X'), initial], n: [NamedArgument, 0] },
    { env: { HOME, ...env } },
  );
  expect(args(cli, line).n).toBe(2);
});
