import type { Param } from '../contract/steps';
import type { Run, TypeDefinition } from '../contract/type-definition';
import type { Literal } from '../declare/records/specs';

export type TypeName = 'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'date' | 'url' | 'custom';

/** Turns one text into one value. */
export interface Converter {
  readonly type: TypeName;
  /** The only spellings that it accepts, with their values. */
  readonly choices?: ReadonlyMap<string, Literal> | undefined;
  /** Words that stand for themselves beside the type, as `auto` does in `number | 'auto'`. */
  readonly literals?: readonly string[] | undefined;
  /** Set for a type from `defineType`. */
  readonly definition?: TypeDefinition<unknown> | undefined;
  /** Throws when the text is refused. It may return a `LaterValue`. Only a `custom` converter needs the `use`. */
  readonly convert: (text: string, use?: ConvertedUse) => unknown;
  /**
   * Set if the value comes from the author's function or schema. It is all that classargs itself does before that: it
   * gives the text that the author's code gets, or throws.
   */
  readonly beforeAuthor?: Converter['convert'] | undefined;
}

export const sameText = (text: string): string => text;

/** The converter whose values the author's code makes. */
export const authorsConverter = (convert: Converter['convert']): Converter => ({
  type: 'custom',
  convert,
  beforeAuthor: sameText,
});

/** What a defined type is told about the use whose text it converts. */
export interface ConvertedUse {
  readonly argument: { readonly spec: { readonly secret?: boolean } };
  readonly param: Param;
  readonly run: Run;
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

/** What a converter returns in place of a value that must be waited for. A bare promise is a value like any other. */
export class LaterValue {
  constructor(readonly promise: PromiseLike<unknown>) {}
}

/** Passes a converter's result through `next`: now, or when it has come. */
export function whenConverted(value: unknown, next: (value: unknown) => unknown): unknown {
  return value instanceof LaterValue ? new LaterValue(value.promise.then(next)) : next(value);
}

/** What `describe()` calls the converter's type. */
export const scalarName = ({ type, choices, definition }: Converter): string =>
  definition?.name ?? (type !== 'custom' ? type : choices ? 'choice' : 'value');

export const isLiteralOf = (converter: Converter | undefined, value: unknown): boolean =>
  converter?.literals?.includes(value as string) ?? false;

/** What a defined type's `format` makes of the value. Undefined if it has none, or refuses a value that is not of its type. */
export function formatted(value: unknown, converter: Converter | undefined): string | undefined {
  if (isLiteralOf(converter, value)) return value as string;
  try {
    const text = value === undefined || value === null ? undefined : converter?.definition?.format?.(value);
    return typeof text === 'string' ? text : undefined;
  } catch {
    return undefined;
  }
}
