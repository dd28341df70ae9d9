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
  /** The key's text in help and in the JSON Schema. */
  Description(text: Text): ConfigKeyChain<Value>;
  /** A config file must give the key. */
  Required(): ConfigKeyChain<Value>;
  /** Keeps the value out of errors. */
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
 * A field that only a config file gives, in any shape. The Standard Schema or function gets the file's value.
 * @example ConfigKey(z.array(z.object({ files: z.string() })))
 */
export function ConfigKey<Given extends unknown[]>(
  ...args: EmptyCall<Given, [schema: KeySchema]>
): ConfigKeyChain<never>;
// This overload only words the compile error for a missing call.
export function ConfigKey(...uncalled: AsDecorator): Uncalled<'ConfigKey'>;
export function ConfigKey<Schema extends KeySchema>(schema: Schema): ConfigKeyChain<OutputOf<Schema>>;
export function ConfigKey(...args: unknown[]): unknown {
  checkCalled('ConfigKey', args);
  return chains(modifiers, isMemberDecoration, recordMember)({ kind: 'key', schema: args[0] });
}
