// What a message may advise. Advice must work when it is followed, and must not turn the user's wish around.
import type { Argument } from '../model/model';
import { bare, closest } from '../text/closest';

/** The option closest to a mistyped word. It is never the word's opposite, as `install` is of `uninstall`. */
export function suggestionFor(word: string, options: Iterable<string>): string | undefined {
  return closest(
    word,
    [...options].filter((option) => !areOpposites(bare(word), bare(option))),
  );
}

function areOpposites(word: string, option: string): boolean {
  // A mistyped negation may have lost its hyphen, so only a well-spelt `no` is counted against an option without one.
  if (NEGATION.test(word) ? !NEGATION.test(option) : NEGATION.test(option) && !/(?:^|-)(?:n|on)/.test(word))
    return true;
  return [
    [word, option],
    [option, word],
  ].some(([negative = '', positive]) =>
    OPPOSITES.some(
      ([start, other]) => negative.replace(new RegExp(`(?<=^|-)${start}`), other) === positive && negative !== positive,
    ),
  );
}

const NEGATION = /(?:^|-)no[-_]/;

/** The start of a word, and what stands in its place in the opposite word. */
const OPPOSITES: readonly (readonly [string, string])[] = [
  ['(?:un|non?|dis|de|in)-?', ''],
  ['dis', 'en'],
  ['de', 'en'],
  ['ex', 'in'],
  ['ex', 'im'],
  ['max', 'min'],
  ['without', 'with'],
];

/** Whether the argument's type may take this text. It runs none of the author's functions, so it may say yes wrongly. */
export function mayAccept({ converter, spec, shape, separator, keySign, elements }: Argument, text: string): boolean {
  if (shape === 'map') return text.indexOf(keySign) > 0;
  if (separator !== undefined || elements || (spec.parse && spec.allowedAfterConverter)) return true;
  const fold = (each: string): string => (spec.ignoreCase ? each.toLowerCase() : each);
  if (converter.choices) return [...converter.choices.keys()].some((choice) => fold(choice) === fold(text));
  try {
    if (converter.type !== 'custom') converter.convert(text);
    return true;
  } catch {
    return false;
  }
}
