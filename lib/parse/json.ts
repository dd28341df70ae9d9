// A strict JSON reader. Unlike JSON.parse it says where and why it stops, never echoes the file (which may hold
// secrets), refuses a repeated key, and keeps numbers as written, so that none is rounded before its step sees it.
import { quoted } from '../output/echo';
import { FileProblem, positionOf } from './text-file';

/** A number as it stands in the file. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

const MAX_DEPTH = 32;

/** Objects are read into maps, where `__proto__` is a key like any other. */
export function parseJson(text: string): unknown {
  let at = 0;

  function fail(problem: string, offset = at): never {
    throw new FileProblem(problem, positionOf(text, offset));
  }

  function match(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  /** Skips white space and returns the next character. */
  function peek(): string | undefined {
    match(/[ \t\n]*/y);
    if (text[at] === '#' || text.startsWith('//', at) || text.startsWith('/*', at))
      fail('JSON does not allow a comment');
    return text[at];
  }

  function expected(what: string): never {
    if (at >= text.length)
      fail(text.trim() === '' ? 'the file is empty; write {} for no settings' : `expected ${what}, but the file ends`);
    if (/['\u2018\u2019\u201c\u201d]/.test(text[at]!)) fail('JSON needs straight double quotes around text');
    fail(text[at] === '\u00a0' ? 'JSON does not allow a no-break space' : `expected ${what}`);
  }

  function readString(): string {
    const start = at++;
    for (;;) {
      // eslint-disable-next-line no-control-regex -- JSON forbids them in text
      match(/[^"\\\x00-\x1f]*/y);
      if (text[at] === '"') return JSON.parse(text.slice(start, ++at)) as string;
      if (text[at] === undefined || text[at] === '\n') fail('the text has no closing quote', start);
      if (text[at] !== '\\') fail('a tab or control character in text must be escaped');
      if (!match(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y)) fail('this is no escape; write a backslash as \\\\');
    }
  }

  function readItems(close: string, readItem: () => void): void {
    at++;
    while (peek() !== close) {
      readItem();
      if (peek() === close) break;
      if (text[at] !== ',') expected(`',' or '${close}'`);
      const comma = at++;
      if (peek() === close) fail('JSON does not allow a trailing comma', comma);
    }
    at++;
  }

  function readValue(depth: number): unknown {
    const first = peek();
    if (depth === MAX_DEPTH && (first === '[' || first === '{')) fail(`values nest at most ${MAX_DEPTH} deep`);
    if (first === '"') return readString();
    if (first === '[') {
      const list: unknown[] = [];
      readItems(']', () => list.push(readValue(depth + 1)));
      return list;
    }
    if (first === '{') {
      const map = new Map<string, unknown>();
      readItems('}', () => {
        const start = at;
        const key = text[at] === '"' ? readString() : expected('a key in double quotes');
        if (map.has(key)) fail(`the key ${quoted(key)} is given twice`, start);
        if (peek() !== ':') expected("':'");
        at++;
        map.set(key, readValue(depth + 1));
      });
      return map;
    }
    const word = match(/true|false|null/y);
    return word
      ? JSON.parse(word)
      : new JsonNumber(
          match(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y) ??
            expected('a value: text in double quotes, a number, true, false, a list or an object'),
        );
  }

  const value = readValue(0);
  if (peek() !== undefined) expected('the end of the file');
  return value;
}
