// The messages for values that a step refused.
import { messageOf, UsageError } from '../errors';
import type { Argument } from '../model/model';
import type { Origin } from '../parse/filling';
import { NotAChoice, Refusal } from '../values/converter';
import { escapeControls, printable, quoted, shortList } from './echo';
import { closest } from './suggest';

/** `'--jobs'`, or `'--jobs' (from environment variable TOOL_JOBS)`. */
export function mention(argument: Argument, origin?: Origin): string {
  return `'${argument.label}'${origin?.description ? ` (from ${origin.description})` : ''}`;
}

export function invalidValue(
  argument: Argument,
  text: string | undefined,
  thrown: unknown,
  origin: Origin,
): UsageError {
  const { secret } = argument.spec;
  const subject = text === undefined ? 'use of' : secret ? 'value for' : `value ${quoted(text)} for`;
  const start = `Invalid ${subject} argument ${mention(argument, origin)}`;
  const options = { code: 'invalid-value', argument: argument.label } as const;
  if (thrown instanceof NotAChoice) {
    const choices = [...argument.converter.choices!.keys()];
    const suggestion = secret ? undefined : closest(text!, choices);
    const list = shortList(choices, 40).map(escapeControls).join(',');
    return new UsageError(`${start}.\nValid argument values are: ${list}`, { ...options, suggestion });
  }
  const cause =
    thrown instanceof Refusal ? thrown.message : foreignCause(messageOf(thrown), text ?? '', secret ?? false);
  const message = cause === '' ? `${start}.` : `${start}: ${cause}${/[.!?]$/.test(cause) ? '' : '.'}`;
  return new UsageError(message, { ...options, cause: secret || thrown instanceof Refusal ? undefined : thrown });
}

/** An author's or a library's message may repeat the input, whole or in part. */
function foreignCause(message: string, text: string, secret: boolean): string {
  const replaced = text === '' ? message : message.replaceAll(text, () => (secret ? '***' : printable(text)));
  const cause = replaced.length > 1000 ? printable(replaced) : replaced.split('\n').map(escapeControls).join('\n');
  const PIECE = 6;
  for (let at = 0; secret && at + PIECE <= cause.length; at++) {
    if (text.includes(cause.slice(at, at + PIECE))) return 'the reason is withheld, because it repeats the secret';
  }
  return cause;
}

/** `2 values`, `at least 1 value`, `1 to 3 values`. */
export function countText(min: number, max: number): string {
  const values = (count: number): string => `${count} value${count === 1 ? '' : 's'}`;
  if (min === max) return values(min);
  return max === Infinity ? `at least ${values(min)}` : `${min} to ${values(max)}`;
}

export function wrongCount(argument: Argument, count: number, origin: Origin): UsageError {
  const each = argument.shape === 'lists' ? ' per use' : '';
  const message = `Argument ${mention(argument, origin)} takes ${countText(argument.min, argument.max)}${each}, but got ${count}.`;
  return new UsageError(message, { code: 'value-count', argument: argument.label });
}
