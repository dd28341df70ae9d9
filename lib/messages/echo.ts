// Decides how much of a user's input a message may repeat. In a program without secrets that is all of it.
import type { Settings } from '../contract/config';
import { itemAt } from '../contract/lists';
import { type Argument, commandAt } from '../model/model';
import { entriesOf } from '../model/names';
import { COMMAND_LINE, type Origin } from '../parse/filling';
import type { Progress } from '../parse/parse';
import { TYPOGRAPHIC_DASHES } from '../parse/word';
import { bare, closest } from '../text/closest';
import { looksLikeNumber } from '../values/numbers';
import { type Secrets, secretsOf } from './secrets';

export const MASK = '***';

/** What the messages about one parse are made from. */
export interface Telling extends Progress {
  readonly secrets: Secrets | undefined;
}

export const tellingOf = ({ scan, fillings }: Progress): Telling => ({
  scan,
  fillings,
  secrets: secretsOf(commandAt(scan.named, 0)),
});

/** The word at `at`, or the start of it that is `text`, as far as it is surely a name. A mask stands for the rest. */
export function echoWord({ scan, secrets }: Telling, at: number, text = itemAt(scan.line, at)): string {
  if (!secrets) return text;
  const { settings } = scan.named;
  const prefix = prefixOf(text, settings);
  if (prefix === '') return MASK;
  const rest = text.slice(prefix.length);
  const followsSecret = scan.line.slice(Math.max(at - 2, 0), at).some((word) => awaitsSecret(word, secrets, settings));
  const isExposed = secrets.positional || followsSecret;
  const known = [...secrets.allNames, ...entriesOf(scan.level.command.names).map(({ spelling }) => bare(spelling))];
  const isLong = prefix !== settings.shortNamePrefix || prefix === settings.longNamePrefix;
  const name =
    sureName(rest, known, secrets, isLong && !isExposed) || (isLong || isExposed ? '' : sureLetters(rest, secrets));
  return masked(text, prefix + name, settings.assignChar);
}

/** A key of a config file, as far as it is surely a name. */
export function echoKey({ secrets }: Telling, key: string, known: readonly string[] = []): string {
  return secrets ? masked(key, sureName(key, [...secrets.allNames, ...known.map(bare)], secrets, true), '=') : key;
}

function masked(text: string, shown: string, assignChar: string): string {
  if (shown === text) return text;
  return shown + (text.startsWith(assignChar, shown.length) ? assignChar : '') + MASK;
}

function prefixOf(word: string, { longNamePrefix, shortNamePrefix }: Settings): string {
  const prefixes = [longNamePrefix, shortNamePrefix].sort((a, b) => b.length - a.length);
  return (
    prefixes.find((prefix) => word.startsWith(prefix)) ??
    (word !== '' && TYPOGRAPHIC_DASHES.includes(word.charAt(0)) ? word.charAt(0) : '')
  );
}

/** With `isPlainEnough`, lower-case words and hyphens pass for a name although none is close. */
function sureName(text: string, known: readonly string[], secrets: Secrets, isPlainEnough: boolean): string {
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

/** A few letters are a bundle, up to the letter of a secret. */
function sureLetters(text: string, secrets: Secrets): string {
  const letters = [...text.slice(0, 3)];
  const secretAt = letters.findIndex((letter) => secrets.names.includes(letter.toLowerCase()));
  if (secretAt >= 0) return letters.slice(0, secretAt + 1).join('');
  return /^[a-z]{1,3}(?==|$)/i.exec(text)?.[0] ?? '';
}

/** Whether the word is a secret's name, or close to one. */
function resemblesSecret(word: string, secrets: Secrets, settings: Settings): boolean {
  const prefix = prefixOf(word, settings);
  const name = /^[\p{L}\d_-]*/u.exec(word.slice(prefix.length).toLowerCase().replace(/^no-/, ''))?.[0] ?? '';
  const isBundle = prefix === settings.shortNamePrefix;
  return (
    prefix !== '' &&
    secrets.names.some((secret) =>
      secret.length > 1 ? startsLike(name, secret) : name === secret || (isBundle && name.slice(0, 3).includes(secret)),
    )
  );
}

function awaitsSecret(word: string, secrets: Secrets, settings: Settings): boolean {
  return resemblesSecret(word, secrets, settings) && !word.includes(settings.assignChar);
}

/** Whether a value is a secret's, or may be one that a slip has given to another argument. */
export function mayBeSecret({ scan, secrets }: Telling, argument: Argument, text: string, origin: Origin): boolean {
  if (argument.spec.secret) return true;
  if (!secrets || origin.source !== 'argv') return false;
  const { settings } = scan.named;
  if (secrets.positional && argument.kind !== 'named') return true;
  if (prefixOf(text, settings) !== '' && !looksLikeNumber(text)) return true;
  if (secrets.names.some((name) => name.length > 1 && text.toLowerCase().includes(name))) return true;
  // The rest of a bundle, as in -jpSECRET.
  if (!scan.line.includes(text) && secrets.names.includes(text.charAt(0).toLowerCase())) return true;
  const understood = new Set(
    scan.uses.filter((use) => !use.argument.spec.secret || argument.kind === 'named').map(({ at }) => at),
  );
  return scan.line.some((word, at) => !understood.has(at) && awaitsSecret(word, secrets, settings));
}

/** The shortest piece of a secret that gives it away. */
const PIECE = 6;

/**
 * An author's or a library's message without the secrets in it; undefined where they cannot be taken out.
 * A mask inside a number or a word would show what it hides, so only a secret that stands apart gets one.
 */
export function withoutSecrets(message: string, secrets: readonly string[]): string | undefined {
  let rest = message;
  for (const secret of secrets.filter(Boolean)) {
    const pattern = secret.replace(/\W/g, '\\$&');
    const isTelling = secret.length < PIECE || !/\p{L}/u.test(secret);
    if (secret.length <= 1000) {
      const apart = isTelling ? `(?<=['"\`])${pattern}(?=['"\`])` : `(?<!\\w)${pattern}(?!\\w)`;
      rest = rest.replace(new RegExp(apart, 'g'), MASK);
    }
    const [lowerRest, lowerSecret] = [rest.toLowerCase(), secret.toLowerCase()];
    const size = Math.min(PIECE, lowerSecret.length);
    for (let at = 0; at + size <= lowerRest.length; at++)
      if (lowerSecret.includes(lowerRest.slice(at, at + size))) return undefined;
  }
  return rest;
}

/** For a message that may repeat any field: the secrets that the parse has read, and those that a slip has misplaced. */
export function secretsRead({ fillings, scan, secrets }: Telling): string[] {
  if (!secrets) return [];
  const { line, uses, named } = scan;
  const understood = new Set(uses.map(({ at }) => at));
  const misplaced = line.flatMap((word, at) => {
    if (understood.has(at) || !resemblesSecret(word, secrets, named.settings)) return [];
    return line.slice(at, at + (awaitsSecret(word, secrets, named.settings) ? 2 : 1));
  });
  return [...fillings.flatMap((filling) => filling.secrets ?? []), ...misplaced];
}

export const WITHHELD = 'the reason is withheld, because it may repeat a secret';

/** Follows a message in which `shown` has a mask, so that the word can still be found. */
export function maskNote({ scan, secrets }: Telling, shown: string, at: number): string {
  if (!secrets || !shown.endsWith(MASK)) return '';
  const word = scan.named.settings.responseFiles ? 'The word' : `Word ${at + 1} of the line`;
  return `\n${word} is masked, because it may hold a secret.`;
}

/** Whether a message stands whole in a check's source. Then it repeats no value, and a mask in it would tell. */
export function isWrittenIn(check: object, message: string): boolean {
  const source = Function.prototype.toString.call(check);
  return ["'", '"', '`'].some((quote) => source.includes(quote + message + quote));
}

/** The word at `at`: whole if a command, or an argument without a secret, has taken it. */
export function echoPlaced(telling: Telling, at: number): string {
  const { line, levels } = telling.scan;
  const word = itemAt(line, at);
  const uses = telling.scan.uses.filter((use) => use.at <= at && at <= use.end);
  const isOpen = (argument: Argument, values: readonly string[]): boolean =>
    !argument.spec.secret && !values.some((value) => mayBeSecret(telling, argument, value, COMMAND_LINE));
  if (!telling.secrets || word === '') return word;
  if (uses.length > 0) {
    if (uses.every(({ argument, values }) => isOpen(argument, values))) return word;
    return uses.some((use) => use.at < at) ? MASK : echoWord(telling, at);
  }
  const isPlaced = levels.some(
    ({ command, words }) =>
      command.subcommands?.list.some(({ name, aliases }) => name.startsWith(word) || aliases.includes(word)) ||
      (words.includes(word) && command.positions.list.every(({ argument }) => isOpen(argument, [word]))),
  );
  return isPlaced ? word : echoWord(telling, at);
}
