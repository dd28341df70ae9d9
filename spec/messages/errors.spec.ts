import { Command, decorate, Integer, NamedArgument, SubCommands } from 'classargs';
import { Tool } from '../support/fixtures/described';
import { error, failure, fields, ok, one, program } from '../support/parsing';

const tool = program(Tool);

test.each([
  ['--verbos', '--verbose'],
  ['--vrebose', '--verbose'],
  ['--verb', '--verbose'],
  ['-verbose', '--verbose'],
  ['--VERBOSE', '--verbose'],
  ['build --no-cahce', '--no-cache'],
  ['build --colour', '--color'],
  ['biuld', 'build'],
  ['--nothing-like-it', undefined],
  ['-x', undefined],
  ['build --internal-flg', undefined],
  ['internal-comand', undefined],
])('%s suggests %s', (line, suggestion) => {
  expect(error(tool, line).suggestion).toBe(suggestion);
});

test('hidden arguments and commands still work', () => {
  expect(ok(tool, 'internal-command').path).toEqual(['internal-command']);
  expect(ok(one(NamedArgument.Hidden(), false), '-x').args.x).toBe(true);
});

test.each([
  [['--a\x1b[31m'], "'--a\\x1b[31m'"],
  [['a\nb\r\t'], "'a\\nb\\r\\t'"],
  [['build', '--jobs', '\x9b\u202e'], "'\\x9b\\u202e'"],
])('control characters in %j are escaped', (line, shown) => {
  const Build = decorate(
    class Build {
      jobs = 1;
    },
    { jobs: NamedArgument },
  );
  expect(failure(one(SubCommands(Build)), line).output).toContain(shown);
});

test("input that an author's message repeats is escaped too", () => {
  const cli = one(
    NamedArgument.Validation((text: string) => `${text} is bad`),
    '',
  );
  expect(error(cli, ['-x', 'a\n\x07']).message).toBe("Invalid value 'a\\n\\x07' for argument '-x': a\\n\\x07 is bad.");
});

describe('a secret', () => {
  const SECRET = 'hunter2-horse';
  const secret = NamedArgument('password', 'p').Secret().Type(String);

  test.each<[string, any, string]>([
    ['refused by its type', secret.Type(Integer), `--password ${SECRET}`],
    ['not allowed', secret.AllowedValues('a'), `--password ${SECRET}`],
    ['repeated by a validator', secret.Validation((text) => `${text} is weak`), `--password ${SECRET}`],
    ['quoted in part by a library', secret.Parse((text) => JSON.parse(text)), `--password ${SECRET}${'!'.repeat(50)}`],
    ['that looks like a name', secret, `--password --${SECRET}`],
    ['after a misspelt name', secret, `--pasword=${SECRET}`],
    ['in a bad bundle', secret, `-zp${SECRET}`],
    ['after a name that lacks its value', secret, `--user --password=${SECRET}`],
    ['split by a space', secret, `--password a ${SECRET}`],
  ])('%s stays out of the error', (_, decorator, line) => {
    const result = failure(fields({ x: [decorator], user: [NamedArgument, ''] }), line);
    expect(result.output + JSON.stringify(result.error) + String(result.error.cause)).not.toContain('hunter2');
  });

  test('from a variable stays out too, and the cause is still named', () => {
    const cli = one(
      secret.EnvFallback('PW').Validation((text) => `'${text}' is weak`),
      undefined,
      { env: { PW: SECRET } },
    );
    expect(error(cli, '').message).toBe(
      "Invalid value for argument '--password' (from environment variable PW): '***' is weak.",
    );
  });
});

test('deprecated arguments and commands warn once, when they are used', () => {
  @Command.Deprecated()
  class Old {}
  const cli = fields(
    {
      x: [NamedArgument.Deprecated('use -y.'), false],
      z: [NamedArgument.Deprecated().EnvFallback('Z'), ''],
      command: [SubCommands(Old)],
    },
    { env: { Z: '1' } },
  );
  expect(ok(cli, '-xx old').warnings).toEqual([
    "Argument '-x' is deprecated: use -y.",
    "Argument '-z' (from environment variable Z) is deprecated.",
    "Command 'old' is deprecated.",
  ]);
  expect(ok(tool, '').warnings).toEqual([]);
});

test.each([
  [true, "Error: Invalid value 'a  b' for argument\n'-x': expected a whole number.\n"],
  [false, "Error: Invalid value 'a  b' for argument '-x': expected a whole number.\n"],
])('a message breaks at spaces on a terminal alone: %p', (isTTY, start) => {
  const cli = one(NamedArgument.Type(Integer), 0, { stderr: { write() {}, isTTY, columns: 40 }, stylingMode: 'off' });
  expect(failure(cli, ['-x', 'a  b']).output.slice(0, start.length)).toBe(start);
});
