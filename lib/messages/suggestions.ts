// What a message may advise. Advice must work when it is followed, and must not turn the user's wish around.
import type { Argument } from '../model/model';
import { splitValues } from '../parse/bind/value-source';
import { predictions } from '../parse/parts';
import { bare, closest } from '../text/closest';

/** The option closest to a mistyped word. It is never the word's opposite, as `install` is of `uninstall`. */
export function suggestionFor(word: string, options: Iterable<string>): string | undefined {
  const all = [...options];
  const near = closest(word, all);
  const isOpposite = near !== undefined && areOpposites(bare(word), bare(near));
  return isOpposite
    ? suggestionFor(
        word,
        all.filter((option) => option !== near),
      )
    : near;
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
export function mayAccept(argument: Argument, word: string): boolean {
  return predictions().predict({ argument, negated: false, values: splitValues(argument, [word]) }).kind !== 'refused';
}
