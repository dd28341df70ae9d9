import type { Settings } from '../../contract/config';
import { refuse } from '../../contract/errors';
import type { Argument, Command, Name, NameEntry, NameTable } from '../model';
import { isBuiltIn, isOneLetter, spell } from './names';
import { isCaseSensitive } from '../settings';

/**
 * The spellings that a command accepts. In order of right: its declared names, their former names, the forms derived
 * from both, the spellings of the commands above, and last version and help.
 */
export function nameTable(
  own: readonly Argument[],
  builtIns: readonly Argument[],
  parent: Command | undefined,
  settings: Settings,
): NameTable {
  const table = { exact: new Map<string, NameEntry>(), folded: new Map<string, NameEntry>() };
  const sensitive = { long: isCaseSensitive(settings, 'longName'), short: isCaseSensitive(settings, 'shortName') };

  /** Gives the spelling to the argument, unless it is taken. Returns the entry that has taken it. */
  function claim(
    argument: Argument,
    name: Name,
    spelling: string,
    isListable: boolean,
    negated: boolean,
  ): NameEntry | undefined {
    const { long } = name;
    const exact = long ? sensitive.long : sensitive.short;
    const map = exact ? table.exact : table.folded;
    const key = exact ? spelling : spelling.toLowerCase();
    const taken = map.get(key);
    const isFormer = argument.formerNames.includes(name);
    if (!taken) map.set(key, { spelling, argument, long, listed: isListable && !isFormer, negated, isFormer });
    return taken;
  }

  function claimDeclared(argument: Argument, name: Name): void {
    const spelling = spell(name, settings);
    const taken = name.listed ? claim(argument, name, spelling, true, false) : undefined;
    if (taken)
      refuse(argument.place, `the name '${spelling}' is already taken by ${taken.argument.place}. Rename one of them.`);
  }

  function claimDerived(argument: Argument, name: Name): void {
    if (!name.long && !isOneLetter(name.text)) return;
    if (!name.long || !name.listed) claim(argument, name, settings.longNamePrefix + name.text, false, false);
    const listed = name.long && name.listed && !name.text.startsWith('no-');
    if (argument.isSwitch || argument.spec.negation)
      claim(argument, name, `${settings.longNamePrefix}no-${name.text}`, listed, true);
  }

  const named = own.filter((argument) => argument.kind === 'named');
  for (const claimName of [claimDeclared, claimDerived]) {
    for (const argument of named) for (const name of argument.names) claimName(argument, name);
    for (const argument of named) for (const name of argument.formerNames) claimName(argument, name);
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
