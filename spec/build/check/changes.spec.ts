// What the comparison of two interfaces says. spec/properties/check-laws.spec.ts tests that it misses nothing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Command,
  ConfigFile,
  decorate,
  Default,
  existingFile,
  Include,
  Integer,
  inRange,
  matches,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
  TrailingArguments,
} from 'classargs';
import { Duration, InputFile, OutputFile } from 'classargs/values';
import { ROOT } from '../../support/files';
import { fields, one } from '../../support/parsing';
import { changes, changesSince, interfaceIn, interfaceTextOf } from './steps';

type Declared = Parameters<typeof fields>[0];

function commandOf(name: string | string[], declared: Declared = {}) {
  const entries = Object.entries(declared);
  class Generated {
    constructor() {
      for (const [field, [, initial]] of entries) this[field] = initial;
    }
  }
  return decorate(
    Generated,
    Object.fromEntries(entries.map(([field, [chain]]) => [field, chain])) as any,
    Command([name].flat()),
  );
}

const withCommands = (entries: any[], declared: Declared = {}) =>
  fields({ ...declared, command: [SubCommands(...entries)] });

const said = (before: any, after: any) => changes(before, after).map(({ kind, message }) => `${kind}: ${message}`);

test('a break names the argument and the value, and has a line that worked', () => {
  const withLevels = (...levels: string[]) =>
    withCommands([commandOf('copy', { file: [P, ''], level: [N.AllowedValues(levels)] })]);
  expect(changes(withLevels('min', 'max'), withLevels('min'))).toEqual([
    {
      kind: 'breaking',
      message: "'copy --level' no longer accepts 'max'. This worked before: tool copy --level max one",
      argv: ['copy', '--level', 'max', 'one'],
    },
  ]);
});

const text = N.Type(String);
const list = N.Type([String]);
const integer = N.Type(Integer);
const file = { config: [ConfigFile(), ''] } as Declared;

test.each<[string, any, any]>([
  ["'--force' is gone. This worked before: tool --force", fields({ force: [N, false] }), fields({})],
  [
    "'--force' can no longer be written as '-f'. This worked before: tool -f",
    one(N('force', 'f'), false),
    one(N('force'), false),
  ],
  [
    "'--old' is now '--new'. To keep the old name, add FormerNames. This worked before: tool --old",
    one(N('old'), false),
    one(N('new'), false),
  ],
  ["The default of '-x' is now 2, and was 1. This worked before: tool", one(N, 1), one(N, 2)],
  ["'-x' is now required. This worked before: tool", one(text), one(text.Required())],
  ["'-x' no longer accepts '1.5'. This worked before: tool -x 1.5", one(N.Type(Number)), one(integer)],
  [
    "'-x' no longer accepts '9'. This worked before: tool -x 9",
    one(integer.Validation(inRange(1, 9))),
    one(integer.Validation(inRange(1, 8))),
  ],
  [
    "'-x' no longer accepts 'z'. This worked before: tool -x z",
    one(text.Validation(matches(/^[a-z]$/))),
    one(text.Validation(matches(/^[a-y]$/))),
  ],
  ["'-x' no longer accepts 'one'. This worked before: tool -x one", one(text), one(text.Validation(existingFile()))],
  [
    "'-x' no longer accepts 'no-such-folder/file'. This worked before: tool -x no-such-folder/file",
    one(N.Type(OutputFile.withParents)),
    one(N.Type(OutputFile)),
  ],
  ["'-x' is gone. This worked before: tool -x -", one(N.Type(InputFile)), fields({})],
  [
    "'-x' is now ['one', 'two'] where it was ['one,two']. This worked before: tool -x one,two",
    one(list),
    one(list.Separator(',')),
  ],
  [
    "'<x>' no longer takes words that look like names. This worked before: tool one --",
    one(P.Greedy(), []),
    one(P, []),
  ],
  [
    "'-a' now conflicts with '-b'. This worked before: tool -a -b",
    fields({ a: [N, false], b: [N, false] }),
    fields({ a: [N.ConflictsWith('b'), false], b: [N, false] }),
  ],
  [
    "The positionals of 'tool' now have other places. This worked before: tool one two",
    fields({ a: [P, ''], b: [P, ''] }),
    fields({ b: [P, ''], a: [P, ''] }),
  ],
  [
    'The setting bundling is now false. This worked before: tool -aa',
    fields({ a: [N, false] }),
    fields({ a: [N, false] }, { bundling: false }),
  ],
  [
    'The setting completionCommand is now false. This worked before: tool completion bash',
    fields({}, { completionCommand: true }),
    fields({}),
  ],
  [
    "The setting responseFiles is now true. This worked before: tool '@name'",
    one(P, ''),
    one(P, '', { responseFiles: true }),
  ],
  ["The variable X no longer gives '-x'. This worked before: X=one tool", one(text.EnvFallback('X')), one(text)],
  [
    `The config file may no longer have the key 'no-such-name'. This worked before, with {"no-such-name":true} in the file of -x: tool`,
    one(ConfigFile({ unknownKeys: 'ignore' }), ''),
    one(ConfigFile(), ''),
  ],
  [
    "The config file of '-b' no longer beats all those that it did.",
    fields({ a: [ConfigFile(), ''], b: [ConfigFile(), ''] }),
    fields({ b: [ConfigFile(), ''], a: [ConfigFile(), ''] }),
  ],
  ["'-x' is gone. A call such as this worked before: tool -x <x>", one(N.Parse(Number)), fields({})],
  [
    "'-x' now has a validator of yours, which may refuse a value that worked.",
    one(text),
    one(text.Validation(() => true)),
  ],
  ["'-x' now has a stricter validator.", one(N.Parse(Number)), one(N.Parse(Number).Validation(inRange(0, 1)))],
  [
    "The setting helpCommand is now true. This worked before, where the path 'help' exists: tool help",
    fields(
      { x: [P.Validation(existingFile()).Optional(), ''], c: [SubCommands(commandOf('a'))] },
      { helpCommand: false },
    ),
    fields(
      { x: [P.Validation(existingFile()).Optional(), ''], c: [SubCommands(commandOf('a'))] },
      { helpCommand: true },
    ),
  ],
  [
    "'-x' now has the type string, and had InputFile. This worked before: tool",
    one(N.Type(InputFile), InputFile.stdin),
    one(text, '-'),
  ],
  ["'-x' now has the type string[], and had string. This worked before: tool", one(text, 'a'), one(list, ['a'])],
  [
    "The default of '-x' is now 2000ms, and was 1000ms. This worked before: tool",
    one(N.Type(Duration), 1000),
    one(N.Type(Duration), 2000),
  ],
  [
    "The variable X no longer gives '-x'. This worked before: X=one tool",
    one(text.Required().EnvFallback('X')),
    one(text.Required()),
  ],
  [
    "The variable X no longer gives '-x'. A call such as this worked before: X='<x>' tool",
    one(N.Parse(Number).EnvFallback('X')),
    one(N.Parse(Number)),
  ],
  [
    "'-a' now conflicts with '-b'. This worked before: tool -a -b",
    fields({ a: [N.EnvFallback('A'), false], b: [N.EnvFallback('B'), false], ...file }),
    fields({ a: [N.EnvFallback('A').ConflictsWith('b'), false], b: [N.EnvFallback('B'), false], ...file }),
  ],
  [
    `'-x' no longer accepts '${'a'.repeat(63)}'. This worked before: tool -x ${'a'.repeat(63)}`,
    one(text.Validation(matches(/^a{4,}$/))),
    one(text.Validation(matches(/^a{4,62}$/))),
  ],
  [
    `The config key 'pages' no longer gives '<pages>'. This worked before, with {"pages":["one"]} in the file of --config: tool`,
    fields({ pages: [P.Type([String]).Optional(), []], ...file }),
    fields({ files: [P.Type([String]).Optional(), []], ...file }),
  ],
  [
    "The command 'b' is gone. This worked before: tool b",
    withCommands([commandOf('a'), commandOf('b')]),
    withCommands([commandOf('a')]),
  ],
  [
    "'b' is no longer a name of the command 'a'. This worked before: tool b",
    withCommands([commandOf(['a', 'b'])]),
    withCommands([commandOf('a')]),
  ],
  [
    "The default command of 'tool' is now 'b', and was 'a'. This worked before: tool",
    withCommands([Default(commandOf('a')), commandOf('b')]),
    withCommands([commandOf('a'), Default(commandOf('b'))]),
  ],
])('breaking: %s', (message, before, after) => expect(said(before, after)).toEqual([`breaking: ${message}`]));

test.each<[string, any, any]>([
  [
    "'--ver' no longer stands for '--verbose' alone.",
    fields({ verbose: [N, false] }, { allowAbbreviations: true }),
    fields({ verbose: [N, false], verify: [N, false] }, { allowAbbreviations: true }),
  ],
  [
    "'b' now selects the command 'b', and is no longer a value.",
    withCommands([commandOf('a')], { x: [P.Optional(), ''] }),
    withCommands([commandOf('a'), commandOf('b')], { x: [P.Optional(), ''] }),
  ],
  [
    "'b' now selects the command 'b', and is no longer a value. This worked before, where the path 'b' exists: tool b",
    withCommands([Default(commandOf('a', { x: [P.Type(InputFile).Optional()] }))]),
    withCommands([Default(commandOf('a', { x: [P.Type(InputFile).Optional()] })), commandOf('b')]),
  ],
  [
    "'<rest>' now takes the words after '--'.",
    fields({ x: [P, ''] }),
    fields({ x: [P, ''], rest: [TrailingArguments, []] }),
  ],
  [
    "'-x' is now a name of '-x'",
    fields({}, { unknownArguments: 'collect' }),
    one(N, false, { unknownArguments: 'collect' }),
  ],
  [
    "'--out' is now '/config-folder/one' where it was 'one'.",
    fields({ ...file, out: [text.Complete('file')] }),
    fields({ config: [ConfigFile({ relativeTo: 'file' }), ''], out: [text.Complete('file')] }),
  ],
])('one break starts with: %s', (message, before, after) => {
  expect(said(before, after).filter((each) => each.startsWith('breaking'))).toEqual([
    expect.stringContaining(`breaking: ${message}`),
  ]);
});

test.each<[string, any, any]>([
  [
    "'--old' is now called '--new', and its former name still works.",
    fields({ old: [N, false], ...file }),
    fields({ new: [N.FormerNames('old'), false], ...file }),
  ],
  [
    "'a --force' now belongs to 'tool'.",
    withCommands([commandOf('a', { force: [N, false] })]),
    withCommands([commandOf('a')], { force: [N, false] }),
  ],
  ["'-x' is new.", fields({}), one(text)],
  ["'<b>' is new.", fields({ a: [P, ''] }), fields({ a: [P, ''], b: [P.Optional(), ''] })],
  ["'-x' now has a wider range.", one(integer.Validation(inRange(1, 8))), one(integer.Validation(inRange(0, 9)))],
  [
    "'-x' now has a looser validator.",
    one(text.Validation(matches(/^[a-z]+$/))),
    one(text.Validation(matches(/^\w+$/))),
  ],
  ["'-x' now also accepts 'b'.", one(N.AllowedValues('a')), one(N.AllowedValues('b', 'a'))],
  ["'-x' is no longer required.", one(N.Required(), ''), one(N, 'a')],
  ["'-x' now reads X.", one(text), one(text.EnvFallback('X'))],
  ["The command 'b' is new.", withCommands([commandOf('a')]), withCommands([commandOf('b'), commandOf('a')])],
  [
    "The command 'run' is new.",
    fields({ a: [P, ''], b: [N, 1] }),
    withCommands([Default(commandOf('run', { a: [P, ''], b: [N, 1] }))]),
  ],
])('addition: %s', (message, before, after) => {
  // A name for the new default command takes that word from the positional.
  const found = said(before, after).filter((each) => !each.includes("'run' now selects"));
  expect(found).toEqual([`addition: ${message}`]);
});

test.each<[string, any, any]>([
  [
    'a field is renamed',
    fields({ a: [N('force'), false], b: [P('file'), ''] }),
    fields({ c: [N('force'), false], d: [P('path'), ''] }),
  ],
  [
    'an option moves into an include',
    fields({ force: [N, false] }),
    fields({ shared: [Include(commandOf('x', { force: [N, false] }))] }),
  ],
  ['an option is deprecated, and becomes secret', one(N, 'a'), one(N.Deprecated().Secret(), 'a')],
])('nothing is found where %s', (_, before, after) => expect(said(before, after)).toEqual([]));

test('a break of a required argument hides no other', () => {
  const before = fields({ key: [text.Required()], level: [N.AllowedValues('a', 'b')], jobs: [N, 1] });
  const after = fields({ level: [N.AllowedValues('a')], jobs: [N, 2] });
  expect(
    changes(before, after)
      .map(({ message }) => message.replace(/ This worked.*/, ''))
      .sort(),
  ).toEqual(["'--key' is gone.", "'--level' no longer accepts 'b'.", "The default of '--jobs' is now 2, and was 1."]);
});

test('the file has no description, and no value of a secret', () => {
  const cli = fields(
    {
      token: [N.Secret().Description('hunter1').AllowNoValue('hunter2'), 'hunter3'],
      x: [N.Implies({ token: 'hunter4' }).Deprecated('hunter5'), false],
    },
    {},
    Command('tool').Description('hunter6').Version('hunter7'),
  );
  expect(interfaceTextOf(cli)).toMatch(/"secret"/);
  expect(interfaceTextOf(cli)).not.toMatch(/hunter/);
});

test('a file of format 1 is still read', () => {
  const stored = readFileSync(join(ROOT, 'spec/support/fixtures/interface-1.json'), 'utf8');
  const gone = changesSince(stored, withCommands([commandOf('init'), commandOf('check')])).map(
    ({ message }) => message,
  );
  expect(gone).toContain("The command 'build' is gone. This worked before: tool build -");
});

describe('a file that cannot be read', () => {
  const sound = interfaceTextOf(fields({ a: [N.Requires('b').Validation(matches(/x/)), ''], b: [N, false] }));
  test.each([
    ['', 'it is not JSON'],
    [sound.slice(0, 200), 'it is not JSON'],
    [`<<<<<<< HEAD\n${sound}`, 'merge conflict'],
    ['[]', 'is no interface file'],
    ['{ "name": "a package" }', 'format is missing or wrong'],
    [sound.replace('"format": 1', '"format": 2'), 'has format 2, and this classargs reads only format 1. Upgrade'],
    [sound.replace('"named"', '"other"'), 'commands.0.arguments.0.kind is missing or wrong'],
    [sound.replace('"id": "-b"', '"id": "-c"'), "it names the argument '-b'"],
    [sound.replace('"source": "x"', '"source": "("'), 'Invalid regular expression'],
    [sound.replace('"path": []', '"path": ["a"]'), 'it lacks the parent'],
  ])('%#', (content, reason) => expect(() => interfaceIn(content, 'i.json')).toThrow(reason));
});

test('a formatter may sort the members of the file', () => {
  const cli = fields({ a: [integer.Validation(inRange(1, 2)).Requires({ b: true })], b: [N, false] });
  const sorted = (_: string, value: any) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  expect(changesSince(JSON.stringify(JSON.parse(interfaceTextOf(cli), sorted)), cli)).toEqual([]);
});
