// Steps 1 to 3: checks the raw values of one use, converts them, and checks the results.
import { refuse } from '../../contract/errors';
import type { Check } from '../../contract/steps';
import type { Task } from '../../contract/task';
import type { ArgumentSpec } from '../../declare/records/specs';
import { declaredSpelling } from '../../model/arguments/letter-case';
import { type Argument, converterAt } from '../../model/model';
import { RETURNED_FUNCTION } from '../../values/check-makers';
import { type Converter, isLiteralOf, LaterValue, Refusal } from '../../values/converter';
import { toInteger } from '../../values/numbers';
import { notAChoice, textConverter, toBoolean } from '../../values/types';
import { DISCREET } from '../../values/validators';
import { itemsOf } from './collections';
import { awaitedStep, type CurrentUse, failStep } from './current-use';

/** The items that the values give: one for each value, a map's entries, one tuple, or what `ParseAll` returns. */
export function convertValues(
  use: CurrentUse,
  values: readonly string[],
  keys?: readonly string[],
): Task<readonly unknown[]> {
  const { spec, elements } = use.argument;
  if (elements) return convertTuple(use, values);
  return spec.parseAll ? convertTogether(use, values, spec.parseAll) : convertEach(use, values, keys);
}

/** Whether a value needs more than a built-in converter, and so may have to be waited for. */
export const hasOwnSteps = ({ spec, converter, shape, elements }: Argument): boolean =>
  converter.type === 'custom' ||
  shape === 'map' ||
  (elements ?? spec.parse ?? spec.parseAll ?? spec.preValidations ?? spec.validations ?? spec.ignoreCase) !== undefined;

/** `convertValues` for an argument without steps of its own. Without generators, a warm parse takes a quarter less time. */
export function convertPlainly(use: CurrentUse, values: readonly string[]): readonly unknown[] {
  const { converter } = use.argument;
  if (converter === textConverter) return values;
  return values.map((text) => {
    try {
      return converter.convert(text);
    } catch (thrown) {
      failStep(use, thrown, text);
    }
  });
}

/** A variable or a config file says in a word what a flag says by being there: a count, or a boolean. */
export function convertFlagWord(use: CurrentUse, text: string): number | boolean {
  try {
    if (!use.argument.spec.counter) return toBoolean(text);
    const count = toInteger(text);
    if (count < 0) throw new Refusal({ kind: 'count' });
    return count;
  } catch (thrown) {
    failStep(use, thrown, text);
  }
}

/** Step 3 for a value that was not converted from one text. `text` is what a message shows for it. */
export function* validate(use: CurrentUse, value: unknown, text: string | undefined): Task<void> {
  try {
    yield* runChecks(use, use.argument.spec.validations ?? [], value);
  } catch (thrown) {
    failStep(use, thrown, text);
  }
}

function* convertEach(
  use: CurrentUse,
  values: readonly string[],
  keys: readonly string[] | undefined,
): Task<unknown[]> {
  const { spec, converter, shape, keySign } = use.argument;
  const { preValidations, parse, validations } = spec;
  const items = new Array<unknown>(values.length);
  for (let at = 0; at < values.length; at++) {
    const given = values[at] as string;
    const key = keys?.[at];
    // Step 1 and messages get a map's whole `key=value`.
    const raw = key === undefined ? given : key + keySign + given;
    try {
      const entry = shape === 'map' ? entryOf(given, key, keySign) : undefined;
      if (preValidations) yield* runChecks(use, preValidations, raw);
      const text = declaredSpelling(use.argument, converter, entry ? entry.text : given);
      let value = parse ? yield* parseOne(use, parse, text) : converter.convert(text, use);
      if (value instanceof LaterValue) value = yield* awaitedStep(use, value.promise);
      if (validations) yield* runChecks(use, validations, value);
      items[at] = entry ? [entry.key, value] : value;
    } catch (thrown) {
      failStep(use, thrown, raw);
    }
  }
  return items;
}

/** A config file gives the key apart from the value. */
export function entryOf(given: string, key: string | undefined, sign: string): { key: string; text: string } {
  if (key !== undefined) return { key, text: given };
  const at = given.indexOf(sign);
  if (at < 1) throw new Refusal({ kind: 'entry' });
  return { key: given.slice(0, at), text: given.slice(at + sign.length) };
}

/** `AllowedValues` judges the text if it stands before `Parse`, and the result if it stands after. */
function* parseOne(use: CurrentUse, parse: NonNullable<ArgumentSpec['parse']>, text: string): Task<unknown> {
  const { allowed, allowedAfterConverter, awaiting } = use.argument.spec;
  if (!allowedAfterConverter) use.argument.converter.convert(text);
  const parsed = parse(text, use.param);
  const value = awaiting ? yield* awaitedStep(use, parsed) : parsed;
  if (allowedAfterConverter && !(allowed as readonly unknown[]).includes(value)) notAChoice();
  return value;
}

/** `Validation` gets the whole tuple. */
function* convertTuple(use: CurrentUse, values: readonly string[]): Task<unknown[]> {
  const tuple: unknown[] = [];
  for (const [at, text] of values.entries()) tuple.push(yield* convertWord(use, converterAt(use.argument, at), text));
  yield* validate(use, tuple, values.join(' '));
  return [tuple];
}

function* convertTogether(
  use: CurrentUse,
  values: readonly string[],
  parseAll: NonNullable<ArgumentSpec['parseAll']>,
): Task<readonly unknown[]> {
  const { shape, converter, spec } = use.argument;
  for (const text of values) yield* convertWord(use, converter, text);
  try {
    const texts = values.map((text) => declaredSpelling(use.argument, converter, text));
    const parsed = parseAll(texts, use.param);
    const result = spec.awaiting ? yield* awaitedStep(use, parsed) : parsed;
    const items = shape === 'single' ? [result] : itemsOf(result, 'list');
    for (const item of items) yield* runChecks(use, spec.validations ?? [], item);
    return items;
  } catch (thrown) {
    failStep(use, thrown, values.join(' '));
  }
}

/** Steps 1 and 2 for one of several words that together give a value. */
function* convertWord(use: CurrentUse, converter: Converter, text: string): Task<unknown> {
  try {
    yield* runChecks(use, use.argument.spec.preValidations ?? [], text);
    const value = converter.convert(declaredSpelling(use.argument, converter, text), use);
    return value instanceof LaterValue ? yield* awaitedStep(use, value.promise) : value;
  } catch (thrown) {
    failStep(use, thrown, text, converter);
  }
}

function* runChecks<Value>(use: CurrentUse, checks: readonly Check<Value>[], value: Value): Task<void> {
  const isLiteral = isLiteralOf(use.argument.converter, value);
  for (const check of checks) {
    // Our own checks, and all those of a chain that has a `Type`, are about the type beside the literals.
    if (isLiteral && (DISCREET in check || use.argument.spec.type)) continue;
    const verdict = yield* awaitedStep(use, check(value, use.param));
    if (typeof verdict === 'function') refuse(use.argument.place, RETURNED_FUNCTION);
    if (verdict === false) throw new Refusal({ kind: 'check', description: check.description });
    if (typeof verdict === 'string') throw new Refusal({ kind: 'verdict', message: verdict, check });
  }
}
