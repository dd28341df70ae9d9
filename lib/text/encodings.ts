// Tells the encoding of a user's file from its first bytes.

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);

/** Undefined without a byte-order mark. */
export function markedEncoding(bytes: Uint8Array): Encoding | 'UTF-32' | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return 'UTF-32';
  if (startsWith(bytes, 0xff, 0xfe)) return 'UTF-16LE';
  if (startsWith(bytes, 0xfe, 0xff)) return 'UTF-16BE';
  return startsWith(bytes, 0xef, 0xbb, 0xbf) ? 'UTF-8' : undefined;
}

/** The text without its byte-order mark; undefined if the bytes are not valid. With `stream`, they may end inside a character. */
export function decodeStrictly(encoding: Encoding, bytes: Uint8Array, stream = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/**
 * UTF-16 is unmistakable where it starts with two ASCII characters and decodes to text that is more than letters.
 * `a NUL b NUL` could as well be what `find -print0` writes.
 */
export function unmarkedUtf16(bytes: Uint8Array, stream = false): string | undefined {
  const isHighByteAt = (at: number): boolean => bytes[at] === 0 && bytes[at + 2] === 0;
  const encoding = isHighByteAt(1) ? 'UTF-16LE' : isHighByteAt(0) ? 'UTF-16BE' : undefined;
  const text = encoding && decodeStrictly(encoding, bytes, stream);
  // eslint-disable-next-line no-control-regex -- control characters are what it looks for
  return text && /^[-@]|[ \t\r\n{=]/.test(text) && !/[\x00-\x08\x0e-\x1f]/.test(text) ? text : undefined;
}
