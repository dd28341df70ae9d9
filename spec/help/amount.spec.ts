// briefHelp, helpOnError and verboseHelp.
import {
  ArgumentGroup,
  Command,
  type Config,
  decorate,
  Default,
  Integer,
  JsonArgument,
  Lazy,
  NamedArgument as N,
  SubCommands,
  UsageError,
} from 'classargs';
import { Duration } from 'classargs/values';
import { capture, exitOutput, failure, fields, one, refusal } from '../support/parsing';

const LONG = 'First.\n\nSecond.';
const POINTER = "\nRun 'tool --help' for more.\n";
const sub = (command: any, members = {}) => decorate(class {}, members, command);

describe('briefHelp', () => {
  const brief = (declared = {}, command: any = Command('tool')) => fields(declared, { briefHelp: true }, command);
  const long = (declared = {}) => brief(declared, Command('tool').Description(LONG));

  test.each<[string, object, any?]>([
    ['a description', {}, Command('tool').Description(LONG)],
    ['an example', {}, Command('tool').Description('First.').Example('tool Second.')],
    ['an epilog', {}, Command('tool').Description('First.').Epilog('Second.')],
    ['an argument', { x: [N.Description(LONG), 1] }],
    ['a text with CRLF', { x: [N.Description('First.\r\n\r\nSecond.'), 1] }],
    ['a group', { x: [[ArgumentGroup('G').Description(LONG), N], 1] }],
    ['a subcommand', { x: [SubCommands(sub(Command('a').ShortDescription(LONG)))] }],
    ['a default command', { x: [SubCommands(Default(sub(Command('a'), { y: N.Type(String).Description(LONG) })))] }],
  ])('shortens %s, and points to --help', (...[, declared, command]) => {
    const cli = brief(declared, command);
    const text = exitOutput(cli, '-h');
    expect([text.includes('First.'), text.includes('Second.'), text.endsWith(POINTER)]).toEqual([true, false, true]);
    expect(exitOutput(cli, '--help')).toContain('Second.');
  });

  test('points nowhere if nothing is left out', () => {
    const cli = brief({ x: [N.Description('One\nparagraph.\n\n'), 1], y: [N.Hidden().Description(LONG), 1] });
    expect(exitOutput(cli, '-h')).toBe(cli.help());
  });

  test.each(['--help', '-h --help', '--help -h', 'help', 'help -h'])('%s shows all', (line) => {
    const cli = long({ command: [SubCommands(sub(Command('a')))] });
    expect(exitOutput(cli, line)).toBe(cli.help());
  });

  test('-h shows all without the setting, and where --help is taken', () => {
    for (const cli of [fields({}, {}, Command.Description(LONG)), long({ help: [N, ''] })])
      expect(exitOutput(cli, '-h')).toContain('Second.');
  });

  test("a subcommand's help points to its own, also from a bundle", () => {
    const cli = brief({ v: [N.Description(LONG), false], command: [SubCommands(sub(Command('a')))] });
    expect(exitOutput(cli, 'a -vh')).toMatch(/First\.\n\nRun 'tool a --help' for more\.\n$/);
  });

  test('--json gives the whole description', () => {
    expect(JSON.parse(exitOutput(long({ json: [JsonArgument, false] }), '-h --json')).description).toBe(LONG);
  });
});

describe('helpOnError', () => {
  const tool = (config: Config, more = {}) =>
    fields({ force: [N, false], ...more }, config, Command('tool').Description(LONG));
  const MESSAGE = "Error: Unknown argument '--forse'.\nDid you mean '--force'?\n";

  test('says what follows the message', () => {
    const after = (helpOnError: Config['helpOnError']) =>
      failure(tool({ helpOnError, briefHelp: true }), '--forse').output;
    expect(after('none')).toBe(MESSAGE);
    expect(after('usage')).toBe(`${MESSAGE}\nUsage: tool [options]${POINTER}`);
    expect(after(undefined)).toBe(after('usage'));
    expect(after('full')).toBe(`${MESSAGE}\n${tool({}).help()}`);
  });

  test("holds for a handler's UsageError, with the help of a lazy command, on stderr", async () => {
    const { printed, config } = capture();
    const command = [SubCommands(Lazy(Command('a'), async () => sub(Command, { y: N.Type(String) })))];
    const cli = tool({ ...config, helpOnError: 'full' }, { command });
    await cli.execute(['a'], { handler: () => Promise.reject(new UsageError('No.')) });
    expect(printed).toEqual({ stdout: '', stderr: `Error: No.\n\n${cli.help('a')}` });
  });

  test('adds nothing under --json', () => {
    const { output } = failure(tool({ helpOnError: 'full' }, { json: [JsonArgument, false] }), '--json --forse');
    expect(JSON.parse(output).error.code).toBe('unknown-argument');
  });

  test('takes no other value', () => {
    expect(refusal(() => tool({ helpOnError: true as any }))).toContain('must be one of usage, none, full');
  });
});

describe('verboseHelp', () => {
  const wide = { verboseHelp: true, helpWidth: Infinity };

  test.each<[any, string | undefined]>([
    [N.Type(Integer).AllowNoValue(3), '3'],
    [N.Type(String).ForceNoValue('fast'), 'fast'],
    [N.Type(String).AllowNoValue(''), "''"],
    [N.Type([String]).AllowNoValue(['a', 'b']), 'a, b'],
    [N.Type([String]).AllowNoValue([]), '[]'],
    [N.Type(Duration).AllowNoValue(90_000), '1m30s'],
    [N.Type(String).AllowNoValue('hunter2').Secret(), undefined],
    [N.Type(Boolean), undefined],
  ])('case %#: shows what a bare name stores', (chain, shown) => {
    expect(/\[without a value: (\[\]|.*?)\]/.exec(one(chain, undefined, wide).help())?.[1]).toBe(shown);
    expect(one(chain).describe().arguments[0].bareValue).toBe(shown);
    expect(one(chain).help()).not.toContain('without');
  });

  test('marks the arguments and commands that have BypassRequired', () => {
    const declared: any = {
      list: [N.BypassRequired(), false],
      command: [SubCommands(sub(Command('init').BypassRequired()))],
    };
    expect(
      fields(declared, wide)
        .help()
        .match(/(?<=^ +)\S+(?= .*\[lifts requirements\])/gm),
    ).toEqual(['init', '--list']);
    expect(fields(declared).help()).not.toContain('lifts');
  });
});
