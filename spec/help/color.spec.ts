import { stripVTControlCharacters } from 'node:util';
import { ColorArgument, type Config, JsonArgument, NamedArgument } from 'classargs';
import { Tool } from '../support/fixtures/described';
import { args, error, exitOutput, failure, fields, ok, one, program } from '../support/parsing';

const terminal = { write() {}, isTTY: true };
const colored = (text: string) => text.includes('\x1b[');

test.each<[Config, boolean]>([
  [{}, false],
  [{ stdout: terminal }, true],
  [{ stderr: terminal }, false],
  [{ stdout: terminal, env: { NO_COLOR: '1' } }, false],
  [{ stdout: terminal, env: { NO_COLOR: '' } }, true],
  [{ stdout: terminal, env: { CLICOLOR: '0' } }, false],
  [{ stdout: terminal, env: { TERM: 'dumb' } }, false],
  [{ stdout: terminal, env: { FORCE_COLOR: '0' } }, false],
  [{ env: { FORCE_COLOR: '1' } }, true],
  [{ env: { CLICOLOR_FORCE: '1' } }, true],
  [{ env: { CLICOLOR_FORCE: '0' } }, false],
  [{ env: { CLICOLOR_FORCE: '1', NO_COLOR: '1' } }, false],
  [{ stylingMode: 'on', env: { NO_COLOR: '1' } }, true],
  [{ stylingMode: 'off', stdout: terminal }, false],
])('with %j, help has colour: %p', (config, expected) => {
  expect(colored(program(Tool, config).help())).toBe(expected);
});

test('errors follow stderr', () => {
  expect(colored(failure(program(Tool, { stderr: terminal }), '-x').output)).toBe(true);
  expect(colored(failure(program(Tool, { stdout: terminal }), '-x').output)).toBe(false);
});

test('colour changes no text and no layout', () => {
  expect(stripVTControlCharacters(program(Tool, { stylingMode: 'on' }).help('build'))).toBe(
    program(Tool).help('build'),
  );
});

test('styling replaces the colour of a role', () => {
  const help = program(Tool, { stylingMode: 'on', styling: { name: (text) => `{${text}}` } }).help();
  expect(help).toContain('{-v}, {--verbose}');
  expect(help).toContain('\x1b[1mUsage:');
});

describe('ColorArgument', () => {
  test.each([
    ['', 'auto'],
    ['--color', 'always'],
    ['--color=never', 'never'],
    ['--color status', 'always'],
  ])('%j gives %s', (line, mode) => {
    expect(args(program(Tool), line).color).toBe(mode);
  });

  test('governs help and errors, wherever it stands', () => {
    expect(colored(exitOutput(program(Tool), 'build --help --color'))).toBe(true);
    expect(colored(failure(program(Tool), '-x --color=always').output)).toBe(true);
    expect(colored(exitOutput(program(Tool, { stylingMode: 'on' }), '--color=never -h'))).toBe(false);
    expect(colored(exitOutput(program(Tool, { stdout: terminal }), '--color=auto -h'))).toBe(true);
  });

  test('can be renamed and chained', () => {
    const cli = fields(
      { x: [ColorArgument('colour').EnvFallback('C'), 'auto'], y: [NamedArgument, 0] },
      { env: { C: 'always' } },
    );
    expect(colored(failure(cli, '-y').output)).toBe(true);
    expect(args(cli, '--colour=never').x).toBe('never');
  });

  test('refuses other values', () => {
    expect(error(one(ColorArgument), '--color=red').message).toBe(
      "Invalid value 'red' for argument '--color'.\nValid argument values are: always,auto,never",
    );
  });
});

describe('result.hasColors', () => {
  const colorsOf = (line: string, config = {}) => {
    const declared: any = { color: [ColorArgument.Negatable('never'), 'auto'], json: [JsonArgument, false] };
    const { hasColors } = ok(fields(declared, config), line);
    return [hasColors(), hasColors('stdout'), hasColors('stderr')];
  };

  test.each<[string, object, boolean, boolean]>([
    ['', {}, false, false],
    ['', { stdout: terminal }, true, false],
    ['', { stderr: terminal }, false, true],
    ['', { stdout: terminal, env: { NO_COLOR: '1' } }, false, false],
    ['', { env: { FORCE_COLOR: '1' } }, true, true],
    ['', { stylingMode: 'on' }, true, true],
    ['--color', { env: { NO_COLOR: '1' } }, true, true],
    ['--color=never', { stdout: terminal, env: { FORCE_COLOR: '1' } }, false, false],
    ['--no-color', { stdout: terminal, stderr: terminal }, false, false],
    ['', { stdout: terminal, envPrefix: 'T', env: { T_COLOR: 'never' } }, false, false],
    ['--json --color', { stdout: terminal, stderr: terminal }, false, false],
  ])('of %j under %j', (line, config, stdout, stderr) => {
    expect(colorsOf(line, config)).toEqual([stdout, stdout, stderr]);
  });

  test('refuses anything but the name of a stream', () => {
    expect(() => ok(fields({}), '').hasColors(process.stderr as any)).toThrow("it takes 'stdout' or 'stderr'");
  });
});
