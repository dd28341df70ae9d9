import type { UnknownPolicy } from '../../contract/config';
import type { Check, CompletionSource, ConfigFileOptions, Param, Text, Verdict } from '../../contract/steps';

/** A class that can be made without arguments. */
export type Class<Instance extends object = object> = new () => Instance;

export type Literal = string | number | bigint | boolean;

/** Any class, whatever its constructor takes. */
export type AnyClass<Instance extends object = object> = abstract new (...args: never[]) => Instance;

/** A class marked with `Injected`. */
export interface InjectedClass<Instance extends object = object> {
  readonly injected: AnyClass<Instance>;
}

/** A class that classargs makes instances of: directly, or through the `create` setting. */
export type ClassEntry<Instance extends object = object> = Class<Instance> | InjectedClass<Instance>;

/** What `Lazy` returns. */
export interface LazyCommand<Instance extends object = object> {
  readonly load: () => PromiseLike<ClassEntry<Instance>>;
  /** An empty class that carries the `Command` chain. */
  readonly head: Class;
  /** For the build plugin only. */
  readonly '~instance'?: Instance;
}

/** A subcommand marked with `Default`. */
export interface DefaultCommand<Instance extends object = object> {
  readonly default: ClassEntry<Instance> | LazyCommand<Instance>;
}

export type SubCommandEntry = ClassEntry | LazyCommand | DefaultCommand;

/** Values by field name, as `Implies`, `Requires` and `ConflictsWith` take them. */
export type FieldValues = Readonly<Record<string, unknown>>;

/** What the build plugin learnt about a field or a class from the TypeScript checker. */
export interface Reflection {
  readonly description?: string;
  readonly type?: unknown;
  /** The doc comments of its enum's members or its union's literals, by the text of each value. */
  readonly valueDescriptions?: Readonly<Record<string, string>>;
  /** Where the chain has a type of its own: the string literals that the field's type has beside that. */
  readonly literals?: readonly string[];
  /** The field is an array, whatever its elements. */
  readonly list?: boolean;
  /** A function, because the classes may be declared further down. */
  readonly classes?: () => readonly Class[];
  /** On a class: what is known of its undecorated fields. */
  readonly fields?: Readonly<Record<string, Reflection>>;
}

interface Reflectable {
  readonly needsReflection?: boolean;
  readonly reflection?: Reflection;
}

/** Everything an argument's chain has said. Nothing here is checked yet: the model does that. */
export interface ArgumentSpec extends Reflectable {
  /** A `key` is a `ConfigKey`. */
  readonly kind: 'named' | 'positional' | 'trailing' | 'key';
  readonly names?: readonly string[];
  readonly formerNames?: readonly string[];
  /** The Standard Schema or function of a `ConfigKey`. */
  readonly schema?: unknown;
  readonly merge?: boolean;
  readonly position?: number | undefined;
  readonly description?: Text;
  readonly placeholder?: string;
  readonly defaultDescription?: Text;
  readonly hidden?: boolean;
  readonly deprecated?: Text;
  readonly secret?: boolean;
  readonly required?: boolean;
  readonly bypassRequired?: boolean;
  /** An object around the type, so that `Type(undefined)`, as from an import circle, differs from no `Type` at all. */
  readonly type?: { readonly given: unknown };
  readonly allowed?: readonly Literal[];
  /** The object that `AllowedValues` was given in place of a list. */
  readonly valueDescriptions?: Readonly<Record<string, Text>> | undefined;
  /** `AllowedValues` came after a converter, so it judges the converted value and not the text. */
  readonly allowedAfterConverter?: boolean;
  /** What `Await()` waits for. It is `misplaced` where no converter stands before it. */
  readonly awaiting?: 'converter' | 'misplaced' | undefined;
  readonly prompt?: Text;
  readonly counter?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly separator?: string;
  readonly noValue?: { readonly value: unknown; readonly forced: boolean };
  readonly attachedOnly?: boolean;
  readonly greedy?: boolean;
  readonly env?: readonly (string | false)[];
  readonly local?: boolean;
  readonly negation?: { readonly value: unknown };
  readonly ignoreCase?: boolean;
  readonly requires?: readonly (string | FieldValues)[];
  readonly conflicts?: readonly (string | FieldValues)[];
  readonly implies?: readonly FieldValues[];
  readonly preValidations?: readonly Check<string>[];
  readonly parse?: ((text: string, param: Param) => unknown) | undefined;
  readonly parseAll?: ((texts: string[], param: Param) => unknown) | undefined;
  readonly validations?: readonly Check<unknown>[];
  readonly action?: (current: unknown, value: unknown, param: Param) => unknown;
  readonly actionNoValue?: (current: unknown, param: Param) => unknown;
  readonly complete?: CompletionSource;
  readonly configFile?: ConfigFileOptions;
  readonly color?: boolean;
  readonly json?: boolean;
}

export interface SubCommandsSpec extends Reflectable {
  readonly kind: 'subcommands';
  readonly entries?: readonly SubCommandEntry[];
  readonly required?: boolean;
}

export interface IncludeSpec {
  readonly kind: 'include';
  readonly included: ClassEntry;
  readonly prefix?: string | undefined;
}

export interface ParentSpec {
  readonly kind: 'parent';
  /** A class, or a function that returns one. */
  readonly wanted: unknown;
}

export interface HookSpec {
  readonly kind: 'before' | 'after';
}

/** A group is known by the identity of its spec. */
export interface GroupSpec {
  readonly kind: 'group';
  readonly title?: string;
  readonly description?: Text;
  readonly exclusive?: boolean;
  readonly together?: boolean;
  readonly required?: boolean;
}

export interface ConfigFileSpec {
  readonly kind: 'configFile';
  readonly options: ConfigFileOptions;
  readonly reflection?: Reflection;
}

export type MemberSpec =
  ArgumentSpec | SubCommandsSpec | IncludeSpec | GroupSpec | ConfigFileSpec | ParentSpec | HookSpec;

export interface CommandSpec extends Reflectable {
  readonly names?: readonly string[];
  readonly description?: Text;
  readonly shortDescription?: Text;
  readonly usage?: Text;
  readonly epilog?: Text;
  readonly examples?: readonly { readonly line: string; readonly text: Text | undefined }[];
  readonly version?: Text;
  readonly versionNames?: readonly string[];
  readonly category?: string | undefined;
  readonly unknownArguments?: UnknownPolicy;
  readonly bypassRequired?: boolean | undefined;
  readonly hidden?: boolean | undefined;
  readonly deprecated?: Text;
  readonly allFields?: boolean;
  readonly validations?: readonly ((instance: object) => Verdict | PromiseLike<Verdict>)[];
}
