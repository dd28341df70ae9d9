import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  ArgumentGroup,
  Command,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
  RequiredTogether,
  SubCommands,
  type Config,
} from 'classargs';
import { Tool } from '../support/fixtures/described';
import { describeWith, output } from '../support/files';
import { failure, fields, one, program } from '../support/parsing';

/** Run with UPDATE_SCREENS=1 to write the files anew, and review the change. */
function expectScreen(name: string, text: string) {
  const path = join(__dirname, 'screens', `${name}.txt`);
  if (process.env.UPDATE_SCREENS) writeFileSync(path, text);
  expect(text).toBe(readFileSync(path, 'utf8'));
}

test.each<[string, string[], Config]>([
  ['root-80', [], {}],
  ['build-40', ['build'], { helpWidth: 40 }],
  ['build-80', ['build'], {}],
  ['build-verbose-100', ['b'], { verboseHelp: true, stdout: { write() {}, isTTY: false, columns: 120 } }],
  ['pack-80', ['pack'], {}],
])('the screen %s is as reviewed', (name, path, config) => {
  expectScreen(name, program(Tool, config).help(...path));
});

test('error screens are as reviewed', () => {
  const lines = ['biuld', 'build --formt esm', 'build --format ems', 'build', 'build --out'];
  expectScreen('errors-80', lines.map((line) => `$ tool ${line}\n${failure(program(Tool), line).output}`).join('\n'));
});

describeWith('wc')('wrapping', () => {
  test.each([
    ['Japanese', '画像の幅と高さを指定します。'.repeat(6)],
    ['emoji', '🎉🚀 '.repeat(30)],
    ['combining marks', 'e\u0301te\u0301 '.repeat(30)],
    ['one long word', 'abcdefghij'.repeat(12)],
    ['tabs', `a\t${'word '.repeat(30)}`],
  ])('%s fills the width as the C library measures it, and loses nothing', (_, text) => {
    const help = fields({}, { helpWidth: 40, addHelpArgument: false }, Command('a').Description(text)).help();
    expect(Number(output('wc', ['-L'], { input: help }))).toBeGreaterThanOrEqual(38);
    expect(Number(output('wc', ['-L'], { input: help }))).toBeLessThanOrEqual(40);
    expect(help.replace(/\s/g, '')).toBe(`Usage:a${text.replace(/\s/g, '')}`);
  });
});

test('a joined emoji is two columns, and is never split', () => {
  const family = '👨‍👩‍👧';
  const help = fields({}, { helpWidth: 10 }, Command('a').Description(family.repeat(7))).help();
  expect(help).toContain(`\n${family.repeat(5)}\n${family.repeat(2)}\n`);
});

test("an author's colours take no width, and go when colour is off", () => {
  const red = '\x1b[31mred\x1b[0m';
  const help = (stylingMode) =>
    fields({}, { helpWidth: 11, stylingMode }, Command('a').Description(`${red} ${red} ${red} ${red}`)).help();
  expect(help('on')).toContain(`\n${red} ${red} ${red}\n${red}\n`);
  expect(help('off')).toContain('\nred red red\nred\n');
});

test('a description function is called only when its text is shown', () => {
  const called: string[] = [];
  const text = (name: string) => () => (called.push(name), name);
  @(Command.Description(text('sub')).Epilog(text('sub epilog')))
  class Sub {
    @NamedArgument.Description(text('sub argument')) a = '';
  }
  const cli = fields({
    shown: [NamedArgument.Description(text('shown')), ''],
    hidden: [NamedArgument.Hidden().Description(text('hidden')), ''],
    command: [SubCommands(Sub)],
  });
  cli.parseArgs(['sub']);
  cli.parseArgs(['--nope']);
  cli.completeArgs(['']);
  expect(called).toEqual([]);
  cli.help();
  expect(called.sort()).toEqual(['shown', 'sub']);
});

enum Level {
  Low,
}

test.each<[any, unknown, string | null]>([
  [NamedArgument, '', null],
  [NamedArgument, 0, null],
  [NamedArgument, false, null],
  [NamedArgument, [], null],
  [NamedArgument.Parse(String), {}, null],
  [NamedArgument.Parse(String), () => 1, null],
  [NamedArgument, new Date(NaN), null],
  [NamedArgument.Required(), 'a', null],
  [NamedArgument.Secret(), 'a', null],
  [NamedArgument.Type(Level), Level.Low, 'Low'],
  [NamedArgument, ' ', "' '"],
  [NamedArgument, 'a\x1bb', 'a\\x1bb'],
  [NamedArgument, new Date(0), '1970-01-01T00:00:00.000Z'],
  [NamedArgument, new URL('a:b'), 'a:b'],
  [NamedArgument.DefaultDescription(() => 'all cores'), 0, 'all cores'],
])('case %#: the default of %p with %p is shown as %p', (decorator, initial, shown) => {
  expect(one(decorator, initial).describe().arguments[0].default).toBe(shown);
});

const grouped = (group) => ({ a: [[group, NamedArgument], false], b: [[group, NamedArgument], ''] }) as any;

test.each<[any, string]>([
  [grouped(MutuallyExclusive()), 'app [-a | -b <value>]'],
  [grouped(MutuallyExclusive().Required()), 'app (-a | -b <value>)'],
  [grouped(RequiredTogether()), 'app [-a -b <value>]'],
  [grouped(RequiredTogether().Required()), 'app (-a -b <value>)'],
  [grouped(ArgumentGroup('G').Required()), 'app (-a | -b <value>)...'],
  [grouped(ArgumentGroup('G')), 'app [options]'],
  [
    { a: [PositionalArgument.Placeholder('SRC'), []], b: [PositionalArgument.Placeholder('DST'), ''] },
    'app SRC... DST',
  ],
  [{ a: [PositionalArgument.Optional(), []] }, 'app [<a>...]'],
  [{ a: [NamedArgument.Required().AttachedValue(), ''] }, 'app -a=<value>'],
  [{ a: [NamedArgument.Required().NumberOfValues(2).Placeholder('X Y'), []] }, 'app -a X Y'],
])('case %#: the usage of %p is %s', (declared, usage) => {
  expect(fields(declared, { addHelpArgument: false }, Command('app')).describe().usage).toBe(usage);
});

test("a subcommand's usage has what its parents require, and not the names that it shadows", () => {
  class Sub {
    @NamedArgument('k') keep = false;
  }
  const cli = fields(
    { host: [PositionalArgument, ''], key: [NamedArgument('key', 'k').Required(), ''], command: [SubCommands(Sub)] },
    {},
    Command('app'),
  );
  expect(cli.help('sub')).toMatch(
    /^Usage: app <host> sub \[options\] --key <key>\n[^]*Inherited arguments:\n {2}--key <key> +\[required\]\n$/,
  );
});

test('Usage replaces the line in help and errors', () => {
  const cli = fields({}, {}, Command('$&').Usage('%(PROG) A B\n%(PROG) -t B A'));
  for (const text of [cli.help(), failure(cli, 'x').output])
    expect(text).toContain('Usage: $& A B\n       $& -t B A\n');
});

test('describe() is plain JSON of the whole tree, with hidden things marked and no secret', () => {
  const tree = program(Tool).describe();
  expect(JSON.parse(JSON.stringify(tree))).toEqual(tree);
  expect(JSON.stringify(tree)).not.toContain('hunter2');
  expect(tree.subcommands.map(({ name, hidden, isDefault }) => [name, hidden, isDefault])).toEqual([
    ['build', false, false],
    ['status', false, true],
    ['pack', false, false],
    ['internal-command', true, false],
  ]);
  expect(tree.subcommands[0].arguments.find(({ field }) => field === 'jobs')).toMatchObject({
    names: ['-j', '--jobs'],
    type: 'integer',
    values: { min: 1, max: 1 },
    default: '4',
    env: 'TOOL_JOBS',
    constraints: ['from 1 to 64'],
  });
});
