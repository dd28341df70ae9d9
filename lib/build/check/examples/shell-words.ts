// Reads one word of shell code as a manual writes it: with quotes and expansions, but also with `<file>` and `[...]`.

/** What the shell or the reader puts in place of `source`. With `mayBeSeveral`, that may be several words. */
export interface Unknown {
  readonly source: string;
  readonly mayBeSeveral: boolean;
}

export interface ShellWord {
  /** Without their quotes. */
  readonly parts: readonly (string | Unknown)[];
  /** As it is written. */
  readonly source: string;
  /** It has an unquoted `[…]`, `...` or `-f/--force`, or a quote that is never closed, and so is not meant to be run as it stands. */
  readonly isSketch: boolean;
}

export interface Cursor {
  readonly text: string;
  at: number;
  /** How many of a sketch's square brackets are open. Inside them, `|` and parentheses are no operators. */
  openBrackets: number;
  /** Reads the commands of a substitution, and stops after `closer`. */
  readonly readNested: (closer: string) => void;
}

/** Moves the cursor past the sticky pattern, and gives what has matched. */
export function take(cursor: Cursor, pattern: RegExp): string | undefined {
  pattern.lastIndex = cursor.at;
  const match = pattern.exec(cursor.text)?.[0];
  cursor.at += match?.length ?? 0;
  return match;
}

/** `<in.txt >out.txt` is none, since a space stands before its `>`. */
export const PLACEHOLDER = /<(?![\s<(&])[^<>\n]{0,200}(?<![\s\d])>|<[\w.-]{1,200}>/y;

const TEMPLATE = /\$?\{\{[^\n}]{0,200}\}\}/y;
const VARIABLE = /\$(?:\{[^}\n]{0,200}\}|\w+|[@*#?$!-])/y;
const ARITHMETIC = /\$\(\([^\n]{0,200}?\)\)/y;
const BRACES = /\{[^\s{}]{0,200}(?:,|\.\.|\|)[^\s{}]{0,200}\}/y;
const GLOB = /[*?]+/y;
/** In `log[0-9].txt`. A bracket at a word's start, and one as in `--color[=when]` or `--[no-]color`, belongs to a sketch. */
const CHARACTER_CLASS = /(?<=[\w./])\[[\w!^][\w-]{0,50}\]/y;

const ANSI_C_ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

export function readShellWord(cursor: Cursor): ShellWord {
  const { text, at: start } = cursor;
  const parts: (string | Unknown)[] = [];
  let isSketch = false;
  for (;;) {
    const char = text.charAt(cursor.at);
    const unknown = unquotedUnknownAt(cursor);
    if (unknown) parts.push(unknown);
    else if (char === '' || endsWord(char, cursor)) break;
    else if (char === '\\')
      parts.push(
        take(cursor, /\\[^]?/uy)
          ?.slice(1)
          .replace('\n', '') ?? '',
      );
    else if (char === "'" || char === '"' || text.startsWith("$'", cursor.at)) {
      const quoted = readQuoted(cursor);
      isSketch ||= !quoted;
      parts.push(...(quoted ?? [take(cursor, /\$?['"]/y) ?? '']));
    } else {
      const isEllipsis = char === '…' || /^\.\.\.(?![\w/])/.test(text.slice(cursor.at, cursor.at + 4));
      isSketch ||= char === '[' || isEllipsis || (char === '/' && /^-\w\/--/.test(text.slice(start, start + 5)));
      if (char === '[') cursor.openBrackets++;
      if (char === ']' && cursor.openBrackets > 0) cursor.openBrackets--;
      parts.push(char);
      cursor.at++;
    }
  }
  return { parts, source: text.slice(start, cursor.at), isSketch };
}

function endsWord(char: string, { openBrackets }: Cursor): boolean {
  return ' \t\n;&<>`'.includes(char) || (openBrackets === 0 && '|()'.includes(char));
}

function unquotedUnknownAt(cursor: Cursor): Unknown | undefined {
  const expansion = expansionAt(cursor, false);
  if (expansion) return expansion;
  const placeholder = take(cursor, PLACEHOLDER);
  if (placeholder) return { source: placeholder, mayBeSeveral: false };
  const pattern = take(cursor, GLOB) ?? take(cursor, BRACES) ?? take(cursor, CHARACTER_CLASS);
  return pattern === undefined ? undefined : { source: pattern, mayBeSeveral: true };
}

/** A variable or a substitution. */
function expansionAt(cursor: Cursor, isQuoted: boolean): Unknown | undefined {
  const { text, at: start } = cursor;
  const plain = take(cursor, TEMPLATE) ?? take(cursor, ARITHMETIC) ?? take(cursor, VARIABLE);
  if (plain) return { source: plain, mayBeSeveral: /[@*]/.test(plain) };
  const backticks = take(cursor, /`[^`\n]*`/y);
  if (backticks) return { source: backticks, mayBeSeveral: !isQuoted };
  const opener = take(cursor, isQuoted ? /\$\(/y : /[$<>]\(/y);
  if (!opener) return undefined;
  cursor.readNested(')');
  return { source: text.slice(start, cursor.at), mayBeSeveral: !isQuoted && opener === '$(' };
}

/** Undefined, with the cursor where it was, if the quote is never closed. */
function readQuoted(cursor: Cursor): (string | Unknown)[] | undefined {
  const single = take(cursor, /'[^']*'/y);
  if (single) return withPlaceholders(single.slice(1, -1));
  const escaping = take(cursor, /\$'(?:[^'\\]|\\[^])*'/y);
  if (escaping) return [escaping.slice(2, -1).replace(/\\([^])/g, (_, char: string) => ANSI_C_ESCAPES[char] ?? char)];
  const { text, at: start } = cursor;
  if (text[start] !== '"') return undefined;
  const parts: (string | Unknown)[] = [''];
  for (cursor.at++; cursor.at < text.length;) {
    if (take(cursor, /"/y)) return parts;
    const escaped = take(cursor, /\\["\\$`\n]/y)?.slice(1);
    const expansion = escaped === undefined ? expansionAt(cursor, true) : undefined;
    if (escaped !== undefined) parts.push(escaped.replace('\n', ''));
    else if (expansion) parts.push(expansion);
    else parts.push(...withPlaceholders(take(cursor, /[^][^"\\$`]*/y) ?? ''));
  }
  cursor.at = start;
  return undefined;
}

/** Manuals quote placeholders too, as in `--message "<text>"`. */
function withPlaceholders(quoted: string): (string | Unknown)[] {
  const pieces = quoted.split(/(<[\p{L}_][\p{L}\d_ .-]{0,200}>|\$?\{\{[^\n}]{0,200}\}\})/u);
  return pieces.map((piece, at) => (at % 2 === 0 ? piece : { source: piece, mayBeSeveral: false }));
}

/** Undefined if a part of the word is unknown. */
export const knownText = ({ parts }: ShellWord): string | undefined =>
  parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
