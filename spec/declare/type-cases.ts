// Declarations for the compiler to accept or refuse. `type-checks.spec.ts` and the matrix both compile them.

const LITERAL = 'needs .AllowedValues(...) or .Type(TheEnum)';
const MISFIT = "the chain's type does not fit this field";
const LIST = 'add .Type([...])';
const OPTIONAL = 'an optional field has no type at run time: add .Type(...)';

/** A class member; what its error must say, if it is a mistake; and whether only standard decorators refuse it. */
type Case = [member: string, mistake?: string, onlyStandard?: true];

const CASES: Case[] = [
  ["@N x = ''"],
  ['@N() x = 0'],
  ["@N('a', 'b') x = false"],
  ["@N(['a', 'b']) x = 0n"],
  ['@N x = new Date()'],
  ["@N x = new URL('a:b')"],
  ['@N x: string[] = []'],
  ['@N x: readonly string[] = []'],
  ['@N x!: string'],
  ['@N x: any = 1'],
  ["@P(0, 'name') x = ''"],
  ["@P('name') x = ''"],
  ['@TrailingArguments x?: string[]'],
  ["@ColorArgument x: ColorMode = 'auto'"],
  ["@ColorArgument x = 'auto'"],
  ['@(N.Type(String)) x?: string'],
  ['@(N.Type(Integer)) x: number | null = null'],
  ['@(N.Type(Boolean)) x?: boolean'],
  ['@(N.Type(BigInt)) x?: bigint'],
  ['@(N.Type(Date)) x?: Date'],
  ['@(N.Type(URL)) x?: URL'],
  ['@(N.Type(Color)) x = Color.Red'],
  ['@(N.Type(Level)) x = Level.Low'],
  ['@(N.Type([Level])) x: Level[] = []'],
  ['@(N.Type([[Number]])) x: number[][] = []'],
  ['@(N.Type(MapOf(Integer))) x = new Map<string, number>()'],
  ['@(N.Type((text) => text.length)) x = 0'],
  ['@(N.Type(z.coerce.number())) x = 0'],
  [
    "@(R.ConfigKey(z.array(z.object({ a: z.string() }))).Description('A.').Required().Secret()) x: { a: string }[] = []",
  ],
  ['@R.ConfigKey(v.object({ a: v.number() })) x?: { a: number }'],
  ['@R.ConfigKey(async (value) => String(value)) x = ""'],
  ['@R.ConfigKey(z.array(z.string())) x: number[] = []', 'the schema of ConfigKey(...)'],
  ['@R.ConfigKey((value) => value) x = 0', 'the schema of ConfigKey(...)'],
  ["@(N.Merge().FormerNames('y')) x: string[] = []"],
  ["@(N.Type(z.enum(['a', 'b']))) x?: 'a' | 'b'"],
  ['@(N.Type([v.pipe(v.string(), v.transform(Number))])) x: number[] = []'],
  ["@(N.AllowedValues('a', 'b')) x: 'a' | 'b' = 'a'"],
  ["@(N.AllowedValues(['a', 'b'])) x?: 'a' | 'b'"],
  ["@(N.AllowedValues(['a', 'b'] as const)) x = 'a'"],
  ["@(N.AllowedValues(Object.keys({}))) x = ''"],
  ["@(N.AllowedValues(...(['a', 'b'] as const))) x?: 'a' | 'b'"],
  ["@(N.AllowedValues('auto', 1, 2)) x?: 'auto' | 1 | 2"],
  ["@(N.AllowedValues(['auto', 1])) x?: 'auto' | 1"],
  ['@(N.AllowedValues(1, 2)) x: 1 | 2 = 1'],
  ["@(N.AllowedValues('a', 1, true)) x: 'a' | 1 | boolean = 1"],
  ["@(N.Type([String]).AllowedValues('a', 'b')) x: ('a' | 'b')[] = []"],
  ["@(N.AllowedValues('a', 'b').Type([String])) x: ('a' | 'b')[] = []"],
  ['@(N.Counter()) x?: number'],
  ["@(N.Validation(async (text: string) => text !== '' || 'empty')) x = ''"],
  ['@(N.Parse(async (text) => text.length).Await().Validation((n) => n > 0)) x = 0'],
  ['@(N.Type([async (text: string) => text.length]).Await()) x: number[] = []'],
  ['@(N.Type([String]).ParseAll(async (texts) => texts.map(Number)).Await()) x: number[] = []'],
  ['@(N.Parse(async (text) => text.length)) x = 0', MISFIT],
  ["@(N.Type(Integer).Action(async (total, more) => total + more).Prompt('More?')) x = 0"],
  ["@(N.Type(Integer).Action(async () => 'text')) x = 0", 'what the action returns does not fit'],
  [
    "@SubCommands(Default(R.Lazy(Command('a'), async () => A)), R.Lazy(Command('n'), async () => Injected(Needy))) x?: A | Needy",
  ],
  ["@SubCommands(R.Lazy(Command('b'), async () => B)) x?: A", 'add it to the union'],
  ["@SubCommands(R.Lazy(Command('n'), async () => Needy)) x?: Needy", 'is not assignable'],
  ['@AfterRun x(_: R.ParseSuccess<A>, _end: R.RunEnd) {}'],
  ['@BeforeRun x(_: R.ParseSuccess<A>, _end: R.RunEnd) {}', 'belong on a method'],
  ['@(N.Type(Level)) x = 0'],
  ['@(N.Parse((text) => JSON.parse(text))) x = Level.Low'],
  ["@(N.Type(Integer)) x: number | 'auto' = 'auto'"],
  ['@(N.Parse((text) => new RegExp(text))) x?: RegExp'],
  ['@(N.Type([String]).Parse(Number).Validation((n) => n > 0)) x: number[] = []'],
  ['@(N.ParseAll((texts) => ({ n: texts.length })).Validation(({ n }) => n > 0)) x = { n: 0 }'],
  ['@(N.Validation(inRange(1, 2))) x = 1'],
  ['@(N.Validation(existingFile())) x: string[] = []'],
  ['@(N.Validation((n: number) => n > 0)) x = 1'],
  ['@(N.Type(Integer).Validation(inRange(1, 2)).Action((sum, n) => sum + n)) x = 0'],
  ['@(N.Type(String).Action((all: Set<string>, each) => all.add(each))) x = new Set<string>()'],
  ['@(N.Type(Number).Action((sum: number | undefined, n) => (sum ?? 0) + n)) x?: number'],
  ['@(N.Type(Number).ActionNoValue((n) => n + 1)) x = 0'],
  ['@(N.Type(String).AllowNoValue(true)) x: string | boolean = false'],
  ['@(N.Type([Number]).AllowNoValue(1)) x: number[] = []'],
  ["@(N.Type([String]).AllowedValues('a', 'b').AllowNoValue(['a'])) x: ('a' | 'b')[] = []"],
  ["@(N.ForceNoValue(['a', 'b'])) x: ('a' | 'b')[] = []"],
  ["@(N.ForceNoValue('fast')) x?: 'fast' | 'slow'"],
  ['@(N.ConfigFile()) x?: string'],
  ['@ConfigFile() x?: string'],
  ['@N x() {}'],
  ['@(N.Type(Integer)) x(_: number) {}'],
  ['@group @N x = false'],
  ['@SubCommands(A, Default(B)) x?: A | B'],
  ['@(SubCommands(A).Required()) x!: A | B'],
  ['@Include(A) x!: A'],
  ["@R.NamedArgument x?: 'a' | 'b'"],
  ['@(R.NamedArgument.Validation(inRange(1, 2))) x: number[] = []'],
  ['@R.SubCommands x?: A | B'],
  ['@(R.SubCommands.Required()) x!: A | B'],

  ["@(N.AllowedValues('a', 'b').Negatable(false).IgnoreCase()) x: 'a' | 'b' | false = 'a'"],
  ["@(N.Negatable(false)) x: string | false = ''"],
  ["@(N.Negatable([])) x = ['a']"],
  ['@(N.IgnoreCase().Type(Level)) x = Level.Low'],
  [
    "@(N.Implies({ y: 'a', z: ['b'] }).Requires({ y: 'b' }).ConflictsWith({ w: false })) x = false; y: 'a' | 'b' = 'a'; z: 'b'[] = []; w = true",
  ],
  ["@(N.EnvFallback('A', 'B').EnvFallback(false).Local()) x = ''"],
  ['@Parent(A) x!: A'],
  ['@Parent(() => Needy) x!: Needy'],
  ["@Include(Injected(Needy), { prefix: 'a' }) x!: Needy"],
  ['@SubCommands(A, Default(Injected(Needy))) x?: A | Needy'],
  ['@BeforeRun x() {}'],
  ['@AfterRun async x(_: R.ParseSuccess<A>) {}'],
  ['@BeforeRun() private x() {}'],
  ["@N accessor x = ''"],
  ['@(P.Type(Number)) accessor x = 0'],
  ['@Include(A) accessor x = new A()'],
  ["@(N.AllowedValues('a', 'b')) x: ('a' | 'b')[] = []"],
  ["@(R.NamedArgument.AllowedValues('a', 'b')) x?: readonly ('a' | 'b')[]"],
  ['@(N.Type([Number]).Action((all, n) => [...all, n])) x: readonly number[] = []'],
  ['@(N.Action((all: number[], text: string) => [...all, text.length])) x: number[] = []'],
  ['@(N.Type(String).Action((_, one) => one)) x?: string'],
  ['@(N.ForceNoValue(null)) x: string[] | null = []'],
  ['@(N.Type([String]).AllowNoValue(null)) x: (string | null)[] = []'],
  ['@(N.Type(Number).AllowNoValue(1)) x(_: number) {}'],
  ['@(N.Type([Number]).AllowNoValue(1)) x(_: number[]) {}'],
  ['@(N.Type(R.SetOf(Level)).AllowNoValue(Level.Low)) x = new Set<Level>()'],
  ["@(N.Type(R.SetOf(String)).AllowedValues('a')) x?: ReadonlySet<'a'>"],
  ['@(N.Type(R.RecordOf(Integer))) x: Record<string, number> = {}'],
  ['@(N.Type(R.TupleOf(String, Level)).Validation(([a, b]) => a.length > b)) x?: [string, Level]'],
  ['@(N.Type([R.TupleOf(String, Number)])) x: [string, number][] = []'],

  ['@(N.AllowNoValue(null)) x: string[] | null = []', 'does not fit this field'],
  ['@(N.Type([String]).AllowNoValue(null)) x: string[] | null = []', 'does not fit this field'],
  ['@(N.Type([String]).AllowNoValue(true)) x: string[] | true = []', 'does not fit this field'],
  ['@(N.Type(MapOf(String)).AllowNoValue(null)) x: Map<string, string> | null = null', 'does not fit this field'],
  ["@(N.Type(Number).AllowNoValue('x')) x(_: number) {}", "does not fit the method's parameter"],
  ['@(N.Type(Number).ActionNoValue(() => 1)) x(_: number) {}', 'make its parameter optional'],
  ['@(N.Action((all: number[], n: number) => [...all, n])) x: number[] = []', 'add .Type(...) before it'],
  ["@(N.Action((_: string, v: 'a' | 'b') => v)) x: 'a' | 'b' = 'a'", 'add .Type(...) before it'],
  ["@(N.AllowedValues('a')) x?: 'a'[]", MISFIT],
  ['@(N.Type(R.SetOf(Number))) x = new Set<string>()', MISFIT],
  ['@(N.Type(R.RecordOf(String))) x: Record<string, number> = {}', MISFIT],
  ['@(N.Type(R.TupleOf(String, Number))) x?: [number, string]', MISFIT],
  ["@N accessor x: 'a' | 'b' = 'a'", LITERAL],
  ["@(N('a', 1)) x = ''", 'is not assignable'],
  ["@(P('a', 'b')) x = ''", 'not the parameters of this decorator'],

  ["@(N.Negatable(false)) x = ''", 'the value of .Negatable(...) does not fit'],
  ['@(N.Negatable(false)) x = true', 'a boolean has its --no- form already'],
  ["@(N.IgnoreCase()) x = ''", 'IgnoreCase() needs'],
  ['@(N.Implies({ z: 1 })) x = false; y = 0', "this class has no public field 'z'"],
  ["@(N.Implies({ y: 1 }).Requires({ y: 'a' })) x = false; y = 0", "the value for 'y' does not fit"],
  ["@(N.ConflictsWith({ y: 'c' })) x = false; y: 'a' | 'b' = 'a'", "the value for 'y' does not fit"],
  ['@Parent(A) x!: B', 'the class of Parent(...) does not fit'],
  ['@SubCommands(Injected(Needy)) x?: A', 'add it to the union'],
  ['@SubCommands(Needy) x?: Needy', 'is not assignable'],
  ["@BeforeRun x = ''", 'belong on a method'],
  ['@AfterRun x(_: string) {}', 'belong on a method'],
  ["@(N.Type(Number)) x = ''", MISFIT],
  ['@(N.Type(String)) x: string[] = []', MISFIT],
  ["@(N.Type([String])) x = ''", MISFIT],
  ['@(N.Type([Number])) x: string[] = []', MISFIT],
  ['@(N.Type(MapOf(String))) x = new Map<string, number>()', MISFIT],
  ["@(N.Type(String)) x: 'a' | 'b' = 'a'", MISFIT],
  ['@(N.Type(Color)) x = Level.Low', MISFIT],
  ['@(N.Type(Number)) x = Level.Low', MISFIT],
  ['@(N.Type([Integer])) x: Level[] = []', MISFIT],
  ["@(N.AllowedValues('a', 'c')) x: 'a' | 'b' = 'a'", MISFIT],
  ["@(N.Counter()) x = ''", MISFIT],
  ["@(N.Parse(Number)) x = ''", MISFIT],
  ["@(R.NamedArgument.Type(Number)) x = ''", MISFIT],
  ['@TrailingArguments x: number[] = []', MISFIT],
  ['@ColorArgument x = false', MISFIT],
  ["@N x: 'a' | 'b' = 'a'", LITERAL],
  ["@(P.Optional()) x: 'a' | 'b' = 'a'", LITERAL],
  ['@N x: 1 | 2 = 1', LITERAL],
  ["@N x: boolean | 'auto' = false", LITERAL],
  ['@N x = Color.Red', LITERAL],
  ['@N x = Level.Low', LITERAL],
  ['@N x: number[] = []', LIST],
  ["@N x: ('a' | 'b')[] = []", LIST],
  ['@N x: string[][] = []', LIST],
  ['@N x: (string | number)[] | number[] = []', LIST],
  ['@N x = new Map<string, string>()', 'add .Type(MapOf(...))'],
  ['@N x = new Set<string>()', 'add .Type(...) or .Parse(...)'],
  ['@N x = /a/', 'add .Type(...) or .Parse(...)'],
  ['@N x?: string', OPTIONAL, true],
  ["@(N('a').Description('b')) x?: boolean", OPTIONAL, true],
  ['@(N.Type(z.number())) x = 0', 'its input must admit a string'],
  ['@(N.Type([v.number()])) x: number[] = []', 'its input must admit a string'],
  ["@(N.Validation(inRange(1, 2))) x = ''", 'a step expects another type'],
  ["@(N.Type(String).Validation(inRange(1, 2))) x = ''", "'string' is not assignable"],
  ['@(N.Type(Number).Validation((n) => n.length > 0)) x = 0', "'length' does not exist on type 'number'"],
  ["@(N.Type(Number).Action(() => 'a')) x = 0", 'what the action returns does not fit'],
  ["@(N.ActionNoValue(() => 'a')) x = 0", 'what the action returns does not fit'],
  ['@(N.Type(String).Action((all, each) => [...all, each])) x: string[] = []', "annotate the action's first parameter"],
  ["@(N.AllowNoValue('a')) x = 0", 'does not fit this field'],
  ["@(N.ForceNoValue(['c'])) x: ('a' | 'b')[] = []", 'does not fit this field'],
  ["@(N.ForceNoValue('c')) x: 'a' | 'b' = 'a'", 'does not fit this field'],
  ['@N x(_: string) {}', 'a method that takes a value needs .Type(...)'],
  ['@(N.Type(Number)) x(_: string) {}', "does not fit the method's parameter"],
  ['@SubCommands(A, B) x?: A', "is not in this field's type: add it to the union"],
  ['@SubCommands(A, Default(B)) x?: A', "is not in this field's type: add it to the union"],
  ['@Include(A) x!: B', 'the class of Include(...) does not fit'],
  ['@ConfigFile() x = 0', 'needs a string field'],
];

const STATEMENTS: Case[] = [
  ['CLI(A).main((a) => a.a.toFixed());'],
  ["CLI([A, Default(B)]).main((each) => ('a' in each ? each.a : each.b));"],
  ["decorate(A, { a: [group, N.Type(Integer)] }, Command('a'));"],
  ['@(Command.Validation((c: C1) => c.x > 0)) class C1 { x = 0; }'],
  ["export const exported = [N.Type(Integer).Required(), MutuallyExclusive(), CLI(A), Command('a'), N];"],
  ['CLI(Injected(Needy), { create: (Class) => new Class(new A()) }).main((needy) => needy.n.toFixed());'],
  ['decorate(Needy, { n: N });'],
  [
    "N(...['a', 'b']).Required(); N('a', 'b', 'c', 'length').Required(); N('a', 'length').Required(); P(undefined, 'a').Optional(); P(0).Optional();",
  ],
  ['export const names = (list: string[]) => [N(...list), N(list), N.call(null, "a")];'],
  ['export const chain: R.ArgumentChain<R.Start<false>> = N;'],
  ['decorate(A, { a: N.Implies({ b: 1 }) });', "no public field 'b'"],
  ['decorate(A, { a: BeforeRun });', 'belong on a method'],
  ['CLI(A).main((a) => a.b);', "'b' does not exist"],
  ['decorate(A, { a: N.Type(String) });', MISFIT],
  ['decorate(A, { a: N, b: N });', 'the class has no such field'],
  ['decorate(A, { a: SubCommands(B) });', 'add it to the union'],
  ['@(Command.Validation((b: B) => b.b !== "")) class C2 { x = 0; }', "'b' is missing"],
  ["CLI(A).main((a, result) => result.isSet(a, 'b'));", 'is not assignable'],
];

const HEADER =
  `import { AfterRun, BeforeRun, Injected, Parent, CLI, ColorArgument, type ColorMode, Command, ConfigFile, decorate, Default, existingFile, Include, inRange, Integer, MapOf, MutuallyExclusive, NamedArgument as N, PositionalArgument as P, SubCommands, TrailingArguments } from 'classargs';
import * as R from 'classargs/reflected';
import * as v from 'valibot';
import { z } from 'zod';
enum Color { Red = 'red', Blue = 'blue' }
enum Level { Low, High }
export class A { a = 0; }
class B { b = ''; }
class Needy { n = 0; constructor(readonly service: A) {} }
const group = MutuallyExclusive();`.split('\n');

const LINES = [
  ...CASES.map(([member, ...rest], at): Case => [`class Case${at} { ${member} }`, ...rest]),
  ...STATEMENTS,
];

/** A project of all cases. It needs zod and valibot. */
export function typeCaseFiles(standard: boolean) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'node16',
    experimentalDecorators: !standard,
  };
  return {
    'cases.ts': [...HEADER, ...LINES.map(([line]) => line)].join('\n'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  };
}

/** For each case: its line, the errors that tsc printed for that line, and what they must say. */
export function typeCaseResults(printed: string, standard: boolean) {
  const errors = printed.split(/^(?=\S)/m);
  const errorsAt = (line: number) => errors.filter((each) => each.includes(`cases.ts(${line},`)).join('');
  const elsewhere = errors
    .filter((each) => each.trim() && !(Number(/cases\.ts\((\d+),/.exec(each)?.[1]) > HEADER.length))
    .join('');
  return [
    { line: 'everything else', errors: elsewhere, mistake: undefined },
    ...LINES.map(([line, mistake, onlyStandard], at) => ({
      line,
      errors: errorsAt(HEADER.length + at + 1),
      mistake: onlyStandard && !standard ? undefined : mistake,
    })),
  ];
}
