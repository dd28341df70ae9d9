// The interface file: all that decides how a program reads a line, a variable or a config file, as data.
// Users store these files, so format 1 must stay readable as it is. A member that is left out has the value that its comment gives.
import * as v from 'valibot';

export const FORMAT = 1;

/** What stands for a value that JSON lacks, or that the file must not or cannot show. */
export type TaggedValue =
  | { readonly kind: 'undefined' | 'computed' | 'secret' | 'object' }
  /** `number` is for those that are not finite. `text` is a defined type's value, as its `format` writes it. */
  | { readonly kind: 'number' | 'bigint' | 'date' | 'url' | 'text'; readonly text: string }
  /** The items of a map or a record are pairs. */
  | { readonly kind: 'set' | 'map' | 'record'; readonly items: readonly StoredValue[] };

export type StoredValue = string | number | boolean | null | readonly StoredValue[] | TaggedValue;

const value: v.GenericSchema<StoredValue> = v.lazy(() => valueForms);

const valueForms = v.union([
  v.string(),
  v.number(),
  v.boolean(),
  v.null(),
  v.array(value),
  v.strictObject({ kind: v.picklist(['undefined', 'computed', 'secret', 'object']) }),
  v.strictObject({ kind: v.picklist(['number', 'bigint', 'date', 'url', 'text']), text: v.string() }),
  v.strictObject({ kind: v.picklist(['set', 'map', 'record']), items: v.array(value) }),
]);

/** False if it is left out. */
const mark = v.optional(v.boolean());

/** Empty if it is left out. */
const texts = v.optional(v.array(v.string()));

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const itemType = v.strictObject({
  /** `choice` is an enum or a union of literals. `own` is converted by the author's function or schema. */
  name: v.picklist([
    ...(['string', 'number', 'integer', 'bigint', 'boolean', 'date', 'url', 'choice', 'own'] as const),
    ...(['duration', 'size', 'input-file', 'output-file', 'output-file-with-parents'] as const),
  ]),
  /** The name that the author has given to `defineType`. */
  definedAs: v.optional(v.string()),
  choices: texts,
  /** The value of each choice. If it is left out, the type converts the choice's word. */
  choiceValues: v.optional(v.array(value)),
  /** The choices list what the author's function gives, and not what may be typed. */
  listsResults: mark,
  literals: texts,
  /** `ConfigFile({ relativeTo })` applies to it. */
  isPath: mark,
});

/** A validator of ours. `onText` marks a `PreValidation`. */
const check = v.variant('kind', [
  v.strictObject({ kind: v.literal('range'), min: value, max: value }),
  v.strictObject({ kind: v.literal('pattern'), source: v.string(), flags: v.string(), onText: mark }),
  v.strictObject({
    kind: v.picklist(['existing-file', 'existing-directory', 'writable-file', 'new-file']),
    extensions: texts,
    onText: mark,
  }),
]);

/** A value for an argument, by its `id`, or for a field that is no argument. */
const setting = v.union([
  v.strictObject({ argument: v.string(), value }),
  v.strictObject({ field: v.string(), value, holdsAtStart: mark }),
]);

const settings = v.optional(v.array(setting));

const argument = v.strictObject({
  /** Unique in its command: `--level`, `<file>`, or a key's name. */
  id: v.string(),
  kind: v.picklist(['named', 'positional', 'trailing', 'key']),
  field: v.string(),
  /** Those of a named argument start with `--` or `-`, whatever prefixes the grammar has. */
  names: v.pipe(v.array(v.string()), v.minLength(1)),
  /** The other spellings, which help does not show. */
  unlistedNames: texts,
  formerNames: texts,
  unlistedFormerNames: texts,
  prefixes: texts,
  variables: texts,
  formerVariables: texts,
  /** A tuple has one for each word. */
  types: v.pipe(v.array(itemType), v.minLength(1)),
  isTuple: mark,
  /** A single value if it is left out. */
  collection: v.optional(v.picklist(['list', 'set', 'lists', 'map', 'record'])),
  /** How the name is followed by a value. `required` if it is left out. */
  value: v.optional(v.picklist(['none', 'optional', 'switch', 'counter'])),
  /** Undefined if it is left out. */
  default: v.optional(value),
  required: mark,
  /** It takes several words after one name, or at one position. */
  several: mark,
  /** Without `min`, a use needs one value, and a config file may give an empty list. */
  min: v.optional(count),
  max: v.optional(count),
  separator: v.optional(v.string()),
  /** What the name alone stores, and what its `--no-` form stores. */
  bare: v.optional(v.strictObject({ value, clearsCollection: mark })),
  negation: v.optional(v.strictObject({ value })),
  attachedOnly: mark,
  greedy: mark,
  ignoreCase: mark,
  local: mark,
  hidden: mark,
  merge: mark,
  bypassRequired: mark,
  checks: v.optional(v.array(check)),
  /** The author's functions that it has, apart from a converter. */
  ownSteps: v.optional(v.array(v.picklist(['action', 'actionNoValue', 'callback', 'parseAll', 'validation']))),
  requires: texts,
  conflicts: texts,
  implies: settings,
  requiresValues: settings,
  forbidsValues: settings,
});

const configFile = v.strictObject({
  argument: v.string(),
  reader: v.picklist(['json', 'parse', 'explorer']),
  unknownKeys: v.picklist(['fail', 'warn', 'ignore']),
  relativeTo: v.picklist(['cwd', 'file']),
});

const group = v.strictObject({ members: v.pipe(v.array(v.string()), v.minLength(1)), together: mark, required: mark });

const command = v.strictObject({
  /** The subcommands that lead to it. The root's is empty. */
  path: v.array(v.string()),
  aliases: texts,
  isDefault: mark,
  /** `to-parse` is `SubCommands.Required()`. With `to-run`, the line is parsed, but `main` finds nothing to call. */
  needsCommand: v.optional(v.picklist(['to-parse', 'to-run'])),
  /** `fail` if it is left out. */
  unknownArguments: v.optional(v.picklist(['warn', 'ignore', 'asValues', 'collect'])),
  versionNames: texts,
  bypassRequired: mark,
  hasOwnValidation: mark,
  /** The positionals in their order, and then the others by `id`. */
  arguments: v.array(argument),
  groups: v.optional(v.array(group)),
  /** Each beats those before it. */
  configFiles: v.optional(v.array(configFile)),
});

const sign = v.pipe(v.string(), v.minLength(1));

/** The settings that hold for the whole program. Others, such as `envPrefix`, show in each argument. */
const grammar = v.strictObject({
  addHelpArgument: v.boolean(),
  allowAbbreviations: v.boolean(),
  assignChar: sign,
  assignKeyValueChar: sign,
  bundling: v.boolean(),
  caseSensitive: v.strictObject({ shortName: v.boolean(), longName: v.boolean(), subCommand: v.boolean() }),
  completionCommand: v.boolean(),
  endOfNamedArgs: sign,
  flagsTakeValue: v.boolean(),
  helpCommand: v.boolean(),
  longNamePrefix: sign,
  responseFiles: v.boolean(),
  shortNamePrefix: sign,
});

export const interfaceSchema = v.strictObject({
  format: v.literal(FORMAT),
  grammar,
  /** The `prompt` setting is given. */
  prompts: mark,
  /** By path. */
  commands: v.array(command),
});

export type Interface = v.InferOutput<typeof interfaceSchema>;
export type Grammar = v.InferOutput<typeof grammar>;
export type StoredCommand = v.InferOutput<typeof command>;
export type StoredArgument = v.InferOutput<typeof argument>;
export type StoredType = v.InferOutput<typeof itemType>;
export type StoredCheck = v.InferOutput<typeof check>;
export type StoredSetting = v.InferOutput<typeof setting>;
