import type { CompletionSource, ConfigFileOptions, Param, Text, Validator, Verdict } from './steps';

/** A class that can be made without arguments. */
export type Class<Instance extends object = object> = new () => Instance;

export type Literal = string | number | bigint | boolean;

/** A subcommand marked with `Default`. */
export interface DefaultCommand<Instance extends object = object> {
  readonly default: Class<Instance>;
}

export type SubCommandEntry = Class | DefaultCommand;

/** What the build plugin learnt about a field or a class from the TypeScript checker. */
export interface Reflection {
  readonly description?: string;
  readonly type?: unknown;
  readonly allowed?: readonly Literal[];
  /** A function, because the classes may be declared further down. */
  readonly classes?: () => readonly Class[];
}

interface Reflectable {
  readonly needsReflection?: boolean;
  readonly reflection?: Reflection;
}

/** Everything an argument's chain has said. Nothing here is checked yet: the model does that. */
export interface ArgumentSpec extends Reflectable {
  readonly kind: 'named' | 'positional' | 'trailing';
  readonly names?: readonly string[];
  readonly position?: number | undefined;
  readonly description?: Text;
  readonly placeholder?: string;
  readonly defaultDescription?: Text;
  readonly hidden?: boolean;
  readonly deprecated?: Text;
  readonly secret?: boolean;
  readonly required?: boolean;
  readonly bypassRequired?: boolean;
  /** Boxed, so that `Type(undefined)` from an import circle is told from no `Type`. */
  readonly type?: { readonly given: unknown };
  readonly allowed?: readonly Literal[];
  /** `AllowedValues` came after a converter, so it judges the converted value and not the text. */
  readonly allowedAfterConverter?: boolean;
  readonly counter?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly separator?: string;
  readonly noValue?: { readonly value: unknown; readonly forced: boolean };
  readonly attachedOnly?: boolean;
  readonly greedy?: boolean;
  readonly env?: string;
  readonly requires?: readonly string[];
  readonly conflicts?: readonly string[];
  readonly preValidations?: readonly Validator<string>[];
  readonly parse?: ((text: string, param: Param) => unknown) | undefined;
  readonly parseAll?: ((texts: string[], param: Param) => unknown) | undefined;
  readonly validations?: readonly Validator<unknown>[];
  readonly action?: (current: unknown, value: unknown, param: Param) => unknown;
  readonly actionNoValue?: (current: unknown, param: Param) => unknown;
  readonly complete?: CompletionSource;
  readonly configFile?: ConfigFileOptions;
  readonly color?: boolean;
}

export interface SubCommandsSpec extends Reflectable {
  readonly kind: 'subcommands';
  readonly entries?: readonly SubCommandEntry[];
  readonly required?: boolean;
}

export interface IncludeSpec {
  readonly kind: 'include';
  readonly included: Class;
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
}

export type MemberSpec = ArgumentSpec | SubCommandsSpec | IncludeSpec | GroupSpec | ConfigFileSpec;

export interface CommandSpec extends Reflectable {
  readonly names?: readonly string[];
  readonly description?: Text;
  readonly shortDescription?: Text;
  readonly usage?: Text;
  readonly epilog?: Text;
  readonly examples?: readonly { readonly line: string; readonly text: Text | undefined }[];
  readonly version?: Text;
  readonly hidden?: boolean;
  readonly deprecated?: Text;
  readonly allFields?: boolean;
  readonly validations?: readonly ((instance: object) => Verdict)[];
}
