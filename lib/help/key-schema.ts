// The JSON Schema that a `ConfigKey`'s schema library gives for it.
import type { JsonObject, JsonValue } from '../contract/command-tree';
import { isRecord } from '../contract/plain-data';

interface StandardJsonSchema {
  readonly '~standard'?: { readonly jsonSchema?: { input(options: { target: string }): unknown } };
}

/** Null if the library offers none. */
export function keySchemaOf(schema: unknown, isSecret: boolean): JsonObject | null {
  try {
    const given = (schema as StandardJsonSchema)['~standard']?.jsonSchema?.input({ target: 'draft-07' });
    if (!given) return null;
    const shape = JSON.parse(JSON.stringify(given)) as JsonObject;
    return isSecret ? (withoutValues(shape) as JsonObject) : shape;
  } catch {
    // The library throws for a type that JSON lacks, such as a Date.
    return null;
  }
}

/** The keywords that show a value which the key may really have. */
const VALUE_KEYWORDS = ['default', 'examples', 'example'];

/** Under these keywords stand names, which may be spelt like a keyword, and each name has a schema. */
const NAMING_KEYWORDS = ['properties', 'patternProperties', 'definitions', '$defs', 'dependencies'];

/** Under these keywords stands data, and no schema. */
const DATA_KEYWORDS = ['const', 'enum'];

function withoutValues(schema: JsonValue): JsonValue {
  if (Array.isArray(schema)) return schema.map(withoutValues);
  if (!isRecord(schema)) return schema;
  const kept = Object.entries(schema).filter(([keyword]) => !VALUE_KEYWORDS.includes(keyword));
  return Object.fromEntries(kept.map(([keyword, value]) => [keyword, cleanedUnder(keyword, value)]));
}

function cleanedUnder(keyword: string, value: JsonValue): JsonValue {
  if (DATA_KEYWORDS.includes(keyword)) return value;
  if (!NAMING_KEYWORDS.includes(keyword)) return withoutValues(value);
  return Object.fromEntries(Object.entries(value as JsonObject).map(([name, each]) => [name, withoutValues(each)]));
}
