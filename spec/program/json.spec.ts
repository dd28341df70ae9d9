import { join } from 'node:path';
import {
  AfterRun,
  ColorArgument,
  Command,
  CommandError,
  type Config,
  ConfigFile,
  decorate,
  Default,
  Include,
  Injected,
  JsonArgument,
  Lazy,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
  UsageError,
} from 'classargs';
import { folder } from '../support/files';
import { capture, fields, one, program, refusal, words } from '../support/parsing';

async function printed(
  make: (config: Config) => any,
  line: string,
  handler: any = () => ({ done: true }),
  more: Config = {},
) {
  const { printed: streams, config } = capture();
  const code = await make({ ...config, ...more }).execute(words(line), { handler });
  return { code, ...streams };
}

const tool = (config: Config) =>
  fields(
    {
      json: [JsonArgument('json', 'j'), false],
      color: [ColorArgument, 'always'],
      name: [N.Description('\x1b[1mBold\x1b[22m'), ''],
      any: [N.Greedy(), ''],
      old: [N.Deprecated(), false],
      token: [N.Type(Number).Secret(), 0],
      config: [ConfigFile(), ''],
    },
    { envPrefix: 'T', ...config },
    Command('tool').Version('1.2'),
  );

const SETTINGS = join(folder({ 'a.json': '{ "json": true }' }), 'a.json');

test.each([
  [
    {
      set: new Set([1n]),
      map: new Map<unknown, unknown>([
        ['__proto__', 1],
        [2, new Set()],
      ]),
    },
    '{"set":["1"],"map":{"2":[],"__proto__":1}}\n',
  ],
  ['a\x1b\x9b\u202e', '"a\\u001b\\u009b\\u202e"\n'],
  [new Map([['a', 1]]).values(), '[1]\n'],
  [
    [Object.assign(new RangeError('Too far.'), { code: 'E_FAR' }), /a\/b/gi],
    '[{"name":"RangeError","message":"Too far.","code":"E_FAR"},"/a\\\\/b/gi"]\n',
  ],
  [Object.assign(new Error('Hidden.'), { toJSON: () => 'mine' }), '"mine"\n'],
  [new Headers({ a: 'b' }), '[["a","b"]]\n'],
  [new Map([[{ toJSON: () => 'id' }, new Uint8Array([7])]]), '{"id":{"0":7}}\n'],
  [
    [
      {},
      new (class {
        run() {}
      })(),
      { size: 1, *[Symbol.iterator]() {} },
    ],
    '[{},{},{"size":1}]\n',
  ],
  [null, 'null\n'],
  [false, 'false\n'],
  [undefined, ''],
  [0, ''],
])('a result is printed as JSON: %#', async (value, stdout) => {
  expect(await printed(tool, '--json', async () => value)).toEqual({ code: 0, stdout, stderr: '' });
  expect((await printed(tool, '', () => value)).stdout).toBe('');
});

test('a result that JSON cannot hold is an error', async () => {
  const circle = new Map();
  for (const value of [
    circle.set('self', circle),
    (async function* () {})(),
    new Map<unknown, number>([
      ['1', 1],
      [1, 2],
    ]),
  ]) {
    const { code, stdout, stderr } = await printed(tool, '--json', () => value);
    expect([code, stdout, JSON.parse(stderr).error.message]).toEqual([
      1,
      '',
      expect.stringMatching(/^The result cannot be written as JSON: .*(circular|two keys|async)/),
    ]);
  }
});

test.each([
  [{ jobs: [{ id: 1 }, { log: Promise.resolve('') }] }, "it is a promise that has not been awaited (at 'jobs[1].log')"],
  [[((error) => Object.assign(error, { error }))(new Error())], "it has a circular reference (at '[0].error')"],
  [
    new (class Account {
      #name = 'x';
      note = undefined;
      rename = (name: string) => (this.#name = name);
      get name() {
        return this.#name;
      }
    })(),
    'a value of the type Account has no JSON form',
  ],
  [new Map([[{}, 1]]), 'a key of a Map is an object that has no text'],
  [{ seen: new Map([['a', new WeakSet()]]) }, "a value of the type WeakSet has no JSON form (at 'seen.a')"],
])('a value without a form is named with its place: %#', async (value, reason) => {
  const { stderr } = await printed(tool, '--json', () => value);
  expect(JSON.parse(stderr).error.message).toBe(`The result cannot be written as JSON: ${reason}.`);
});

test('an error in the result does not repeat a secret', async () => {
  const make = (config: Config) => fields({ json: [JsonArgument, false], key: [N.Secret(), ''] }, config);
  const refuse = async (key: string) =>
    Promise.reject(
      Object.assign(new Error(`No access for ${key}.`), {
        key,
        status: 'E401',
        words: ['--key', key, new RegExp(key), { [key]: 1 }],
      }),
    );
  const { stdout } = await printed(make, '--json --key hunter22', ({ key }) => Promise.allSettled([refuse(key)]));
  expect(JSON.parse(stdout)).toEqual([
    {
      status: 'rejected',
      reason: {
        name: 'Error',
        message: 'No access for ***.',
        key: '***',
        status: 'E401',
        words: ['--key', '***', '/***/', { '***': 1 }],
      },
    },
  ]);
});

test('no result is printed if a hook then fails', async () => {
  class Tool {
    json = false;
    save() {
      throw new CommandError('Not saved.', { exitCode: 4 });
    }
  }
  decorate(Tool, { json: JsonArgument, save: AfterRun });
  expect(await printed((config) => program(Tool, config), '--json')).toEqual({
    code: 4,
    stdout: '',
    stderr: '{"error":{"code":"command-error","message":"Not saved.","exitCode":4}}\n',
  });
});

test('errors and warnings are lines on stderr, without colour or secrets', async () => {
  const refuse = () => Promise.reject(new UsageError('No.'));
  expect((await printed(tool, '--json --old', refuse, { errorExitCode: 2 })).stderr).toBe(
    `{"warning":{"message":"Argument '--old' is deprecated."}}\n{"error":{"code":"usage","message":"No.","exitCode":2}}\n`,
  );
  expect(JSON.parse((await printed(tool, '--nmae -j')).stderr)).toEqual({
    error: {
      code: 'unknown-argument',
      message: "Unknown argument '--nmae'.",
      argument: '--nmae',
      suggestion: '--name',
      exitCode: 1,
    },
  });
  for (const line of ['--token hunter2', '--tokenhunter2'])
    expect((await printed(tool, `-j ${line}`)).stderr).toMatch(/^\{(?!.*hunter2)/);
});

test('help is the description, and the version an object', async () => {
  const { stdout } = await printed(tool, '--help --json');
  expect(JSON.parse(stdout)).toMatchObject({
    name: 'tool',
    arguments: expect.arrayContaining([expect.objectContaining({ description: 'Bold' })]),
  });
  expect((await printed(tool, '--version -j')).stdout).toBe('{"version":"1.2"}\n');
});

test('errorHandler and helpPrinter still win', async () => {
  const calls: string[] = [];
  const more: Config = { errorHandler: (_, output) => calls.push(output), helpPrinter: (output) => calls.push(output) };
  for (const line of ['-j --bad', '-j -h'])
    expect(await printed(tool, line, undefined, more)).toMatchObject({ stdout: '', stderr: '' });
  expect(calls.map((text) => Object.keys(JSON.parse(text))[0])).toEqual(['error', 'name']);
});

test.each([
  ['--bad --json', {}, true],
  ['--name --json', {}, true],
  ['--json --no-json --bad', {}, false],
  ['--json=off --bad -j', {}, true],
  ['--json=maybe', {}, true],
  ['--bad --any --json', {}, false],
  ['--bad --name=--json', {}, false],
  ['--bad -- --json', {}, false],
  ['--bad', { T_JSON: '1' }, true],
  ['--bad', { T_JSON: 'no' }, false],
  ['--bad --no-json', { T_JSON: '1' }, false],
  [`--config ${SETTINGS} --token x`, {}, false],
])('on the failing line %p with %j, JSON is %p', async (line, env, isJson) => {
  expect((await printed(tool, line, undefined, { env })).stderr.startsWith('{')).toBe(isJson);
});

test.each([
  ['', { T_JSON: 'yes' }],
  [`--config ${SETTINGS}`, {}],
])('any source turns it on, and then nothing is asked: %p %j', async (line, env) => {
  const prompt = jest.fn();
  const make = (config: Config) =>
    fields({ json: [JsonArgument, false], name: [N.Prompt('Who?'), ''], config: [ConfigFile(), ''] }, config);
  expect((await printed(make, line, undefined, { env, envPrefix: 'T', prompt })).stdout).toBe('{"done":true}\n');
  expect(prompt).not.toHaveBeenCalled();
});

describe('with subcommands', () => {
  const Output = decorate(
    class {
      json = false;
    },
    { json: JsonArgument },
  );
  const List = decorate(
    class {
      json = false;
    },
    { json: JsonArgument },
    Command('list'),
  );
  const Show = decorate(class {}, { output: Include(Output, { prefix: 'out' }) } as any, Command('show'));
  const Exec = decorate(class {}, { words: P.Type([String]).Greedy() } as any, Command('exec'));
  const broken = Lazy(Command('broken'), () => Promise.reject(new CommandError('Not installed.')));
  const tree =
    (list: any, own = {}) =>
    (config: Config) =>
      program(decorate(class {}, { ...own, command: SubCommands(list, Show, Exec, broken) } as any), {
        create: (Class) => new Class(),
        helpCommand: true,
        ...config,
      });
  const lazyList = () => Lazy(Command('list'), async () => Injected(List));
  const isJson = async (make: any, line: string) => {
    const { stdout, stderr } = await printed(make, line);
    return (stdout + stderr).startsWith('{');
  };

  test.each([
    ['--json list', true],
    ['help --json list', true],
    ['help list --json', true],
    ['show --bad --out-json', true],
    ['show --json', false],
    ['--json', false],
  ])('the flag counts if a command that %p reaches declares it', async (line, expected) => {
    for (const list of [List, lazyList()]) expect(await isJson(tree(list), line)).toBe(expected);
  });

  test.each(['--json', '--bad --json', '--help --json', '--json --version'])(
    'a default subcommand declares it for %p',
    async (line) => {
      for (const list of [List, Injected(List), lazyList()]) expect(await isJson(tree(Default(list)), line)).toBe(true);
    },
  );

  test.each([
    ['exec --json', true],
    ['--bad exec ls --json', false],
    ['broken --json', true],
    ['--json broken', true],
    ['broken', false],
    ['--json list --no-json', false],
    ['--no-json list --json', true],
  ])("the root's local flag on %p", async (line, expected) => {
    expect(await isJson(tree(List, { json: JsonArgument.Local() }), line)).toBe(expected);
  });
});

test('the field must be a flag', () => {
  expect(refusal(() => one(JsonArgument.Type(String), ''))).toContain('JsonArgument needs a boolean field');
});

describe("a CommandError's code and details", () => {
  const failing = (error: Error, line = '--json') => printed(tool, line, () => Promise.reject(error));
  const error = new CommandError('\x1b[1mNo.', { exitCode: 3, code: 'no', details: { sizes: new Set([1n]) } });

  test('are printed as JSON alone, and are no members', async () => {
    expect(JSON.parse((await failing(error)).stderr)).toEqual({
      error: { code: 'no', message: 'No.', exitCode: 3, details: { sizes: ['1'] } },
    });
    const asText = async (options) => (await failing(new CommandError('No.', options), '')).stderr;
    expect(await asText({ code: 'no', details: 1 })).toBe(await asText({}));
    expect(['code' in error, 'details' in error]).toEqual([false, false]);
  });

  test("are not a subclass's members of those names", async () => {
    class HttpError extends CommandError {
      code = 404;
      details = 'private';
    }
    expect((await failing(new HttpError('No.'))).stderr).toBe(
      '{"error":{"code":"command-error","message":"No.","exitCode":1}}\n',
    );
  });

  test('do not hide the error if they have no JSON form', async () => {
    const { code, stderr } = await failing(new CommandError('No.', { code: 'no', details: [new WeakMap()] }));
    expect([
      code,
      ...stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ]).toEqual([
      1,
      { warning: { message: expect.stringContaining("(at 'error.details[0]')") } },
      { error: { code: 'no', message: 'No.', exitCode: 1 } },
    ]);
  });
});
