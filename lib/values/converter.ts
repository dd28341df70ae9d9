import type { Literal } from '../declare/specs';

export type TypeName = 'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'date' | 'url' | 'custom';

/** Turns one text into one value. */
export interface Converter {
  readonly type: TypeName;
  /** The only spellings that it accepts, with their values. */
  readonly choices?: ReadonlyMap<string, Literal> | undefined;
  /** Throws when the text is refused. */
  readonly convert: (text: string) => unknown;
}

/** Why a text was refused. Only a `verdict` can contain that text. */
export type Reason =
  | {
      readonly kind:
        | 'choice'
        | 'boolean'
        | 'count'
        | 'entry'
        | 'url'
        | 'url-scheme'
        | 'date'
        | 'no-such-day'
        | 'no-such-time'
        | 'skipped-time'
        | 'too-large'
        | 'too-exact'
        | 'too-small';
    }
  | { readonly kind: 'number'; readonly whole: boolean; readonly flaw?: 'empty' | 'infinite' | 'comma' }
  /** A check said `false`. */
  | { readonly kind: 'check'; readonly description: string | undefined }
  /** A check gave a message. */
  | { readonly kind: 'verdict'; readonly message: string; readonly check: object };

/** Carries a reason out of a converter or a check. */
export class Refusal extends Error {
  constructor(readonly reason: Reason) {
    super(reason.kind);
  }
}

/** A step or a schema returned a promise. */
export class NotSynchronous extends Error {}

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
