import type { Settings } from '../config';
import { refuse } from '../errors';
import type { DeclaredArgument } from './members';
import type { Argument, Name, NameEntry, NameTable } from './model';
import { isCaseSensitive } from './settings';

/** `dryRun` and `HTTPServer` become `dry-run` and `http-server`. */
export function kebabCase(name: string): string {
  if (/^[a-z\d]*$/.test(name)) return name;
  // A character is a capital if lower-casing changes it, which also holds outside ASCII.
  const isUpper = (char = ''): boolean => char !== char.toLowerCase();
  const isLower = (char = ''): boolean => char !== char.toUpperCase() || /\d/.test(char);
  const startsWord = (char: string, at: number, all: string[]): boolean =>
    isUpper(char) &&
    (isLower(all[at - 1]) || (isUpper(all[at - 1]) && isLower(all[at + 1]) && !/\d/.test(all[at + 1]!)));
  return [...name].map((char, at, all) => (startsWord(char, at, all) ? '-' : '') + char.toLowerCase()).join('');
}

const isOneLetter = (text: string): boolean => text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1);

export const isTypable = (name: unknown): name is string =>
  // eslint-disable-next-line no-control-regex -- control characters are what it looks for
  typeof name === 'string' && /^[^\s\x00-\x1f\x7f-\x9f]+$/.test(name);

export function namesOf({ spec, field, place }: DeclaredArgument, settings: Settings): Name[] {
  if (spec.kind !== 'named') return [{ text: spec.names?.[0] ?? kebabCase(field), long: true, listed: true }];
  const implied = !spec.names?.length;
  const given = implied ? [isOneLetter(field) ? field : kebabCase(field)] : spec.names;
  const names = given.map((name): Name => {
    const text = isTypable(name) ? name.replace(/^--?/, '') : '';
    if (text === '' || text.startsWith('-') || text.includes(settings.assignChar)) {
      refuse(
        place,
        `'${String(name)}' cannot be typed as a name. Use text without spaces or '${settings.assignChar}'.`,
      );
    }
    return { text, long: name.startsWith('-') ? name.startsWith('--') : !isOneLetter(text), listed: true };
  });
  return implied && given[0] !== field ? [...names, { text: field, long: true, listed: false }] : names;
}

export const spell = (name: Name, settings: Settings): string =>
  (name.long ? settings.longNamePrefix : settings.shortNamePrefix) + name.text;

export function findName({ exact, folded }: NameTable, spelling: string): NameEntry | undefined {
  return exact.get(spelling) ?? (folded.size > 0 ? folded.get(spelling.toLowerCase()) : undefined);
}

export const entriesOf = ({ exact, folded }: NameTable): NameEntry[] => [...exact.values(), ...folded.values()];

export const isBuiltIn = ({ kind }: Argument): boolean => kind === 'help' || kind === 'version';

/**
 * The spellings that a command accepts. In order of right: its declared names, the forms derived from them,
 * its parent's spellings, and last help and version.
 */
export function nameTable(
  own: readonly Argument[],
  builtIns: readonly Argument[],
  parent: NameTable | undefined,
  settings: Settings,
): NameTable {
  const table = { exact: new Map<string, NameEntry>(), folded: new Map<string, NameEntry>() };
  const sensitive = { long: isCaseSensitive(settings, 'longName'), short: isCaseSensitive(settings, 'shortName') };

  /** Returns the entry that already has this spelling, if one does. */
  function claim(
    argument: Argument,
    { long }: Name,
    spelling: string,
    listed: boolean,
    negated: boolean,
  ): NameEntry | undefined {
    const exact = long ? sensitive.long : sensitive.short;
    const map = exact ? table.exact : table.folded;
    const key = exact ? spelling : spelling.toLowerCase();
    const holder = map.get(key);
    if (!holder) map.set(key, { spelling, argument, long, listed, negated });
    return holder;
  }

  const named = own.filter((argument) => argument.kind === 'named');
  for (const argument of named) {
    for (const name of argument.names) {
      const spelling = spell(name, settings);
      const holder = name.listed ? claim(argument, name, spelling, true, false) : undefined;
      if (holder)
        refuse(
          argument.place,
          `the name '${spelling}' is already taken by ${holder.argument.place}. Rename one of them.`,
        );
    }
  }
  for (const argument of named) {
    for (const name of argument.names) {
      if (!name.long && !isOneLetter(name.text)) continue;
      if (!name.long || !name.listed) claim(argument, name, settings.longNamePrefix + name.text, false, false);
      const listed = name.long && name.listed && !name.text.startsWith('no-');
      if (argument.negatable) claim(argument, name, `${settings.longNamePrefix}no-${name.text}`, listed, true);
    }
  }
  for (const kind of ['exact', 'folded'] as const) {
    parent?.[kind].forEach((entry, key) => {
      if (!table[kind].has(key) && !isBuiltIn(entry.argument)) table[kind].set(key, entry);
    });
  }
  for (const argument of builtIns) {
    for (const name of argument.names) claim(argument, name, spell(name, settings), true, false);
  }
  return table;
}
