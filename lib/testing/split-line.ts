// Splits a line into words as a POSIX shell does, but expands nothing.
import { misuse } from './check-options';

/** As a word of its own, such as `|`, `&&` or `2>&1`. A test that writes one expects a shell to act on it. */
const OPERATOR = /(?:\d?[<>]+(?:&\d)?|[|&;]+)(?=[ \t\n]|$)/y;

/** Inside double quotes, a backslash before any other character stays. */
const ESCAPABLE_IN_QUOTES = '$`"\\\n';

export function splitLine(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;

  function add(text: string): void {
    word = (word ?? '') + text;
  }

  function endWord(): void {
    if (word !== undefined) words.push(word);
    word = undefined;
  }

  for (let at = 0; at < line.length; at++) {
    const [char, next] = [line.charAt(at), line.charAt(at + 1)];
    const isEscape = char === '\\' && next !== '' && (!quote || (quote === '"' && ESCAPABLE_IN_QUOTES.includes(next)));
    if (isEscape) {
      at++;
      if (next !== '\n') add(next);
    } else if (quote) {
      if (char === quote) quote = undefined;
      else add(char);
    } else if (char === '"' || char === "'") {
      quote = char;
      add('');
    } else if (' \t\n'.includes(char)) {
      endWord();
    } else if (word === undefined && char === '#') {
      at = `${line}\n`.indexOf('\n', at);
    } else {
      if (word === undefined) refuseOperatorAt(line, at);
      add(char);
    }
  }
  if (quote) misuse(`the line has a ${quote} that is not closed. Close it, or give the words as an array.`);
  endWord();
  return words;
}

function refuseOperatorAt(line: string, at: number): void {
  OPERATOR.lastIndex = at;
  const [operator] = OPERATOR.exec(line) ?? [];
  if (operator)
    misuse(
      `no shell runs the line, so ${operator} would be a word. Quote it if you mean that. For input, give 'stdin'.`,
    );
}
