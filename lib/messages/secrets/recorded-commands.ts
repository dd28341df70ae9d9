// A program's commands, as far as the decorators' records tell. It builds no command.
import type { Class, MemberSpec } from '../../declare/records/specs';
import { ListRoot } from '../../model/command';
import { loadedClassOf, notLoaded } from '../../model/subcommands/lazy';
import type { Command } from '../../model/model';
import { type RecordedMember, recordedMembersOf } from '../../model/members/recorded-members';
import { readEntry } from '../../model/subcommands/subcommand-entries';

export interface RecordedCommand {
  readonly names: readonly string[];
  /** Undefined where the class is not loaded or not yet defined. */
  readonly members: readonly RecordedMember[] | undefined;
  readonly isDefault: boolean;
  readonly subcommands: readonly RecordedCommand[];
  /** Set for a `Lazy` command that is not loaded. `id` is the same each time that the records are read. */
  readonly unloaded?: { readonly id: object; readonly load: () => Promise<void> };
}

const UNKNOWN_COMMAND: RecordedCommand = { names: [], members: undefined, isDefault: true, subcommands: [] };

export const recordedTreeOf = (root: Command): RecordedCommand =>
  recordedCommand(root.class, { names: [], isDefault: true }, root, []);

/** This command and all below it. */
export const allIn = (command: RecordedCommand): RecordedCommand[] => [command, ...command.subcommands.flatMap(allIn)];

function recordedCommand(
  own: Class,
  listed: Pick<RecordedCommand, 'names' | 'isDefault'>,
  root: Command,
  above: readonly Class[],
): RecordedCommand {
  const members = recordedMembersOf(own);
  // The root of `CLI([...])` has no records.
  const specs = own === ListRoot && root.subcommands ? [root.subcommands.spec] : members.map(({ spec }) => spec);
  const subcommands = above.includes(own) ? [] : specs.flatMap((spec) => subcommandsIn(spec, root, [...above, own]));
  return { ...listed, members, subcommands };
}

function subcommandsIn(spec: MemberSpec, root: Command, above: readonly Class[]): RecordedCommand[] {
  try {
    const entries = spec.kind === 'subcommands' ? (spec.entries ?? spec.reflection?.classes?.() ?? []) : [];
    return entries.flatMap((given) => {
      const entry = readEntry(given, '');
      if (!entry) return [];
      const { name, aliases } = entry.listing;
      const listed = { names: [name, ...aliases], isDefault: entry.isDefault };
      if (entry.kind === 'class') return recordedCommand(entry.listing.class, listed, root, above);
      const loaded = loadedClassOf(entry.lazy, root.loadedClasses);
      if (loaded) return recordedCommand(loaded.class, listed, root, above);
      const { load } = notLoaded(entry.lazy, root.loadedClasses, root.name, name);
      return { ...listed, members: undefined, subcommands: [], unloaded: { id: entry.lazy.load, load } };
    });
  } catch {
    // A class is not yet defined, or has a mistake.
    return [UNKNOWN_COMMAND];
  }
}
