import type { Check, CheckMaker, CompletionSource, ConfigFileOptions, Param, Text } from '../../contract/steps';
import type {
  ArgumentMistake,
  ChainState,
  IsUnknown,
  MemberKey,
  MemberOf,
  Misfit,
  Mistake,
  Unknown,
  Unless,
  VoidUnless,
} from './field-check';
import type { FieldValues, Literal } from '../records/specs';
import type { IsUsualCall, OtherCall, UsualCall } from './signature-help';
import type { AdmitsText, Item, ScalarIn, Shaped, ShapeOf, ValueOf, ValueType } from './value-types';

// An editor prints a named type on one line, and an unnamed object with a line for each member. So `With` and each
// modifier's change have names. They are not exported, so that a user's declaration file spells them out and need not
// import them.

/**
 * `keyof Change` adds no key. It makes the compiler compare two states by their members, so that the order of the
 * modifiers does not matter.
 */
type With<State extends ChainState, Change> = {
  readonly [Key in keyof ChainState | keyof Change]: Key extends keyof Change
    ? Change[Key]
    : State[Key & keyof ChainState];
};

/** The state after a modifier. `infer` tells the compiler that the result is a state again. */
type After<State extends ChainState, Change extends Partial<ChainState>> =
  With<State, Change> extends infer Next extends ChainState ? Next : never;

type Typed<Value, Of> = { converts: true; parsesAll: false; shape: Of; value: Value };
type Allowing<Value> = { value: Value; allowed: Value };
type IgnoringCase = { ignoresCase: true };
type Counting = { converts: true; shape: 'single'; value: number };
type AllowingNoValue<Value> = { bare: Value; forced: false };
type ForcingNoValue<Value> = { bare: Value; forced: true };
type Negating<Value> = { negation: Value };
type ConfigPath = { converts: true; value: string };
type Related<Values> = { related: Values };
type PreValidated<Uncalled> = { uncalled: Uncalled };
type Parsed<Value> = { converts: true; parsesAll: false; value: Value };
type ParsedAll<Value> = { converts: true; parsesAll: true; value: Value };
type Resolved<Value> = { value: Value };
type Validated<Expected, Uncalled> = { expected: Expected; uncalled: Uncalled };
type Acting<Expected, Current, Next> = { hasAction: true; expected: Expected; current: Current; returned: Next };
type ActingOnNoValue<Current, Next> = { current: Current; returned: Next };

type IfTyped<State extends ChainState, Then, Else> = IsUnknown<State['value']> extends true ? Else : Then;

/** If `AllowedValues` came before `Type`, and its values fit that type, the field still gets only those values. */
type Narrowed<Value, Allowed> = [Allowed] extends [Value] ? (IsUnknown<Allowed> extends true ? Value : Allowed) : Value;

type Stored<State extends ChainState> = IfTyped<State, Shaped<State['shape'], State['value']>, unknown>;
type ElementsOf<Result> = Result extends readonly (infer Element)[] ? Element : Result;

/** For a collection, `ParseAll` gives all the values at once. */
type AwaitedValue<State extends ChainState> = State['parsesAll'] extends true
  ? State['shape'] extends 'single'
    ? Awaited<State['value']>
    : ElementsOf<Awaited<State['value']>>
  : Awaited<State['value']>;

/** Listing the literals keeps the compiler from widening them. */
type AnyValue<Element = Literal> = Literal | readonly Element[] | object | null | undefined;

/** An enum's mistake waits in the state for the decorator. A refused call would list all three overloads. */
type Describing<State extends ChainState, Described> = [EnumMistake<Described[keyof Described]>] extends [never]
  ? Allowing<ValueOfKey<State, keyof Described>>
  : { allowed: Mistake<EnumText> };

/** After a `Type`, the keys spell values of that type. Otherwise they are texts. */
type ValueOfKey<State extends ChainState, Key> = State['converts'] extends true
  ? [Key] extends [State['value']]
    ? Key
    : State['value']
  : `${Key & (string | number)}`;

/** An enum's member is a number, or a string type that its own text is not assignable to. */
type EnumMistake<Member> = Member extends string
  ? Misfit<`${Member}`, Member, EnumText>
  : Misfit<Member, Text, EnumText>;

type EnumText = 'AllowedValues takes a description for each value. For an enum, write .Type(TheEnum)';

type Relating<State extends ChainState, Values> = ArgumentChain<After<State, Related<State['related'] | Values>>>;

/** An argument's decorator. Every modifier returns a new chain. */
export interface ArgumentChain<State extends ChainState> extends ArgumentModifiers<State> {
  <Target extends object | undefined, Key extends MemberKey, Descriptor = undefined>(
    target: Target,
    key: Key,
    descriptor?: Descriptor,
  ): VoidUnless<ArgumentMistake<State, MemberOf<Target, Key, Descriptor>>>;
}

export interface ArgumentModifiers<State extends ChainState> {
  /** For the compiler only. */
  readonly '~state': State;
  /** For the build plugin only. */
  readonly '~declares': State['forced'] extends true ? 'typed' : IfTyped<State, 'typed', 'untyped'>;

  /** For the build plugin only. */
  readonly '~negation': State['negation'];
  /** For the build plugin only. */
  readonly '~entry': State['reflected'] extends true ? 'reflected' : 'main';

  /**
   * Sets the text that describes the argument in help and completion.
   * @example
   * ```ts
   * class Serve {@NamedArgument.Description('The port to listen on.') port = 80}
   * ```
   */
  Description(text: Text): ArgumentChain<State>;
  /**
   * Sets the word that stands for the value in help. A lower-case word gets angle brackets.
   * @example
   * ```ts
   * class Build {@NamedArgument.Placeholder('dir') out = 'dist'} // --out <dir>
   * ```
   */
  Placeholder(text: string): ArgumentChain<State>;
  /**
   * Sets what help shows as the default, in place of the field's initial value.
   * @example
   * ```ts
   * class Build {@NamedArgument.DefaultDescription('the current folder') root = process.cwd()}
   * ```
   */
  DefaultDescription(text: Text): ArgumentChain<State>;
  /**
   * Leaves the argument out of help, suggestions and completion. The user can still give it.
   * @example
   * ```ts
   * class Serve {@NamedArgument.Hidden() debug = false}
   * ```
   */
  Hidden(): ArgumentChain<State>;
  /**
   * Marks the argument as deprecated in help, and prints a warning with this text when the user gives it.
   * @example
   * ```ts
   * class Pack {@NamedArgument.Deprecated('Use --level 1.') fast = false}
   * ```
   */
  Deprecated(text?: Text): ArgumentChain<State>;
  /**
   * Keeps the argument's value out of help and error messages. What your own handler prints or throws is not masked.
   * @example
   * ```ts
   * class Login {@NamedArgument.Secret() password = ''}
   * ```
   */
  Secret(): ArgumentChain<State>;
  /**
   * Makes the option valid only before a subcommand's name. Other options are also valid after that name.
   * @example
   * ```ts
   * class Git {@NamedArgument.Local() dir = '.'} // git --dir src status
   * ```
   */
  Local(): ArgumentChain<State>;
  /**
   * Makes it a usage error to leave the argument out. A value from an environment variable or a config file counts, but
   * the field's default does not. Positionals are required without this modifier.
   * @example
   * ```ts
   * class Login {@NamedArgument.Required() user = ''}
   * ```
   */
  Required(): ArgumentChain<State>;
  /**
   * Lets the user leave a positional out, so that the field keeps its default. Options are optional without this
   * modifier.
   * @example
   * ```ts
   * class List {@PositionalArgument.Optional() dir = '.'}
   * ```
   */
  Optional(): ArgumentChain<State>;
  /**
   * Sets the question that asks the user for the argument. An optional argument is then asked for too, unless the
   * command line, an environment variable or a config file gives it. Nothing is asked without the `prompt` setting.
   * @example
   * ```ts
   * class Deploy {@NamedArgument.Prompt('Really deploy?') yes = false}
   * CLI(Deploy, { prompt: ask }).main();
   * ```
   */
  Prompt(text: Text): ArgumentChain<State>;
  /**
   * Lets the user leave out all required arguments when they give this one.
   * @example
   * ```ts
   * class Convert {@NamedArgument.BypassRequired() listFormats = false}
   * ```
   */
  BypassRequired(): ArgumentChain<State>;

  /**
   * Sets the type that the user's text is converted to.
   *
   * For one value, give `String`, `Number`, `Integer`, `BigInt`, `Boolean`, `Date`, `URL`, an enum, a Standard Schema
   * (zod, valibot), a function of the text, or a type from `defineType` or `classargs/values`. For several values, give
   * `[T]`, `[[T]]`, `SetOf(T)`, `MapOf(T)`, `RecordOf(T)` or `TupleOf(A, B)`.
   * @example
   * ```ts
   * class Build {@NamedArgument.Type(String) out?: string}
   * class Serve {@NamedArgument.Type([Integer]) port: number[] = []} // --port 80 --port 443
   * ```
   */
  Type<const Type extends ValueType>(
    type: Type &
      Unless<
        AdmitsText<ScalarIn<Type>> extends true ? never : 'a schema gets the raw text, so its input must admit a string'
      >,
  ): ArgumentChain<After<State, Typed<Narrowed<ValueOf<ScalarIn<Type>>, State['allowed']>, ShapeOf<Type>>>>;
  /**
   * Accepts only these values. Help lists them, and TAB suggests them.
   * @example
   * ```ts
   * class Build {@NamedArgument.AllowedValues('esm', 'cjs') format: 'esm' | 'cjs' = 'esm'}
   * ```
   */
  AllowedValues<Values extends readonly Literal[]>(
    ...values: Values
  ): ArgumentChain<After<State, Allowing<Values[number]>>>;
  /**
   * Accepts only the values in this list. Help lists them, and TAB suggests them.
   * @example
   * ```ts
   * const FORMATS = ['esm', 'cjs'] as const;
   * class Build {@NamedArgument.AllowedValues(FORMATS) format: 'esm' | 'cjs' = 'esm'}
   * ```
   */
  AllowedValues<Value extends Literal>(values: readonly Value[]): ArgumentChain<After<State, Allowing<Value>>>;
  /**
   * Accepts only the keys of this object as values. Help and TAB show each value with its description.
   * @example
   * ```ts
   * const MODES = { fast: 'Skip the checks.', safe: 'Run all tests first.' };
   * class Make {@NamedArgument.AllowedValues(MODES) mode: 'fast' | 'safe' = 'safe'}
   * ```
   */
  AllowedValues<Described extends object & Readonly<Record<keyof Described, Text | number>>>(
    descriptions: Described,
  ): ArgumentChain<After<State, Describing<State, Described>>>;
  /**
   * Accepts an allowed value or an enum's member in any letter case. The field gets the spelling that you declared.
   * @example
   * ```ts
   * class Build {@(NamedArgument.AllowedValues('esm', 'cjs').IgnoreCase()) format = 'esm'} // --format CJS
   * ```
   */
  IgnoreCase(): ArgumentChain<After<State, IgnoringCase>>;
  /**
   * Makes the option take no value, and adds 1 to the field each time that the user gives it.
   * @example
   * ```ts
   * class Serve {@(NamedArgument('verbose', 'v').Counter()) verbose = 0} // -vvv gives 3
   * ```
   */
  Counter(): ArgumentChain<After<State, Counting>>;

  /**
   * Sets how many values a collection takes: exactly `min`, or from `min` to `max`. An option then takes several words
   * after one name. An option that the user leaves out is not checked.
   * @example
   * ```ts
   * class Diff {@NamedArgument.NumberOfValues(2) files: string[] = []} // --files a b
   * ```
   */
  NumberOfValues(min: number, max?: number): ArgumentChain<State>;
  /**
   * Sets the fewest values that a collection takes. An option then takes several words after one name. An option that
   * the user leaves out is not checked, so add `Required()` to demand it.
   * @example
   * ```ts
   * class Post {@NamedArgument.MinNumberOfValues(1) tag: string[] = []} // --tag a b c
   * ```
   */
  MinNumberOfValues(min: number): ArgumentChain<State>;
  /**
   * Sets the most values that a collection takes. An option then takes several words after one name.
   * @example
   * ```ts
   * class Post {@NamedArgument.MaxNumberOfValues(3) tag: string[] = []} // --tag a b c
   * ```
   */
  MaxNumberOfValues(max: number): ArgumentChain<State>;
  /**
   * Splits each word at this text into several values of a collection. By default, no word is split.
   * @example
   * ```ts
   * class Post {@NamedArgument.Separator(',') tag: string[] = []} // --tag a,b,c
   * ```
   */
  Separator(text: string): ArgumentChain<State>;
  /**
   * Lets the user give the option without a value, in which case the field gets `value`. The option still takes the
   * next word if that is a value, even one meant for a positional. `AttachedValue()` prevents that.
   * @example
   * ```ts
   * class Run {@NamedArgument.AllowNoValue(9229) inspect = 0} // --inspect, or --inspect 9000
   * ```
   */
  AllowNoValue<Element extends Literal, Value extends AnyValue<Element>>(
    value: Value,
  ): ArgumentChain<After<State, AllowingNoValue<Value>>>;
  /**
   * Makes the option take no value. When the user gives the option, the field gets `value`.
   * @example
   * ```ts
   * class Pack {@(NamedArgument('best').ForceNoValue(9)) level = 6} // --best gives 9
   * ```
   */
  ForceNoValue<Element extends Literal, Value extends AnyValue<Element>>(
    value: Value,
  ): ArgumentChain<After<State, ForcingNoValue<Value>>>;
  /**
   * Adds a `--no-` form to an option that takes a value. With that form, the field gets `value`. A flag has a `--no-`
   * form without this modifier.
   * @example
   * ```ts
   * class Fetch {@NamedArgument.Negatable('') proxy = 'localhost:3128'} // --no-proxy gives ''
   * ```
   */
  Negatable<Element extends Literal, Value extends AnyValue<Element>>(
    value: Value,
  ): ArgumentChain<After<State, Negating<Value>>>;
  /**
   * Makes the option take a value only in the same word as its name, and never from the next word.
   * @example
   * ```ts
   * class Edit {@(NamedArgument.AllowNoValue('.bak').AttachedValue()) backup = ''} // --backup=.old
   * ```
   */
  AttachedValue(): ArgumentChain<State>;
  /**
   * Makes the argument take the words that follow, even those that look like options. A single value takes the next
   * word. A collection takes all words up to its maximum, even `--` and `--help`.
   * @example
   * ```ts
   * class Grep {@(NamedArgument('e').Greedy()) pattern = ''} // -e -x gives '-x'
   * ```
   */
  Greedy(): ArgumentChain<State>;

  /**
   * Reads the value from an environment variable when the command line does not give the argument. Of several
   * variables, the first that is set and not empty counts. Pass `false` to read no variable, even under the `envPrefix`
   * setting.
   * @example
   * ```ts
   * class Serve {@NamedArgument.EnvFallback('PORT') port = 80} // PORT=3000 serve
   * ```
   */
  EnvFallback(...names: [string, ...string[]] | [false]): ArgumentChain<State>;
  /**
   * Makes the argument's value the path of a config file. That file gives values to the other options, unless the
   * command line or an environment variable does.
   * @example
   * ```ts
   * class Site {@(NamedArgument('config', 'c').ConfigFile()) config = 'site.json'}
   * ```
   */
  ConfigFile(options?: ConfigFileOptions): ArgumentChain<IfTyped<State, State, After<State, ConfigPath>>>;
  /**
   * Gives a collection the values of all sources together: config files, then the environment variable, then the
   * command line. Without this modifier, the last of those sources replaces the others. The field's default is replaced
   * in either case.
   * @example
   * ```ts
   * class Lint {@NamedArgument.Merge() plugin: string[] = []}
   * ```
   */
  Merge(): ArgumentChain<State>;
  /**
   * Keeps the old names of a renamed option working, with a warning that gives the new name. They work on the command
   * line, in config files and under the `envPrefix` setting. Help and TAB leave them out.
   * @example
   * ```ts
   * class Format {@NamedArgument.FormerNames('tab-size') tabWidth = 2}
   * ```
   */
  FormerNames(...names: [string, ...string[]]): ArgumentChain<State>;
  /**
   * Makes it a usage error to give this argument without the arguments of these fields. Write the names of the fields,
   * such as `dryRun`, and not the names of the options.
   * @example
   * ```ts
   * class Report {
   *   ;@NamedArgument json = false
   *   ;@NamedArgument.Requires('json') pretty = false
   * }
   * ```
   */
  Requires(...fields: readonly string[]): ArgumentChain<State>;
  /**
   * Makes it a usage error to give this argument unless all these fields end up with these values. A field's default
   * counts.
   * @example
   * ```ts
   * class Report {
   *   ;@NamedArgument format = 'text'
   *   ;@NamedArgument.Requires({ format: 'json' }) pretty = false
   * }
   * ```
   */
  Requires<const Values extends FieldValues>(values: Values): Relating<State, Values>;
  /**
   * Makes it a usage error to give this argument together with the argument of any of these fields. If the two come
   * from different sources, such as the command line and a config file, the one from the lower source is ignored.
   * @example
   * ```ts
   * class Build {
   *   ;@NamedArgument verbose = false
   *   ;@NamedArgument.ConflictsWith('verbose') quiet = false
   * }
   * ```
   */
  ConflictsWith(...fields: readonly string[]): ArgumentChain<State>;
  /**
   * Makes it a usage error to give this argument if any of these fields ends up with the value written here. If that
   * value comes from a higher source, such as the command line over a config file, this argument is ignored.
   * @example
   * ```ts
   * class Report {
   *   ;@NamedArgument format = 'text'
   *   ;@NamedArgument.ConflictsWith({ format: 'json' }) header = false
   * }
   * ```
   */
  ConflictsWith<const Values extends FieldValues>(values: Values): Relating<State, Values>;
  /**
   * Gives other fields these values when the user gives this argument. A field keeps a value that the user gave it in
   * the same source or a higher one.
   * @example
   * ```ts
   * class Build {
   *   ;@NamedArgument minify = true
   *   ;@NamedArgument.Implies({ minify: false }) debug = false
   * }
   * ```
   */
  Implies<const Values extends FieldValues>(values: Values): Relating<State, Values>;

  /**
   * Checks the text of each value before it is converted. Return `true` or nothing to accept the text, and `false` or a
   * message to refuse it.
   * @example
   * ```ts
   * class Serve {@NamedArgument.PreValidation(matches(/^\d+$/)) port = 80} // Refuses 0x50.
   * ```
   */
  PreValidation<Uncalled extends string = never>(
    check: Check<string> | CheckMaker<Uncalled>,
  ): ArgumentChain<After<State, PreValidated<State['uncalled'] | Uncalled>>>;
  /**
   * Converts the text of each value with your function. What the function throws becomes a usage error that names the
   * argument. For an async function, add `Await()`, or else the field gets the promise.
   * @example
   * ```ts
   * class Grep {@NamedArgument.Parse((text) => new RegExp(text, 'i')) match = /./}
   * ```
   */
  Parse<Value>(parse: (text: string, param: Param) => Value): ArgumentChain<After<State, Parsed<Value>>>;
  /**
   * Converts all the words after one use of the option's name together, where `Parse` converts each word alone. What
   * your function throws becomes a usage error that names the argument.
   * @example
   * ```ts
   * const sorted = NamedArgument.Type([String]).MinNumberOfValues(1).ParseAll((texts) => [...texts].sort());
   * class Post {@sorted tag: string[] = []} // --tag b a gives ['a', 'b']
   * ```
   */
  ParseAll<Result>(
    parse: (texts: string[], param: Param) => Result,
  ): ArgumentChain<After<State, ParsedAll<State['shape'] extends 'single' ? Result : ElementsOf<Result>>>>;
  /**
   * Waits for the promise from the `Parse`, `ParseAll` or `Type` function before it in the chain, so that `Validation`
   * and the field get the resolved value. `parseArgs` cannot wait, so use `main` or `parseArgsAsync`.
   * @example
   * ```ts
   * const findUser = async (name: string) => ({ name });
   * class Show {@(NamedArgument.Parse(findUser).Await()) user?: { name: string }}
   * ```
   */
  Await(): ArgumentChain<After<State, Resolved<AwaitedValue<State>>>>;
  /**
   * Checks each value after it is converted. Return `true` or nothing to accept the value, and `false` or a message to
   * refuse it. The function may be async, and a chain may have several.
   *
   * The field's default is never checked. Annotate the parameter, unless a `Type` comes earlier in the chain.
   * @example
   * ```ts
   * class Serve {@NamedArgument.Validation(inRange(1, 65535)) port = 80}
   * class Pair {@NamedArgument.Validation((n: number) => n % 2 === 0 || 'must be even') size = 2}
   * ```
   */
  Validation<Value = unknown, Uncalled extends string = never>(
    check: Check<IfTyped<State, State['value'], Value>> | CheckMaker<Uncalled>,
  ): ArgumentChain<After<State, Validated<State['expected'] & Value, State['uncalled'] | Uncalled>>>;
  /**
   * Sets how a value is stored, in place of assigning or appending it. Your function gets the field's current value and
   * the converted value, and returns the field's new value.
   * @example
   * ```ts
   * // --add 1 --add 2 gives 3
   * class Tally {@(NamedArgument.Type(Integer).Action((total, more) => total + more)) add = 0}
   * ```
   */
  Action<Current = Stored<State>, Value = unknown, Next extends AnyValue = AnyValue>(
    action: (
      current: Current,
      value: IfTyped<State, Item<State['shape'], State['value']>, Value>,
      param: Param,
    ) => Next | PromiseLike<Next>,
  ): ArgumentChain<
    After<State, Acting<State['expected'] & Value, State['current'] & Current, State['returned'] | Next>>
  >;
  /**
   * Lets the user give the option without a value. Your function then gets the field's current value, and returns the
   * field's new value.
   * @example
   * ```ts
   * // --zoom --zoom gives 4
   * class View {@(NamedArgument.Type(Number).ActionNoValue((zoom) => zoom * 2)) zoom = 1}
   * ```
   */
  ActionNoValue<Current = Stored<State>, Next extends AnyValue = AnyValue>(
    action: (current: Current, param: Param) => Next | PromiseLike<Next>,
  ): ArgumentChain<After<State, ActingOnNoValue<State['current'] & Current, State['returned'] | Next>>>;

  /**
   * Sets what TAB suggests for the value: `'file'`, `'directory'`, a list, or a function that returns a list and may be
   * async. Other values stay valid. To refuse them, use `AllowedValues`.
   * @example
   * ```ts
   * class Deploy {@NamedArgument.Complete(['web1', 'web2']) host = ''}
   * class Build {@NamedArgument.Complete('directory') out = 'dist'}
   * ```
   */
  Complete(source: CompletionSource): ArgumentChain<State>;
}

/** The state of a chain without modifiers. */
export interface Start<Reflected extends boolean, Value = Unknown, Of extends ChainState['shape'] = 'single'> {
  readonly reflected: Reflected;
  readonly shape: Of;
  readonly value: Value;
  readonly allowed: Unknown;
  readonly converts: IsUnknown<Value> extends true ? false : true;
  readonly parsesAll: false;
  readonly expected: unknown;
  readonly current: unknown;
  readonly returned: never;
  readonly hasAction: false;
  readonly bare: never;
  readonly forced: false;
  readonly negation: never;
  readonly ignoresCase: false;
  readonly related: never;
  readonly uncalled: never;
}

/** A decorator that works with or without a call. Modifiers may follow either form. */
export interface Callable<
  State extends ChainState,
  Parameters extends readonly unknown[],
> extends ArgumentModifiers<State> {
  // The usual call, which an editor shows first. A refused call also gets the first signature's return type, and
  // `never` causes no second error. A doc comment here would hide the decorator's own.
  <Given extends Parameters | OtherCall = Parameters>(
    ...names: UsualCall<Given, Parameters>
  ): IsUsualCall<Given> extends true ? ArgumentChain<State> : never;
  // One signature serves both `@Decorator` and `Decorator('name')`. With two, the compiler would list both before it
  // says what is wrong.
  <
    First extends FirstOf<Parameters> | object | undefined = undefined,
    Second extends MemberKey | object = never,
    Third = never,
  >(
    nameOrTarget?: First & Unless<OptionsMistake<First, Second>>,
    nameOrKey?: Second & Unless<CallMistake<Parameters, First, Second, Third>>,
    name?: Third,
  ): IsDecoration<First, Second> extends true
    ? VoidUnless<ArgumentMistake<State, MemberOf<First, Second, [Third] extends [never] ? undefined : Third>>>
    : ArgumentChain<State>;
}

type FirstOf<Parameters extends readonly unknown[]> = Parameters extends readonly [] ? never : Parameters[0];

type IsDecoration<First, Second> = [Second] extends [never]
  ? false
  : [Second] extends [{ readonly kind: string }]
    ? true
    : [First] extends [string | number | readonly unknown[] | undefined]
      ? false
      : true;

type OptionsText =
  "it takes no object of options: give names, and then modifiers, as in NamedArgument('port', 'p').Required()";

type OptionsMistake<First, Second> = [Second] extends [never]
  ? Misfit<First, string | number | readonly unknown[] | undefined, OptionsText>
  : never;

type CallMistake<Parameters extends readonly unknown[], First, Second, Third> =
  IsDecoration<First, Second> extends true
    ? never
    : [Second] extends [never]
      ? never
      : Misfit<
          [Third] extends [never] ? [First, Second] : [First, Second, Third],
          Parameters,
          [Extract<Second | Third, object>] extends [never]
            ? 'these are not the parameters of this decorator'
            : OptionsText
        >;

type Names = readonly string[] | [names: readonly string[]];

/** The values of a `ColorArgument` field. */
export type ColorMode = 'always' | 'auto' | 'never';

export interface ArgumentDecorators<Reflected extends boolean> {
  readonly NamedArgument: Callable<Start<Reflected>, Names>;
  readonly PositionalArgument: Callable<Start<Reflected>, [position?: number, name?: string] | [name: string]>;
  readonly TrailingArguments: Callable<Start<Reflected, string, 'list'>, [] | [name: string]>;
  readonly ColorArgument: Callable<Start<Reflected, ColorMode>, Names>;
  readonly JsonArgument: Callable<Start<Reflected, boolean>, Names>;
}
