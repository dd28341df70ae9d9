// What bash, zsh and sh have in common.
import { type Escapes, type Expansions, splitLine } from './split';

/** Whether no shell gives any character of the text a meaning. */
export const isPlainWord = (text: string): boolean => /^[\w./-][\w./:,+@=-]*$/.test(text);

export const quote = (text: string): string => (isPlainWord(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

export const POSIX_ESCAPES: Escapes = { '"': '"\\$`\n', "'": '' };

export const split = (line: string, expansions?: Expansions): string[] => splitLine(line, POSIX_ESCAPES, expansions);
