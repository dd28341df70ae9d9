// The words that an argument's type lists, and what the author says of each.
import type { Text } from '../../contract/steps';
import type { Converter } from '../../values/converter';
import type { Argument } from '../model';
import { textOf } from '../texts';

/** The only words that the converter accepts, or else the literals that it accepts beside its type. */
export const listedWords = ({ choices, literals = [] }: Converter): readonly string[] =>
  choices ? [...choices.keys()] : literals;

/** Empty if the word has none. What the chain says comes before the doc comment that the build plugin read. */
export function descriptionOfWord({ spec }: Argument, { choices }: Converter, word: string): string {
  const value = String(choices?.get(word) ?? word);
  const find = (table: Readonly<Record<string, Text>> | undefined, key: string): Text | undefined =>
    table && Object.hasOwn(table, key) ? table[key] : undefined;
  // The comments are about what the field holds, which only the author's `Parse` could tell from a word.
  const comments = spec.parse ? undefined : spec.reflection?.valueDescriptions;
  return textOf(find(spec.valueDescriptions, word) ?? find(spec.valueDescriptions, value) ?? find(comments, value));
}
