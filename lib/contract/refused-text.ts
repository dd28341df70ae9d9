// `Duration.parse` and `ByteSize.parse` know no program. Their error lets the parse that catches it say more.
import type { Translation } from './messages';

export interface RefusedText {
  /** What the function was given. */
  readonly given: unknown;
  readonly reasonIn: (messages: Translation) => string;
}

const REFUSED_TEXT = /* @__PURE__ */ Symbol.for('classargs.refusedText');

/** Its message is the reason in English. */
export const errorOfRefusedText = (refused: RefusedText): Error =>
  Object.defineProperty(new Error(refused.reasonIn(undefined)), REFUSED_TEXT, { value: refused });

/** Undefined for anything else that was thrown. */
export const refusedTextOf = (thrown: unknown): RefusedText | undefined =>
  Reflect.get(Object(thrown) as object, REFUSED_TEXT) as RefusedText | undefined;
