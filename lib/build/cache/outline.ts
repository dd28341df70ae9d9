// A file's outline is its text apart from the bodies of its functions. An edit that keeps the outline changes no type.
import { endOfBody } from './scan-body';

/** The body of `run()`, or of a function whose return type is written. */
export interface Body {
  readonly start: number;
  readonly end: number;
  readonly isExpression: boolean;
  /** True for a `run()` whose return type is not written. */
  readonly isInferred: boolean;
}

export interface Outline {
  /** Without a byte-order mark. */
  readonly text: string;
  /** In order, and none inside another. */
  readonly bodies: readonly Body[];
}

export interface EditRules {
  readonly hasJsx: boolean;
  readonly annotatedCalls: readonly string[];
  /** Whether a reflected type may depend on what a `run()` in this file returns. */
  readonly isRunResultUsed: boolean;
}

/** The outline of the file's new text. Undefined unless each edit stays inside a body that matters nowhere else. */
export function afterEdit(old: Outline, text: string, rules: EditRules): Outline | undefined {
  const between = (index: number): string => old.text.slice(old.bodies[index - 1]?.end, old.bodies[index]?.start);
  if (!text.startsWith(between(0))) return undefined;
  const bodies: Body[] = [];
  let start = between(0).length;
  for (const [index, body] of old.bodies.entries()) {
    const following = between(index + 1);
    const isKept = text.startsWith(old.text.slice(body.start, body.end) + following, start);
    const end = isKept ? start + body.end - body.start : endOfEditedBody(old, body, text, start, rules);
    if (end === undefined || !text.startsWith(following, end)) return undefined;
    bodies.push({ ...body, start, end });
    start = end + following.length;
  }
  return start === text.length ? { text, bodies } : undefined;
}

function endOfEditedBody(old: Outline, body: Body, text: string, start: number, rules: EditRules): number | undefined {
  if (body.isInferred && rules.isRunResultUsed) return undefined;
  const options = { ...rules, isExpression: body.isExpression };
  return endOfBody(old.text, body.start, options) === body.end ? endOfBody(text, start, options) : undefined;
}

/** Where an offset of the old text is in the edited one. It must not lie inside an edited body. */
export function movedOffset(offset: number, old: Outline, edited: Outline): number {
  const index = old.bodies.findLastIndex(({ end }) => end <= offset);
  return offset + (edited.bodies[index]?.end ?? 0) - (old.bodies[index]?.end ?? 0);
}
