// Tells UTF-16 and UTF-32 without a byte-order mark from UTF-8. Their bytes are often valid UTF-8 too, and would be read as nonsense.
import { decodeStrictly, unmarkedUtf16 } from '../../text/encodings';

const SAMPLE_SIZE = 4096;

/* eslint-disable no-control-regex -- control characters are what these look for */
/** Without Escape, which starts the colours of a log. */
const CONTROL = /[\x00-\x08\x0e-\x1a\x1c-\x1f]/;
const ASCII = /[\x00-\x7f]/g;
/* eslint-enable no-control-regex */

/** The scripts from Greek and Cyrillic to those of India and Georgia. As UTF-8, each letter has a control character beside it. */
const ALPHABETS = /[\u0370-\u10ff]/g;

/** Kana, and the comma, stop and brackets of Chinese and Japanese. As UTF-8, each has a `0` beside it. */
const KANA = /[\u3001\u3002\u300c\u300d\u3041-\u30ff]/g;

const CHINESE_LINES = /^(?:[\u4e00-\u9fff]{2,}\n)+$/;

/** `start` is the first chunk of an input. Names that are separated by NUL, as from `find -print0`, do not count. */
export function isUnmarkedUtf16(start: Uint8Array): boolean {
  if (unmarkedUtf16(start, true) !== undefined) return true;
  const sample = start.subarray(0, SAMPLE_SIZE);
  const asUtf8 = decodeStrictly('UTF-8', sample, true);
  if (asUtf8 !== undefined && !CONTROL.test(asUtf8)) return false;
  return (['UTF-16LE', 'UTF-16BE'] as const).some((encoding) =>
    isProse(decodeStrictly(encoding, sample, true), sample),
  );
}

/** In UTF-32, the top byte of each character is 0, and the one beside it is at most 16. */
export function isUnmarkedUtf32(start: Uint8Array): boolean {
  const count = Math.floor(Math.min(start.length, SAMPLE_SIZE) / 4);
  const view = new DataView(start.buffer, start.byteOffset, start.length);
  const isCharacter = (code: number): boolean => code > 0 && code <= 0x10ffff;
  const isAllCharacters = (isLittleEndian: boolean): boolean =>
    Array.from({ length: count }, (_, at) => view.getUint32(at * 4, isLittleEndian)).every(isCharacter);
  return count >= 2 && (isAllCharacters(true) || isAllCharacters(false));
}

/** Other bytes, read as UTF-16, give a scatter of Chinese characters and symbols. */
function isProse(text: string | undefined, bytes: Uint8Array): boolean {
  if (text === undefined || CONTROL.test(text)) return false;
  const beyondAscii = text.replace(ASCII, '');
  const countOf = (pattern: RegExp): number => beyondAscii.match(pattern)?.length ?? 0;
  if (text.includes('\r\n')) return true;
  if (countOf(ALPHABETS) >= Math.max(beyondAscii.length * 0.75, 2)) return true;
  if (CHINESE_LINES.test(text) && !isMostlyWords(bytes)) return true;
  // A name that ends in NUL can look like kana, as `a0` does. It does not look like kana and white space.
  const mayBeNames = bytes.includes(0) && !/[ \t\n]/.test(text);
  return !mayBeNames && countOf(KANA) >= Math.max(beyondAscii.length * 0.25, 1);
}

/** As a message is that ends in a line break and NUL, from `git log -z`. */
function isMostlyWords(bytes: Uint8Array): boolean {
  const text = decodeStrictly('UTF-8', bytes, true)?.replace(/[\0\n]/g, '');
  return text !== undefined && text.replace(/[\p{L}\d\s./,:_-]/gu, '').length <= text.length * 0.2;
}
