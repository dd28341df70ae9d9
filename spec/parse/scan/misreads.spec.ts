// Lines that have a tempting wrong reading.
import {
  CLI,
  Command,
  ConfigFile,
  decorate,
  Default,
  Include,
  Integer,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import { join } from 'node:path';
import { z } from 'zod';
import { folder, output, project } from '../../support/files';
import { args, capture, error, fields, ok, one, program, refusal } from '../../support/parsing';

afterEach(() => void (process.exitCode = undefined));

describe('a field that a callback has changed', () => {
  const step = jest.fn();
  class Tool {
    @ConfigFile() config = join(folder({ file: '{"level": "file", "tags": ["file"]}' }), 'file');
    @(N.EnvFallback('LEVEL').Validation(step).Required()) level = 'info';
    @N tags: string[] = [];
    @N.EnvFallback('QUIET') quiet() {
      this.level = 'error';
      this.tags.push('quiet');
    }
  }

  test.each([{}, { LEVEL: 'env' }])('is not overwritten from %j or a file, whose values run no step', (env) => {
    step.mockClear();
    const { args: tool, sourceOf, isSet } = ok(program(Tool, { env }), '--quiet');
    expect([tool.level, tool.tags, sourceOf(tool, 'level'), isSet(tool, 'level')]).toEqual([
      'error',
      ['quiet'],
      'argv',
      false,
    ]);
    expect(step).not.toHaveBeenCalled();
  });

  test('has the rank of the source that ran the callback', () => {
    const cli = program(Tool, { env: { QUIET: '1' } });
    expect([args(cli, '').level, args(cli, '--level debug').level]).toEqual(['error', 'debug']);
  });
});

describe("a default subcommand that takes its sibling's name", () => {
  class Dev {
    @N port = 0;
    @P.Optional() words: string[] = [];
  }
  class Preview {}
  const cli = one(SubCommands(Default(Dev), Preview));

  test('warns with both ways to be clear', () => {
    expect(ok(cli, '--port 3 preview')).toMatchObject({
      command: { words: ['preview'] },
      warnings: [expect.stringMatching(/'preview --port 3'.*'dev --port 3 preview'/)],
    });
  });

  test.each(['dev --port 3 preview', '--port 3 a preview', '--port 3 -- preview'])('%s has no warning', (line) => {
    expect(ok(cli, line).warnings).toEqual([]);
  });
});

describe('a required positional that its variable gives', () => {
  class Deploy {
    @N force = false;
  }
  class Status {}
  const cli = (env) =>
    fields({ site: [P.EnvFallback('SITE'), ''], user: [N, ''], command: [SubCommands(Deploy, Status)] }, { env });

  test.each([
    ['deploy', 'env', ['deploy']],
    ['deploy --force', 'env', ['deploy']],
    ['deploy --user status', 'env', ['deploy']],
    ['shop deploy', 'shop', ['deploy']],
    ['deploy status', 'deploy', ['status']],
    ['deploy --user u status', 'deploy', ['status']],
    ['-- deploy', 'deploy', []],
  ])('%s has the site %s and the path %j', (line, site, path) => {
    expect(ok(cli({ SITE: 'env' }), line)).toMatchObject({ args: { site }, path });
  });

  test('takes the name while the variable is unset, and completion agrees', () => {
    expect(ok(cli({}), 'deploy')).toMatchObject({ args: { site: 'deploy' }, path: [] });
    expect([{}, { SITE: 'env' }].map((env) => cli(env).completeArgs(['de']))).toEqual([[], ['deploy']]);
  });
});

describe('a long name behind one dash', () => {
  const cli = fields({
    file: [N('f'), ''],
    force: [N, false],
    v: [N, false],
    a: [N, false],
    va: [N, false],
    vfx: [N, ''],
  });

  test.each([
    ['-force', '--force', '-f orce'],
    ['-force=1', '--force', '-f orce'],
    ['-vfx', '--vfx', '-vf x'],
  ])('%s is refused', (line, suggestion, other) => {
    expect(error(cli, line)).toMatchObject({
      code: 'unknown-argument',
      suggestion,
      message: expect.stringContaining(other),
    });
  });

  test.each([
    ['-forced', { file: 'orced' }],
    ['-va', { v: true, a: true, va: false }],
    ['-f=orce', { file: 'orce' }],
  ])('%s is still a bundle', (line, expected) => {
    expect(args(cli, line)).toMatchObject(expected);
  });
});

describe('an async callback that rejects', () => {
  async function main(delay: boolean) {
    class Tool {
      @N async load() {
        if (delay) await new Promise((resolve) => setTimeout(resolve));
        throw new Error('no luck');
      }
    }
    const { printed, config } = capture();
    const handler = jest.fn(() => new Promise((resolve) => setTimeout(resolve, 20, 0)));
    const code = await CLI(Tool, config).main(handler, ['--load']);
    return [code, process.exitCode, printed.stderr.split('\n')[0], handler.mock.calls.length];
  }

  test.each([
    [false, 0],
    [true, 1],
  ])('is reported as a throw is; late: %p', async (delay, calls) => {
    expect(await main(delay)).toEqual([1, 1, "Error: Invalid use of argument '--load': no luck.", calls]);
  });
});

test.each([
  ['localhost:8080', 'http://localhost:8080'],
  ['example.com:443/a?b', 'https://example.com:443/a?b'],
])('the URL %s lacks a scheme', (text, suggestion) => {
  expect(error(one(N.Type(URL)), ['-x', text])).toMatchObject({ code: 'invalid-value', suggestion });
});

test.each(['tel:5551234', 'com.example.app:/callback', 'redis:6379'])('%s is a URL', (text) => {
  expect(args(one(N.Type(URL)), ['-x', text]).x.href).toBe(text);
});

test('a local time that daylight saving skips is refused, and those around it are read', () => {
  const script = `const { CLI, decorate, NamedArgument } = require('classargs');
    const cli = CLI(decorate(class {}, { x: NamedArgument.Type(Date) }));
    for (const time of ['01:59', '02:30', '03:00', '02:30Z', '24:00']) {
      const { args, error } = cli.parseArgs(['-x', '2025-03-30T' + time]);
      console.log(args?.x.toJSON().slice(11, 16) ?? error.message.includes('daylight saving'));
    }`;
  expect(output('node', ['-e', script], { cwd: project({}), env: { TZ: 'Europe/Berlin' } })).toBe(
    '00:59\ntrue\n01:00\n02:30\n22:00\n',
  );
});

test.each([
  [Number, '6.022e23', 6.022e23],
  [Number, '-1E30', -1e30],
  [Date, '20251231', new Date('2025-12-31')],
  [Date, '20251231T183000Z', new Date('2025-12-31T18:30Z')],
  [Date, '20251231T1830+0100', new Date('2025-12-31T17:30Z')],
])('%p reads %s', (type, text, value) => {
  expect(args(one(N.Type(type)), [`-x=${text}`]).x).toEqual(value);
});

test.each<[any, string]>([
  [Number, '9.007199254740993e15'],
  [Number, '100000000000000000000001'],
  [Integer, '6.022e23'],
  [Date, '20250230'],
  [Date, '2025-1231'],
])('%p refuses %s', (type, text) => {
  expect(error(one(N.Type(type)), [`-x=${text}`]).code).toBe('invalid-value');
});

test("a zod transform that throws is the user's mistake, and an async one the author's", () => {
  expect(error(one(N.Type(z.string().transform((text) => JSON.parse(text)))), '-x {').code).toBe('invalid-value');
  expect(refusal(() => args(one(N.Type(z.string().transform(async (text) => text))), '-x a'))).toContain('is async');
});

test.each([N, P])('an argument lifts the requirement of one that it conflicts with', (id) => {
  const cli = fields({ all: [N.ConflictsWith('id'), false], id: [id.Required(), ''] });
  expect(args(cli, '--all').all).toBe(true);
  expect(error(cli, '--no-all').message).toContain("(or use '--all')");
});

test('a required flag that starts as true is met unless it is turned off', () => {
  const cli = fields({ warm: [N.Requires('cache'), false], cache: [N, true] });
  expect(args(cli, '--warm').warm).toBe(true);
  expect(error(cli, '--warm --no-cache').code).toBe('missing-dependency');
});

describe('a plural of capitals', () => {
  test.each([
    ['allowedIPs', '--allowed-ips', '--allowed-i-ps'],
    ['userIDsOnly', '--user-ids-only', '--user-i-ds-only'],
    ['HTTPServer', '--http-server', '--HTTPServer'],
  ])('%s is %s, and %s stays', (field, name, former) => {
    const cli = fields({ [field]: [N, false], config: [ConfigFile(), ''] });
    const config = join(folder({ file: `{"${former.slice(2)}": true}` }), 'file');
    expect(cli.describe().arguments[0].names).toEqual([name]);
    const lines = [name, former, `${name} ${former.replace('--', '--no-')}`, `--config ${config}`];
    expect(lines.map((line) => args(cli, line)[field])).toEqual([true, true, false, true]);
  });

  const other = () =>
    decorate(
      class Other {
        other = false;
      },
      { other: N('allowed-ips') },
    );

  test.each([
    ['an included class', () => Include(other())],
    ['the default subcommand', () => SubCommands(Default(other()))],
  ])('keeps its former name where %s has the new one', (_, decorator) => {
    const cli = fields({ allowedIPs: [N, false], x: [decorator()] });
    expect(args(cli, '--allowed-ips')).toMatchObject({ allowedIPs: false, x: { other: true } });
  });
});

test('NODE_DISABLE_COLORS turns colour off, unless FORCE_COLOR is set', () => {
  const help = (env) =>
    fields({}, { env, stdout: { write() {}, isTTY: true } }, Command('a'))
      .help()
      .includes('\x1b');
  expect([{}, { NODE_DISABLE_COLORS: '1' }, { NODE_DISABLE_COLORS: '1', FORCE_COLOR: '1' }].map(help)).toEqual([
    true,
    false,
    true,
  ]);
});
