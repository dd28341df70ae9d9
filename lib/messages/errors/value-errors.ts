// The messages for values that a step refused.
import { messageOf } from '../../contract/errors';
import { refusedTextOf } from '../../contract/refused-text';
import { listedWords } from '../../model/arguments/listed-values';
import type { Argument } from '../../model/model';
import type { ValueProblem } from '../../parse/problem';
import { sentenceList } from '../../text/phrases';
import { escapeControls, printable, quoted } from '../../text/printable';
import { isLiteralOf, type Reason, Refusal } from '../../values/converter';
import type { MessageContext } from '../context';
import type { Explanation } from '../explanation';
import { echoForeignMessage, echoValue } from '../secrets/echo';
import { choiceList, mention, sourceOf } from '../mention';
import { suggestionFor } from '../suggestions';
import { formattedBounds } from '../../values/validators';
import type { ErrorWording } from '../wording';

export function valueError(problem: ValueProblem, context: MessageContext): Explanation {
  const { say } = context;
  if (problem.kind === 'value-count') return countError(say, problem);
  const { argument, origin, text, thrown, converter } = problem;
  const echoed = echoValue(context, argument, text ?? '', origin);
  const shown = text === undefined ? undefined : echoed;
  const name = mention(say, argument, origin);
  const reason = thrown instanceof Refusal ? thrown.reason : undefined;
  const isFromCheck = reason?.kind === 'verdict' || reason?.kind === 'check';
  const listsWords = reason?.kind === 'choice' || (converter.literals && !isFromCheck && !isLiteralOf(converter, text));
  const because = (reason: string | undefined): Explanation => ({
    sentence:
      text === undefined
        ? say.invalidUse({ name, reason })
        : say.invalidValue({ name, value: shown === undefined ? undefined : quoted(shown), reason }),
    code: 'invalid-value',
    argument: argument.label,
    ...(listsWords && {
      hints: [choiceList(say, argument, converter)],
      suggestion: shown === undefined ? undefined : suggestionFor(shown, listedWords(converter)),
    }),
  });
  if (reason && reason.kind !== 'verdict') {
    const explanation = because(reasonText(say, reason, argument, shown));
    return reason.kind === 'url-scheme' && shown ? { ...explanation, suggestion: withScheme(shown) } : explanation;
  }
  const bounds = reason && formattedBounds(reason.check, converter);
  const said = reason?.message ?? refusedTextOf(thrown)?.reasonIn(context.scan.named.settings.messages);
  const message = bounds ? say.outOfRange(bounds) : (said ?? messageOf(thrown));
  const safe = echoForeignMessage(
    context,
    message,
    reason ? [reason.check] : [],
    echoed === undefined ? [text ?? ''] : [],
  );
  return {
    ...because(safe.text === undefined ? say.reasonWithheld : foreignText(safe.text, shown) || undefined),
    cause: !safe.mayKeepCause ? undefined : reason ? new Error(message) : thrown,
  };
}

function countError(
  say: ErrorWording,
  { argument, origin, count, merged }: Extract<ValueProblem, { kind: 'value-count' }>,
): Explanation {
  const { min, max, shape, label } = argument;
  const own = { origin, count: merged.reduce((rest, share) => rest - share.count, count) };
  const shares = (merged.length > 0 ? [own, ...merged] : [])
    .filter((share) => share.count > 0)
    .map((share) => say.valueShare({ count: share.count, source: sourceOf(say, share.origin) }));
  const sentence = say.wrongValueCount({
    name: mention(say, argument, merged.length > 0 ? undefined : origin),
    min,
    max,
    count,
    isPerUse: shape === 'lists',
    shares: sentenceList(say, shares, 'and') || undefined,
  });
  return { sentence, code: 'value-count', argument: label };
}

/** An author's or a library's message may repeat the input, whole or in part. */
function foreignText(message: string, text: string | undefined): string {
  const replaced = text ? message.replaceAll(text, () => printable(text)) : message;
  return replaced.length > 1000 ? printable(replaced) : replaced.split('\n').map(escapeControls).join('\n');
}

const withScheme = (text: string): string => `${/^\s*localhost:/i.test(text) ? 'http' : 'https'}://${text.trim()}`;

const ENTRIES = {
  boolean: 'expectedBoolean',
  count: 'expectedCount',
  url: 'expectedUrl',
  'url-scheme': 'urlWithoutScheme',
  date: 'expectedDate',
  'no-such-day': 'noSuchDay',
  'no-such-time': 'noSuchTime',
  'skipped-time': 'skippedTime',
  'too-large': 'numberTooLarge',
  'too-exact': 'numberInexact',
  'too-small': 'numberTooSmall',
} as const;

/** `text` is undefined for a secret, whose shape the reason must not tell either. */
function reasonText(
  say: ErrorWording,
  reason: Exclude<Reason, { kind: 'verdict' }>,
  { keySign }: Argument,
  text: string | undefined,
): string | undefined {
  switch (reason.kind) {
    case 'choice':
      return undefined;
    case 'entry':
      return say.expectedEntry({ sign: keySign });
    case 'check':
      return reason.description ? say.expectedChecked({ description: reason.description }) : undefined;
    case 'number':
      return say.expectedNumber({ isWhole: reason.whole, flaw: text === undefined ? undefined : reason.flaw });
    default:
      return say[ENTRIES[reason.kind]];
  }
}
