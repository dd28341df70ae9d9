import { ANSI } from './printable';
import { displayWidth, graphemes } from './width';

/** Breaks text into lines of at most `width` columns. The author's own line breaks and indents stay. */
export function wrap(text: string, width: number): string[] {
  return text.split(/\r?\n/).flatMap((source) => {
    const line = source.replaceAll('\t', '    ').trimEnd();
    if (displayWidth(line) <= width) return [line];
    // A list item or a row of two columns goes on under its own text.
    const start = /^ *(?:[!-~]+ {2,}|[-*] )?/.exec(line)?.[0] ?? '';
    const lead = start.length <= width / 2 ? start : '';
    const lines = fill(line.slice(lead.length).trimStart().split(/ +/), width - lead.length);
    return lines.map((each, at) => (at === 0 ? lead : ' '.repeat(lead.length)) + each);
  });
}

/** Turns spaces into line breaks and changes nothing else, so that an echoed value or path stays as it is. */
export function breakAtSpaces(text: string, width: number): string {
  const fit = (line: string): string => {
    let used = 0;
    return line.replace(/( ?)([^ ]*)/g, (piece, space: string, word: string) => {
      used += displayWidth(piece);
      if (used <= width || !space || !word) return piece;
      used = displayWidth(word);
      return `\n${word}`;
    });
  };
  return text.split('\n').map(fit).join('\n');
}

/** Fills lines with pieces. A piece is broken only when no line could hold it, or between wide characters. */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = '';
  let used = 0;
  const add = (part: string, spaced: boolean): void => {
    const size = displayWidth(part);
    const gap = spaced && used > 0 ? 1 : 0;
    if (used > 0 && size > 0 && used + gap + size > width) {
      lines.push(line);
      [line, used] = [part, size];
    } else {
      line += ' '.repeat(gap) + part;
      used += gap + size;
    }
  };
  for (const piece of pieces) {
    const words = displayWidth(piece) > width ? piece.split(' ') : [piece];
    for (const word of words) partsOf(word, width).forEach((part, at) => add(part, at === 0));
  }
  return [...lines, line];
}

const CLOSING_MARKS = '、。，．！？：；）」』,.!?:;)]';

/** Chinese and Japanese have no spaces, so a line may end after any wide character but before no closing mark. */
function partsOf(word: string, width: number): string[] {
  const chars = word
    .split(new RegExp(`(${ANSI.source})`))
    .flatMap((text, at) => (at % 2 === 1 ? [text] : graphemes(text)));
  const parts = [''];
  let used = 0;
  let afterWide = false;
  for (const char of chars) {
    const size = displayWidth(char);
    const mayBreak = (size === 2 || afterWide) && !CLOSING_MARKS.includes(char.charAt(0));
    if (used > 0 && size > 0 && (mayBreak || used + size > width)) [parts[parts.length], used] = ['', 0];
    parts[parts.length - 1] += char;
    used += size;
    if (size > 0) afterWide = size === 2;
  }
  return parts;
}
