import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import {
  Command,
  type Config,
  ConfigFile,
  Default,
  inRange,
  Integer,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import fc from 'fast-check';
import { parse as parseToml } from 'smol-toml';
import { folder } from '../support/files';
import { error, fields, ok, one, program } from '../support/parsing';
import { forAll } from './property';

// A stack holds the message, and its frames hold nothing of the line.
Error.stackTraceLimit = 0;

const CORE = 'Zq7hunter2';

class Login {
  @(N('token', 't')
    .Secret()
    .Parse((text) => JSON.parse(text)))
  token = '';
}
class Unlock {
  @(P.Secret().Validation((text: string) => text.length > 99 || `${text} is short`)) key = '';
  @(P.Optional().Type(Integer)) tries = 0;
}
class Serve {
  @(N('password', 'p').Secret()) password = '';
  @P.Optional() root = '';
}
@Command.Validation((tool: Tool) => {
  if (tool.user === 'strict') throw Object.assign(new Error(`Refused ${JSON.stringify(tool)}`), { tool });
})
class Tool {
  @(N('password', 'p').Secret()) password = '';
  @N('user', 'u') user = '';
  @N('jobs', 'j') jobs = 1;
  @N('verbose', 'v') verbose = false;
  @SubCommands(Login, Default(Serve)) command?: Login | Serve;
}

/** All that a user could print or log of a result, apart from the values that the program asked for. */
function told(cli, line: string[]) {
  const result = cli.parseArgs(line);
  return result.status === 'ok'
    ? result.warnings.join()
    : result.output + inspect(result.error, { depth: 9, showHidden: true });
}

const secrets = fc
  .tuple(fc.constantFrom('', '', '-', '--', '@', 'a ', '='), fc.constantFrom('', '=', ' b', '!"'))
  .map(([start, end]) => start + CORE + end);
const names = fc.constantFrom(
  '--password',
  '--pasword',
  '-password',
  '--Password',
  '--passwrod',
  '-p',
  '-vp',
  '-zp',
  '–password',
  '--token',
  '--tokn',
  '-t',
  '--no-password',
);
const uses = fc
  .tuple(names, fc.constantFrom(undefined, undefined, '=', '=', ':', ' ', '', '=='), secrets)
  .map(([name, sign, secret]) => (sign === undefined ? [name, secret] : [name + sign + secret]));
const others = fc.array(
  fc.constantFrom('--user', '--user=strict', '--jobs', '-v', '--', 'login', 'serve', 'x', '--nope', 'help'),
  { maxLength: 2 },
);
const configs = fc.record<Config>({
  responseFiles: fc.boolean(),
  unknownArguments: fc.constantFrom('fail', 'warn', 'ignore', 'asValues', 'collect'),
  allowAbbreviations: fc.boolean(),
});

test('no mistyped line shows a secret', () => {
  forAll(fc.tuple(configs, others, uses, others), 5000, ([config, before, use, after]) => {
    expect(told(program(Tool, config), [...before, ...use, ...after])).not.toContain('hunter');
  });
});

test('no line shows a secret positional', () => {
  forAll(fc.tuple(configs, others, secrets, others), 1000, ([config, before, secret, after]) => {
    const cli = fields({ v: [N, false], command: [SubCommands(Unlock)] }, config);
    expect(told(cli, [...before.map((word) => word.replace('login', 'unlock')), secret, ...after])).not.toContain(
      'hunter',
    );
    expect(told(cli, ['unlock', ...before, secret, ...after])).not.toContain('hunter');
  });
});

test.each<[string, any, string]>([
  ['JSON', undefined, `{"user": "a", "password": "${CORE}"}`],
  ['JSON.parse', JSON.parse, `{"user": "a", "password": "${CORE}"}`],
  ['TOML', parseToml, `user = "a"\npassword = "${CORE}"\n`],
  ['response', undefined, `--user a\n--password "${CORE}"\n`],
])('no mistyped %s file shows a secret', (kind, parse, text) => {
  const path = join(folder(), 'file');
  const cli = fields(
    { config: [ConfigFile({ parse })], user: [N, ''], password: [N.Secret().Type(Integer)] },
    { responseFiles: true },
  );
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom('', ...'"\':=,.@ {\n')), {
    minLength: 1,
    maxLength: 2,
  });
  forAll(edits, 600, (all) => {
    const broken = all.reduce((rest, [at, cut, added]) => rest.slice(0, at) + added + rest.slice(at + cut), text);
    writeFileSync(path, broken);
    expect(told(cli, kind === 'response' ? [`@${path}`] : ['--config', path])).not.toContain('hunter');
  });
});

test.each([
  [['--verbos'], "Unknown argument '--verbos'."],
  [['--frobnicate=1'], "Unknown argument '--frobnicate'."],
  [['-x'], "Unknown argument '-x'."],
  [[`--password:${CORE}`], "Unknown argument '--password***'.\nWord 1 of the line is masked"],
  [['--jobs', 'many'], "Invalid value 'many'"],
])('%j is still echoed as far as it is safe', (line, text) => {
  expect(error(program(Tool), line).message).toContain(text);
});

test('a program without secrets keeps its full echoes', () => {
  expect(error(one(N('password'), ''), ['--', `--password=${CORE}`]).message).toContain(CORE);
});

test("the warning about a sibling's name masks a secret", () => {
  class Dev {
    @N.Secret() key = '';
    @N port = 0;
    @P.Optional() root = '';
  }
  expect(ok(one(SubCommands(Default(Dev), Login)), `--key ${CORE} --port 3 login`).warnings[0]).toContain(
    "'login --key *** --port 3'",
  );
});

test.each<[string, any]>([
  ['a ready validator', inRange(1000, 9999)],
  ['a fixed message', (pin: number) => pin >= 1000 || 'must be from 1000 to 9999'],
])('the message of %s is the same whatever the secret', (_, check) => {
  const cli = one(N.Secret().Type(Integer).Validation(check));
  const messages = ['99', '100', '57'].map((pin) => error(cli, ['-x', pin]).message);
  expect(new Set(messages)).toEqual(new Set(["Invalid value for argument '-x': must be from 1000 to 9999."]));
});
