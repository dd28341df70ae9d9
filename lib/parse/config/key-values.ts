// Hands a config file's value to the schema of a `ConfigKey`.
import { messageOf, passesThrough } from '../../contract/errors';
import type { Translation } from '../../contract/messages';
import { refusedTextOf } from '../../contract/refused-text';
import { awaited, type Task } from '../../contract/task';
import type { StandardSchema } from '../../declare/types/value-types';
import type { Argument } from '../../model/model';
import { isInexactSpelling, plainValueOf } from './json';
import { pathsTo, pathTo, type ValuePath } from './keyed-values';
import { checkWith, type SchemaIssue, type SchemaResult } from '../../values/schemas';
import type { KeyFault } from '../problem';
import { isRounded, type GivenKey } from './given-key';

/** What the schema makes of the value. */
export function* readWhole({ argument, file, messages, fail }: GivenKey, given: unknown): Task<unknown> {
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
    fault = { kind: 'refused', value, issues: [issueFor(thrown, value, messages)] };
  }
  return fail(fault);
}

/** A function that throws does not say where in the value it was. But the place of a refused text may show that. */
function issueFor(thrown: unknown, value: unknown, messages: Translation): SchemaIssue {
  const refused = refusedTextOf(thrown);
  if (!refused) return { message: messageOf(thrown) };
  const { given } = refused;
  const reason = refused.reasonIn(messages);
  const paths = [...pathsTo(value, (item) => item === given)];
  const [path] = paths;
  // In a list of like objects, the first is the one that has failed.
  const keysOf = (each: ValuePath): string => each.filter((step) => typeof step === 'string').join();
  const isClear = path && paths.every((each) => keysOf(each) === keysOf(path));
  return isClear ? { message: reason, path } : { message: `${JSON.stringify(given)}: ${reason}` };
}

/** Some libraries' schemas are functions too, so the Standard Schema interface is looked for first. */
function* resultOfSchema({ place, spec }: Argument, value: unknown): Task<SchemaResult> {
  const schema = spec.schema as StandardSchema | ((value: unknown) => unknown);
  const subject = 'the schema of its ConfigKey()';
  if ('~standard' in schema) return yield* awaited(checkWith(schema, value), place, subject);
  return { value: yield* awaited(schema(value), place, subject) };
}
