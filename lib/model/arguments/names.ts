import type { Settings } from '../../contract/config';
import { refuse } from '../../contract/errors';
import { isNonEmpty, itemAt, type NonEmpty } from '../../contract/lists';
import type { ArgumentContext, DeclaredArgument } from '../members/declared';
import type { Argument, Name, NameEntry, NameTable } from '../model';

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

export const isOneLetter = (text: string): boolean => text.length === letterLength(text, 0);

export const isTypable = (name: unknown): name is string =>
  // eslint-disable-next-line no-control-regex -- control characters are what it looks for
  typeof name === 'string' && /^[^\s\x00-\x1f\x7f-\x9f]+$/.test(name);

/** The listed names come first. */
export function namesOf(declared: DeclaredArgument, context: ArgumentContext): NonEmpty<Name> {
  const { spec, prefixes, place } = declared;
  const { assignChar } = context.settings;
  if (spec.kind === 'key') return longNames([declared.field], [kebabPlural(declared.field)], declared, context);
  if (spec.kind !== 'named') {
    return spec.names?.[0] === undefined ? fieldNames(declared, context) : [nameOf([spec.names[0]], true, true)];
  }
  const given = (spec.names ?? []).flatMap((name) => {
    const { text, long } = readName(name, place, assignChar);
    return long ? longNames([text], [], declared, context) : prefixes.length > 0 ? [] : [nameOf([text], false, true)];
  });
  given.sort((a, b) => Number(b.listed) - Number(a.listed));
  const names = isNonEmpty(given) ? given : fieldNames(declared, context);
  checkedName(names[0].text, names[0].text, place, assignChar);
  return names;
}

/** A long name also gets the spellings that the field of that name had: `tab-size` and `tabSize`. */
export function formerNamesOf({ spec, prefixes, place }: DeclaredArgument, { assignChar }: Settings): Name[] {
  return (spec.formerNames ?? []).flatMap((name) => {
    const { text, long } = readName(name, place, assignChar);
    if (!long) return prefixes.length > 0 ? [] : [nameOf([text], false, true)];
    const camelCase = text.replace(/-(.)/gu, (_, letter: string) => letter.toUpperCase());
    const spellings = prefixSpellings(prefixes).flatMap((spelt) =>
      [...new Set([text, camelCase, kebabPlural(text)])].map((each) => [...spelt, each]),
    );
    return spellings.map((parts, at) => nameOf(parts, true, at === 0));
  });
}

/** One letter is a short name and more is a long one, unless dashes say otherwise. */
function readName(name: string, place: string, assignChar: string): Pick<Name, 'text' | 'long'> {
  const text = checkedName(isTypable(name) ? name.replace(/^--?/, '') : '', name, place, assignChar);
  return { text, long: name.startsWith('-') ? name.startsWith('--') : !isOneLetter(text) };
}

const nameOf = (parts: readonly string[], long: boolean, listed: boolean): Name => ({
  text: parts.join('-'),
  parts,
  long,
  listed,
});

function checkedName(text: string, written: unknown, place: string, assignChar: string): string {
  if (!isTypable(text) || text.startsWith('-') || text.includes(assignChar)) {
    const advice = /\s/.test(String(written))
      ? "Give each name by itself, and the rest as modifiers: NamedArgument('port', 'p').Description('The port.')."
      : `Use text without spaces or '${assignChar}'.`;
    refuse(place, `'${String(written)}' cannot be typed as a name. ${advice}`);
  }
  return text;
}

/** The field's name in kebab case. Its other spellings are accepted but not listed. */
function fieldNames(declared: DeclaredArgument, context: ArgumentContext): NonEmpty<Name> {
  const { field, prefixes, spec } = declared;
  if (isOneLetter(field) && prefixes.length === 0 && spec.kind === 'named') return [nameOf([field], false, true)];
  return longNames([kebabPlural(field), kebabCase(field)], [field], declared, context);
}

/**
 * Each spelling under the argument's prefixes, in kebab case and as they are written. One of `listable` is listed: the
 * first that no other argument has, or else the last.
 */
function longNames(
  listable: NonEmpty<string>,
  unlisted: readonly string[],
  declared: DeclaredArgument,
  { isTaken }: ArgumentContext,
): NonEmpty<Name> {
  const withPrefixes = (texts: readonly string[]): Name[] =>
    prefixSpellings(declared.prefixes).flatMap((prefixes) =>
      texts.map((text) => nameOf([...prefixes, text], true, false)),
    );
  const options = withPrefixes(listable);
  const last = itemAt(options, options.length - 1);
  const listed = options.find(({ text }) => text === last.text || !isTaken(text, declared)) ?? last;
  const others = new Map(
    [...options.slice(options.indexOf(listed)), ...withPrefixes(unlisted)].map((name) => [name.text, name]),
  );
  others.delete(listed.text);
  return [{ ...listed, listed: true }, ...others.values()];
}

/** The prefixes of `Include` fields in kebab case, and as they are written. */
export const prefixSpellings = (prefixes: readonly string[]): (readonly string[])[] =>
  prefixes.length > 0 ? [prefixes.map(kebabCase), prefixes] : [prefixes];

export const spell = (name: Name, settings: Settings): string =>
  (name.long ? settings.longNamePrefix : settings.shortNamePrefix) + name.text;

export function findName({ exact, folded }: NameTable, spelling: string): NameEntry | undefined {
  return exact.get(spelling) ?? folded.get(spelling.toLowerCase());
}

export const entriesOf = ({ exact, folded }: NameTable): NameEntry[] => [...exact.values(), ...folded.values()];

export const isBuiltIn = ({ kind }: Argument): boolean => kind === 'help' || kind === 'version';
