// The compile-time checks of a chain against its field. Each check gives `never` or the text of a mistake.
import type { Item, Shape, Shaped, Url } from './value-types';

/** Nothing is assignable to this, so the compiler prints its text. */
export interface Mistake<Text> {
  readonly classargs: Text;
}

/** Intersected with a parameter: harmless when `Found` is `never`, a compile error otherwise. */
export type Unless<Found> = [Found] extends [never] ? unknown : Mistake<Found>;

/** What a decorator returns. The compiler refuses a `Mistake` there in one line, which starts with its text. */
export type VoidUnless<Found> = [Found] extends [never] ? void : Mistake<Found>;

/** Stands for a type that the chain has not given. */
export interface Unknown {
  readonly '~unknown': true;
}

/** What the compiler knows of an argument's chain. */
export interface ChainState {
  readonly reflected: boolean;
  readonly shape: Shape;
  /** One converted value. */
  readonly value: unknown;
  readonly allowed: unknown;
  /** `Type`, `Parse` or the like has said what is stored. `AllowedValues` alone leaves the shape to the field. */
  readonly converts: boolean;
  /** `ParseAll` is the converter. */
  readonly parsesAll: boolean;
  /**
   * The parameter type that the steps are annotated with, where the chain gives no type and the field must supply it.
   */
  readonly expected: unknown;
  /** What annotated actions expect of the field. */
  readonly current: unknown;
  /** What actions return. */
  readonly returned: unknown;
  readonly hasAction: boolean;
  /** The value of `AllowNoValue` or `ForceNoValue`. */
  readonly bare: unknown;
  readonly forced: boolean;
  /** The value of `Negatable`. */
  readonly negation: unknown;
  readonly ignoresCase: boolean;
  /** The objects given to `Implies`, `Requires` and `ConflictsWith`, as a union. */
  readonly related: unknown;
  /** The names of the validators that stand without their call. */
  readonly uncalled: string;
}

/** The second parameter of a decorator, in either dialect. */
export type MemberKey = string | symbol | { readonly kind: string };

/** The member that a decorator stands on. */
export interface Member<Type = unknown, Standard = boolean, Method = boolean, Owner = unknown, Name = unknown> {
  readonly name: Name;
  /** The instance that has it. */
  readonly owner: Owner;
  readonly type: Type;
  readonly standard: Standard;
  readonly method: Method;
}

export type IsAny<Type> = 0 extends 1 & Type ? true : false;
export type IsUnknown<Type> = IsAny<Type> extends true ? false : [Type] extends [Unknown] ? true : false;

type AnyFunction = (...args: never[]) => unknown;
type StandardMember<Key> = Key extends {
  readonly kind: infer Kind;
  readonly name: infer Name;
  readonly access: { get(object: infer Owner): infer Type };
}
  ? Member<Type, true, Kind extends 'method' ? true : false, Owner, Name>
  : Member<never, true, false>;

export type LegacyMember<Type, Descriptor, Owner, Name> = Member<
  Type,
  false,
  [Descriptor] extends [undefined] ? false : [Type] extends [AnyFunction] ? true : false,
  Owner,
  Name
>;

export type MemberOf<Target, Key, Descriptor> = Key extends string | symbol
  ? Key extends keyof Target
    ? LegacyMember<Target[Key], Descriptor, Target, Key>
    : 'an argument must be a public field or method'
  : StandardMember<Key>;

export type Misfit<Value, Field, Text> = [Value] extends [Field] ? never : Text;

/** `number` is assignable to every numeric enum, so numbers are compared as text, where that does not hold. */
type NumberSpellings<Type> = `${Extract<ElementOf<Type>, number>}`;

type StoredMisfit<Value, Field, Text> =
  | Misfit<Value, Field, Text>
  | (IsAny<Value> extends true
      ? never
      : [NumberSpellings<Field>] extends [never]
        ? never
        : Misfit<NumberSpellings<Value>, NumberSpellings<Field>, Text>);

export type ArgumentMistake<State extends ChainState, On> = [State['uncalled']] extends [never]
  ? [AllowedMistake<State['allowed']>] extends [never]
    ? FitMistake<State, On>
    : AllowedMistake<State['allowed']>
  : `${State['uncalled']} stands without its call: write ${State['uncalled']}(...)`;

type AllowedMistake<Allowed> = IsAny<Allowed> extends true ? never : Allowed extends Mistake<infer Text> ? Text : never;

type FitMistake<State extends ChainState, On> = On extends Member
  ? RelatedMistake<State['related'], On['owner']> | CaseMistake<State, On> | MemberMistake<State, On>
  : On;

type MemberMistake<State extends ChainState, On extends Member> = On['method'] extends true
  ? MethodMistake<State, On['type']>
  : unknown extends On['type']
    ? never
    : | ReadonlyMistakeOr<ValueMistake<State, On>, On>
      | ActionMistake<State, On['type']>
      | BareMistake<State, On['type']>
      | NegationMistake<State, On['type']>;

/** `readonly port = 80` has the type `80`, which no chain fits. The fix for that is an annotation. */
type ReadonlyMistakeOr<Found, On extends Member> = [Found] extends [never]
  ? never
  : [IsReadonly<On['owner'], On['name']>, Annotated<On['type']>] extends [true, [infer Annotation extends string]]
    ? `write readonly ${On['name'] & string}: ${Annotation}, since readonly narrows the type to that one value`
    : Found;

type IsSame<A, B> = (<Any>() => Any extends A ? 1 : 0) extends <Any>() => Any extends B ? 1 : 0 ? true : false;

type IsReadonly<Owner, Name> = Name extends keyof Owner
  ? IsSame<Pick<Owner, Name>, Readonly<Pick<Owner, Name>>>
  : false;

/** `['number = 80']` for the type `80`. It is empty unless the type is one literal. An enum's member is not its spelling. */
type Annotated<Field> = [Field] extends [string]
  ? IfLiteral<Field, `${Field}`, `string = '${Field}'`>
  : [Field] extends [boolean]
    ? IfLiteral<Field, Field, `boolean = ${Field}`>
    : [Field] extends [bigint]
      ? IfLiteral<Field, Field, `bigint = ${Field}n`>
      : [Field] extends [number]
        ? IfLiteral<Field, `${Field}` extends `${infer Value extends number}` ? Value : never, `number = ${Field}`>
        : [];

type IfLiteral<Field, Spelt, Text> = [IsSame<Field, Spelt>, IsOneValue<Field>] extends [true, true] ? [Text] : [];

type IsOneValue<Field, Whole = Field> = string extends Field
  ? false
  : number extends Field
    ? false
    : bigint extends Field
      ? false
      : Field extends unknown
        ? IsSame<Field, Whole>
        : never;

/** A list is copied before it is stored, so it need not stay readonly. */
type Copied<Value> = Value extends readonly unknown[] ? { -readonly [At in keyof Value]: Copied<Value[At]> } : Value;

type RelatedMistake<Values, Owner> = Values extends object
  ? {
      [Field in keyof Values & string]: string extends Field
        ? never
        : Field extends keyof Owner
          ? Misfit<Copied<Values[Field]>, Owner[Field], `the value for '${Field}' does not fit that field's type`>
          : `this class has no public field '${Field}'`;
    }[keyof Values & string]
  : never;

/** Where the chain or the field says that any text or number will do, there is no spelling to match. */
type CaseMistake<State extends ChainState, On extends Member> = State['ignoresCase'] extends true
  ? IsUnknown<State['allowed']> extends true
    ? IsOpen<IsUnknown<State['value']> extends true ? ElementOf<NonNullable<On['type']>> : State['value']> extends true
      ? 'IgnoreCase() needs .AllowedValues(...) or .Type(TheEnum)'
      : never
    : never
  : never;

type IsOpen<Value> = unknown extends Value
  ? false
  : string extends Value
    ? true
    : [Value] extends [boolean]
      ? true
      : false;

type NegationMistake<State extends ChainState, Field> = [State['negation']] extends [never]
  ? never
  : [[NonNullable<Field>, State['bare']], IsUnknown<State['allowed']>] extends [[boolean, never], true]
    ? 'a boolean has its --no- form already: remove .Negatable(...)'
    : Misfit<State['negation'], Field, 'the value of .Negatable(...) does not fit this field'>;

type MethodMistake<State extends ChainState, Method> =
  MethodValueMistake<State, Method> | MethodBareMistake<State, Method>;

/** For a collection, the value of `AllowNoValue` reaches the method as a collection. */
type BareArgument<State extends ChainState> = State['shape'] extends 'single'
  ? State['bare']
  : Shaped<State['shape'], ElementOf<State['bare']>>;

type MethodBareMistake<State extends ChainState, Method> =
  | ([State['bare']] extends [never]
      ? never
      : Misfit<
          Method,
          (value: BareArgument<State>, param: never) => unknown,
          "the value of .AllowNoValue(...) or .ForceNoValue(...) does not fit the method's parameter"
        >)
  | ([State['returned'], State['hasAction']] extends [never, boolean] | [unknown, true]
      ? never
      : Misfit<
          Method,
          (value: undefined, param: never) => unknown,
          'with .ActionNoValue(...) the method may get no value: make its parameter optional'
        >);

type MethodValueMistake<State extends ChainState, Method> =
  IsUnknown<State['value']> extends true
    ? Misfit<Method, () => unknown, 'a method that takes a value needs .Type(...) in its chain'>
    : Misfit<
        Method,
        (value: Shaped<State['shape'], State['value']> | State['negation'], param: never) => unknown,
        "the chain's type does not fit the method's parameter: change .Type(...) or the parameter"
      >;

type ValueMistake<State extends ChainState, On extends Member> = State['forced'] extends true
  ? never
  : IsUnknown<State['value']> extends true
    ? UntypedMistake<State, On>
    : State['hasAction'] extends true
      ? never
      : StoredMisfit<
          Shaped<ShapeFor<State, On['type']>, State['value']>,
          On['type'],
          "the chain's type does not fit this field: change .Type(...), .AllowedValues(...) or the field's type"
        >;

/** Without a type in its chain, an argument is a list if its field always is one, or if a build plugin says so. */
type ShapeFor<State extends ChainState, Field> = [State['converts'], State['shape']] extends [false, 'single']
  ? [Exclude<State['reflected'] extends true ? NonNullable<Field> : Field, State['negation']>] extends [
      readonly unknown[],
    ]
    ? 'list'
    : 'single'
  : State['shape'];

type Positive<State extends ChainState, Field> = Exclude<NonNullable<Field>, State['negation']>;

/** The type that the steps get when only the initializer tells it: `string` for a list, and never a literal type. */
type Inferred<Field> = Field extends readonly unknown[] | string
  ? string
  : Field extends number
    ? number
    : Field extends bigint
      ? bigint
      : Field;

/** What the steps must accept of a field such as `number | 'auto'`. A check whose parameter admits this mark lets the literals pass. */
type Judged<State extends ChainState, Value> = { readonly '~literal': true } extends State['expected']
  ? string extends Value
    ? Value
    : [Exclude<Value, string>] extends [never]
      ? Value
      : Exclude<Value, string>
  : Value;

type UntypedMistake<State extends ChainState, On extends Member> =
  | Misfit<
      [State['reflected'], State['hasAction']] extends [false, true]
        ? Inferred<Positive<State, On['type']>>
        : Judged<State, ElementOf<Positive<State, On['type']>>>,
      State['expected'],
      "a step expects another type than this field's: add .Type(...) before it"
    >
  | (State['reflected'] extends true
      ? never
      : | OptionalMistake<On>
        | (State['hasAction'] extends true ? never : InferenceMistake<Positive<State, On['type']>>));

type ElementOf<Field> = Field extends readonly (infer Element)[]
  ? ElementOf<Element>
  : Field extends ReadonlyMap<string, infer Value>
    ? Value
    : Field extends ReadonlySet<infer Value>
      ? Value
      : Field extends Readonly<Record<string, infer Value>>
        ? string extends keyof Field
          ? Value
          : Field
        : Field;

type OptionalMistake<On extends Member> = On['standard'] extends true
  ? // Without strictNullChecks every type admits undefined, and optional fields cannot be told apart.
    undefined extends string
    ? never
    : undefined extends On['type']
      ? 'an optional field has no type at run time: add .Type(...)'
      : never
  : never;

type LiteralMistake = 'a literal union or enum needs .AllowedValues(...) or .Type(TheEnum)';

/** An initializer or metadata shows only the wide type, so every member of the field's type must be wide. */
type InferenceMistake<Field, Whole = Field> = Field extends string
  ? Misfit<string, Field, LiteralMistake>
  : Field extends number
    ? StoredMisfit<number, Field, LiteralMistake>
    : Field extends bigint
      ? Misfit<bigint, Field, LiteralMistake>
      : Field extends boolean
        ? Misfit<boolean, Whole, LiteralMistake>
        : Field extends readonly unknown[]
          ? Misfit<string[], Field, 'any list but string[] needs its element type: add .Type([...])'>
          : Field extends ReadonlyMap<unknown, unknown>
            ? 'a map needs its value type: add .Type(MapOf(...))'
            : | Misfit<Field, Date | Url, ObjectMistake>
              | (Date extends Field ? never : Misfit<Url, Field, ObjectMistake>);

type ObjectMistake = 'this type cannot be told from the field: add .Type(...) or .Parse(...)';

type ActionMistake<State extends ChainState, Field> =
  | StoredMisfit<State['returned'], Field, 'what the action returns does not fit this field'>
  | ([NonNullable<Field>] extends [State['current']]
      ? never
      : Misfit<
          Copied<NonNullable<Field>>,
          State['current'],
          "annotate the action's first parameter with this field's type"
        >);

type BareText = 'the value of .AllowNoValue(...) or .ForceNoValue(...) does not fit this field';

type BareMistake<State extends ChainState, Field> = State['hasAction'] extends true
  ? Misfit<
      State['bare'],
      IsUnknown<State['value']> extends true ? State['expected'] : Item<State['shape'], State['value']>,
      BareText
    >
  : Misfit<State['bare'], BareFit<BareShape<State, Field>, Field>, BareText>;

/**
 * A nullable list field counts as a list, since its initializer tells the shape. `ForceNoValue` needs no such
 * initializer, so there the field's whole type decides.
 */
type BareShape<State extends ChainState, Field> = ShapeFor<
  State,
  State['forced'] extends true ? Field : NonNullable<Field>
>;

/** For a collection, the value of `AllowNoValue` may be a whole collection or one element. */
type BareFit<Of extends Shape, Field> = Of extends 'single'
  ? Field
  : Field extends readonly (infer Element)[] | ReadonlySet<infer Element>
    ? Field | Element
    : Extract<Field, object>;
