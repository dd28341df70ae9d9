import type { GlobalAbortSignal } from './abort-signal';
import type { JsonObject } from './command-tree';
import type { Settings } from './config';
import type { CompletionSource, Param } from './steps';

/**
 * One parse and the handler after it. All values of a parse get the same object, so it can be the key of a `WeakMap`.
 */
export interface Run {
  /** The signal that can stop the run once its handler has started. Undefined if nothing can stop the run. */
  readonly signal: GlobalAbortSignal | undefined;
}

/** What `defineType` takes. */
export interface TypeDefinition<Value> {
  /** The name of the type, which `describe()` and the `verboseHelp` setting show. */
  readonly name: string;
  /** Converts the user's text to a value, or throws an error whose message says what is wrong. */
  parse(text: string, param: Param & { readonly isSecret: boolean }, run: Run): Value;
  /** Returns the text that a user would type for the value, so that help can show defaults and ranges. */
  format?(value: Awaited<Value>): string;
  /** What TAB suggests for a value, in any form that `Complete` takes. By default, TAB suggests nothing. */
  readonly complete?: CompletionSource | undefined;
  /** The JSON Schema of the strings, numbers or booleans that a config file may give for this type. */
  readonly jsonSchema?: JsonObject | undefined;
  /**
   * Returns this parse's own copy of a value that you declared, such as a field's default or the value of
   * `AllowNoValue`. `isDefault` is true for the field's default.
   */
  initial?(
    value: Awaited<Value>,
    config: Settings,
    run: Run,
    argument: { readonly isSecret: boolean; readonly isDefault: boolean },
  ): Awaited<Value>;
}

/** The member in which each type of `classargs/values` has its name for the interface file. An author's type may have the same `name`. */
export const OUR_TYPE = '~ours';

/** What `defineType` returns, for `Type`. */
export interface DefinedType<Value> {
  readonly '~type': 'defined';
  readonly of: TypeDefinition<Value>;
}
