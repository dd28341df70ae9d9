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

  /** The argument's text in help. */
  Description(text: Text): ArgumentChain<State>;
  /** What stands for the value in help, such as `FILE`. */
  Placeholder(text: string): ArgumentChain<State>;
  /** What help says in place of the default value. */
  DefaultDescription(text: Text): ArgumentChain<State>;
  /** Leaves the argument out of help, suggestions and completion. */
  Hidden(): ArgumentChain<State>;
  /** Warns when the argument is used. */
  Deprecated(text?: Text): ArgumentChain<State>;
  /** Keeps the value out of help and errors. */
  Secret(): ArgumentChain<State>;
  /** Subcommands do not inherit the name, so it is valid only before theirs. */
  Local(): ArgumentChain<State>;
  /** Some source must give the argument. The default for positionals. */
  Required(): ArgumentChain<State>;
  /** The argument may be left out. The default for named arguments. */
  Optional(): ArgumentChain<State>;
  /** Words the question of the config's `prompt`, which is then also asked where the argument is optional. */
  Prompt(text: Text): ArgumentChain<State>;
  /** Using this argument lifts every requirement check. */
  BypassRequired(): ArgumentChain<State>;

  /**
   * The type: `String`, `Number`, `Integer`, `BigInt`, `Boolean`, `Date`, `URL`, an enum, a Standard Schema, a
   * function or a type from `defineType`; or a collection of one: `[T]`, `[[T]]`, `SetOf(T)`, `MapOf(T)`, `RecordOf(T)`, `TupleOf(A, B)`.
   */
  Type<const Type extends ValueType>(
    type: Type &
      Unless<
        AdmitsText<ScalarIn<Type>> extends true ? never : 'a schema gets the raw text, so its input must admit a string'
      >,
  ): ArgumentChain<After<State, Typed<Narrowed<ValueOf<ScalarIn<Type>>, State['allowed']>, ShapeOf<Type>>>>;
  /** The only values accepted. They show in help and completion. */
  AllowedValues<Values extends readonly Literal[]>(
    ...values: Values
  ): ArgumentChain<After<State, Allowing<Values[number]>>>;
  /** The only values accepted, as a list. */
  AllowedValues<Value extends Literal>(values: readonly Value[]): ArgumentChain<After<State, Allowing<Value>>>;
  /** The only values accepted, each with its description: `AllowedValues({ fast: 'Skip the checks.' })`. */
  AllowedValues<Described extends object & Readonly<Record<keyof Described, Text | number>>>(
    descriptions: Described,
  ): ArgumentChain<After<State, Describing<State, Described>>>;
  /** Allowed values and enums match in any letter case. The declared spelling is stored. */
  IgnoreCase(): ArgumentChain<After<State, IgnoringCase>>;
  /** Counts uses: `-vvv` adds 3. */
  Counter(): ArgumentChain<After<State, Counting>>;

  /** How many values a collection takes: exactly `min`, or from `min` to `max`. */
  NumberOfValues(min: number, max?: number): ArgumentChain<State>;
  /** The fewest values a collection takes. */
  MinNumberOfValues(min: number): ArgumentChain<State>;
  /** The most values a collection takes. */
  MaxNumberOfValues(max: number): ArgumentChain<State>;
  /** Splits each word of a collection. */
  Separator(text: string): ArgumentChain<State>;
  /** Makes the value optional, and stores `value` when none is given. */
  AllowNoValue<Element extends Literal, Value extends AnyValue<Element>>(
    value: Value,
  ): ArgumentChain<After<State, AllowingNoValue<Value>>>;
  /** Takes no value, and stores `value`. */
  ForceNoValue<Element extends Literal, Value extends AnyValue<Element>>(
    value: Value,
  ): ArgumentChain<After<State, ForcingNoValue<Value>>>;
  /** Adds a `--no-` form, which stores `value`. */
  Negatable<Element extends Literal, Value extends AnyValue<Element>>(
    value: Value,
  ): ArgumentChain<After<State, Negating<Value>>>;
  /** Takes a value only in the same word as the name. */
  AttachedValue(): ArgumentChain<State>;
  /** Takes the following words even when they look like names. */
  Greedy(): ArgumentChain<State>;

  /** Reads the first of these variables that is set, when the line does not give the argument. `false` reads none. */
  EnvFallback(...names: [string, ...string[]] | [false]): ArgumentChain<State>;
  /** The value is the path of a config file, which gives other arguments their values. */
  ConfigFile(options?: ConfigFileOptions): ArgumentChain<IfTyped<State, State, After<State, ConfigPath>>>;
  /** A collection gets the values of all sources, the config file's first and the line's last. */
  Merge(): ArgumentChain<State>;
  /** Names that still work, with a warning: on the line, as config keys and under `envPrefix`. */
  FormerNames(...names: [string, ...string[]]): ArgumentChain<State>;
  /** Using this argument demands those of the given fields. */
  Requires(...fields: readonly string[]): ArgumentChain<State>;
  /** Using this argument demands that all these fields end up with these values. */
  Requires<const Values extends FieldValues>(values: Values): Relating<State, Values>;
  /** This argument cannot be used with those of the given fields. */
  ConflictsWith(...fields: readonly string[]): ArgumentChain<State>;
  /** This argument cannot be used if any of these fields ends up with its value here. */
  ConflictsWith<const Values extends FieldValues>(values: Values): Relating<State, Values>;
  /** Using this argument gives these fields these values, unless its own source or a higher one gives them. */
  Implies<const Values extends FieldValues>(values: Values): Relating<State, Values>;

  /** Step 1: checks each raw value. */
  PreValidation<Uncalled extends string = never>(
    check: Check<string> | CheckMaker<Uncalled>,
  ): ArgumentChain<After<State, PreValidated<State['uncalled'] | Uncalled>>>;
  /** Step 2: converts each value. */
  Parse<Value>(parse: (text: string, param: Param) => Value): ArgumentChain<After<State, Parsed<Value>>>;
  /** Step 2: converts all values of one use together. */
  ParseAll<Result>(
    parse: (texts: string[], param: Param) => Result,
  ): ArgumentChain<After<State, ParsedAll<State['shape'] extends 'single' ? Result : ElementsOf<Result>>>>;
  /** Waits for the promise of the `Parse`, `ParseAll` or function `Type` before it. Later steps get its value. */
  Await(): ArgumentChain<After<State, Resolved<AwaitedValue<State>>>>;
  /** Step 3: checks each converted value. May be given several times. */
  Validation<Value = unknown, Uncalled extends string = never>(
    check: Check<IfTyped<State, State['value'], Value>> | CheckMaker<Uncalled>,
  ): ArgumentChain<After<State, Validated<State['expected'] & Value, State['uncalled'] | Uncalled>>>;
  /** Step 4: returns the field's new value, in place of assigning or appending. */
  Action<Current = Stored<State>, Value = unknown, Next extends AnyValue = AnyValue>(
    action: (
      current: Current,
      value: IfTyped<State, Item<State['shape'], State['value']>, Value>,
      param: Param,
    ) => Next | PromiseLike<Next>,
  ): ArgumentChain<
    After<State, Acting<State['expected'] & Value, State['current'] & Current, State['returned'] | Next>>
  >;
  /** Step 4 for a name without a value: returns the field's new value. */
  ActionNoValue<Current = Stored<State>, Next extends AnyValue = AnyValue>(
    action: (current: Current, param: Param) => Next | PromiseLike<Next>,
  ): ArgumentChain<After<State, ActingOnNoValue<State['current'] & Current, State['returned'] | Next>>>;

  /** Where completion gets its candidates: `'file'`, `'directory'`, a list or a function. */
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

/** A decorator that works bare, called, and chained from either form. */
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
