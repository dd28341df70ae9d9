// Takes the raw values of one use through the four steps, into the field.
import type { Param, Validator } from '../declare/steps';
import { DefinitionError, refuse } from '../errors';
import type { Argument } from '../model/model';
import { invalidValue, wrongCount } from '../output/value-errors';
import { NotAChoice, NotSynchronous, Refusal, synchronous } from '../values/converter';
import { toInteger } from '../values/numbers';
import { textConverter, toBoolean } from '../values/types';
import type { Fields, Filling, Given, Origin } from './filling';

/** The raw input of one use, from any source. */
export interface Input {
  readonly argument: Argument;
  readonly name: string;
  readonly values: readonly string[];
  readonly negated?: boolean;
  /** A config file's keys for a map; without them each value is `key=value`. */
  readonly keys?: readonly string[];
}

/** One use on its way through the steps. */
interface Run {
  readonly argument: Argument;
  readonly fields: Fields;
  readonly given: Given;
  readonly param: Param;
  /** The raw value in hand, for the message if a step fails. */
  text: string | undefined;
}

export function applyInput(filling: Filling, input: Input, origin: Origin): void {
  const { argument, name, values } = input;
  const given = (filling.given[argument.index] ??= { origin, uses: 0, values: 0, off: false, collection: undefined });
  const param = { name, values, config: filling.command.settings };
  const run: Run = { argument, fields: filling.holders[argument.holder]!, given, param, text: undefined };
  const standsIn =
    values.length === 0 && origin.source === 'argv' && (argument.spec.noValue ?? argument.spec.actionNoValue);
  given.uses += argument.kind === 'named' ? 1 : values.length;
  given.values += values.length;
  if (argument.boundsPerUse && !standsIn && !argument.flag) checkCount(argument, values.length, origin);
  try {
    if (input.negated) storeValues(run, { ...input, values: ['false'] });
    else if (argument.presence === 'none' && values.length > 0) storeFlagWord(run, values[0]!);
    else if (values.length === 0 && (standsIn || argument.flag)) storeNoValue(run, input);
    else storeValues(run, input);
  } catch (error) {
    if (error instanceof NotSynchronous) {
      refuse(
        argument.place,
        `a step or schema of '${argument.label}' is async, but parsing is synchronous. Do that check in the handler.`,
      );
    }
    throw error instanceof DefinitionError ? error : invalidValue(argument, run.text, error, origin);
  }
}

export function checkCount(argument: Argument, count: number, origin: Origin): void {
  if (count < argument.min || count > argument.max) throw wrongCount(argument, count, origin);
}

/** A variable or a config file says in words what a flag says by being there. */
function storeFlagWord(run: Run, text: string): void {
  run.text = text;
  if (run.argument.spec.counter) storeCount(run, toCount(text));
  else if (toBoolean(text)) storeNoValue(run);
  else run.given.off = true;
}

function toCount(text: string): number {
  const count = toInteger(text);
  if (count < 0) throw new Refusal('expected a count of 0 or more');
  return count;
}

function storeCount(run: Run, count: number): void {
  judge(run.argument.spec.validations, count, run);
  run.fields[run.argument.field] = count;
}

function storeNoValue(run: Run, input?: Input): void {
  const { argument, fields, param } = run;
  const { counter, actionNoValue, noValue, action } = argument.spec;
  const { field, shape } = argument;
  if (counter) storeCount(run, ((fields[field] as number | undefined) ?? 0) + 1);
  else if (actionNoValue && !argument.method) fields[field] = synchronous(actionNoValue(fields[field], param));
  else if (argument.negatable) storeValues(run, { ...input!, values: TRUE });
  else if (!noValue) (fields[field] as () => unknown)();
  else store(run, action || shape === 'single' ? [noValue.value] : itemsOf(noValue.value, shape));
}

const TRUE = ['true'];

/** A stand-in value or a result of `ParseAll` is either the items of a collection, or one of them. */
function itemsOf(value: unknown, shape: Argument['shape']): readonly unknown[] {
  if (shape === 'map') return [...(value as Map<string, unknown>)];
  const isWhole = Array.isArray(value) && (shape === 'list' || value.every(Array.isArray));
  return isWhole ? value : [value];
}

function storeValues(run: Run, { values, keys }: Input): void {
  const { spec, shape, converter, method } = run.argument;
  let items: readonly unknown[];
  if (spec.parseAll) items = parseAll(run, values);
  else if (shape === 'map') items = values.map((text, at) => convertEntry(run, text, keys?.[at]));
  else if (converter === textConverter && !spec.preValidations && !spec.validations) items = values;
  else items = values.map((text) => convert(run, text, text));
  if (spec.action ?? method) run.text = values.join(' ');
  store(run, shape === 'lists' ? [items] : items);
}

function parseAll(run: Run, values: readonly string[]): readonly unknown[] {
  const { spec, shape, converter } = run.argument;
  for (const text of values) {
    run.text = text;
    judge(spec.preValidations, text, run);
    converter.convert(text);
  }
  run.text = values.join(' ');
  const result = spec.parseAll!([...values], run.param);
  const items = shape === 'single' ? [result] : itemsOf(result, 'list');
  for (const item of items) judge(spec.validations, item, run);
  return items;
}

function convertEntry(run: Run, text: string, key: string | undefined): [string, unknown] {
  const sign = run.argument.keySign;
  if (key !== undefined) return [key, convert(run, key + sign + text, text)];
  const at = text.indexOf(sign);
  run.text = text;
  if (at < 1) throw new Refusal(`expected key${sign}value`);
  return [text.slice(0, at), convert(run, text, text.slice(at + sign.length))];
}

/** Steps 1 to 3. For a map, `raw` is the whole `key=value` and `text` is the value. */
function convert(run: Run, raw: string, text: string): unknown {
  const { spec, converter } = run.argument;
  run.text = raw;
  judge(spec.preValidations, raw, run);
  let value: unknown;
  if (spec.parse) {
    if (!spec.allowedAfterConverter) converter.convert(text);
    value = spec.parse(text, run.param);
    if (spec.allowedAfterConverter && !(spec.allowed as readonly unknown[]).includes(value)) throw new NotAChoice();
  } else {
    value = converter.convert(text);
  }
  judge(spec.validations, value, run);
  return value;
}

function judge<Value>(checks: readonly Validator<Value>[] | undefined, value: Value, run: Run): void {
  if (!checks) return;
  for (const check of checks) {
    const verdict = synchronous(check(value, run.param));
    if (verdict === false) throw new Refusal(check.description ? `expected ${check.description}` : '');
    if (typeof verdict === 'string') throw new Error(verdict);
  }
}

/** Step 4. */
function store({ argument, fields, given, param }: Run, items: readonly unknown[]): void {
  const { field, shape, spec } = argument;
  given.off = shape === 'single' && items[0] === false;
  if (argument.method) {
    const value = shape === 'single' ? items[0] : shape === 'map' ? new Map(items as [string, unknown][]) : items;
    (fields[field] as (value: unknown, param: Param) => unknown)(value, param);
  } else if (spec.action) {
    for (const item of items) fields[field] = synchronous(spec.action(fields[field], item, param));
  } else if (shape === 'single') {
    fields[field] = items[0];
  } else if (shape === 'map') {
    const map = (given.collection ??= new Map()) as Map<string, unknown>;
    for (const [key, value] of items as [string, unknown][]) map.set(key, value);
    fields[field] = map;
  } else {
    const list = given.collection as unknown[] | undefined;
    if (list) for (const item of items) list.push(item);
    fields[field] = given.collection = list ?? items.slice();
  }
}

export function splitValues({ separator }: Argument, words: readonly string[]): readonly string[] {
  return separator === undefined ? words : words.flatMap((word) => word.split(separator));
}
