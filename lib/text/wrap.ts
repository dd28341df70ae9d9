import { breakableParts } from './line-breaks';
import { displayWidth } from './width';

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

/**
 * Breaks a message at spaces and between wide characters, and changes nothing else. A word in quotes, a path and a
 * `name=value` are never split, so that what is echoed stays as it is.
 */
export function breakLines(text: string, width: number): string {
  function fit(line: string): string {
    let used = 0;
    const place = (part: string, space: string): string => {
      used += space.length + displayWidth(part);
      if (used <= width || !part || used === displayWidth(part)) return space + part;
      used = displayWidth(part);
      return `\n${part}`;
    };
    let isInQuotes = false;
    return line.replace(/( ?)([^ ]*)/g, (_, space: string, word: string) => {
      const parts = [''];
      for (const part of isCode(word) ? [word] : breakableParts(word)) {
        if (isInQuotes || parts[0] === '') parts[parts.length - 1] += part;
        else parts.push(part);
        // An apostrophe inside a word is no quote.
        if (part.split(/(?<!\w)'|'(?!\w)/).length % 2 === 0) isInQuotes = !isInQuotes;
      }
      return parts.map((part, at) => place(part, at === 0 ? space : '')).join('');
    });
  }
  return text.split('\n').map(fit).join('\n');
}

/** Whether a word looks like a path, a URL or a `name=value`. */
const isCode = (word: string): boolean => /[/\\=]/.test(word);

/** Fills lines with pieces. A piece is broken when no line could hold it, and `prose` also between wide characters. */
export function fill(pieces: readonly string[], width: number, kind: 'prose' | 'syntax' = 'prose'): string[] {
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
    for (const word of words) {
      const parts =
        (kind === 'syntax' || isCode(word)) && displayWidth(word) <= width ? [word] : breakableParts(word, width);
      parts.forEach((part, at) => add(part, at === 0));
    }
  }
  return [...lines, line];
}
