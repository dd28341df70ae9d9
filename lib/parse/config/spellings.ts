// An author's `parse` function gives 1.1 for `1.10`, and false for YAML's `no`. The file's text tells whether it did.
import { literalPattern } from '../../text/literal-pattern';

/** Whether the number or boolean under `key` is written in the file just as JavaScript prints it. */
export type SpellingTest = (key: string, value: unknown) => boolean;

const WORDS = /[\w.+-]+/g;

export function spellingTestFor(text: string): SpellingTest {
  const known = new Map<string, Map<unknown, Set<string>>>();
  return (key, value) => {
    const spellings = known.get(key) ?? spellingsIn(linesAround(key, text));
    known.set(key, spellings);
    const found = spellings.get(typeof value === 'bigint' ? Number(value) : value);
    if (found) return found.size === 1 && found.has(String(value));
    return typeof value !== 'number' || Number.isSafeInteger(value);
  };
}

/** The lines that name the key, and those of a list or a table that follow them; else the whole text. */
function linesAround(key: string, text: string): string {
  const name = literalPattern(key);
  const pattern = new RegExp(`(?<![\\w-])${name}["'\\]]?[ \\t]*(?:[=:][ \\t]*[^\\s[{].*|[=:\\n][^]*)`, 'g');
  return text.match(pattern)?.join('\n') ?? text;
}

function spellingsIn(text: string): Map<unknown, Set<string>> {
  const spellings = new Map<unknown, Set<string>>();
  for (const [word] of text.matchAll(WORDS)) {
    for (const value of meaningsOf(word)) spellings.set(value, (spellings.get(value) ?? new Set<string>()).add(word));
  }
  return spellings;
}

function meaningsOf(word: string): unknown[] {
  if (/^(?:true|yes|on)$/i.test(word)) return [true];
  if (/^(?:false|no|off)$/i.test(word)) return [false];
  const number = Number(word.replaceAll('_', '').replace(/^[+-]/, '')) * (word.startsWith('-') ? -1 : 1);
  if (!/\d/.test(word) || Number.isNaN(number)) return [];
  // YAML 1.1 reads a leading zero as octal.
  return /^0[0-7]+$/.test(word) ? [number, parseInt(word, 8)] : [number];
}
