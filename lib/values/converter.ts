import type { Literal } from '../declare/specs';
import { brand } from '../errors';

export type TypeName = 'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'date' | 'url' | 'custom';

/** Turns one text into one value. */
export interface Converter {
  readonly type: TypeName;
  /** The only spellings that it accepts, with their values. */
  readonly choices?: ReadonlyMap<string, Literal> | undefined;
  /** Throws when the text is refused. */
  readonly convert: (text: string) => unknown;
}

/** A converter's own refusal. Its message never repeats the text, so it is safe to show for a secret. */
export class Refusal extends Error {}

/** The text is none of the converter's choices. */
export class NotAChoice extends Refusal {}

/** A step or a schema returned a promise. */
export class NotSynchronous extends Error {}

brand(Refusal, 'Refusal');
brand(NotAChoice, 'NotAChoice');
brand(NotSynchronous, 'NotSynchronous');

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

/** Handles the rejection of a promise whose outcome nobody waits for. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined);
}

export function synchronous<Result>(result: Result): Result {
  if (!isPromise(result)) return result;
  abandon(result);
  throw new NotSynchronous();
}
