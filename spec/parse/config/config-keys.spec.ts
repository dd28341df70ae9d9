import { Command, MapOf, NamedArgument, PositionalArgument, SubCommands, type Config } from 'classargs';
import { args, error, exitOutput, failure, fields, ok, one, program, refusal } from '../../support/parsing';

class Sub {}
class Tool {
  @NamedArgument('out', 'o') out = '';
  @NamedArgument('verbose', 'v') verbose = false;
  @NamedArgument('verify', 'verification') verify = false;
  @NamedArgument('q') quiet = false;
  @NamedArgument list: string[] = [];
  @NamedArgument.Type(MapOf(String)) map?: Map<string, string>;
  @PositionalArgument.Optional() file = '';
  @SubCommands(Sub) command?: Sub;
}

const DOS = { shortNamePrefix: '/', longNamePrefix: '/', assignChar: ':', caseSensitive: false };

test.each<[Config, string, Partial<Tool>]>([
  [{ assignChar: ':' }, '--out:a=b:c', { out: 'a=b:c' }],
  [{ assignKeyValueChar: ':' }, '--map=a:b=c', { map: new Map([['a', 'b=c']]) }],
  [{ valueSep: ',' }, '--list a,b --out c,d', { list: ['a', 'b'], out: 'c,d' }],
  [{ shortNamePrefix: '+' }, '+vq -o', { verbose: true, quiet: true, file: '-o' }],
  [{ longNamePrefix: '++' }, '++out a ++no-verbose ++', { out: 'a', file: '++' }],
  [{ longNamePrefix: '-' }, '-out a -vq', { out: 'a', verbose: true, quiet: true }],
  [DOS, '/OUT:C:\\a.txt /V -x', { out: 'C:\\a.txt', verbose: true, file: '-x' }],
  [{ endOfNamedArgs: 'END' }, '--out -- END -v', { out: '--', file: '-v' }],
  [{ caseSensitive: false }, '--OUT A -V SUB', { out: 'A', verbose: true, command: new Sub() }],
  [{ caseSensitive: { longName: false } }, '--Verbose SUB', { verbose: true, file: 'SUB' }],
  [{ caseSensitive: { subCommand: false } }, 'Sub', { command: new Sub() }],
  [{ bundling: false }, '-v -oa', { verbose: true, out: 'a' }],
  [{ variadicNamedArgument: true }, '--list a b sub', { list: ['a', 'b'], command: new Sub() }],
  [{ variadicNamedArgument: true }, '--out a b', { out: 'a', file: 'b' }],
  [{ allowAbbreviations: true }, '--ou=a --verb --veri', { out: 'a', verbose: true, verify: true }],
  [{ allowAbbreviations: true, caseSensitive: false }, '--verbose --NO-VERB', {}],
  [{ unknownArguments: 'ignore' }, '--nope=1 -vx a', { file: 'a' }],
  [{ unknownArguments: 'asValues' }, '--nope --out -x', { file: '--nope', out: '-x' }],
])('%j reads %s', (config, line, expected) => {
  const result = ok(program(Tool, config), line);
  expect(result.args).toEqual({ ...new Tool(), ...expected });
  expect(result).toMatchObject({ warnings: [], unrecognized: [] });
});

test.each<[Config, string, string]>([
  [{ assignChar: ':' }, '--out=a', "Unknown argument '--out=a'."],
  [{ assignKeyValueChar: ':' }, '--map a=b', "Invalid value 'a=b' for argument '--map': expected key:value."],
  [DOS, '/nope', "Unknown argument '/nope'."],
  [DOS, '/out /v', "Missing value for argument '/out'.\nIf '/v' is its value, write /out:/v"],
  [{}, '--OUT a', "Unknown argument '--OUT'."],
  [{ caseSensitive: { longName: false } }, '-V', "Unknown argument '-V'."],
  [{ bundling: false }, '-vq', "Unknown argument '-vq'."],
  [{}, '--verb', "Unknown argument '--verb'."],
  [{ allowAbbreviations: true }, '--ver', "Ambiguous argument '--ver': it could be '--verbose' or '--verify'."],
  [{ allowAbbreviations: true }, '--=a', "Unknown argument '--'."],
  [{ addHelpArgument: false }, '--help', "Unknown argument '--help'."],
])('%j refuses %s', (config, line, message) => {
  const hint = message.startsWith('Unknown') ? "\nIf it is a value, put '--' before it." : '';
  expect(error(program(Tool, config), line).message).toBe(message + hint);
});

test.each(['fail', 'warn', 'ignore', 'asValues'] as const)('a surplus word fails under %s', (unknownArguments) => {
  expect(error(one(NamedArgument, false, { unknownArguments }), 'word').code).toBe('surplus-value');
});

test("'warn' warns of each unknown name, without its value", () => {
  expect(ok(program(Tool, { unknownArguments: 'warn' }), '--verbos=secret -x').warnings).toEqual([
    "Unknown argument '--verbos'. Did you mean '--verbose'?",
    "Unknown argument '-x'.",
  ]);
});

test("'collect' and parseKnownArgs keep unknown names and surplus words, in order", () => {
  const line = ['--nope=1', 'a', '-v', 'b', '-vx', '--', '-c'];
  const expected = { args: { file: 'a', verbose: true }, unrecognized: ['--nope=1', 'b', '-vx', '--', '-c'] };
  expect(ok(program(Tool, { unknownArguments: 'collect' }), line)).toMatchObject(expected);
  expect(program(Tool).parseKnownArgs(line)).toMatchObject(expected);
});

test('help and errors use the prefixes', () => {
  const cli = fields({ out: [NamedArgument('out', 'o').Required(), ''] }, DOS, Command('copy'));
  expect(exitOutput(cli, '/HELP')).toContain('/o, /out <out>');
  expect(failure(cli, '').output).toContain("Run 'copy /help' for more.");
  expect(args(cli, '/o:a').out).toBe('a');
});

test('without a help argument, errors do not point to one', () => {
  expect(failure(program(Tool, { addHelpArgument: false }), '-x').output).not.toContain('help');
});

test('errorExitCode is the code of an error', () => {
  expect(failure(program(Tool, { errorExitCode: 64 }), '-x').exitCode).toBe(64);
});

test.each(
  Object.entries({
    assignChar: '',
    assignKeyValueChar: 1,
    valueSep: '',
    shortNamePrefix: '',
    longNamePrefix: null,
    endOfNamedArgs: '',
    caseSensitive: { short: true },
    bundling: 'yes',
    variadicNamedArgument: 1,
    allowAbbreviations: 1,
    addHelpArgument: 0,
    unknownArguments: 'allow',
    errorExitCode: 256,
    errorHandler: true,
    helpPrinter: 'less',
    verboseHelp: 1,
    helpWidth: 0,
    stylingMode: true,
    styling: { heading: 'bold' },
    responseFiles: '@',
    completionCommand: 'completion',
    env: 'A=1',
    stdout: {},
    stderr: 2,
  }),
)('a bad %s is refused', (key, value) => {
  expect(refusal(() => program(Tool, { [key]: value }))).toContain(`CLI() config: '${key}' must be `);
});

test('an unknown key is refused, with a suggestion where one is close', () => {
  expect(refusal(() => program(Tool, { bundeling: true } as Config))).toBe(
    "CLI() config: there is no key 'bundeling'. Did you mean 'bundling'?",
  );
  expect(refusal(() => program(Tool, { zzz: true } as Config))).toBe("CLI() config: there is no key 'zzz'.");
});
