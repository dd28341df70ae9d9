import {
  ArgumentGroup,
  CLI,
  Command,
  ConfigFile,
  decorate,
  Default,
  DefinitionError,
  existingFile,
  Include,
  MapOf,
  matches,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
  RequiredTogether,
  SubCommands,
  TrailingArguments,
  UsageError,
} from 'classargs';
import * as reflected from 'classargs/reflected';
import { args, fields, one, program, refusal } from '../support/parsing';

const Named: any = NamedArgument;
const Positional: any = PositionalArgument;
const Subs: any = SubCommands;
class A {}
class B {}

test.each<[any, unknown, string]>([
  [Named, undefined, 'its type is not known at run time. Add Type(), Parse() or AllowedValues()'],
  [Named, null, 'its type is not known'],
  [Named, [1], 'its type is not known'],
  [Named, new Map(), 'its type is not known'],
  ...[
    undefined,
    'string',
    {},
    { a: {} },
    [],
    [String, Number],
    [[[String]]],
    Map,
    A,
    MapOf([String] as any),
    [MapOf(String)],
  ].map((type): [any, unknown, string] => [Named.Type(type), undefined, 'unknown type. Type() takes String']),
  [Named.Type(Number), [], 'Write Type([T])'],
  [Named.AllowedValues('a'), new Map(), 'Write Type(MapOf(String))'],
  [Named.AllowedValues('a'), {}, 'or Type(RecordOf(String))'],
  [Named.Validation(existingFile), '', 'existingFile stands here without its call'],
  [Named.PreValidation(matches), '', 'matches stands here without its call'],
  [Named.Type(existingFile), '', 'existingFile stands here without its call'],
  [Named.AllowedValues(), '', 'AllowedValues() needs at least one value'],
  [Named.AllowedValues({}), '', 'only strings, numbers and booleans'],
  [Named.Type(String).ParseAll(String).AllowedValues('a'), '', 'Put it before ParseAll()'],
  [Named(''), '', "'' cannot be typed as a name"],
  [Named('a b'), '', "'a b' cannot be typed as a name"],
  [Named('a=b'), '', "'a=b' cannot be typed as a name"],
  [Named('---a'), '', "'---a' cannot be typed as a name"],
  [Named('a', '-a'), '', "the name '-a' is already taken by Tool.x"],
  [Named.NumberOfValues(2), '', 'value counts and Separator() are for collections'],
  [Named.Separator(','), '', 'value counts and Separator() are for collections'],
  [Named.Separator(''), [], 'Separator() needs text'],
  [Named.NumberOfValues(3, 2), [], 'no number of values is from 3 to 2'],
  [Named.MinNumberOfValues(-1), [], 'no number of values is from -1'],
  [Named.MaxNumberOfValues(1.5), [], 'no number of values is from 1 to 1.5'],
  [Named.Counter(), '', 'Counter() needs a number field'],
  [Named.Counter().Type(String), 0, 'Counter() gives the type and the action itself'],
  [Named.Greedy(), false, 'it is a flag'],
  [Named.AttachedValue(), false, 'it is a flag'],
  [Named.AttachedValue().Greedy(), '', 'contradict each other'],
  [Named.Type(MapOf(String)).ParseAll(String), undefined, 'ParseAll() cannot fill a MapOf()'],
  [Named.EnvFallback(''), '', 'EnvFallback() needs the name of a variable'],
  [Named.Placeholder(''), '', 'Placeholder() needs text'],
  ...['Description', 'DefaultDescription', 'Deprecated'].map((name): [any, unknown, string] => [
    Named[name](1),
    '',
    `${name}()`,
  ]),
  ...['PreValidation', 'Parse', 'ParseAll', 'Validation', 'Action', 'ActionNoValue'].map(
    (name): [any, unknown, string] => [Named[name]('a'), '', 'need a function'],
  ),
  [Named.Complete('files'), '', "Complete() takes 'file'"],
  [Named.ConfigFile().Type([String]), [], 'ConfigFile() needs a field that holds one path'],
  [Named.Requires('nope'), '', "Requires('nope') names no argument of this command. Use a field's name."],
  [Named.ConflictsWith('x'), '', "ConflictsWith('x') names the field itself"],
  ...['Counter', 'AllowNoValue', 'ForceNoValue', 'AttachedValue'].map((name): [any, unknown, string] => [
    Positional[name](1),
    0,
    'need a name. Use NamedArgument',
  ]),
  ...['a', 1, true, ['a']].map((initial): [any, unknown, string] => [
    Positional,
    initial,
    'Add Optional() or Required()',
  ]),
  [Positional(1), '', 'position 1 leaves a gap'],
  [[Named, Positional], '', 'it is declared twice'],
  [ArgumentGroup('G'), '', 'it is in a group but is no argument'],
  [[MutuallyExclusive(), Named], '', 'it is the only member of its rule group'],
  [[RequiredTogether(), Named], '', 'it is the only member of its rule group'],
  [
    [ArgumentGroup('G').MutuallyExclusive().RequiredTogether(), Named],
    '',
    'both MutuallyExclusive and RequiredTogether',
  ],
  [[ArgumentGroup('G'), ArgumentGroup('H'), Named], '', 'it is in two titled groups'],
  [[ArgumentGroup('G'), Subs(A)], undefined, 'only an argument can join a group'],
  [[ConfigFile(), Include(A)], undefined, 'only an argument can name a config file'],
  [Subs, undefined, 'it has no subcommands'],
  [Subs(), undefined, 'it has no subcommands'],
  [Subs(A, undefined), undefined, 'subcommand 2 is not a class'],
  [Subs(A, A), undefined, "A and A are both named 'a'"],
  [Subs(Default(A), Default(B)), undefined, 'A and B are both Default()'],
  [Subs(decorate(class C {}, {}, Command('-c'))), undefined, "'-c' cannot name a subcommand"],
  [Include(undefined as any), undefined, 'Include() needs a class'],
  [Command, '', '@Command belongs on a class'],
  ['NamedArgument', '', 'decorate() needs a decorator here'],
  [reflected.NamedArgument, '', "its decorator comes from 'classargs/reflected', but the build did not annotate it"],
  [reflected.SubCommands, undefined, "Build with 'classargs build'"],
])('one field, case %#: %p %p: %s', (decorators, initial, problem) => {
  const message = refusal(() => one(decorators, initial));
  expect(message).toMatch(/^Tool\.x: /);
  expect(message).toContain(problem);
});

test.each<[any, any, string]>([
  [Named('n'), Named('n'), "the name '-n' is already taken by Tool.first. Rename one of them."],
  [Positional(0), Positional(0), 'position 0 is already taken by Tool.first'],
  [
    Positional.Type([String]),
    Positional.Type([String]),
    'it follows Tool.first, which takes a variable number of values',
  ],
  [Positional.Type([String]), Positional.Optional(), 'it follows Tool.first'],
  [Positional.Greedy(), Positional.Greedy(), 'a command can have one greedy positional'],
  [TrailingArguments, TrailingArguments, 'a command has one TrailingArguments field'],
  [Subs(A), Subs(B), 'a command has one SubCommands field'],
  [Named, Named.Requires('frist'), "Did you mean 'first'?"],
  [Named, Named.Requires('first').ConflictsWith('first'), 'it both requires and conflicts with Tool.first'],
  [[ArgumentGroup('G'), Named], [ArgumentGroup('G'), Named], "two groups have the title 'G'"],
])('two fields, case %#: %p %p: %s', (first, second, problem) => {
  const message = refusal(() => fields({ first: [first, ''], second: [second, ''] }));
  expect(message).toMatch(/^Tool\.second: /);
  expect(message).toContain(problem);
});

test('names that differ only in case clash when case does not count', () => {
  expect(refusal(() => fields({ v: [Named, false], V: [Named, false] }, { caseSensitive: false }))).toContain(
    "'-V' is already taken",
  );
});

test('only public instance fields and methods can be arguments', () => {
  const key = Symbol('key');
  class Static {
    @NamedArgument static x = '';
  }
  class Private {
    @NamedArgument #x = '';
    read = () => this.#x;
  }
  class Symbolic {
    @NamedArgument [key] = '';
  }
  class Accessor {
    @NamedArgument get x() {
      return '';
    }
  }
  class Method {
    @PositionalArgument x() {}
  }
  class LegacyStatic {}
  Named(LegacyStatic, 'x');
  class LegacyGetter {
    get x() {
      return '';
    }
  }
  const classes = [Static, Private, Symbolic, Accessor, Method, LegacyStatic, decorate(LegacyGetter, { x: Named })];
  expect(classes.map((each) => refusal(() => CLI(each)).split('. ')[0])).toEqual([
    'Static.x: this static member cannot be an argument',
    'Private.#x: this #private member cannot be an argument',
    'Symbolic.Symbol(key): this symbol member cannot be an argument',
    'Accessor.x: this accessor cannot be an argument',
    'Method.x: only NamedArgument can stand on a method',
    'LegacyStatic.x: this static member cannot be an argument',
    'LegacyGetter.x: this accessor cannot be an argument',
  ]);
});

test.each<[() => unknown, string]>([
  [
    () =>
      CLI(
        class Plain {
          list = [];
        },
      ),
    'Plain.list: an undecorated argument must start as a string, number or boolean',
  ],
  [() => CLI({} as any), 'CLI(): its first parameter must be a class'],
  [() => decorate({} as any, {}), 'decorate(): its first parameter must be a class'],
  [() => decorate(class C {}, {}, Named.Required()), 'C: this decorator belongs on a field'],
  [() => Named(class C {}, { kind: 'class', name: 'C' }), 'C: this decorator belongs on a field'],
  [() => Named(undefined, { kind: 'field', name: 'x' }), 'x: the compiler gave no decorator metadata'],
  [() => CLI(decorate(decorate(class C {}, {}, Command), {}, Command)), 'C: it has two @Command decorators'],
  [
    () => CLI(decorate(class C {}, {}, Command.Version(1 as any))),
    "C: a command's descriptions, usage, epilog and version must be text",
  ],
  [() => CLI(decorate(class C {}, {}, Command.Validation(1 as any))), 'C: Validation() needs a function'],
  [() => CLI([class Completion {}], { completionCommand: true }), "completionCommand takes the name 'completion'"],
  [() => program(A).help('nope'), "has no subcommand 'nope'"],
])('case %#: %p: %s', (declare, problem) => {
  expect(refusal(declare)).toContain(problem);
});

test('a class cannot contain itself', () => {
  class Loop {
    x?: Loop;
  }
  class Nest {
    x?: Nest;
  }
  expect(refusal(() => CLI(decorate(Loop, { x: Include(Loop) })))).toContain('Loop includes itself');
  expect(refusal(() => CLI(decorate(Nest, { x: SubCommands(Nest) })).validate())).toContain(
    'Nest is a subcommand of itself',
  );
});

test('a subcommand is checked when it is entered, or by validate()', () => {
  class Broken {
    @NamedArgument('a', 'a') x = '';
  }
  const cli = one(SubCommands(A, Broken));
  expect(args(cli, 'a').x).toBeInstanceOf(A);
  expect(refusal(() => cli.parseArgs(['broken']))).toMatch(/^Broken\.x: /);
  expect(refusal(() => cli.validate())).toMatch(/^Broken\.x: /);
  expect(one(SubCommands(A, B)).validate()).toBeUndefined();
});

test('the error classes are told apart, and can be extended', () => {
  class Mine extends UsageError {}
  const kinds = (error: unknown) => [
    error instanceof UsageError,
    error instanceof Mine,
    error instanceof DefinitionError,
  ];
  expect(kinds(new Mine('a'))).toEqual([true, true, false]);
  expect(kinds(new UsageError('a'))).toEqual([true, false, false]);
  expect(kinds(null)).toEqual([false, false, false]);
  expect(String(new DefinitionError('a'))).toBe('DefinitionError: a');
});

test("a maker of checks of the author's own is refused at its first use", () => {
  const makeCheck: any = () => () => false;
  expect(refusal(() => one(Named.Validation(makeCheck), '').parseArgs(['-x', 'a']))).toContain('add the missing call');
  expect(refusal(() => fields({}, {}, Command.Validation(makeCheck)).parseArgs([]))).toContain('add the missing call');
});

test('AllowedValues on a field that starts as a set fills a set', () => {
  expect(args(one(Named.AllowedValues('a', 'b'), new Set(['a'])), '-x b -x b').x).toEqual(new Set(['b']));
});
