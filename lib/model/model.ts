// The command model: what the parser, help and completion all read.
import type { Settings } from '../config';
import type { ArgumentSpec, Class, CommandSpec, GroupSpec } from '../declare/specs';
import type { Verdict } from '../declare/steps';
import type { Shape } from '../declare/value-types';
import type { Converter } from '../values/converter';

/** A field of one of a command's holders: its own instance (0) or an included one. */
export interface Slot {
  readonly holder: number;
  readonly field: string;
  /** `Class.field`, for definition errors. */
  readonly place: string;
}

/** How an argument takes and converts values. */
export interface Values {
  readonly shape: Shape;
  readonly converter: Converter;
  /** Whether a value follows the name. A boolean flag's is `optional`, and only ever follows the assign character. */
  readonly presence: 'none' | 'optional' | 'required';
  /** A boolean or a counter, or anything else that is typed without a value. */
  readonly flag: boolean;
  readonly negatable: boolean;
  /** Takes several words after one name, or at one position. */
  readonly several: boolean;
  /** Bounds on the number of values, when the argument is used. */
  readonly min: number;
  readonly max: number;
  /** The bounds hold for each use, not for the whole line. */
  readonly boundsPerUse: boolean;
  readonly separator: string | undefined;
  /** Stands between a map's key and value. */
  readonly keySign: string;
}

export interface Argument extends Slot, Values {
  readonly kind: ArgumentSpec['kind'] | 'help' | 'version';
  readonly spec: ArgumentSpec;
  /** The depth of its command. */
  readonly depth: number;
  /** Its place in its command's `arguments`. */
  readonly index: number;
  /** What messages call it: `--jobs`, or a positional's name. */
  readonly label: string;
  readonly names: readonly Name[];
  readonly required: boolean;
  readonly method: boolean;
  readonly initial: unknown;
}

/** A name without its prefix. */
export interface Name {
  readonly text: string;
  readonly long: boolean;
  readonly listed: boolean;
}

/** One spelling that the scanner accepts. */
export interface NameEntry {
  /** With its prefix. */
  readonly spelling: string;
  readonly argument: Argument;
  readonly long: boolean;
  readonly listed: boolean;
  readonly negated: boolean;
}

export interface NameTable {
  readonly exact: ReadonlyMap<string, NameEntry>;
  /** The names whose letter case does not matter, by their lower case. */
  readonly folded: ReadonlyMap<string, NameEntry>;
}

/** A positional, with the number of words it needs and can take. */
export interface Position {
  readonly argument: Argument;
  readonly minWords: number;
  readonly maxWords: number;
}

export interface Positions {
  readonly list: readonly Position[];
  readonly minWords: number;
  readonly maxWords: number;
  /** While a command has this many positional words, a greedy positional takes the next word whatever it is. */
  readonly greedyFrom: number;
  readonly greedyUntil: number;
}

export interface Group {
  readonly spec: GroupSpec;
  readonly members: readonly Argument[];
}

export interface Rules {
  readonly groups: readonly Group[];
  readonly requires: ReadonlyMap<Argument, readonly Argument[]>;
  /** Who cannot be used with whom, in both directions: from `ConflictsWith` and from exclusive groups. */
  readonly rivals: ReadonlyMap<Argument, readonly Argument[]>;
}

/** What is known of a command without making an instance of it. */
export interface CommandHead {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly spec: CommandSpec;
  readonly class: Class;
}

export interface SubCommand extends CommandHead {
  /** Builds and checks the command on the first call. */
  readonly command: () => Command;
}

export interface SubCommands extends Slot {
  readonly list: readonly SubCommand[];
  readonly find: (word: string) => SubCommand | undefined;
  readonly default: SubCommand | undefined;
  readonly required: boolean;
}

export interface Inclusion extends Slot {
  readonly class: Class;
}

export interface Command extends CommandHead {
  readonly settings: Settings;
  readonly parent: Command | undefined;
  readonly depth: number;
  /** Inclusion `n` makes holder `n + 1`. */
  readonly inclusions: readonly Inclusion[];
  readonly arguments: readonly Argument[];
  /** Its own names, those it inherits, and help and version. */
  readonly names: NameTable;
  readonly positions: Positions;
  readonly trailing: Argument | undefined;
  readonly subcommands: SubCommands | undefined;
  readonly rules: Rules;
  readonly validations: readonly { readonly holder: number; readonly check: (instance: object) => Verdict }[];
}

/** The commands from the root down to this one. */
export const lineage = (command: Command): Command[] => [...(command.parent ? lineage(command.parent) : []), command];

/** The subcommands that lead to this command, by first name. */
export const pathOf = (command: Command): string[] => (command.parent ? [...pathOf(command.parent), command.name] : []);

/** This command, its default subcommand, that one's default, and so on. */
export function withDefaults(command: Command): Command[] {
  const next = command.subcommands?.default?.command();
  return [command, ...(next ? withDefaults(next) : [])];
}

/** This command and all below it. Builds, and so checks, each of them. */
export function wholeTree(command: Command): Command[] {
  return [command, ...(command.subcommands?.list ?? []).flatMap((subcommand) => wholeTree(subcommand.command()))];
}
