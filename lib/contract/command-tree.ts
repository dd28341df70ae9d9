// The model as plain JSON data: what `describe()` returns.

export type JsonValue = null | boolean | number | string | readonly JsonValue[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: JsonValue;
}

export interface DescribedValue {
  /** As it is typed. */
  readonly value: string;
  readonly description: string;
}

/** One value of an argument, with what `AllowedValues`, `inRange` and `matches` say of it. */
export interface ItemType {
  readonly type: 'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'date' | 'url' | 'custom';
  /** As they are typed. */
  readonly allowedValues: readonly string[] | null;
  readonly ignoreCase: boolean;
  readonly minimum: number | null;
  readonly maximum: number | null;
  readonly patterns: readonly { readonly source: string; readonly flags: string }[];
  /** Only for a type such as `number | 'auto'`: the words that it takes beside its `type`. */
  readonly literals?: readonly string[];
  /** Each allowed value or literal with its description, which may be empty. Absent if none has one. */
  readonly describedValues?: readonly DescribedValue[] | undefined;
  /** Only for a type from `defineType`, whose `type` is `custom`. */
  readonly defined?: { readonly name: string; readonly jsonSchema: JsonObject | null };
}

/** What an argument takes, as a config file writes it. A flag is a boolean there, and a tuple is a list. */
export interface ValueTypeDescription {
  readonly shape: 'single' | 'list' | 'lists' | 'map';
  /** One for each element of a tuple, or else one for all values. */
  readonly items: readonly ItemType[];
  /** Bounds on the length of a list or a map, or of each list in a list of lists. */
  readonly minItems: number;
  readonly maxItems: number | null;
  /** `false` stands for its `--no-` form. */
  readonly negatable: boolean;
  /** Where its value is optional: `true` for the name alone, and `false` if that may stand for not giving it. */
  readonly switches: readonly boolean[];
}

/** A `ConfigKey`. */
export interface ConfigKeyDescription {
  /** With the sections that lead to it: `serve.routes`. */
  readonly key: string;
  readonly field: string;
  readonly description: string;
  readonly required: boolean;
  readonly secret: boolean;
}

/** An argument or a table at one place of a config file. */
export interface SettingDescription {
  /** Each way to write it, as the keys that lead there. A file may use one of them. */
  readonly keys: readonly (readonly string[])[];
  /** The same for its former names. */
  readonly formerKeys: readonly (readonly string[])[];
  /** A `section` is a subcommand's table, and an `include` is that of a prefix. A `key` is a `ConfigKey`. */
  readonly kind: 'argument' | 'key' | 'section' | 'include';
  readonly description: string;
  readonly hidden: boolean;
  readonly deprecated: string | null;
  /** Null unless it is an `argument`. */
  readonly valueType: ValueTypeDescription | null;
  /** Null where there is none to show. */
  readonly defaultValue: JsonValue;
  /** What the schema library of a `key` says of its shape, if it offers Standard JSON Schema. */
  readonly jsonSchema: JsonObject | null;
}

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
  /** Such as `integer`, `list of string` or `flag`. In a parent's help, an injected class's may be `unknown`. */
  readonly type: string;
  /** Its type and constraints as data. */
  readonly valueType: ValueTypeDescription;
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
  /** What its name stores when no value follows, as help shows it. Absent where that is nothing to show, as for a secret. */
  readonly bareValue?: string;
  /** Present if it has `BypassRequired`. */
  readonly bypassRequired?: true;
  /** Present for a collection that gets more by being named again. `maxValues` is for one use, and null without a limit. */
  readonly repeatable?: { readonly maxValues: number | null };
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
  /** Present if it has `BypassRequired`. */
  readonly bypassRequired?: true;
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
  /** What only a config file can give: to this command, its parents and its default subcommands. */
  readonly configKeys: readonly ConfigKeyDescription[];
  readonly groups: readonly GroupDescription[];
  /** The titled groups of its parents whose members it all inherits. */
  readonly inheritedGroups: readonly GroupDescription[];
  readonly subcommands: readonly CommandSummary[];
  readonly examples: readonly { readonly line: string; readonly text: string }[];
  readonly epilog: string;
}

export type UnknownKeyPolicy = 'fail' | 'warn' | 'ignore';

/** How a command reads its config file. */
export interface ConfigFileDescription {
  /** `json` is the built-in reader, which accepts comments and trailing commas. */
  readonly reader: 'json' | 'parse' | 'explorer';
  readonly unknownKeys: UnknownKeyPolicy;
}

/** A command and everything below it. */
export interface CommandTree extends CommandDescription {
  readonly subcommands: readonly CommandTree[];
  /** The `completion` and `help` commands, if the settings add them. */
  readonly builtInCommands: readonly CommandSummary[];
  /** About its last `ConfigFile`; null if it has none. */
  readonly configFile: ConfigFileDescription | null;
  /** All that its config file may hold; null if it has no `ConfigFile`. */
  readonly settings: readonly SettingDescription[] | null;
}
