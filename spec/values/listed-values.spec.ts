// Values with descriptions, and literals beside another type. spec/build/ tests what the plugins read of both.
import { join } from 'node:path';
import Ajv from 'ajv';
import {
  Command,
  ConfigFile,
  decorate,
  Default,
  defineType,
  Include,
  Injected,
  inRange,
  Integer,
  Lazy,
  NamedArgument as N,
  PositionalArgument,
  SubCommands,
} from 'classargs';
import { de } from 'classargs/locales/de';
import { ja } from 'classargs/locales/ja';
import { zhCN } from 'classargs/locales/zh-cn';
import { configSchema, manPages, markdown } from 'classargs/manual';
import { Duration, InputFile, OutputFile } from 'classargs/values';
import { folder } from '../support/files';
import { args, capture, error, exitOutput, fields, one, refusal } from '../support/parsing';

const MODE = N.AllowedValues({
  fast: 'Skip the checks.',
  safe: () => 'Let %(PROG) check all.\n\nIt is slow.',
  odd: '',
});

/** What a plugin makes of `Other | 'auto'`. */
const orAuto = (chain: any, other: unknown = Number, more = {}, literals = ['auto']) =>
  chain['~reflect']({ type: { '~type': 'literals', of: [literals, other] }, ...more });

async function tab(declared: any, ...line: string[]) {
  const { printed, config } = capture();
  await fields(declared, config, Command('tool')).complete(['--fish', '--reply', '--', ...line]);
  return printed.stdout.match(/(?<=^word\t).*/gm);
}

function withFile(chain: any, value: unknown, options = {}) {
  const root = folder({ 'tool.json': JSON.stringify({ x: value }), 'a.txt': '' });
  return fields({ config: [ConfigFile(options), join(root, 'tool.json')], x: [chain] });
}

describe('AllowedValues with descriptions', () => {
  const tool = (config = {}) => fields({ mode: [MODE.Description('How.'), 'safe'] }, config, Command('tool'));

  test('accepts its keys alone', () => {
    expect(args(one(MODE), '-x fast').x).toBe('fast');
    expect(args(one(MODE.IgnoreCase(), []), '-x FAST -x odd').x).toEqual(['fast', 'odd']);
    expect(error(one(MODE), '-x fats')).toMatchObject({
      suggestion: 'fast',
      message: expect.stringContaining('are: fast,safe,odd'),
    });
    expect(error(one(MODE), '-x constructor').code).toBe('invalid-value');
  });

  test('help lists each value, and brief help does not', () => {
    expect(exitOutput(tool(), '--help')).toContain(
      [
        '      --mode <fast|safe|odd>  How. [default: safe]',
        '                              - fast: Skip the checks.',
        '                              - safe: Let tool check all.',
        '',
        '                                It is slow.',
        '                              - odd',
      ].join('\n'),
    );
    const brief = exitOutput(tool({ briefHelp: true }), '-h');
    expect([brief.includes('Skip'), brief.includes("Run 'tool --help' for more.")]).toEqual([false, true]);
  });

  test('describe() keeps a list of strings', () => {
    expect(tool().describe().arguments[0].allowedValues).toEqual(['fast', 'safe', 'odd']);
  });

  test('the manuals have a list inside the entry', () => {
    expect(markdown(tool())).toContain(
      'safe\\]\n  - `fast`: Skip the checks.\n  - `safe`: Let tool check all.\n\n    It is slow.\n  - `odd`\n',
    );
    expect(manPages(tool()).get('tool.1')).toContain('.RS\n.TP\n\\fBfast\\fR\nSkip the checks.\n.TP\n');
  });

  test('TAB has the first paragraph, unless Complete has its own text', async () => {
    expect(await tab({ mode: [MODE] }, '--mode', '')).toEqual([
      'fast\tSkip the checks.',
      'odd\t',
      'safe\tLet tool check all.',
    ]);
    const own = MODE.Complete([{ value: 'fast', description: 'Mine.' }, 'safe']);
    expect(await tab({ mode: [own] }, '--mode', '')).toEqual(['fast\tMine.', 'safe\tLet tool check all.']);
  });

  test('the schema describes each value in standard keywords', () => {
    const schema = configSchema(withFile(MODE, null));
    const isValid = new Ajv({ keywords: ['allowComments', 'allowTrailingCommas'] }).compile(schema);
    expect(['fast', null, 'slow'].map((x) => isValid({ x }))).toEqual([true, true, false]);
    expect(JSON.stringify(schema)).toContain('{"const":"fast","description":"Skip the checks."}');
  });

  test('after a Type, the keys spell values of that type', () => {
    enum Level {
      Low,
      High,
    }
    const cases: [any, object, string, unknown][] = [
      [Number, { 1: 'Said.' }, '1', 1],
      [Duration, { '1s': 'Said.' }, '1s', 1000],
      [Level, { High: 'Said.' }, 'High', 1],
      [Level, { [Level.High]: 'Said.' }, 'High', 1],
    ];
    for (const [type, described, word, value] of cases) {
      const cli = one(N.Type(type).AllowedValues(described));
      expect([args(cli, ['-x', word]).x, error(cli, '-x Low').code]).toEqual([value, 'invalid-value']);
      expect(cli.help()).toContain(`- ${word}: Said.`);
    }
    expect(refusal(() => one(N.Type(Level).AllowedValues({ Mid: '' })))).toContain('no member Mid');
  });

  test('a doc comment serves where the chain says nothing, and is found by the value', () => {
    enum Level {
      Low,
      High,
    }
    const reflected = (chain: any, valueDescriptions: object) => one(chain['~reflect']({ valueDescriptions })).help();
    expect(reflected(N.Type(Level), { 1: 'Loud.' })).toMatch(/- Low\n +- High: Loud\./);
    expect(reflected(MODE, { fast: 'A comment.' })).not.toContain('A comment.');
  });

  const Deep = decorate(
    class {},
    { copy: Include(decorate(class {}, { mode: MODE } as any), { prefix: 'db' }) } as any,
    Command('deep'),
  );
  test.each<[string, any, string[]]>([
    ['default', Default(Deep), ['--help']],
    ['injected default', Default(Injected(Deep)), ['--help']],
    ['lazy', Lazy(Command('deep'), async () => Deep), ['deep', '--help']],
  ])('the help of a prefixed include in a %s subcommand has them', async (_, entry, line) => {
    const cli = fields({ command: [SubCommands(entry)] }, { create: (Class) => new Class() });
    expect(await cli.parseArgsAsync(line)).toMatchObject({
      output: expect.stringMatching(/--db-mode[^]*- fast: Skip/),
    });
  });

  test.each([
    [{}, 'at least one value'],
    [{ Low: 0, 0: 'Low' }, 'Type(TheEnum)'],
  ])('%j is refused', (given, advice) => {
    expect(refusal(() => one(N.AllowedValues(given as any)))).toContain(advice);
  });
});

describe("number | 'auto'", () => {
  test('a literal is tried first, from each source', () => {
    expect(['-x auto', '-x 0x10'].map((line) => args(one(orAuto(N)), line).x)).toEqual(['auto', 16]);
    expect(args(one(orAuto(N, Number, {}, ['1'])), '-x 1').x).toBe('1');
    expect(args(one(orAuto(N.IgnoreCase())), '-x AUTO').x).toBe('auto');
    expect(
      args(one(orAuto(N.EnvFallback('X').Negatable(0), Number, {}, ['off']), 1, { env: { X: 'off' } }), '').x,
    ).toBe('off');
    expect(['auto', 3].map((value) => args(withFile(orAuto(N), value), '').x)).toEqual(['auto', 3]);
  });

  test("our own checks let a literal pass, and the author's see it", () => {
    const seen: unknown[] = [];
    const cli = one(orAuto(N.Validation(inRange(1, 8)).Validation((value) => void seen.push(value))));
    expect([args(cli, '-x auto').x, args(cli, '-x 2').x, seen]).toEqual(['auto', 2, ['auto', 2]]);
    expect(error(cli, '-x 9').message).toBe("Invalid value '9' for argument '-x': must be from 1 to 8.");
  });

  test("a chain's own Type keeps the field's literals, unless it reads them itself", () => {
    const typed = (type: any) => one(N.Type(type)['~reflect']({ literals: ['auto'] }));
    const own = defineType({ name: 'jobs', parse: (text) => text.length });
    const read = [Integer, Duration, OutputFile, own, (text: string) => text.length].map(
      (type) => args(typed(type), '-x auto').x,
    );
    expect(read).toEqual(['auto', 'auto', 'auto', 4, 4]);
    expect(error(typed(Integer), '-x 1.5').message).toMatch(/a whole number\.\n.*any integer or auto$/);
  });

  test('the error names both', () => {
    expect(error(one(orAuto(N)), '-x atuo')).toMatchObject({
      message:
        "Invalid value 'atuo' for argument '-x': expected a number.\nValid argument values are: any number or auto",
      suggestion: 'auto',
    });
    expect(error(withFile(orAuto(N), true), '').message).toContain('any number or auto');
    expect(error(one(orAuto(N.Secret())), '-x atuo')).toMatchObject({
      message: expect.not.stringContaining('atuo'),
      suggestion: undefined,
    });
  });

  test.each([
    [undefined, 'any number or auto'],
    [de, 'Zahl oder auto'],
    [ja, '任意の数値 または auto'],
    [zhCN, '任意数字 或 auto'],
  ])('help names both in language %#', (messages, both) => {
    expect(one(orAuto(PositionalArgument), undefined, { messages }).help()).toContain(both);
  });

  test('TAB offers the literal, and names the type', async () => {
    const jobs = [orAuto(N, Number, { valueDescriptions: { auto: 'One for each core.' } })];
    expect(await tab({ jobs }, '--jobs', '')).toEqual(['auto\tOne for each core. (any number or auto)']);
  });

  test('the schema admits both', () => {
    const schema = configSchema(withFile(orAuto(N.Validation(inRange(1, 8))), null));
    const isValid = new Ajv({ keywords: ['allowComments', 'allowTrailingCommas'] }).compile(schema);
    expect(['auto', 2, 'many', 9].map((x) => isValid({ x }))).toEqual([true, true, false, false]);
  });

  test('a question suggests the literal, and knows it as the current value', async () => {
    let asked;
    const prompt = async ({ current, candidates }) => ((asked = [current, await candidates()]), '4');
    await one(orAuto(N.Prompt('Jobs?')), 'auto', { prompt }).execute([], { handler: ({ x }) => void asked.push(x) });
    expect(asked).toEqual([['auto'], ['auto'], 4]);
  });

  test('beside a file, the literal is no path', () => {
    const input = orAuto(N, InputFile);
    expect(args(withFile(input, 'auto', { relativeTo: 'file' }), '').x).toBe('auto');
    expect(args(withFile(input, 'a.txt', { relativeTo: 'file' }), '').x.path).toMatch(/^\/.*\/a\.txt$/);
    expect(one(input, 'auto').help()).toMatch(/any input file or auto\]\s+\[default: auto\]/);
  });
});
