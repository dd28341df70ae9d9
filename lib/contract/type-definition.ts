import type { GlobalAbortSignal } from './abort-signal';
import type { JsonObject } from './command-tree';
import type { Settings } from './config';
import type { CompletionSource, Param } from './steps';

/** One parse, with the handler that follows it. All values of that parse get the same object, so it can key their shared state. */
export interface Run {
  /** What stops the run, once its handler has started. Undefined where nothing can. */
  readonly signal: GlobalAbortSignal | undefined;
}

/** What `defineType` takes. */
export interface TypeDefinition<Value> {
  /** What `verboseHelp` and `describe()` call the type. */
  readonly name: string;
  /** Converts a text, or throws an error whose message says why not. */
  parse(text: string, param: Param & { readonly isSecret: boolean }, run: Run): Value;
  /** The text that would give the value, for defaults, ranges, schemas and prompts. */
  format?(value: Awaited<Value>): string;
  /** What TAB offers, as for `Complete`. Without it, nothing. */
  readonly complete?: CompletionSource | undefined;
  /** The forms that a value may have in a config file. */
  readonly jsonSchema?: JsonObject | undefined;
  /** Gives each parse its own copy of a value that the author has declared. `isDefault` is true for the initializer. */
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
