// Walks the keys of a config file, and turns those of the invoked commands into inputs.
import type { Argument, Command, SubCommand } from '../../model/model';
import { type Entries, entriesIn, kindOf } from './keyed-values';
import { keysFor, keysOf } from './keys';
import {
  holdsTable,
  type KeyMeaning,
  meaningOf,
  type Scope,
  type Section,
  subcommandTable,
  type Table,
  topTable,
} from './tables';
import { withPathsFrom } from './relative-paths';
import { inputsFor } from './values';
import { type KeyFault, type KeyProblem, ProblemFound, type Warning } from '../problem';
import type { ReadFile } from './given-key';
import { type Input, withCurrentNamesWinning } from '../bind/value-source';
import { lacks } from '../../model/preview';

/** What one walk through a file knows and has found. */
interface Walk {
  readonly file: ReadFile;
  /** The commands of this run, root first. The sections of other commands are only checked. */
  readonly invoked: readonly Command[];
  /** For each section, the key that has given each argument or subcommand so far. Former names count apart. */
  readonly seen: Map<Section, Map<object, string>>;
  /** A parent's keys stand under the subcommand whose section has them, and all others under the file's command. */
  readonly tiers: Map<Command, Input[]>;
  readonly owner: Command;
  readonly warn: (warning: Warning) => void;
}

/** One key of the file. `section` has the keys above it, each with a dot after it. */
interface Entry {
  readonly section: string;
  readonly key: string;
  readonly value: unknown;
}

/**
 * The inputs of the file that `owner` names, in tiers: one for each invoked command from the deepest up to `owner`.
 * The last has the file's ordinary keys, and those before it have the parents' keys in a subcommand's section.
 */
export function inputTiers(
  file: ReadFile,
  owner: Command,
  invoked: readonly Command[],
  warn: Walk['warn'],
): (readonly Input[])[] {
  const walk: Walk = { file, invoked, owner, warn, seen: new Map(), tiers: new Map() };
  readTable(walk, topTable(owner), file.entries, '');
  const givenDeeper = new Set<Argument>();
  return invoked
    .slice(owner.depth)
    .reverse()
    .map((command) => {
      const inputs = (walk.tiers.get(command) ?? []).filter(
        ({ argument }) => argument.spec.merge || !givenDeeper.has(argument),
      );
      for (const { argument } of inputs) givenDeeper.add(argument);
      return withCurrentNamesWinning(inputs);
    });
}

/** Throws `NotLoaded` for a `Lazy` command whose section is also an include's, since only its class tells whose a key is. */
export function loadSharedSections(command: Command, entries: Entries): void {
  for (const [key, value] of entries) {
    const subcommand = kindOf(value) === 'object' ? command.subcommands?.find(key) : undefined;
    if (!subcommand) continue;
    if (!subcommand.isLoaded() && keysOf(command, []).sections.has(key)) subcommand.command();
    const below = subcommand.isLoaded() ? subcommand.preview() : undefined;
    if (below) loadSharedSections(below, entriesIn(value) ?? []);
  }
}

function readTable(walk: Walk, table: Table, entries: Entries, section: string): void {
  for (const [key, value] of entries) {
    const entry = { section, key, value };
    const meaning = meaningOf(table, key);
    const [argument, second] = meaning?.arguments ?? [];
    if (!meaning) {
      if (key !== '$schema' && value !== undefined) readUnknownKey(walk, table, entry);
    } else if (kindOf(value) === 'object' && holdsTable(meaning)) {
      readTableBelow(walk, table, meaning, entry);
    } else if (second && !meaning.subcommand) {
      fail(walk, entry, { kind: 'ambiguous-key', meanings: meaning.arguments });
    } else if (kindOf(value) !== 'null') {
      if (!argument || second) fail(walk, entry, { kind: 'wrong-type', wanted: 'section', found: kindOf(value) });
      readValue(walk, meaning.scope, argument, entry);
    }
  }
}

function readUnknownKey(walk: Walk, table: Table, entry: Entry): void {
  const policy = walk.file.unknownKeys;
  if (policy === 'ignore') return;
  const fault = { kind: 'unknown-key', known: table.flatMap(({ keys }) => keys.suggestible(entry.key)) } as const;
  if (policy === 'warn') walk.warn(problemOf(walk, entry, fault));
  else fail(walk, entry, fault);
}

function readTableBelow(walk: Walk, table: Table, meaning: KeyMeaning, entry: Entry): void {
  const { scope, subcommand, included } = meaning;
  const entries = entriesIn(entry.value) ?? [];
  const section = `${entry.section}${entry.key}.`;
  if (!subcommand) return readTable(walk, included, entries, section);
  noteSeen(walk, scope, subcommand, entry);
  const command = sectionCommand(scope.command, subcommand);
  if (command) return readTable(walk, subcommandTable(table, meaning, command), entries, section);
  const ownIncludes = included.filter((each) => each.command === scope.command);
  const known = entries.filter(([key]) => meaningOf(ownIncludes, key));
  readTable(walk, ownIncludes, known, section);
}

function readValue(walk: Walk, scope: Scope, argument: Argument, entry: Entry): void {
  const { file, invoked, tiers } = walk;
  const { section, key, value } = entry;
  const isFormer = scope.keys.formerKeys.has(key);
  noteSeen(walk, scope, isFormer ? argument.formerNames : argument, entry, argument);
  if (argument.spec.configFile) fail(walk, entry, { kind: 'nested-config' }, argument);
  const origin = { source: 'config', key: section + key, path: file.path } as const;
  const { messages } = walk.owner.settings;
  const inputs = inputsFor(
    { argument, origin, file, key, messages, fail: (fault) => fail(walk, entry, fault, argument) },
    value,
  );
  const { command } = scope.section;
  if (!invoked.includes(command)) return;
  const [currentKey = argument.field] = keysFor(argument.names, scope.prefixes);
  const renamed = isFormer ? { currentName: section + currentKey } : undefined;
  const tierOwner = command === scope.command ? walk.owner : command;
  const tier = tiers.get(tierOwner) ?? [];
  tiers.set(tierOwner, tier);
  for (const given of inputs) {
    const input = file.folder === undefined ? given : withPathsFrom(file.folder, given);
    tier.push(renamed ? { ...input, renamed } : input);
  }
}

/** Refuses a second key for one target. */
function noteSeen(walk: Walk, { section }: Scope, target: object, entry: Entry, argument?: Argument): void {
  const seen = walk.seen.get(section) ?? new Map<object, string>();
  const earlier = seen.get(target);
  if (earlier !== undefined) fail(walk, entry, { kind: 'same-key', earlier }, argument);
  walk.seen.set(section, seen.set(target, entry.section + entry.key));
}

function fail(walk: Walk, entry: Entry, fault: KeyFault, argument?: Argument): never {
  throw new ProblemFound(problemOf(walk, entry, fault, argument));
}

function problemOf({ file }: Walk, { section, key }: Entry, fault: KeyFault, argument?: Argument): KeyProblem {
  return { kind: 'config-key', argument, path: file.path, section, key, fault };
}

/**
 * The command to check a section against. Undefined if that is not loaded, or could not be built without calling
 * `create`.
 */
function sectionCommand(parent: Command, subcommand: SubCommand): Command | undefined {
  if (!subcommand.isLoaded()) return undefined;
  const preview = subcommand.preview();
  if (preview) return lacks(preview, 'fields') ? undefined : preview;
  return parent.settings.create ? undefined : subcommand.command();
}
