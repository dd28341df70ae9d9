// The model as plain JSON data: what `describe()` returns.

/** One argument of a command. */
export interface ArgumentDescription {
  readonly kind: 'named' | 'positional' | 'trailing';
  /** Null for the built-in help and version. */
  readonly field: string | null;
  /** A named argument's listed names with their prefixes, short ones first; otherwise its one name. */
  readonly names: readonly string[];
  /** How it is typed: `-j, --jobs <jobs>`, `<entries>...`. */
  readonly syntax: string;
  readonly description: string;
  /** Such as `integer`, `list of string` or `flag`. */
  readonly type: string;
  /** Bounds on the number of values; `max` is null where there is none. */
  readonly values: { readonly min: number; readonly max: number | null };
  readonly required: boolean;
  readonly hidden: boolean;
  readonly secret: boolean;
  /** Null unless it is deprecated; then the advice, which may be empty. */
  readonly deprecated: string | null;
  readonly allowedValues: readonly string[] | null;
  /** As help shows it. Null where the default says nothing, and for a secret's value. */
  readonly default: string | null;
  /** The first of `variables`. */
  readonly env: string | null;
  /** The environment variables that it reads, in order. */
  readonly variables: readonly string[];
  /** Subcommands do not inherit it. */
  readonly local: boolean;
  /** Its values match in any letter case. */
  readonly ignoreCase: boolean;
  /** What using it gives to other arguments, as that would be typed. */
  readonly implies: readonly string[];
  /** What its validators say of themselves. */
  readonly constraints: readonly string[];
  /** Names of the visible arguments that it requires, each with its value if one is asked for. */
  readonly requires: readonly string[];
  /**
   * Names of the visible arguments that it conflicts with, apart from those of an exclusive group that is listed here.
   */
  readonly conflictsWith: readonly string[];
  /** The title of its group. */
  readonly group: string | null;
}

/** A section of help, a rule, or both. */
export interface GroupDescription {
  readonly title: string | null;
  readonly description: string;
  readonly rule: 'exclusive' | 'together' | null;
  readonly required: boolean;
  /** Names of its visible members. */
  readonly members: readonly string[];
}

/** A command as its parent lists it. */
export interface CommandSummary {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly shortDescription: string;
  readonly hidden: boolean;
  readonly deprecated: string | null;
  readonly isDefault: boolean;
  /** Its heading in that list. */
  readonly category: string | null;
  /** How its positionals are typed: `<from> <to>`. */
  readonly positionals: string;
}

/** One command, with a summary of each subcommand. */
export interface CommandDescription extends CommandSummary {
  /** The program's name, then the subcommands that lead here. */
  readonly path: readonly string[];
  readonly usage: string;
  readonly description: string;
  readonly version: string | null;
  readonly arguments: readonly ArgumentDescription[];
  /** Its parents' named arguments that it does not shadow. */
  readonly inherited: readonly ArgumentDescription[];
  /** Its default subcommand, that one's default, and so on, with the arguments that are thus valid here. */
  readonly defaults: readonly { readonly name: string; readonly arguments: readonly ArgumentDescription[] }[];
  readonly groups: readonly GroupDescription[];
  /** The titled groups of its parents whose members it all inherits. */
  readonly inheritedGroups: readonly GroupDescription[];
  readonly subcommands: readonly CommandSummary[];
  readonly examples: readonly { readonly line: string; readonly text: string }[];
  readonly epilog: string;
}

/** A command and everything below it. */
export interface CommandTree extends CommandDescription {
  readonly subcommands: readonly CommandTree[];
  /** The `completion` and `help` commands, where the config adds them. */
  readonly builtInCommands: readonly CommandSummary[];
}
