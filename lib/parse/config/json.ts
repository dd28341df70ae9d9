// Reads JSON with comments and trailing commas. Unlike JSON.parse it says where and why it stops, never quotes the
// file, refuses a repeated key, and keeps numbers as written, so that none is rounded before its step sees it.
import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { toNumber } from '../../values/numbers';
import { BadFile, type FileFault, type JsonExpectation, positionOf } from '../files/file-fault';
import { SpeltNumber } from './keyed-values';
import { MAX_DEPTH } from '../files/text-file';

/** Objects are read into maps, where `__proto__` is a key like any other. A file without a value gives undefined. */
export function parseJson(text: string): unknown {
  /** The lists and objects that have begun and not ended, each with the key of its latest entry. */
  const open: { readonly value: unknown[] | Map<string, unknown>; key: string }[] = [];
  const numberFor = numberReader();
  let expected: JsonExpectation = 'value';
  let result: unknown;

  function fail(fault: FileFault, offset: number): never {
    throw new BadFile(fault, positionOf(text, offset));
  }

  function add(value: unknown): void {
    const parent = open.at(-1);
    if (!parent) result = value;
    else if (Array.isArray(parent.value)) parent.value.push(value);
    else parent.value.set(parent.key, value);
    expected = !parent ? 'end' : Array.isArray(parent.value) ? 'list-end' : 'object-end';
  }

  function begin(value: unknown[] | Map<string, unknown>, offset: number): void {
    if (open.length === MAX_DEPTH) fail({ kind: 'values-too-deep' }, offset);
    open.push({ value, key: '' });
    expected = Array.isArray(value) ? 'value' : 'key';
  }

  function end(): void {
    const value = open.pop()?.value;
    // A list grows in steps, and many short ones would mostly hold spare room.
    add(Array.isArray(value) && value.length < 64 ? value.slice() : value);
  }

  visit(
    text,
    {
      onArrayBegin: (offset) => begin([], offset),
      onObjectBegin: (offset) => begin(new Map(), offset),
      // At the end of the file the parser calls these too, just before it reports the missing bracket.
      onArrayEnd: (offset) => (text[offset] === ']' ? end() : undefined),
      onObjectEnd: (offset) => (text[offset] === '}' ? end() : undefined),
      onObjectProperty(key, offset) {
        const parent = open.at(-1);
        if (parent?.value instanceof Map && parent.value.has(key)) fail({ kind: 'repeated-key', key }, offset);
        if (parent) parent.key = key;
        expected = 'colon';
      },
      onSeparator: () => (expected = expected === 'object-end' ? 'key' : 'value'),
      onLiteralValue: (value: unknown, offset, length) =>
        add(typeof value === 'number' ? numberFor(text.slice(offset, offset + length), value) : value),
      onError(code, offset) {
        const error = printParseErrorCode(code);
        if (error === 'UnexpectedEndOfComment') fail({ kind: 'open-comment' }, offset);
        const isInText = TEXT_ERRORS.includes(error) && (expected === 'value' || expected === 'key');
        if (isInText) fail(...faultInText(text, offset));
        fail(faultAt(text.charAt(offset), expected), offset);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return result;
}

/** A value of `parseJson`, as `JSON.parse` would have given it. */
export function plainValueOf(value: unknown): unknown {
  if (value instanceof SpeltNumber) return Number(value.text);
  if (Array.isArray(value)) return value.map(plainValueOf);
  if (!(value instanceof Map)) return value;
  return Object.fromEntries([...(value as Map<string, unknown>)].map(([key, item]) => [key, plainValueOf(item)]));
}

/** Whether this is a number of the file that no JavaScript number can hold. */
export function isInexactSpelling(value: unknown): boolean {
  try {
    if (value instanceof SpeltNumber) toNumber(value.text);
    return false;
  } catch {
    return true;
  }
}

/** Throws for the first comment or trailing comma of a text that `parseJson` reads. */
export function checkStrictJson(text: string): void {
  function onError(code: ParseErrorCode, offset: number): never {
    const isComment = printParseErrorCode(code) === 'InvalidCommentToken';
    const at = positionOf(text, isComment ? offset : text.lastIndexOf(',', offset));
    throw new BadFile({ kind: isComment ? 'strict-comment' : 'strict-comma' }, at);
  }
  visit(text, { onError }, { disallowComments: true, allowEmptyContent: true });
}

const TEXT_ERRORS = ['UnexpectedEndOfString', 'InvalidUnicode', 'InvalidEscapeCharacter', 'InvalidCharacter'];

/** Most numbers are spelt as JavaScript would spell them, and a list of those takes no more room than under JSON.parse. */
function numberReader(): (spelling: string, number: number) => number | SpeltNumber {
  const known = new Map<string, SpeltNumber>();
  return (spelling, number) => {
    if (String(number) === spelling) return number;
    const spelt = known.get(spelling) ?? new SpeltNumber(spelling);
    if (known.size < 2 ** 16) known.set(spelling, spelt);
    return spelt;
  };
}

/** `char` stands where something else was expected. It is empty at the end of the file. */
function faultAt(char: string, expected: JsonExpectation): FileFault {
  if (char === '#') return { kind: 'hash-comment' };
  if (char === '\u00a0') return { kind: 'no-break-space' };
  if (/['\u2018\u2019\u201c-\u201e]/.test(char)) return { kind: 'json-quotes' };
  return { kind: 'expected', what: expected, atEnd: char === '' };
}

/** The parser says only that the text at `start` is faulty. This finds the fault and its offset. */
function faultInText(text: string, start: number): [FileFault, number] {
  // eslint-disable-next-line no-control-regex -- JSON forbids them in text
  const special = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|([\\\x00-\x1f])/g;
  special.lastIndex = start;
  let found = special.exec(text);
  while (found && found[1] === undefined) found = special.exec(text);
  if (!found || found[1] === '\n') return [{ kind: 'open-text' }, start];
  return [{ kind: found[1] === '\\' ? 'bad-escape' : 'control-character' }, found.index];
}
