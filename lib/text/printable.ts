// Makes any text safe for a terminal.

const MAX_LENGTH = 200;

/** Control characters, and the marks that reorder or break a line, as escapes. */
export function escapeControls(text: string): string {
  // eslint-disable-next-line no-control-regex -- control characters are what it looks for
  return text.replace(/[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (char) => {
    const code = char.charCodeAt(0).toString(16);
    return (
      { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[char] ??
      (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`)
    );
  });
}

/** For a message of several lines, which may repeat a user's input. */
export const escapeControlsInLines = (text: string): string => text.split('\n').map(escapeControls).join('\n');

/** One short line, whatever the text. */
export function printable(text: string): string {
  if (text.length <= MAX_LENGTH) return escapeControls(text);
  const start = text.slice(0, MAX_LENGTH / 2).replace(/[\ud800-\udbff]$/, '');
  const end = text.slice(-MAX_LENGTH / 4).replace(/^[\udc00-\udfff]/, '');
  return escapeControls(`${start}...${end}`);
}

export const quoted = (text: string): string => `'${printable(text)}'`;

/** Removes colours and terminal links. */
export function stripAnsi(text: string): string {
  return text.replace(ANSI, '');
}

// eslint-disable-next-line no-control-regex -- escape sequences are what it looks for
export const ANSI = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;
