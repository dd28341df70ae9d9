import type { Text } from '../contract/steps';
import { chains, type Modifiers } from './chain';
import type { AsDecorator, Storing, Uncalled } from './types/member-types';
import type { EmptyCall } from './types/signature-help';
import { isMemberDecoration, checkCalled } from './records/decoration';
import { recordMember } from './records/records';
import type { ArgumentSpec } from './records/specs';
import type { StandardSchema } from './types/value-types';

/** What `ConfigKey` returns. Every modifier returns a new chain. */
export interface ConfigKeyChain<Value> extends Storing<
  Value,
  "what the schema of ConfigKey(...) gives does not fit this field's type"
> {
  /** For the build plugin only. */
  readonly '~declares': 'typed';
  /**
   * Sets the text that describes the key in help and in the config file's JSON Schema.
   * @example
   * ```ts
   * class Lint {
   *   ;@ConfigFile() config = 'lint.json'
   *   ;@(ConfigKey(z.array(z.string())).Description('Rules to skip.')) skip: string[] = []
   * }
   * ```
   */
  Description(text: Text): ConfigKeyChain<Value>;
  /**
   * Makes it a usage error if no config file gives the key.
   * @example
   * ```ts
   * class Lint {
   *   ;@ConfigFile() config = 'lint.json'
   *   ;@(ConfigKey(z.array(z.string())).Required()) rules!: string[]
   * }
   * ```
   */
  Required(): ConfigKeyChain<Value>;
  /**
   * Keeps the key's value out of error messages.
   * @example
   * ```ts
   * class Deploy {
   *   ;@ConfigFile() config = 'deploy.json'
   *   ;@(ConfigKey(z.array(z.string())).Secret()) tokens: string[] = []
   * }
   * ```
   */
  Secret(): ConfigKeyChain<Value>;
}

type KeySchema = StandardSchema | ((value: unknown) => unknown);

type OutputOf<Schema> =
  Schema extends StandardSchema<unknown, infer Output>
    ? Output
    : Schema extends (value: unknown) => infer Result
      ? Awaited<Result>
      : never;

const modifiers: Modifiers<ArgumentSpec> = {
  Description: (_, description: Text) => ({ description }),
  Required: () => ({ required: true }),
  Secret: () => ({ secret: true }),
};

/**
 * Declares a field that only a config file can give, such as a list of objects. A Standard Schema (zod, valibot) or a
 * function checks and converts the value in the file. The program also needs a `ConfigFile`.
 * @example
 * ```ts
 * class Batch {
 *   ;@ConfigFile() config = 'batch.json'
 *   ;@ConfigKey(z.array(z.object({ name: z.string() }))) jobs: { name: string }[] = []
 * }
 * ```
 */
export function ConfigKey<Given extends unknown[]>(
  ...args: EmptyCall<Given, [schema: KeySchema]>
): ConfigKeyChain<never>;
// This overload only words the compile error for a missing call.
export function ConfigKey(...uncalled: AsDecorator): Uncalled<'ConfigKey'>;
/**
 * Declares a field that only a config file can give, such as a list of objects. A Standard Schema (zod, valibot) or a
 * function checks and converts the value in the file. The program also needs a `ConfigFile`.
 * @example
 * ```ts
 * class Batch {
 *   ;@ConfigFile() config = 'batch.json'
 *   ;@ConfigKey(z.array(z.object({ name: z.string() }))) jobs: { name: string }[] = []
 * }
 * ```
 */
export function ConfigKey<Schema extends KeySchema>(schema: Schema): ConfigKeyChain<OutputOf<Schema>>;
export function ConfigKey(...args: unknown[]): unknown {
  checkCalled('ConfigKey', args);
  return chains(modifiers, isMemberDecoration, recordMember)({ kind: 'key', schema: args[0] });
}
