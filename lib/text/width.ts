// How many terminal columns text takes.
import { stripAnsi } from './printable';

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

// Making these takes milliseconds, so they are made only for text that is not ASCII.
let unicode: { segmenter: Intl.Segmenter; emoji: RegExp; invisible: RegExp } | undefined;

function unicodeTools(): NonNullable<typeof unicode> {
  return (unicode ??= {
    segmenter: new Intl.Segmenter(),
    emoji: new RegExp('\\p{Emoji_Presentation}|\\p{Emoji}\\ufe0f', 'u'),
    invisible: new RegExp('^[\\p{Mark}\\p{Control}\\p{Default_Ignorable_Code_Point}]+$', 'u'),
  });
}

/** Splits text without escape sequences into what a reader sees as characters. */
export function graphemes(text: string): string[] {
  return isAscii(text) ? [...text] : Array.from(unicodeTools().segmenter.segment(text), ({ segment }) => segment);
}

export function displayWidth(text: string): number {
  const plain = stripAnsi(text);
  if (isAscii(plain)) return plain.length;
  const { emoji, invisible } = unicodeTools();
  let width = 0;
  for (const char of graphemes(plain))
    width += emoji.test(char) ? 2 : invisible.test(char) ? 0 : widthOf(char.codePointAt(0) ?? 0);
  return width;
}

/** A character is wide if an odd number of edges lies at or before it. */
const widthOf = (codePoint: number): number =>
  CLASSARGS_WIDE_EDGES.findIndex((edge) => edge > codePoint) % 2 === 1 ? 2 : 1;
