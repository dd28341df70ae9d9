/** The source of a regular expression that matches just this text, also in Unicode mode. */
export const literalPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
