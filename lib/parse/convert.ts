// Steps 1 to 3: checks the raw values of one use, converts them, and checks the results.
import type { Validator } from '../contract/steps';
import type { ArgumentSpec } from '../declare/specs';
import { converterAt } from '../model/model';
import { type Converter, Refusal, synchronous } from '../values/converter';
import { toInteger } from '../values/numbers';
import { notAChoice, toBoolean } from '../values/types';
import { itemsOf } from './collections';
import { type CurrentUse, failStep } from './current-use';

/** The items that the values give: one for each value, a map's entries, one tuple, or what `ParseAll` returns. */
export function convertValues(
  use: CurrentUse,
  values: readonly string[],
  keys?: readonly string[],
): readonly unknown[] {
  const { spec, shape, elements } = use.argument;
  if (elements) return [convertTuple(use, values)];
  if (spec.parseAll) return convertTogether(use, values, spec.parseAll);
  if (shape === 'map') return values.map((text, at) => convertEntry(use, text, keys?.[at]));
  return values.map((text) => convertOne(use, text, text));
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
export function validate(use: CurrentUse, value: unknown, text: string | undefined): void {
  try {
    runChecks(use, use.argument.spec.validations, value);
  } catch (thrown) {
    failStep(use, thrown, text);
  }
}

/** For a map, `raw` is the whole `key=value` and `typed` is the value. Otherwise they are the same. */
function convertOne(use: CurrentUse, raw: string, typed: string): unknown {
  const { spec, converter } = use.argument;
  try {
    runChecks(use, spec.preValidations, raw);
    const text = declaredSpelling(use, converter, typed);
    const value = spec.parse ? parseOne(use, spec.parse, text) : converter.convert(text);
    runChecks(use, spec.validations, value);
    return value;
  } catch (thrown) {
    failStep(use, thrown, raw);
  }
}

/** `AllowedValues` judges the text if it stands before `Parse`, and the result if it stands after. */
function parseOne({ argument, param }: CurrentUse, parse: NonNullable<ArgumentSpec['parse']>, text: string): unknown {
  const { allowed, allowedAfterConverter } = argument.spec;
  if (!allowedAfterConverter) argument.converter.convert(text);
  const value = parse(text, param);
  if (allowedAfterConverter && !(allowed as readonly unknown[]).includes(value)) notAChoice();
  return value;
}

function convertEntry(use: CurrentUse, text: string, key: string | undefined): [string, unknown] {
  const sign = use.argument.keySign;
  if (key !== undefined) return [key, convertOne(use, key + sign + text, text)];
  const at = text.indexOf(sign);
  if (at < 1) failStep(use, new Refusal({ kind: 'entry' }), text);
  return [text.slice(0, at), convertOne(use, text, text.slice(at + sign.length))];
}

/** `Validation` gets the whole tuple. */
function convertTuple(use: CurrentUse, values: readonly string[]): unknown[] {
  const tuple = values.map((text, at) => readWord(use, converterAt(use.argument, at), text));
  validate(use, tuple, values.join(' '));
  return tuple;
}

function convertTogether(
  use: CurrentUse,
  values: readonly string[],
  parseAll: NonNullable<ArgumentSpec['parseAll']>,
): readonly unknown[] {
  const { shape, converter } = use.argument;
  for (const text of values) readWord(use, converter, text);
  try {
    const texts = values.map((text) => declaredSpelling(use, converter, text));
    const result = parseAll(texts, use.param);
    const items = shape === 'single' ? [result] : itemsOf(result, 'list');
    for (const item of items) runChecks(use, use.argument.spec.validations, item);
    return items;
  } catch (thrown) {
    failStep(use, thrown, values.join(' '));
  }
}

/** Steps 1 and 2 for one of several words that together give a value. */
function readWord(use: CurrentUse, converter: Converter, text: string): unknown {
  try {
    runChecks(use, use.argument.spec.preValidations, text);
    return converter.convert(declaredSpelling(use, converter, text));
  } catch (thrown) {
    failStep(use, thrown, text, converter);
  }
}

function declaredSpelling({ argument }: CurrentUse, converter: Converter, text: string): string {
  if (!argument.spec.ignoreCase) return text;
  return [...(converter.choices?.keys() ?? [])].find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? text;
}

function runChecks<Value>(use: CurrentUse, checks: readonly Validator<Value>[] | undefined, value: Value): void {
  if (!checks) return;
  for (const check of checks) {
    const verdict = synchronous(check(value, use.param));
    if (verdict === false) throw new Refusal({ kind: 'check', description: check.description });
    if (typeof verdict === 'string') throw new Refusal({ kind: 'verdict', message: verdict, check });
  }
}
