// Reads one word against a command's names.
import type { Settings } from '../../contract/config';
import type { Argument, Command, NameEntry, NameTable } from '../../model/model';
import {
  builtDefault,
  findInDefaults,
  previewOfDefault,
  soundDefault,
  withDefaults,
} from '../../model/subcommands/defaults';
import { entriesOf, findName, letterLength } from '../../model/arguments/names';
import { isCaseSensitive } from '../../model/settings';
import { looksLikeNumber } from '../../values/numbers';
import { lacks } from '../../model/preview';

/** One name in a word, with the value attached to it. */
export interface Match {
  readonly entry: NameEntry;
  /** As typed. */
  readonly name: string;
  readonly attached: string | undefined;
}

export type Reading =
  | { readonly kind: 'value' }
  /** `command` knows the names: the current one, or a default subcommand below it. */
  | { readonly kind: 'names'; readonly command: Command; readonly matches: readonly Match[] }
  | BadName;

export type BadName =
  | { readonly kind: 'unknown'; readonly name: string }
  | { readonly kind: 'ambiguous'; readonly name: string; readonly options: readonly string[] }
  | { readonly kind: 'dash'; readonly name: string; readonly meant: string }
  /**
   * A long name with one dash, such as `-force`. Read as a bundle, it would give the value `rest` to the short name
   * `taker`.
   */
  | {
      readonly kind: 'short-prefix';
      readonly name: string;
      readonly meant: string;
      readonly taker: string;
      readonly rest: string;
    };

const VALUE: Reading = { kind: 'value' };

/** What word processors, web pages and East Asian input methods put in place of a hyphen. */
export const TYPOGRAPHIC_DASHES = '\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u30fc\uff0d';

const TYPOGRAPHIC_PREFIX = new RegExp(`^(?:-?[${TYPOGRAPHIC_DASHES}]){1,2}-?`);

export function hasNamePrefix(word: string, { shortNamePrefix, longNamePrefix }: Settings): boolean {
  return word.startsWith(shortNamePrefix) || word.startsWith(longNamePrefix);
}

/** Whether the word is a value at any command. A word for which this says no may still be one. */
export function isSurelyPlain(word: string, settings: Settings): boolean {
  const first = word.charAt(0);
  const mayBeMisdashed = first === '-' || (first > '~' && TYPOGRAPHIC_DASHES.includes(first));
  return !mayBeMisdashed && !hasNamePrefix(word, settings) && word !== settings.endOfNamedArgs;
}

export const FLAG_VALUES = ['true', 'false'];

/** Whether the word is the value of the name just before it, under `flagsTakeValue`. */
export function isValueOfFlag(
  { argument, negated }: Pick<NameEntry, 'argument' | 'negated'>,
  word: string | undefined,
  { flagsTakeValue }: Settings,
): boolean {
  return flagsTakeValue && argument.isSwitch && !negated && FLAG_VALUES.includes(word as string);
}

/** `named` is the deepest command that the line has named. Its `Local` names hold in its default subcommands. */
export function readWord(command: Command, word: string, named: Command): Reading {
  const { settings } = command;
  if (!hasNamePrefix(word, settings)) return misdashed(command, word) ?? VALUE;
  if (word === settings.shortNamePrefix || word === settings.longNamePrefix) return VALUE;
  const name = nameIn(word, settings);
  const reading = findInDefaults(
    command,
    (candidate) => matchName(candidate, namesAt(candidate, named), word, name),
    (candidate) => defaultToAsk(candidate, word, name),
  );
  if (reading) return reading;
  if (looksLikeNumber(word) || name.includes(' ')) return VALUE;
  return misdashed(command, word) ?? { kind: 'unknown', name };
}

/**
 * The default subcommand, in which to look for the word. A preview lacks some types and so may misread a word. The
 * command is therefore built in full, with its call of `create`, if the word may be a name of it or of a default below it.
 */
function defaultToAsk(command: Command, word: string, name: string): Command | undefined {
  const preview = previewOfDefault(command);
  if (!preview || !lacks(preview, 'initializer')) return preview;
  return withDefaults(preview).some((each) => mayKnow(each, word, name)) ? builtDefault(command) : undefined;
}

function mayKnow(preview: Command, word: string, name: string): boolean {
  const { longNamePrefix, shortNamePrefix } = preview.settings;
  const negation = `${longNamePrefix}no-`;
  const isBundle = !word.startsWith(longNamePrefix) || longNamePrefix === shortNamePrefix;
  const spellings = [
    name,
    ...(name.toLowerCase().startsWith(negation) ? [longNamePrefix + name.slice(negation.length)] : []),
  ];
  const hasLetter = ({ names, formerNames }: Argument): boolean =>
    [...names, ...formerNames].some(({ text, long }) => !long && word.includes(text));
  return (
    lacks(preview, 'fields') ||
    spellings.some((each) => matchName(preview, preview.names, each, each)) ||
    (isBundle && preview.arguments.some(hasLetter))
  );
}

/**
 * The names that are valid at `command`: those of its own table, and the `Local` names of the commands from `named`
 * down to it.
 */
export function namesAt(command: Command, named: Command): NameTable {
  const { parent, names } = command;
  if (!parent || command.depth <= named.depth) return names;
  const above = namesAt(parent, named);
  const merged = (kind: keyof NameTable): NameTable[typeof kind] => {
    const locals = [...above[kind]].filter(
      ([key, { argument }]) => argument.spec.local && names[kind].get(key)?.argument.kind !== 'named',
    );
    return locals.length > 0 ? new Map([...names[kind], ...locals]) : names[kind];
  };
  return { exact: merged('exact'), folded: merged('folded') };
}

/** The word up to the first assign character after its prefix, which may hold that character too. */
export function nameIn(word: string, { assignChar, shortNamePrefix, longNamePrefix }: Settings): string {
  const lengthOf = (prefix: string): number => (word.startsWith(prefix) ? prefix.length : 1);
  const at = word.indexOf(assignChar, Math.max(lengthOf(shortNamePrefix), lengthOf(longNamePrefix)));
  return at < 0 ? word : word.slice(0, at);
}

function matchName(command: Command, names: NameTable, word: string, name: string): Reading | undefined {
  const { shortNamePrefix, longNamePrefix, assignChar, allowAbbreviations } = command.settings;
  const attached = name === word ? undefined : word.slice(name.length + assignChar.length);
  const isLong = word.startsWith(longNamePrefix);
  let entry = findName(names, name);
  if (!entry && isLong && allowAbbreviations && name !== longNamePrefix) {
    const options = expansionsOf(names, command.settings, name);
    if (options.length > 1) return { kind: 'ambiguous', name, options: options.map((option) => option.spelling) };
    entry = options[0];
  }
  if (entry) return { kind: 'names', command, matches: [{ entry, name, attached }] };
  const isShort = word.startsWith(shortNamePrefix) && !(isLong && longNamePrefix.length > shortNamePrefix.length);
  const matches = isShort ? matchBundle(names, command.settings, word) : undefined;
  return matches && (mistypedLong(command, names, name, matches, attached) ?? { kind: 'names', command, matches });
}

/** `-force` is not `-f orce` where `--force` is declared. */
function mistypedLong(
  command: Command,
  names: NameTable,
  name: string,
  matches: readonly Match[],
  assigned: string | undefined,
): BadName | undefined {
  const last = matches.at(-1);
  if (last?.attached === undefined || last.attached === assigned) return undefined;
  const { shortNamePrefix, longNamePrefix } = command.settings;
  const spelling = longNamePrefix + name.slice(shortNamePrefix.length);
  const entry = findInDefaults(
    command,
    (each) => findName(each === command ? names : each.names, spelling),
    soundDefault,
  );
  if (!entry?.long) return undefined;
  const letters = matches.map((match) => match.name.slice(shortNamePrefix.length)).join('');
  const taker = shortNamePrefix + letters;
  return { kind: 'short-prefix', name, meant: entry.spelling, taker, rest: name.slice(taker.length) };
}

/** The long names that start with `start`; two names of one argument count once. */
function expansionsOf(names: NameTable, settings: Settings, start: string): NameEntry[] {
  const fold = isCaseSensitive(settings, 'longName') ? (text: string) => text : (text: string) => text.toLowerCase();
  const prefix = fold(start);
  const [plain, negated] = [new Map<Argument, NameEntry>(), new Map<Argument, NameEntry>()];
  for (const entry of entriesOf(names)) {
    const { argument } = entry;
    const meaning = entry.negated ? negated : plain;
    if (!entry.long || !entry.listed || argument.spec.hidden || meaning.has(argument)) continue;
    if (fold(entry.spelling).startsWith(prefix)) meaning.set(argument, entry);
  }
  return [...plain.values(), ...negated.values()];
}

/** Reads `-abc` or `-nVALUE`. A bundle with one unknown letter is unknown as a whole. */
function matchBundle(names: NameTable, settings: Settings, word: string): Match[] | undefined {
  const { shortNamePrefix, assignChar, bundling } = settings;
  const matches: Match[] = [];
  for (let at = shortNamePrefix.length; at < word.length;) {
    const end = at + letterLength(word, at);
    const name = shortNamePrefix + word.slice(at, end);
    const entry = findName(names, name);
    if (!entry || (matches.length > 0 && !bundling)) return undefined;
    const assigned = word.startsWith(assignChar, end);
    const takesRest = assigned || (!entry.argument.flag && end < word.length);
    matches.push({
      entry,
      name,
      attached: takesRest ? word.slice(assigned ? end + assignChar.length : end) : undefined,
    });
    if (takesRest) break;
    at = end;
  }
  return matches;
}

/** A declared name behind a dash that only looks like a hyphen. */
function misdashed(command: Command, word: string): BadName | undefined {
  const dashes = TYPOGRAPHIC_PREFIX.exec(word)?.[0];
  if (!dashes) return undefined;
  const { longNamePrefix, shortNamePrefix } = command.settings;
  const name = nameIn(word, command.settings);
  const text = name.slice(dashes.length);
  const entry = findInDefaults(
    command,
    ({ names }) => findName(names, shortNamePrefix + text) ?? findName(names, longNamePrefix + text),
  );
  return entry && { kind: 'dash', name, meant: entry.spelling };
}
