// Splits a command line into words as a shell would, but evaluates nothing.

/** The characters that a backslash escapes inside each kind of quotes. */
export type Escapes = Readonly<Record<'"' | "'", string>>;

/** What a leading tilde and a plain variable stand for. Where these give undefined, the text stays. */
export interface Expansions {
  readonly home: (user: string) => string | undefined;
  readonly variable: (name: string) => string | undefined;
  /** Outside quotes, white space in a variable's value ends the word. */
  readonly splitsValues?: boolean;
}

/** The tilde or variable at the start of `rest`: how long it is, and its value. */
function expansionAt(
  rest: string,
  isWordStart: boolean,
  expansions: Expansions,
): readonly [number, string] | undefined {
  const tilde = isWordStart ? /^~([\w.-]*)(?=[/\s]|$)/.exec(rest) : null;
  const found = tilde ?? /^\$([a-z_]\w*)|^\$\{([a-z_]\w*)\}/i.exec(rest);
  const value = found && (tilde ? expansions.home : expansions.variable)(found[1] ?? found[2] ?? '');
  return found && typeof value === 'string' ? [found[0].length, value] : undefined;
}

export function splitLine(line: string, escapes: Escapes, expansions?: Expansions): string[] {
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
    const char = line.charAt(at);
    const next = line.charAt(at + 1);
    const mayExpand = expansions && (char === '$' || char === '~') && quote !== "'" && depth === 0 && !inBackquotes;
    const expansion = mayExpand ? expansionAt(line.slice(at), word === undefined, expansions) : undefined;
    if (expansion) {
      const [length, value] = expansion;
      at += length - 1;
      const pieces = expansions?.splitsValues && char === '$' && !quote ? value.split(/[ \t\n]+/) : [value];
      for (const [number, piece] of pieces.entries()) {
        if (number > 0) finish();
        if (piece !== '') add(piece);
      }
    } else if (char === '\\' && (!quote || (next !== '' && escapes[quote].includes(next)))) {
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
