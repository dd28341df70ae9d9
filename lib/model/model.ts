// The command model: what the parser, help and completion all read.
import type { Settings, UnknownPolicy } from '../contract/config';
import type { NonEmpty } from '../contract/lists';
import type { Verdict } from '../contract/steps';
import type {
  ArgumentSpec,
  Class,
  CommandSpec,
  GroupSpec,
  LazyCommand,
  SubCommandsSpec,
} from '../declare/records/specs';
import type { Converter } from '../values/converter';
import type { ResolvedType } from '../values/types';
import type { Gap } from './preview';

/** Where a field is. `instanceIndex` is 0 for the command's own instance, and counts its included instances from 1. */
export interface FieldAddress {
  readonly instanceIndex: number;
  readonly field: string;
  /** `Class.field`, for definition errors. */
  readonly place: string;
}

/** How an argument takes and converts values. */
export interface Values extends ResolvedType {
  /**
   * Whether a value follows the name. A boolean flag's value is `optional`, and can only be attached: `--flag=false`.
   */
  readonly presence: 'none' | 'optional' | 'required';
  /** A boolean or a counter, or anything else that is typed without a value. */
  readonly flag: boolean;
  /** A boolean flag, which has a `--no-` form. */
  readonly isSwitch: boolean;
  /** Empty except in a preview. */
  readonly gaps: readonly Gap[];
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

export interface Argument extends FieldAddress, Values {
  readonly kind: ArgumentSpec['kind'] | 'help' | 'version';
  readonly spec: ArgumentSpec;
  /** The depth of its command. */
  readonly depth: number;
  /** Its place in its command's `arguments`. */
  readonly index: number;
  /** What messages call it: `--jobs`, or a positional's name. */
  readonly label: string;
  readonly names: NonEmpty<Name>;
  /** Its `FormerNames`. Those that the author wrote are marked as listed, and their other spellings are not. */
  readonly formerNames: readonly Name[];
  /** The prefixes of the `Include` fields above it, outermost first. */
  readonly prefixes: readonly string[];
  /** The environment variables that it reads, in order. */
  readonly variables: readonly string[];
  /** The variables that its former names have under `envPrefix`. */
  readonly formerVariables: readonly string[];
  readonly required: boolean;
  readonly method: boolean;
  readonly initial: unknown;
}

/** A name without its dashes. */
export interface Name {
  readonly text: string;
  /** `text` in its parts: each prefix of the `Include` fields as this name spells it, and then the rest. */
  readonly parts: readonly string[];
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
  readonly isFormer: boolean;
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
  /**
   * A greedy positional takes the next word, whatever it is, while the command has from `greedyFrom` up to
   * `greedyUntil` positional words.
   */
  readonly greedyFrom: number;
  readonly greedyUntil: number;
}

export interface Group {
  readonly spec: GroupSpec;
  readonly members: NonEmpty<Argument>;
}

/** A field and a value for it, from `Implies` or from the object form of `Requires` or `ConflictsWith`. */
export interface FieldValue extends FieldAddress {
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
  /**
   * For each argument, the arguments that it cannot be used with, through `ConflictsWith` in either direction or an
   * exclusive group.
   */
  readonly rivals: ReadonlyMap<Argument, readonly Argument[]>;
}

/** A command's class or an included class, as it was declared. */
export interface DeclaredClass {
  readonly class: Class;
  /** The `create` setting makes the instances, and not `new`. */
  readonly injected: boolean;
}

/** How a parent lists a command. */
export interface CommandListing {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly spec: CommandSpec;
}

/** What is known of a command without making an instance of it. */
export interface CommandHead extends CommandListing, DeclaredClass {
  /** For a `Lazy` command, what its head alone has said. */
  readonly lazySpec?: CommandSpec;
}

/** The `spec` of a `Lazy` subcommand is its head's, whether or not it is loaded. */
export interface SubCommand extends CommandListing {
  /** Undefined for a `Lazy` one. */
  readonly class: Class | undefined;
  readonly isLoaded: () => boolean;
  /** Builds and checks the command on the first call. Throws `NotLoaded` for a `Lazy` one that is not loaded. */
  readonly command: () => Command;
  /**
   * Builds a command that the line has not entered, without calling `create`. Gives undefined if the command has a
   * mistake or is not loaded. But a default subcommand decides how a line is read, so that one throws `NotLoaded`.
   */
  readonly preview: () => Command | undefined;
}

/** What each `load` function of a program has given, or is about to give. */
export type LoadedClasses = Map<LazyCommand['load'], DeclaredClass | Promise<void>>;

export interface SubCommands extends FieldAddress {
  readonly spec: SubCommandsSpec;
  readonly list: readonly SubCommand[];
  readonly find: (word: string) => SubCommand | undefined;
  readonly default: SubCommand | undefined;
  readonly required: boolean;
}

export interface Inclusion extends FieldAddress, DeclaredClass {}

/** A `Parent` field, and the instance that it gets. */
export interface ParentLink extends FieldAddress {
  readonly target: { readonly depth: number; readonly instanceIndex: number };
}

/** The `BeforeRun` and `AfterRun` methods of one instance, in the order in which they are declared. */
export interface Hooks {
  readonly instanceIndex: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export interface Command extends CommandHead {
  readonly settings: Settings;
  /** One for the whole program. */
  readonly loadedClasses: LoadedClasses;
  readonly parent: Command | undefined;
  readonly depth: number;
  /** The `Include` fields. The one at index `n` gives the instance at index `n + 1`. */
  readonly inclusions: readonly Inclusion[];
  /** The instances that were made to read the initializers. No parse fills them. */
  readonly samples: readonly object[];
  /** Empty except in a preview. */
  readonly gaps: readonly Gap[];
  readonly parents: readonly ParentLink[];
  /** Included classes come before the class that includes them. */
  readonly hooks: readonly Hooks[];
  readonly policy: UnknownPolicy;
  readonly arguments: readonly Argument[];
  /** Its own names, those it inherits, and help and version. */
  readonly names: NameTable;
  readonly positions: Positions;
  /** These three let a parse pass over what the command does not use. */
  readonly readsVariables: boolean;
  readonly hasInitialHooks: boolean;
  readonly hasCallbacks: boolean;
  readonly trailing: Argument | undefined;
  /** Its `ConfigFile` fields as they are declared. Each one's file beats those before it. */
  readonly configFiles: readonly Argument[];
  readonly subcommands: SubCommands | undefined;
  readonly rules: Rules;
  readonly validations: readonly {
    readonly instanceIndex: number;
    readonly check: (instance: object) => Verdict | PromiseLike<Verdict>;
  }[];
}

/** Tells a field from the other fields of its command. */
export const fieldKeyOf = ({ instanceIndex, field }: FieldAddress): string => `${instanceIndex}.${field}`;

/** The converter of a use's value at this index. */
export const converterAt = ({ elements, converter }: Values, index: number): Converter =>
  elements?.[index] ?? converter;

/** Whether the argument is a field whose type, or that of one of its elements, is defined with `initial`. */
export const hasInitialHook = ({ method, elements, converter }: Argument): boolean =>
  !method && (elements?.some(isDefinedWithInitial) ?? isDefinedWithInitial(converter));

const isDefinedWithInitial = ({ definition }: Converter): boolean => definition?.initial !== undefined;

/** The commands from the root down to this one. */
export const lineage = (command: Command): Command[] => [...(command.parent ? lineage(command.parent) : []), command];

/** The command at this depth, on the way from the root to this one. */
export const commandAt = (command: Command, depth: number): Command =>
  command.parent && command.depth > depth ? commandAt(command.parent, depth) : command;

/** The subcommands that lead to this command, by first name. */
export const pathOf = (command: Command): string[] => (command.parent ? [...pathOf(command.parent), command.name] : []);

/** The program's name, and then `pathOf` the command. */
export const fullPath = (command: Command): string[] => lineage(command).map(({ name }) => name);

/** This command and all below it. Builds, and so checks, each of them. */
export function wholeTree(command: Command): Command[] {
  return [command, ...(command.subcommands?.list ?? []).flatMap((subcommand) => wholeTree(subcommand.command()))];
}
