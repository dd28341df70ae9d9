// The words that an argument's type lists, and what the author says of each.
import type { Converter } from '../../values/converter';
import type { Argument } from '../model';
import { textOf } from '../texts';

/** The only words that the converter accepts, or else the literals that it accepts beside its type. */
export const listedWords = ({ choices, literals = [] }: Converter): readonly string[] =>
  choices ? [...choices.keys()] : literals;

/** Empty if the word has none. What the chain says comes before the doc comment that the build plugin read. */
export function descriptionOfWord({ spec }: Argument, { choices }: Converter, word: string): string {
  const value = String(choices?.get(word) ?? word);
  // The comments are about what the field holds, which only the author's `Parse` could tell from a word.
  const tables = [spec.valueDescriptions, spec.parse ? undefined : spec.reflection?.valueDescriptions];
  return textOf(tables.find((table) => table && Object.hasOwn(table, value))?.[value]);
}
