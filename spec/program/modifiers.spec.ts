// Local, Negatable, IgnoreCase, Implies, and the rules about values.
import { join } from 'node:path';
import { Command, ConfigFile, Default, NamedArgument as N, PositionalArgument as P, SubCommands } from 'classargs';
import { folder } from '../support/files';
import { args, error, fields, ok, one, program, refusal } from '../support/parsing';

const file = (content: string) => join(folder({ file: content }), 'file');

describe('Local', () => {
  class Dev {
    @N('p') port = 0;
  }
  class Build {}
  const cli = fields(
    { dir: [N('C').Local().Required(), ''], v: [N.Local(), false], c: [SubCommands(Default(Dev), Build)] },
    {},
    Command('tool'),
  );

  test("is valid only before a subcommand's name", () => {
    expect(args(cli, '-C a build').dir).toBe('a');
    expect(error(cli, 'build -C a').message).toBe(
      "Unknown argument '-C'.\nIt belongs to 'tool' alone: put it before 'build'.",
    );
    expect(error(cli, 'dev -C a').code).toBe('unknown-argument');
    expect(cli.help('build')).toMatch(/^Usage: tool -C <value> build \[options\]\n(?![^]*-v)/);
    expect(cli.completeArgs(['build', '-'])).toEqual(['--help', '-h']);
  });

  test('stays valid in a default subcommand that was not named', () => {
    expect(args(cli, '-vp1 -C a')).toMatchObject({ dir: 'a', v: true, c: { port: 1 } });
    expect(cli.completeArgs(['-p1', '-C'])).toEqual(['-C']);
  });
});

describe('Negatable', () => {
  class Build {
    @ConfigFile() config = '';
    @(N.AllowedValues('fast', 'small').Negatable(false).EnvFallback('MINIFY').Requires('out')) minify:
      'fast' | 'small' | false = 'fast';
    @(N.Negatable([]).NumberOfValues(2)) tags = ['a', 'b'];
    @N out = '';
    @P.Optional() entry = '';
  }

  test.each([
    ['--no-minify a', {}, { minify: false, entry: 'a' }],
    ['--no-minify --minify small --out o', {}, { minify: 'small' }],
    ['--tags c d --no-tags', {}, { tags: [] }],
    ['--tags c d --no-tags --tags e f', {}, { tags: ['e', 'f'] }],
    ['', { MINIFY: 'false' }, { minify: false }],
    [`--config ${file('{"minify": false}')}`, {}, { minify: false }],
  ])('%j with %j', (line, env, expected) => {
    expect(args(program(Build, { env }), line)).toMatchObject(expected);
  });

  test('takes no value, and shows in help and completion', () => {
    expect(error(program(Build), '--no-minify=fast').code).toBe('unexpected-value');
    expect(program(Build).help()).toContain('--minify <fast|small>, --no-minify');
    expect(program(Build).completeArgs(['--no-m'])).toEqual(['--no-minify']);
  });
});

test('IgnoreCase stores the declared spelling, and completes it', () => {
  enum Level {
    Low,
    High,
  }
  const cli = fields({
    a: [N.AllowedValues('esm').IgnoreCase()],
    b: [N.IgnoreCase().Type([Level])],
    c: [
      N.AllowedValues('Up')
        .IgnoreCase()
        .Parse((text) => `<${text}>`),
    ],
  });
  expect(args(cli, '-a ESM -b high -c uP')).toEqual({ a: 'esm', b: [Level.High], c: '<Up>' });
  expect(error(cli, '-a CJS').message).toContain("'CJS'");
  expect(cli.completeArgs(['-b', 'hI'])).toEqual(['High']);
});

describe('Implies', () => {
  class Build {
    @ConfigFile() config = '';
    @(N.Implies({ minify: true, mode: 'prod', tags: ['a'], note: 'set' }).EnvFallback('RELEASE')) release = false;
    @N.Implies({ mode: 'dev' }) debug = false;
    @(N.Implies({ strip: true }).EnvFallback('MINIFY').ConflictsWith('pretty')) minify = false;
    @N.Required() mode = '';
    @N tags: string[] = [];
    @N strip = false;
    @N pretty = false;
    note = '';
  }

  test.each([
    ['--release', {}, { minify: true, mode: 'prod', tags: ['a'], note: 'set', strip: false }],
    ['--no-minify --release', {}, { minify: false }],
    ['--release', { MINIFY: '0' }, { minify: true }],
    ['', { RELEASE: '1', MINIFY: '0' }, { minify: false }],
    ['--pretty', { RELEASE: '1' }, { minify: false }],
    ['--release --debug', {}, { mode: 'dev' }],
    ['--debug --release', {}, { mode: 'prod' }],
    ['--no-release --mode m', {}, { minify: false }],
    [`--config ${file('{"release": true, "mode": "own"}')}`, {}, { minify: true, mode: 'own' }],
  ])('%j with %j', (line, env, expected) => {
    expect(args(program(Build, { env }), line)).toMatchObject(expected);
  });

  test('counts as given by its source but not as set, and is named in errors and help', () => {
    const { args: build, sourceOf, isSet } = ok(program(Build), '--release');
    expect([sourceOf(build, 'mode'), isSet(build, 'mode')]).toEqual(['argv', false]);
    expect(error(program(Build), '--release --pretty').message).toContain("'--minify' (implied by '--release')");
    expect(program(Build).help()).toContain('[implies --mode=dev]');
  });
});

describe('a rule about values', () => {
  class Build {
    @N.Requires({ cache: true, mode: 'dev' }) watch = false;
    @N.ConflictsWith({ cache: false, mode: 'dev' }) frozen = false;
    @N cache = true;
    @N.EnvFallback('MODE') mode = 'dev';
  }

  test.each([
    ['--watch', undefined],
    ['--frozen --mode prod', undefined],
    ['--watch --mode prod', "Argument '--watch' requires '--mode=dev'."],
    ['--frozen', "Argument '--frozen' cannot be used with '--mode=dev' (the default)."],
    ['--frozen --mode prod --no-cache', "Argument '--frozen' cannot be used with '--no-cache'."],
  ])('judges the final values of %s', (line, message) => {
    expect((program(Build).parseArgs(line.split(' ')) as any).error?.message).toBe(message);
  });
});

test.each<[any, unknown, string]>([
  [P.Local(), '', 'need a name'],
  [N.Negatable(false), true, 'Negatable() is for an argument that takes a value'],
  [N.IgnoreCase(), '', 'IgnoreCase() has nothing to match'],
  [N.IgnoreCase().AllowedValues('a', 'A'), '', 'differ only in letter case'],
  [N.Implies({ y: 1 }), false, 'names no field of this class'],
  [N.Implies({ x: true }), false, 'names the field itself'],
  [N.Implies('y' as any), false, 'needs an object'],
  [(N as any).EnvFallback('A', false), '', 'needs the name of a variable'],
])('case %# is a mistake in the declaration', (decorator, initial, fix) => {
  expect(refusal(() => one(decorator, initial))).toContain(fix);
});
