// Hands a config file's value to the schema of a `ConfigKey`.
import { messageOf, passesThrough } from '../../contract/errors';
import { awaited, type Task } from '../../contract/task';
import type { StandardSchema } from '../../declare/types/value-types';
import type { Argument } from '../../model/model';
import { isInexactSpelling, plainValueOf } from './json';
import { pathTo } from './keyed-values';
import { checkWith, type SchemaResult } from '../../values/schemas';
import type { KeyFault } from '../problem';
import { isRounded, type GivenKey } from './given-key';

/** What the schema makes of the value. */
export function* readWhole({ argument, file, fail }: GivenKey, given: unknown): Task<unknown> {
  const value = file.reader === 'json' ? plainValueOf(given) : given;
  let fault: KeyFault;
  try {
    const within = pathTo(given, (item) => isInexactSpelling(item) || isRounded(file, item));
    if (within) {
      fault = { kind: 'inexact-number', within };
    } else {
      const result = yield* resultOfSchema(argument, value);
      if (!result.issues) return result.value;
      fault = { kind: 'refused', value, issues: result.issues };
    }
  } catch (thrown) {
    if (passesThrough(thrown)) throw thrown;
    fault = { kind: 'refused', value, issues: [{ message: messageOf(thrown) }] };
  }
  return fail(fault);
}

/** Some libraries' schemas are functions too, so the Standard Schema interface is looked for first. */
function* resultOfSchema({ place, spec }: Argument, value: unknown): Task<SchemaResult> {
  const schema = spec.schema as StandardSchema | ((value: unknown) => unknown);
  const subject = 'the schema of its ConfigKey()';
  if ('~standard' in schema) return yield* awaited(checkWith(schema, value), place, subject);
  return { value: yield* awaited(schema(value), place, subject) };
}
