// Splits the text of a response file into words.
import { BadFile, type FileFault } from './file-fault';

export interface WordReader {
  readonly take: (word: string, line: number) => void;
  /** Whether the next word must be a value, even a lone `#` or `\`. */
  readonly isValueDue: () => boolean;
}

export function splitWords(text: string, { take, isValueDue }: WordReader): void {
  // White space, a quoted piece, a plain piece, or a quote that its line never closes.
  const pieces = /([ \t\f\v]+|\n)|"([^"\n]*)"|'([^'\n]*)'|([^ \t\f\v\n"']+)|["']/y;
  let word: string | undefined;
  let line = 1;
  let lineHasWords = false;
  const fail = (fault: FileFault): never => {
    throw new BadFile(fault, { line });
  };
  const finishWord = (): void => {
    if (word !== undefined) take(word, line);
    word = undefined;
  };
  const checkQuotes = /\\"|[\u2018\u201a\u201c-\u201e\u00ab]/.test(text) ? quoteChecker(text, fail) : undefined;

  for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
    const { 0: whole, 1: space, 4: plain } = match;
    const piece = match[2] ?? match[3] ?? plain;
    const isLone = (pattern: RegExp): boolean =>
      word === undefined && isAt(pattern, text, pieces.lastIndex) && !isValueDue();
    if (space !== undefined) {
      finishWord();
      if (space === '\n') [line, lineHasWords] = [line + 1, false];
    } else if (whole.startsWith('#') && (!lineHasWords || (whole === '#' && isLone(WORD_END)))) {
      const end = text.indexOf('\n', match.index);
      pieces.lastIndex = end < 0 ? text.length : end;
    } else if (piece === undefined) {
      fail({ kind: 'open-quote', quote: whole });
    } else if (whole !== '\\' || !isLone(LINE_END)) {
      checkQuotes?.(whole, match.index, word ?? '', line);
      word = (word ?? '') + piece;
      lineHasWords = true;
    }
  }
  finishWord();
}

const WORD_END = /[ \t\f\v\n]|$/y;
const LINE_END = /[ \t\f\v]*(?:\n|$)/y;

function isAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

const WINDOWS_PATH = /(?:^|=)(?:[a-z]:|\.{1,2}|\\|%\w+%)\\/i;

/**
 * Refuses a shell's escaped quotes and a word processor's typographic quotes, both of which would split the words in
 * the wrong places.
 */
function quoteChecker(
  text: string,
  fail: (fault: FileFault) => never,
): (piece: string, offset: number, wordSoFar: string, line: number) => void {
  let escapedOnLine = 0;
  let typographicOnLine = 0;
  return (piece, offset, wordSoFar, line) => {
    if (piece.startsWith('"')) {
      // A single `\"` may be the end of a quoted Windows path. Two on one line are taken for a pair of escaped quotes.
      const opensEscaped = text[offset - 1] === '\\';
      const closesEscaped = piece.endsWith('\\"');
      const isPath = WINDOWS_PATH.test(wordSoFar + piece.slice(1));
      if (opensEscaped && (escapedOnLine === line || (closesEscaped && !isPath))) fail({ kind: 'escaped-quote' });
      if (closesEscaped && !(isPath && isAt(WORD_END, text, offset + piece.length))) escapedOnLine = line;
    } else if (!piece.startsWith("'")) {
      if (typographicOnLine === line && /[\u2018\u2019\u201c\u201d\u00bb][,.;]?$/.test(piece))
        fail({ kind: 'typographic-quotes' });
      if (
        /(?:^|=|^-\w)(?:[\u201c-\u201e\u00ab][^\u201c\u201d\u00bb]*|[\u2018\u201a](?!.*[\u2018\u2019]$).*)$/.test(piece)
      )
        typographicOnLine = line;
    }
  };
}
