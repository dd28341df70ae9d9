// What bash and zsh have in common.
import { isPlainWord } from './shell';
import { splitLine } from './split';

export const quote = (text: string): string => (isPlainWord(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

export const split = (line: string): string[] => splitLine(line, { '"': '"\\$`\n', "'": '' });
