import type { Settings } from '../../contract/config';
import { refuse } from '../../contract/errors';
import type { SubCommandsSpec } from '../../declare/records/specs';
import type { Declared } from '../members/declared';
import { classNameOf } from '../members/instances';
import { isNotLoaded, loadedClassOf, notLoaded } from './lazy';
import type { Command, CommandHead, LoadedClasses, SubCommand, SubCommands } from '../model';
import { isTypable } from '../arguments/names';
import { isCaseSensitive } from '../settings';
import { type Entry, loadedHeadOf, readEntry } from './subcommand-entries';
import { isMistakeOfCommand } from '../preview';

/** What the subcommands of one command are built with. */
export interface SubCommandBuilder {
  readonly settings: Settings;
  readonly loadedClasses: LoadedClasses;
  readonly build: (head: CommandHead, asPreview: boolean) => Command;
}

export function subCommandsOf(declared: Declared<SubCommandsSpec>, builder: SubCommandBuilder): SubCommands {
  const { spec, place, instanceIndex, field } = declared;
  const { settings } = builder;
  const entries = spec.entries ?? spec.reflection?.classes?.() ?? [];
  if (entries.length === 0) refuse(place, 'it has no subcommands. List their classes: SubCommands(First, Second).');
  const key = isCaseSensitive(settings, 'subCommand') ? (word: string) => word : (word: string) => word.toLowerCase();
  const byName = new Map<string, SubCommand>();
  const labelOf = (each: SubCommand): string => (each.class ? classNameOf(each.class) : `the Lazy '${each.name}'`);
  const both = (a: SubCommand, b: SubCommand): string => `${labelOf(a)} and ${labelOf(b)} are both`;
  let chosenDefault: SubCommand | undefined;

  const list = entries.map((given, index) => {
    const entry = readEntry(given, place);
    if (!entry) refuse(place, `subcommand ${index + 1} is not a class. Declare each class before its parent.`);
    const subcommand = builtOnDemand(entry, place, builder);
    for (const name of [subcommand.name, ...subcommand.aliases]) {
      if (!isTypable(name) || name.startsWith(settings.shortNamePrefix) || name.startsWith(settings.longNamePrefix)) {
        refuse(
          place,
          `'${String(name)}' cannot name a subcommand. Give its class a @Command('name') without spaces or a prefix.`,
        );
      }
      const taker = byName.get(key(name));
      if (taker) refuse(place, `${both(taker, subcommand)} named '${name}'. Rename one of them.`);
      byName.set(key(name), subcommand);
    }
    if (entry.isDefault) {
      if (chosenDefault) refuse(place, `${both(chosenDefault, subcommand)} Default(). Keep one default.`);
      chosenDefault = subcommand;
    }
    return subcommand;
  });
  return {
    instanceIndex,
    field,
    place,
    spec,
    list,
    find: (word) => byName.get(key(word)),
    default: chosenDefault,
    required: spec.required ?? false,
  };
}

function builtOnDemand(entry: Entry, place: string, { build, loadedClasses }: SubCommandBuilder): SubCommand {
  const { name, aliases, spec } = entry.listing;
  let built: Command | undefined;

  function head(): CommandHead {
    if (entry.kind === 'class') return entry.listing;
    const loaded = loadedClassOf(entry.lazy, loadedClasses);
    if (!loaded) throw notLoaded(entry.lazy, loadedClasses, place, name);
    return loadedHeadOf(entry.listing, loaded);
  }

  return {
    name,
    aliases,
    spec,
    class: entry.kind === 'class' ? entry.listing.class : undefined,
    isLoaded: () => entry.kind === 'class' || loadedClassOf(entry.lazy, loadedClasses) !== undefined,
    command: () => (built = built?.gaps.length === 0 ? built : build(head(), false)),
    preview() {
      try {
        return (built ??= build(head(), true));
      } catch (error) {
        if (!isMistakeOfCommand(error) || (entry.isDefault && isNotLoaded(error))) throw error;
        return undefined;
      }
    },
  };
}
