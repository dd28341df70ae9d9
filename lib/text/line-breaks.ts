// Where a line may end in Chinese and Japanese, which have no spaces.
import { ANSI } from './printable';
import { displayWidth, graphemes } from './width';

const NEVER_FIRST =
  '、。，．！？：；）」』】〕〉》］｝’”・…ー々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ,.!?:;)]}>\'"';
const NEVER_LAST = '（「『【〔〈《［｛‘“([{<\'"';

/** Splits a word wherever a line may end beside a wide character, and wherever a part would be wider than `width`. */
export function breakableParts(word: string, width = Infinity): string[] {
  const chars = word
    .split(new RegExp(`(${ANSI.source})`))
    .flatMap((text, at) => (at % 2 === 1 ? [text] : graphemes(text)));
  const parts = [''];
  let used = 0;
  let last = { char: '', size: 0 };
  for (const char of chars) {
    const size = displayWidth(char);
    const mayBreak =
      (size === 2 || last.size === 2) && !NEVER_FIRST.includes(char.charAt(0)) && !NEVER_LAST.includes(last.char);
    if (used > 0 && size > 0 && (mayBreak || used + size > width)) [parts[parts.length], used] = ['', 0];
    parts[parts.length - 1] += char;
    used += size;
    if (size > 0) last = { char, size };
  }
  return parts;
}
