// The JSON Schema of a config file.
import type { JsonObject, JsonValue, SettingDescription } from '../../contract/command-tree';
import { refuse } from '../../contract/errors';
import { literalPattern } from '../../text/literal-pattern';
import { stripAnsi } from '../../text/printable';
import type { Describable } from './manuals';
import { asSubschema, formsOf, orNull } from './value-schema';
import { type ManualWording, manualWording } from './wording';

type KeyPath = readonly string[];

/** One key of the file. It may hold an argument's value, a table of further keys, or either. */
interface KeyNode {
  readonly forms: JsonObject[];
  table: Map<string, KeyNode> | undefined;
  notes: JsonObject;
  isHidden: boolean;
}

const newNode = (): KeyNode => ({ forms: [], table: undefined, notes: {}, isHidden: true });

/**
 * Returns the JSON Schema (draft 7) of the root command's config file, with which editors complete and check that file.
 * If the program has `Lazy` commands, call `await cli.load()` first.
 * @example
 * ```ts
 * writeFileSync('tool.schema.json', JSON.stringify(configSchema(cli), null, 2));
 * ```
 */
export function configSchema(cli: Describable): JsonObject {
  const tree = cli.describe();
  const { name, configFile, settings } = tree;
  const say = manualWording(tree);
  if (!configFile || !settings)
    refuse('configSchema()', 'the root command has no config file. Give it a ConfigFile() field.');
  const root = newNode();
  const definitions: Record<string, JsonValue> = {};
  for (const setting of settings) {
    const forms = formsFor(setting, definitions);
    for (const path of [...setting.keys, ...setting.formerKeys]) {
      const node = path.reduce(nodeUnder, root);
      if (forms) node.forms.push(...forms);
      else node.table ??= new Map();
      node.notes = { ...notesFor(say, setting, path), ...node.notes };
      node.isHidden &&= setting.hidden;
    }
  }
  const exclusions = settings.flatMap(({ keys, formerKeys }) => [...atMostOneOf(keys), ...atMostOneOf(formerKeys)]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: say.schemaTitle({ program: name }),
    // VS Code's JSON service reads these two, and `deprecationMessage`.
    ...(configFile.reader === 'json' && { allowComments: true, allowTrailingCommas: true }),
    ...tableSchema(root.table ?? new Map<string, KeyNode>(), configFile.unknownKeys === 'fail'),
    ...(exclusions.length > 0 && { allOf: exclusions }),
    ...(Object.keys(definitions).length > 0 && { definitions }),
  };
}

function nodeUnder(parent: KeyNode, key: string): KeyNode {
  const node = parent.table?.get(key) ?? newNode();
  (parent.table ??= new Map()).set(key, node);
  return node;
}

/** Undefined for a table. The shape of a `ConfigKey` is added to `definitions`. */
function formsFor(setting: SettingDescription, definitions: Record<string, JsonValue>): JsonObject[] | undefined {
  const { kind, valueType, jsonSchema } = setting;
  if (valueType) return formsOf(valueType);
  if (kind !== 'key') return undefined;
  if (!jsonSchema) return [{}];
  const id = `key${Object.keys(definitions).length + 1}`;
  // The shape's references to its own parts must now start from its new place.
  definitions[id] = JSON.parse(JSON.stringify(asSubschema(jsonSchema)), (keyword, value: unknown) =>
    keyword === '$ref' && typeof value === 'string' ? value.replace(/^#(?=\/|$)/, `#/definitions/${id}`) : value,
  ) as JsonValue;
  return [{ $ref: `#/definitions/${id}` }];
}

function notesFor(say: ManualWording, setting: SettingDescription, path: KeyPath): JsonObject {
  const { keys, formerKeys, defaultValue, hidden } = setting;
  if (hidden) return {};
  const current = keys.find((each) => each.length === path.length) ?? keys[0];
  const deprecation = formerKeys.includes(path)
    ? say.schemaRenamed({ newName: `'${current?.at(-1)}'` })
    : setting.deprecated === null
      ? undefined
      : say.schemaDeprecated({ advice: setting.deprecated || undefined });
  const description = stripAnsi([setting.description, deprecation].filter(Boolean).join('\n\n'));
  return {
    ...(description !== '' && { description }),
    ...(defaultValue !== null && { default: defaultValue }),
    ...(deprecation !== undefined && { deprecated: true, deprecationMessage: stripAnsi(deprecation) }),
  };
}

/** A hidden key is written as a pattern, which editors check but do not offer. */
function tableSchema(table: ReadonlyMap<string, KeyNode>, isClosed: boolean): JsonObject {
  const schemaOf = ({ forms, table: inner, notes }: KeyNode): JsonObject => ({
    ...notes,
    ...orNull([...forms, ...(inner ? [tableSchema(inner, isClosed)] : [])]),
  });
  const shown = [...table].filter(([, node]) => !node.isHidden).map(([key, node]) => [key, schemaOf(node)] as const);
  const hidden = [...table]
    .filter(([, node]) => node.isHidden)
    .map(([key, node]) => [`^${literalPattern(key)}$`, schemaOf(node)] as const);
  return {
    type: 'object',
    properties: { $schema: { type: 'string' }, ...Object.fromEntries(shown) },
    ...(hidden.length > 0 && { patternProperties: Object.fromEntries(hidden) }),
    additionalProperties: !isClosed,
  };
}

/** The parser refuses two keys that mean the same, such as `tab-width` and `tabWidth`. */
function atMostOneOf(paths: readonly KeyPath[]): JsonObject[] {
  const given = (path: KeyPath): JsonObject =>
    path.reduceRight<JsonObject>((inner, key) => ({ type: 'object', required: [key], properties: { [key]: inner } }), {
      not: { type: 'null' },
    });
  return paths.flatMap((path, at) =>
    paths.slice(at + 1).map((other) => ({ not: { allOf: [given(path), given(other)] } })),
  );
}
