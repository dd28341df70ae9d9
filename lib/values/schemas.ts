import { messageOf } from '../contract/errors';
import { isPromise } from '../contract/task';
import type { StandardSchema } from '../declare/types/value-types';
import { authorsConverter, type Converter, LaterValue } from './converter';

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

interface ZodResult {
  readonly data?: unknown;
  readonly error?: { readonly issues: readonly SchemaIssue[] };
}

interface ZodSchema {
  readonly '~standard': { readonly vendor?: string };
  safeParse(value: unknown): ZodResult;
  safeParseAsync(value: unknown): Promise<ZodResult>;
}

export function schemaConverter(schema: StandardSchema): Converter {
  function valueOf({ value, issues }: SchemaResult): unknown {
    if (issues)
      throw new Error(issues.map((issue) => [placeOf(issue), issue.message].filter(Boolean).join(': ')).join('; '));
    return value;
  }
  return authorsConverter((text) => {
    const result = checkWith(schema, text);
    return isPromise(result) ? new LaterValue(result.then(valueOf)) : valueOf(result);
  });
}

export function checkWith(schema: StandardSchema, value: unknown): SchemaResult | PromiseLike<SchemaResult> {
  const zod = schema as Partial<ZodSchema>;
  if (zod['~standard']?.vendor === 'zod' && zod.safeParse) return checkWithZod(zod as ZodSchema, value);
  return schema['~standard'].validate(value) as SchemaResult | PromiseLike<SchemaResult>;
}

/** Where in the value an issue is: `servers[1].port`. `start` stands before it. */
export function placeOf({ path = [] }: Pick<SchemaIssue, 'path'>, start = ''): string {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
  return keys.reduce<string>(
    (place, key) => (typeof key === 'number' ? `${place}[${key}]` : `${place && `${place}.`}${String(key)}`),
    start,
  );
}

const asyncZodSchemas = new WeakSet<ZodSchema>();

/**
 * zod is called directly, because its Standard Schema `validate` returns a promise both for an async schema and for a
 * transform that throws. Only a try shows that a schema is async, and that try is made once.
 */
function checkWithZod(schema: ZodSchema, value: unknown): SchemaResult | Promise<SchemaResult> {
  const resultOf = ({ data, error }: ZodResult): SchemaResult => ({ value: data, issues: error?.issues });
  try {
    if (!asyncZodSchemas.has(schema)) return resultOf(schema.safeParse(value));
  } catch (error) {
    if (!/during synchronous parse/.test(messageOf(error))) throw error;
    asyncZodSchemas.add(schema);
  }
  return schema.safeParseAsync(value).then(resultOf);
}
