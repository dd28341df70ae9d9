// The messages for values that a step refused.
import { messageOf, UsageError } from '../../contract/errors';
import type { Argument } from '../../model/model';
import type { ValueProblem } from '../../parse/problem';
import { countText, sentenceList } from '../../text/phrases';
import { escapeControls, printable, quoted } from '../../text/printable';
import { type Reason, Refusal } from '../../values/converter';
import type { MessageContext } from '../context';
import { echoForeignMessage, echoValue, WITHHELD } from '../secrets/echo';
import { choiceList, fromSource, mention } from '../mention';
import { suggestionFor } from '../suggestions';
import { formattedRange } from '../../values/validators';

export function valueError(problem: ValueProblem, context: MessageContext): UsageError {
  const { argument, origin } = problem;
  if (problem.kind === 'value-count') return countError(problem);
  const { text, thrown } = problem;
  const echoed = echoValue(context, argument, text ?? '', origin);
  const shown = text === undefined ? undefined : echoed;
  const subject = text === undefined ? 'use of' : shown === undefined ? 'value for' : `value ${quoted(shown)} for`;
  const start = `Invalid ${subject} argument ${mention(argument, origin)}`;
  const options = { code: 'invalid-value', argument: argument.label } as const;
  const reason = thrown instanceof Refusal ? thrown.reason : undefined;
  if (reason?.kind === 'choice') {
    const suggestion = shown === undefined ? undefined : suggestionFor(shown, problem.converter.choices?.keys() ?? []);
    return new UsageError(`${start}.${choiceList(argument, problem.converter)}`, { ...options, suggestion });
  }
  const sentence = (cause: string): string =>
    cause === '' ? `${start}.` : `${start}: ${cause}${/[.!?]$/.test(cause) ? '' : '.'}`;
  if (reason && reason.kind !== 'verdict') {
    const suggestion = reason.kind === 'url-scheme' && shown ? withScheme(shown) : undefined;
    return new UsageError(sentence(reasonText(reason, argument, shown)), { ...options, suggestion });
  }
  const range = reason && formattedRange(reason.check, problem.converter);
  const message = range ? `must be ${range}` : reason ? reason.message : messageOf(thrown);
  const safe = echoForeignMessage(
    context,
    message,
    reason ? [reason.check] : [],
    echoed === undefined ? [text ?? ''] : [],
  );
  const cause = !safe.mayKeepCause ? undefined : reason ? new Error(message) : thrown;
  return new UsageError(sentence(safe.text === undefined ? WITHHELD : foreignText(safe.text, shown)), {
    ...options,
    cause,
  });
}

function countError({ argument, origin, count, merged }: Extract<ValueProblem, { kind: 'value-count' }>): UsageError {
  const own = { origin, count: merged.reduce((rest, share) => rest - share.count, count) };
  const shares = [own, ...merged].flatMap((share) =>
    share.count > 0 ? `${share.count} ${fromSource(share.origin)}` : [],
  );
  const [subject, sources] =
    merged.length > 0 ? [mention(argument), `: ${sentenceList(shares, 'and')}`] : [mention(argument, origin), ''];
  const each = argument.shape === 'lists' ? ' per use' : '';
  const message = `Argument ${subject} takes ${countText(argument.min, argument.max)}${each}, but got ${count}${sources}.`;
  return new UsageError(message, { code: 'value-count', argument: argument.label });
}

/** An author's or a library's message may repeat the input, whole or in part. */
function foreignText(message: string, text: string | undefined): string {
  const replaced = text ? message.replaceAll(text, () => printable(text)) : message;
  return replaced.length > 1000 ? printable(replaced) : replaced.split('\n').map(escapeControls).join('\n');
}

const withScheme = (text: string): string => `${/^\s*localhost:/i.test(text) ? 'http' : 'https'}://${text.trim()}`;

const REASONS = {
  boolean: 'expected true/false, yes/no, y/n, on/off or 1/0',
  choice: '',
  count: 'expected a count of 0 or more',
  url: 'expected a whole URL, such as https://example.com/page',
  'url-scheme': 'the URL has no scheme; start it with http:// or https://',
  date: 'expected an ISO 8601 date, such as 2025-12-31 or 2025-12-31T18:30:00Z',
  'no-such-day': 'the calendar has no such day',
  'no-such-time': 'the clock has no such time',
  'skipped-time': 'the local clock skips that time for daylight saving; give another, or add an offset such as Z',
  'too-large': 'the number is too large',
  'too-exact': 'the number is too large to be held exactly',
  'too-small': 'the number is too close to zero to be held',
};

/** `text` is undefined for a secret, whose shape the reason must not tell either. */
function reasonText(
  reason: Exclude<Reason, { kind: 'verdict' }>,
  { keySign }: Argument,
  text: string | undefined,
): string {
  if (reason.kind === 'entry') return `expected key${keySign}value`;
  if (reason.kind === 'check') return reason.description ? `expected ${reason.description}` : '';
  if (reason.kind !== 'number') return REASONS[reason.kind];
  const expected = reason.whole ? 'expected a whole number' : 'expected a number';
  return expected + (text === undefined ? '' : NUMBER_HINTS[reason.flaw ?? 'other']);
}

const NUMBER_HINTS = {
  empty: ', but the value is empty',
  infinite: ' that is finite',
  comma: ' without commas; decimals follow a point',
  other: '',
};
