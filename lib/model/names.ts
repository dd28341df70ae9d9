import type { Settings } from '../contract/config';
import { refuse } from '../contract/errors';
import { isNonEmpty, type NonEmpty } from '../contract/lists';
import type { ArgumentContext, DeclaredArgument } from './declared';
import type { Argument, Command, Name, NameEntry, NameTable } from './model';
import { isCaseSensitive } from './settings';

/** `dryRun` and `HTTPServer` become `dry-run` and `http-server`. */
export function kebabCase(name: string): string {
  // A character is a capital if lower-casing changes it, which also holds outside ASCII.
  const isUpper = (char = ''): boolean => char !== char.toLowerCase();
  const isLower = (char = ''): boolean => char !== char.toUpperCase() || /\d/.test(char);
  const startsWord = (char: string, at: number, all: string[]): boolean =>
    isUpper(char) &&
    (isLower(all[at - 1]) || (isUpper(all[at - 1]) && isLower(all[at + 1]) && !/\d/.test(all[at + 1] ?? '')));
  return [...name].map((char, at, all) => (startsWord(char, at, all) ? '-' : '') + char.toLowerCase()).join('');
}

/** In an argument's name, a lone `s` after capitals is their plural: `allowedIPs` becomes `allowed-ips`. */
const kebabPlural = (name: string): string =>
  kebabCase(
    name.replace(
      /([A-Z]{2})s(?![a-z])([A-Z]?)/g,
      (_, capitals: string, next: string) => `${capitals}S${next && `-${next}`}`,
    ),
  );

/** The length of the character at `at`, in code units. */
export const letterLength = (text: string, at: number): number => ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);

const isOneLetter = (text: string): boolean => text.length === letterLength(text, 0);

export const isTypable = (name: unknown): name is string =>
  // eslint-disable-next-line no-control-regex -- control characters are what it looks for
  typeof name === 'string' && /^[^\s\x00-\x1f\x7f-\x9f]+$/.test(name);

export function namesOf(declared: DeclaredArgument, context: ArgumentContext): NonEmpty<Name> {
  const { spec, prefixes, place } = declared;
  const { assignChar } = context.settings;
  if (spec.kind !== 'named') {
    return spec.names?.[0] === undefined
      ? fieldNames(declared, context)
      : [{ text: spec.names[0], long: true, listed: true }];
  }
  const given = (spec.names ?? [])
    .map((name): Name => {
      const text = checkedName(isTypable(name) ? name.replace(/^--?/, '') : '', name, place, assignChar);
      return {
        text: withPrefixes(prefixes, text),
        long: name.startsWith('-') ? name.startsWith('--') : !isOneLetter(text),
        listed: true,
      };
    })
    .filter(({ long }) => long || prefixes.length === 0);
  const names = isNonEmpty(given) ? given : fieldNames(declared, context);
  checkedName(names[0].text, names[0].text, place, assignChar);
  return names;
}

function checkedName(text: string, written: unknown, place: string, assignChar: string): string {
  if (!isTypable(text) || text.startsWith('-') || text.includes(assignChar)) {
    refuse(place, `'${String(written)}' cannot be typed as a name. Use text without spaces or '${assignChar}'.`);
  }
  return text;
}

const withPrefixes = (prefixes: readonly string[], text: string): string => [...prefixes, text].join('-');

/** The field's name in kebab case. Its other spellings are accepted but not listed. */
function fieldNames(declared: DeclaredArgument, { isTaken }: ArgumentContext): NonEmpty<Name> {
  const { field, prefixes, spec } = declared;
  if (isOneLetter(field) && prefixes.length === 0 && spec.kind === 'named')
    return [{ text: field, long: false, listed: true }];
  const literal = withPrefixes(prefixes, kebabCase(field));
  const plural = withPrefixes(prefixes, kebabPlural(field));
  const text = plural === literal || isTaken(plural, declared) ? literal : plural;
  const others = [...new Set([literal, withPrefixes(prefixes, field)])].filter((other) => other !== text);
  return [{ text, long: true, listed: true }, ...others.map((other) => ({ text: other, long: true, listed: false }))];
}

export const spell = (name: Name, settings: Settings): string =>
  (name.long ? settings.longNamePrefix : settings.shortNamePrefix) + name.text;

export function findName({ exact, folded }: NameTable, spelling: string): NameEntry | undefined {
  return exact.get(spelling) ?? folded.get(spelling.toLowerCase());
}

export const entriesOf = ({ exact, folded }: NameTable): NameEntry[] => [...exact.values(), ...folded.values()];

export const isBuiltIn = ({ kind }: Argument): boolean => kind === 'help' || kind === 'version';

/**
 * The spellings that a command accepts. In order of right: its declared names, the forms derived from them,
 * the spellings of the commands above, and last version and help.
 */
export function nameTable(
  own: readonly Argument[],
  builtIns: readonly Argument[],
  parent: Command | undefined,
  settings: Settings,
): NameTable {
  const table = { exact: new Map<string, NameEntry>(), folded: new Map<string, NameEntry>() };
  const sensitive = { long: isCaseSensitive(settings, 'longName'), short: isCaseSensitive(settings, 'shortName') };

  /** Gives the spelling to the argument, unless another argument has it. Returns that other argument's entry. */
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
    const taken = map.get(key);
    if (!taken) map.set(key, { spelling, argument, long, listed, negated });
    return taken;
  }

  const named = own.filter((argument) => argument.kind === 'named');
  for (const argument of named) {
    for (const name of argument.names) {
      const spelling = spell(name, settings);
      const taken = name.listed ? claim(argument, name, spelling, true, false) : undefined;
      if (taken)
        refuse(
          argument.place,
          `the name '${spelling}' is already taken by ${taken.argument.place}. Rename one of them.`,
        );
    }
  }
  for (const argument of named) {
    for (const name of argument.names) {
      if (!name.long && !isOneLetter(name.text)) continue;
      if (!name.long || !name.listed) claim(argument, name, settings.longNamePrefix + name.text, false, false);
      const listed = name.long && name.listed && !name.text.startsWith('no-');
      if (argument.isSwitch || argument.spec.negation)
        claim(argument, name, `${settings.longNamePrefix}no-${name.text}`, listed, true);
    }
  }
  for (let above = parent; above; above = above.parent) {
    for (const kind of ['exact', 'folded'] as const) {
      above.names[kind].forEach((entry, key) => {
        if (!table[kind].has(key) && !isBuiltIn(entry.argument) && !entry.argument.spec.local)
          table[kind].set(key, entry);
      });
    }
  }
  for (const argument of builtIns) {
    for (const name of argument.names) claim(argument, name, spell(name, settings), true, false);
  }
  return table;
}
