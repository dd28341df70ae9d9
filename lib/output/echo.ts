// Makes users' input safe to print.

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

/** One short line, whatever the text. */
export function printable(text: string): string {
  if (text.length <= MAX_LENGTH) return escapeControls(text);
  const start = text.slice(0, MAX_LENGTH / 2).replace(/[\ud800-\udbff]$/, '');
  const end = text.slice(-MAX_LENGTH / 4).replace(/^[\udc00-\udfff]/, '');
  return escapeControls(`${start}...${end}`);
}

export const quoted = (text: string): string => `'${printable(text)}'`;

/** `a, b and c`. */
export function sentenceList(items: readonly string[], conjunction: 'and' | 'or'): string {
  const shown = shortList(items);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** Keeps a message short when there are thousands of items. */
export function shortList(items: readonly string[], most = 12): readonly string[] {
  return items.length <= most ? items : [...items.slice(0, most - 1), `${items.length - most + 1} more`];
}
