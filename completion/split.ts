// Splits a command line into words as a shell would, but expands and evaluates nothing.

/** The characters that a backslash escapes inside each kind of quotes. */
export type Escapes = Readonly<Record<'"' | "'", string>>;

export function splitLine(line: string, escapes: Escapes): string[] {
  let words: string[] = [];
  let word: string | undefined;
  let quote: keyof Escapes | undefined;
  /** How many parentheses are open. Their text stays part of the word. */
  let depth = 0;
  let inBackquotes = false;
  let isTarget = false;
  const add = (text: string): void => void (word = (word ?? '') + text);
  const finish = (): void => {
    const isAssignment = words.length === 0 && /^\w+=/.test(word ?? '');
    if (word !== undefined && !isTarget && !isAssignment) words.push(word);
    if (word !== undefined) isTarget = false;
    word = undefined;
  };

  for (let at = 0; at < line.length; at++) {
    const char = line[at]!;
    const next = line[at + 1] ?? '';
    if (char === '\\' && (!quote || (next !== '' && escapes[quote].includes(next)))) {
      if (line[++at] !== '\n') add(next);
    } else if (quote) {
      if (char === quote) quote = undefined;
      else add(char);
    } else if (char === '"' || char === "'") {
      quote = char;
      add('');
    } else if (char === '(' || char === ')' || char === '`' || depth > 0 || inBackquotes) {
      if (char === '`') inBackquotes = !inBackquotes;
      if (char === '(') depth++;
      if (char === ')') depth = Math.max(depth - 1, 0);
      if (char === '(' && words.length === 0 && word === undefined) depth = 0;
      else add(char);
    } else if ((char === '<' || char === '>') && next !== '(') {
      if (/^\d*$/.test(word ?? '')) word = undefined;
      finish();
      isTarget = true;
      if (next === '&') at++;
    } else if (';|&\n'.includes(char) && !(char === '&' && next === '>')) {
      [words, word, isTarget] = [[], undefined, false];
    } else if (' \t&'.includes(char)) {
      finish();
    } else {
      add(char);
    }
  }
  return [...words, word ?? ''];
}
