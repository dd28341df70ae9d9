// What the decorators' records tell of a program's secrets. It builds no command.
import type { Class, MemberSpec } from '../declare/specs';
import { ListRoot } from '../model/command';
import { loadedClassOf } from '../model/lazy';
import { type Command, commandAt } from '../model/model';
import { declaredNames, type RecordedMember, recordedMembersOf } from '../model/recorded-members';
import { isSameCommandName } from '../model/settings';
import { readEntry } from '../model/subcommand-entries';
import type { Scan } from '../parse/scan-state';

export interface Secrets {
  /** The names of the secret arguments of all commands, in lower case and without dashes. */
  readonly names: readonly string[];
  /** The names of all arguments, in the same form. */
  readonly allNames: readonly string[];
  /** A command that the line reaches or names has a secret. Their parents and default subcommands count too. */
  readonly areOnLine: boolean;
  /** One of those secrets is a positional, so any plain word may be its value. */
  readonly positionalOnLine: boolean;
  /** Some command has a secret positional. Its value may be on a line that has left out that command's name. */
  readonly positional: boolean;
}

/** A command of the tree, as far as its records tell. */
interface RecordedCommand {
  readonly names: readonly string[];
  /** Undefined where the class is not loaded or not yet defined, and so may have any secret. */
  readonly members: readonly RecordedMember[] | undefined;
  readonly isDefault: boolean;
  readonly subcommands: readonly RecordedCommand[];
}

const UNKNOWN_COMMAND: RecordedCommand = { names: [], members: undefined, isDefault: true, subcommands: [] };

/** Undefined for a program that has none. */
export function secretsOf({ named, line }: Scan): Secrets | undefined {
  const root = commandAt(named, 0);
  const tree = recordedCommand(root.class, { names: [], isDefault: true }, root, []);
  const all = wholeTree(tree);
  const secretsIn = (commands: readonly RecordedCommand[]): RecordedMember[] =>
    commands.flatMap(({ members = [] }) => members.filter(({ spec }) => 'secret' in spec && spec.secret));
  const mayHavePositionalSecret = (command: RecordedCommand): boolean =>
    !command.members || secretsIn([command]).some(({ spec }) => spec.kind !== 'named' && spec.kind !== 'key');
  if (all.every(({ members }) => members) && secretsIn(all).length === 0) return undefined;
  const words = [...new Set(line)];
  const onLine = reachedIn(tree, ({ names }) =>
    names.some((name) => words.some((word) => isSameCommandName(root.settings, word, name))),
  );
  const namesIn = (members: readonly RecordedMember[]): string[] => [
    ...new Set(members.flatMap(declaredNames).map((name) => name.toLowerCase())),
  ];
  return {
    names: namesIn(secretsIn(all)),
    allNames: namesIn(all.flatMap(({ members = [] }) => members)),
    areOnLine: onLine.some(({ members }) => !members) || secretsIn(onLine).some(({ spec }) => spec.kind !== 'key'),
    positionalOnLine: onLine.some(mayHavePositionalSecret),
    positional: all.some((each) => each.members && mayHavePositionalSecret(each)),
  };
}

function recordedCommand(
  own: Class | undefined,
  listed: Pick<RecordedCommand, 'names' | 'isDefault'>,
  root: Command,
  above: readonly Class[],
): RecordedCommand {
  if (!own) return { ...listed, members: undefined, subcommands: [] };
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
      const own = entry.kind === 'class' ? entry.listing : loadedClassOf(entry.lazy, root.loadedClasses);
      const names = [entry.listing.name, ...entry.listing.aliases];
      return recordedCommand(own?.class, { names, isDefault: entry.isDefault }, root, above);
    });
  } catch {
    // A class is not yet defined, or has a mistake.
    return [UNKNOWN_COMMAND];
  }
}

const wholeTree = (command: RecordedCommand): RecordedCommand[] => [command, ...command.subcommands.flatMap(wholeTree)];

/** This command, and those below it that are its default, that the line names, or that lead to one that the line names. */
function reachedIn(command: RecordedCommand, isNamed: (command: RecordedCommand) => boolean): RecordedCommand[] {
  const reached = command.subcommands.filter((each) => each.isDefault || wholeTree(each).some(isNamed));
  return [command, ...reached.flatMap((each) => reachedIn(each, isNamed))];
}
