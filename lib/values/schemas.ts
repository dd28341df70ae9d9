import { messageOf } from '../contract/errors';
import type { StandardSchema } from '../declare/value-types';
import { type Converter, NotSynchronous, synchronous } from './converter';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Issues = readonly Issue[];

interface Verdict {
  readonly value?: unknown;
  readonly issues?: Issues | undefined;
}

interface ZodSchema {
  readonly '~standard': { readonly vendor?: string };
  safeParse?(text: string): { readonly data?: unknown; readonly error?: { readonly issues: Issues } };
}

export function schemaConverter(schema: StandardSchema): Converter {
  return {
    type: 'custom',
    convert(text) {
      const result = askZod(schema as ZodSchema, text) ?? (synchronous(schema['~standard'].validate(text)) as Verdict);
      if (result.issues) throw new Error(result.issues.map(issueText).join('; '));
      return result.value;
    },
  };
}

/** `servers[1].port: Expected a number`. */
function issueText({ message, path = [] }: Issue): string {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
  const place = keys
    .map((key, at) => (typeof key === 'number' ? `[${key}]` : `${at > 0 ? '.' : ''}${String(key)}`))
    .join('');
  return place ? `${place}: ${message}` : message;
}

/**
 * zod is called directly, because its Standard Schema `validate` returns a promise both for an async schema and for a
 * transform that throws.
 */
function askZod(schema: ZodSchema, text: string): Verdict | undefined {
  if (schema['~standard'].vendor !== 'zod' || !schema.safeParse) return undefined;
  try {
    const { data, error } = schema.safeParse(text);
    return { value: data, issues: error?.issues };
  } catch (error) {
    throw /during synchronous parse/.test(messageOf(error)) ? new NotSynchronous() : error;
  }
}
