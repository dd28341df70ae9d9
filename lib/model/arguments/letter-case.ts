// `IgnoreCase`: how a text is matched against an argument's choices.
import type { Converter } from '../../values/converter';
import type { Argument } from '../model';
import { listedWords } from './listed-values';

/** Two texts are the same value of the argument if they fold to the same text. */
export const foldedFor = ({ spec }: Pick<Argument, 'spec'>, text: string): string =>
  spec.ignoreCase ? text.toLowerCase() : text;

/** The choice that the text matches, as the author has spelt it, or else the text itself. */
export function declaredSpelling(argument: Argument, converter: Converter, text: string): string {
  if (!argument.spec.ignoreCase) return text;
  const folded = foldedFor(argument, text);
  return listedWords(converter).find((word) => foldedFor(argument, word) === folded) ?? text;
}
