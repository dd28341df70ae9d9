const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** The ways in which people save a text file. */
export const AS_SAVED: [string, (text: string) => string | Uint8Array][] = [
  ['UTF-8', (text) => text],
  ['UTF-8 with a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16 from PowerShell', (text) => utf16(text.replaceAll('\n', '\r\n'))],
  ['big-endian UTF-16', (text) => utf16(text).swap16()],
  ['UTF-16 without a mark', (text) => utf16(text).subarray(2)],
  ['big-endian UTF-16 without a mark', (text) => utf16(text).subarray(2).swap16()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['blank lines', (text) => `\n${text.replaceAll('\n', '\n \n')}`],
  ['no last newline', (text) => text.trimEnd()],
];

/** Bytes that are no text, and what the message must say. */
export const NOT_TEXT: [string, Uint8Array, string][] = [
  ['Latin-1', Buffer.from('\n"café"', 'latin1'), 'line 2: it is not valid UTF-8 text. Save it as UTF-8.'],
  ['what find -print0 writes', Buffer.from('a\0b\0'), 'it has NUL bytes'],
  ['cut-off UTF-16', utf16('{}').subarray(0, 5), 'it is not valid UTF-16LE text'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'it is UTF-32, which is not read'],
];
