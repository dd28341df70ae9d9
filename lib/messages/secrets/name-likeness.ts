// Tells echo.ts how much of a word looks like the name of an argument.
import type { Settings } from '../../contract/config';
import { nameIn, TYPOGRAPHIC_DASHES } from '../../parse/scan/word';
import { closest } from '../../text/closest';
import type { Secrets } from './secrets';

export function prefixOf(word: string, { longNamePrefix, shortNamePrefix }: Settings): string {
  const prefixes = [longNamePrefix, shortNamePrefix].sort((a, b) => b.length - a.length);
  return (
    prefixes.find((prefix) => word.startsWith(prefix)) ??
    (word !== '' && TYPOGRAPHIC_DASHES.includes(word.charAt(0)) ? word.charAt(0) : '')
  );
}

/**
 * The start of `text` that is surely a name, because it is one of `known` or close to one. With `isPlainEnough`,
 * lower-case letters and hyphens pass for a name even if none is close.
 */
export function sureName(text: string, known: readonly string[], secrets: Secrets, isPlainEnough: boolean): string {
  const name = /^[\p{L}\d_-]*/u.exec(text)?.[0] ?? '';
  const lower = name.toLowerCase();
  if (lower.length > 1 && known.includes(lower.replace(/^no-/, ''))) return name;
  const secretNames = secrets.names.filter(({ length }) => length > 1);
  const starter = secretNames.find((secret) => lower.startsWith(secret));
  if (starter) return name.slice(0, starter.length);
  const near = closest(lower, known);
  if (near && lower.length > 2 && lower.length <= near.length + 1) return name;
  // A mistyped name may have its secret glued to it.
  const resembled = secretNames.find((secret) => startsLike(lower, secret));
  if (resembled)
    return name.slice(
      0,
      Math.max(
        [...resembled].findIndex((char, at) => char !== lower[at]),
        0,
      ),
    );
  return isPlainEnough && /^[a-z][a-z-]*$/.test(name) && (name === text || text[name.length] === '=') ? name : '';
}

function startsLike(text: string, name: string): boolean {
  return (
    text.startsWith(name) ||
    [-1, 0, 1].some((slack) => closest(text.slice(0, name.length + slack), [name]) !== undefined)
  );
}

/** The start of `text` that is surely a bundle of short names: up to three letters, ending at the name of a secret. */
export function sureLetters(text: string, secrets: Secrets): string {
  const letters = [...text.slice(0, 3)];
  const secretAt = letters.findIndex((letter) => secrets.names.includes(letter.toLowerCase()));
  if (secretAt >= 0) return letters.slice(0, secretAt + 1).join('');
  return /^[a-z]{1,3}(?==|$)/i.exec(text)?.[0] ?? '';
}

/** Whether the word is a secret's name, or close to one. */
export function resemblesSecret(word: string, secrets: Secrets, settings: Settings): boolean {
  const prefix = prefixOf(word, settings);
  const name = /^[\p{L}\d_-]*/u.exec(word.slice(prefix.length).toLowerCase().replace(/^no-/, ''))?.[0] ?? '';
  const isBundle = prefix === settings.shortNamePrefix;
  return (
    prefix !== '' &&
    ((secrets.mayHaveAnyName && name !== '') ||
      secrets.names.some((secret) =>
        secret.length > 1
          ? startsLike(name, secret)
          : name === secret || (isBundle && name.slice(0, 3).includes(secret)),
      ))
  );
}

/** Whether the next word may be a secret's value. */
export function awaitsSecret(word: string, secrets: Secrets, settings: Settings): boolean {
  return resemblesSecret(word, secrets, settings) && nameIn(word, settings) === word;
}
