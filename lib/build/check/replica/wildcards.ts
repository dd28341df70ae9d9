// A wildcard stands in a word for what a shell or a reader would put there, as for `$FILE` or `<file>`.
// Each is one character of a private-use plane, so that the scanner neither splits it nor finds a name in it.

const FIRST = 0xf0000;
const WILDCARD = /[\u{f0000}-\u{ffffd}]/gu;

export const wildcard = (number: number): string => String.fromCodePoint(FIRST + (number % 0xfffe));

export const hasWildcard = (text: string): boolean => text.search(WILDCARD) >= 0;

/** `sources` has what was written, by each wildcard's number. */
export const withoutWildcards = (text: string, sources: readonly string[]): string =>
  text.replace(WILDCARD, (char) => sources[(char.codePointAt(0) ?? 0) - FIRST] ?? char);
