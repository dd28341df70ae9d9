// The command model: what the parser, help and completion all read.
import type { Settings, UnknownPolicy } from '../contract/config';
import type { NonEmpty } from '../contract/lists';
import type { Verdict } from '../contract/steps';
import type { ArgumentSpec, Class, CommandSpec, GroupSpec } from '../declare/specs';
import type { Converter } from '../values/converter';
import type { ResolvedType } from '../values/types';

/** A field of one of a command's holders: its own instance (0) or an included one. */
export interface Slot {
  readonly holder: number;
  readonly field: string;
  /** `Class.field`, for definition errors. */
  readonly place: string;
}

/** How an argument takes and converts values. */
export interface Values extends ResolvedType {
  /** Whether a value follows the name. A boolean flag's is `optional`, and only ever follows the assign character. */
  readonly presence: 'none' | 'optional' | 'required';
  /** A boolean or a counter, or anything else that is typed without a value. */
  readonly flag: boolean;
  /** A boolean flag, which has a `--no-` form. */
  readonly isSwitch: boolean;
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
  readonly names: NonEmpty<Name>;
  /** The prefixes of the `Include` fields above it, outermost first. */
  readonly prefixes: readonly string[];
  /** The environment variables that it reads, in order. */
  readonly variables: readonly string[];
  readonly required: boolean;
  readonly method: boolean;
  /** In a sketch, its initializer is not known, and so its type may not be. */
  readonly unseen: boolean;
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
  readonly members: NonEmpty<Argument>;
}

/** A field and a value for it, from `Implies` or from the object form of `Requires` or `ConflictsWith`. */
export interface FieldValue extends Slot {
  readonly value: unknown;
  /** Undefined for a field that is no argument. */
  readonly argument: Argument | undefined;
}

export interface Rules {
  readonly implies: ReadonlyMap<Argument, readonly FieldValue[]>;
  readonly requiresValues: ReadonlyMap<Argument, readonly FieldValue[]>;
  readonly forbidsValues: ReadonlyMap<Argument, readonly FieldValue[]>;
  readonly groups: readonly Group[];
  readonly requires: ReadonlyMap<Argument, readonly Argument[]>;
  /** Who cannot be used with whom, in both directions: from `ConflictsWith` and from exclusive groups. */
  readonly rivals: ReadonlyMap<Argument, readonly Argument[]>;
}

/** A class, and who makes its instances. */
export interface Maker {
  readonly class: Class;
  /** The config's `create` does. */
  readonly injected: boolean;
}

/** What is known of a command without making an instance of it. */
export interface CommandHead extends Maker {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly spec: CommandSpec;
}

export interface SubCommand extends CommandHead {
  /** Builds and checks the command on the first call. */
  readonly command: () => Command;
  /** For a look into a command that was not entered. It calls no `create`, and gives undefined in place of failing. */
  readonly sketch: () => Command | undefined;
}

export interface SubCommands extends Slot {
  readonly list: readonly SubCommand[];
  readonly find: (word: string) => SubCommand | undefined;
  readonly default: SubCommand | undefined;
  readonly required: boolean;
}

export interface Inclusion extends Slot, Maker {}

/** A `Parent` field, and the holder that it gets. */
export interface ParentLink extends Slot {
  readonly target: { readonly depth: number; readonly holder: number };
}

/** The `BeforeRun` and `AfterRun` methods of one holder, in the order in which they are declared. */
export interface Hooks {
  readonly holder: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export interface Command extends CommandHead {
  readonly settings: Settings;
  readonly parent: Command | undefined;
  readonly depth: number;
  /** Inclusion `n` makes holder `n + 1`. */
  readonly inclusions: readonly Inclusion[];
  /** The holders whose initializers were read. */
  readonly samples: readonly object[];
  /** It, or a command above it, was built without the instance of an injected class. */
  readonly isSketch: boolean;
  readonly parents: readonly ParentLink[];
  /** Included classes come before the class that includes them. */
  readonly hooks: readonly Hooks[];
  readonly policy: UnknownPolicy;
  readonly arguments: readonly Argument[];
  /** Its own names, those it inherits, and help and version. */
  readonly names: NameTable;
  readonly positions: Positions;
  readonly trailing: Argument | undefined;
  readonly configFile: Argument | undefined;
  /** What a parse may skip. */
  readonly hasCallbacks: boolean;
  readonly hasVariables: boolean;
  readonly hasDeprecation: boolean;
  readonly required: readonly Argument[];
  readonly subcommands: SubCommands | undefined;
  readonly rules: Rules;
  readonly validations: readonly { readonly holder: number; readonly check: (instance: object) => Verdict }[];
}

/** The converter of a use's value at this index. */
export const converterAt = ({ elements, converter }: Values, index: number): Converter =>
  elements?.[index] ?? converter;

/** The commands from the root down to this one. */
export const lineage = (command: Command): Command[] => [...(command.parent ? lineage(command.parent) : []), command];

/** The command at this depth, on the way from the root to this one. */
export const commandAt = (command: Command, depth: number): Command =>
  command.parent && command.depth > depth ? commandAt(command.parent, depth) : command;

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
