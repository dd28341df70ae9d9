// A language without letters. Any word in its output has come from somewhere else than the catalogue.
import type { Messages } from 'classargs';
import { en } from 'classargs/locales/en';

/** These parts choose between wordings, and are no text. */
const isChoice = (key: string, part: string) =>
  ['kind', 'rule', 'flaw', 'cause', 'change', 'type'].includes(part) || (key === 'jsonExpected' && part === 'expected');

/** The keys of the entries that have been asked for. */
export const asked = new Set<string>();

/** Each entry gives its number, and all the texts that it was handed. */
export const pseudo = Object.fromEntries(
  Object.keys(en).map((key, number) => [
    key,
    (parts: object) => {
      asked.add(key);
      const texts = Object.entries(parts).flatMap(([part, value]) => (isChoice(key, part) ? [] : value));
      return `«${[number, ...texts.filter((text) => typeof text === 'string')].join(' ')}»`;
    },
  ]),
) as Messages;

const wordsIn = (text: string) => text.toLowerCase().match(/\p{L}+/gu) ?? [];

/** The words of `printed` that stand in none of the `known` texts. */
export function strayWords(printed: string, ...known: string[]) {
  const allowed = new Set(known.flatMap(wordsIn));
  return [...new Set(wordsIn(printed))].filter((word) => !allowed.has(word));
}
