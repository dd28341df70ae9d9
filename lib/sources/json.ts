// Reads JSON with comments and trailing commas. Unlike JSON.parse it says where and why it stops, never quotes the
// file, refuses a repeated key, and keeps numbers as written, so that none is rounded before its step sees it.
import { createScanner } from 'jsonc-parser/lib/esm/impl/scanner.js';
import { BadFile, type FileFault, type JsonExpectation, positionOf } from './file-fault';
import { SpeltNumber } from './keyed-values';
import { MAX_DEPTH } from './text-file';

/** The scanner's kinds of token. It declares them as a const enum, which isolated modules cannot import. */
const TOKEN = {
  openObject: 1,
  closeObject: 2,
  openList: 3,
  closeList: 4,
  comma: 5,
  colon: 6,
  null: 7,
  true: 8,
  false: 9,
  string: 10,
  number: 11,
  lineComment: 12,
  blockComment: 13,
  lineBreak: 14,
  space: 15,
  end: 17,
};

/** Objects are read into maps, where `__proto__` is a key like any other. A file without a value gives undefined. */
export function parseJson(text: string): unknown {
  const scanner = createScanner(text);
  const spelt = new Map<string, SpeltNumber>();
  let token = 0;

  function fail(fault: FileFault, offset = scanner.getTokenOffset()): never {
    throw new BadFile(fault, positionOf(text, offset));
  }

  const isFaulty = (): boolean => Boolean(scanner.getTokenError());

  function advance(): void {
    do {
      token = scanner.scan();
      if (token === TOKEN.blockComment && isFaulty()) fail({ kind: 'open-comment' });
    } while (token >= TOKEN.lineComment && token <= TOKEN.space);
  }

  function expected(what: JsonExpectation): never {
    const char = text.charAt(scanner.getTokenOffset());
    if (char === '#') fail({ kind: 'hash-comment' });
    if (char === '\u00a0') fail({ kind: 'no-break-space' });
    if (/['\u2018\u2019\u201c-\u201e]/.test(char)) fail({ kind: 'json-quotes' });
    fail({ kind: 'expected', what, atEnd: token === TOKEN.end });
  }

  /** The scanner says that a text is faulty, but not where. */
  function failInText(): never {
    const start = scanner.getTokenOffset();
    // eslint-disable-next-line no-control-regex -- JSON forbids them in text
    const special = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|([\\\x00-\x1f])/g;
    special.lastIndex = start;
    let found = special.exec(text);
    while (found && found[1] === undefined) found = special.exec(text);
    if (!found || found[1] === '\n') fail({ kind: 'open-text' }, start);
    fail({ kind: found[1] === '\\' ? 'bad-escape' : 'control-character' }, found.index);
  }

  /** Most numbers are spelt as JavaScript would, and a list of those takes no more room than under JSON.parse. */
  function readNumber(): number | SpeltNumber {
    const spelling = scanner.getTokenValue();
    const number = Number(spelling);
    if (String(number) === spelling) return number;
    const kept = spelt.get(spelling) ?? new SpeltNumber(spelling);
    if (spelt.size < 2 ** 16) spelt.set(spelling, kept);
    return kept;
  }

  function readItems(close: number, what: JsonExpectation, readItem: () => void): void {
    advance();
    while (token !== close) {
      readItem();
      advance();
      if (token === TOKEN.comma) advance();
      else if (token !== close) expected(what);
    }
  }

  function readList(depth: number): unknown[] {
    const list: unknown[] = [];
    readItems(TOKEN.closeList, 'list-end', () => list.push(readValue(depth + 1)));
    // A list grows in steps, and many short ones would mostly hold spare room.
    return list.length < 64 ? list.slice() : list;
  }

  function readObject(depth: number): Map<string, unknown> {
    const map = new Map<string, unknown>();
    readItems(TOKEN.closeObject, 'object-end', () => {
      const key = token === TOKEN.string ? (readValue(depth) as string) : expected('key');
      if (map.has(key)) fail({ kind: 'repeated-key', key });
      advance();
      if (token !== TOKEN.colon) expected('colon');
      advance();
      map.set(key, readValue(depth + 1));
    });
    return map;
  }

  /** Starts at the value's first token, and stops at its last. */
  function readValue(depth: number): unknown {
    if (token === TOKEN.number && !isFaulty()) return readNumber();
    if (token === TOKEN.string) return isFaulty() ? failInText() : scanner.getTokenValue();
    if (token === TOKEN.true || token === TOKEN.false) return token === TOKEN.true;
    if (token === TOKEN.null) return null;
    if (token !== TOKEN.openList && token !== TOKEN.openObject) expected('value');
    if (depth === MAX_DEPTH) fail({ kind: 'values-too-deep' });
    return token === TOKEN.openList ? readList(depth) : readObject(depth);
  }

  advance();
  if (token === TOKEN.end) return undefined;
  const value = readValue(0);
  advance();
  if (token !== TOKEN.end) expected('end');
  return value;
}
