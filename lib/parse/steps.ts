// Takes the raw values of one use through the four steps, into the field.
import { DefinitionError } from '../contract/errors';
import type { Param, Validator } from '../contract/steps';
import type { ArgumentSpec } from '../declare/specs';
import { isRecord } from '../model/argument';
import type { Fields } from '../model/instances';
import { type Argument, converterAt } from '../model/model';
import { type Converter, isPromise, NotSynchronous, Refusal, synchronous } from '../values/converter';
import { toInteger } from '../values/numbers';
import { notAChoice, textConverter, toBoolean } from '../values/types';
import { type Filling, type Given, holderOf, newGiven, type Origin } from './filling';
import { Halt, type Problem } from './problem';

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
  readonly filling: Filling;
  readonly fields: Fields;
  readonly given: Given;
  readonly param: Param;
  /** The raw value in hand, for the message if a step fails. */
  text: string | undefined;
  /** The converter for that value. */
  converter: Converter;
}

export function applyInput(filling: Filling, input: Input, origin: Origin): void {
  const { argument, name, values } = input;
  const given = (filling.given[argument.index] ??= newGiven(origin));
  const param = { name, values, config: filling.command.settings };
  const run: Run = {
    argument,
    filling,
    fields: holderOf(filling, argument),
    given,
    param,
    text: undefined,
    converter: argument.converter,
  };
  const { noValue, actionNoValue, negation, secret } = argument.spec;
  const standsIn = values.length === 0 && origin.source === 'argv' && (noValue ?? actionNoValue);
  given.uses += argument.kind === 'named' ? 1 : values.length;
  given.values = (given.values ?? 0) + values.length;
  if (secret) for (const value of values) (filling.secrets ??= []).push(value);
  if (argument.boundsPerUse && !standsIn && !argument.flag && !input.negated)
    checkCount(argument, values.length, origin);
  try {
    if (input.negated && negation) storeNegation(run, negation.value);
    else if (input.negated) storeValues(run, FALSE);
    else if (argument.presence === 'none' && values[0] !== undefined) storeFlagWord(run, values[0]);
    else if (values.length === 0 && (standsIn || argument.flag)) storeNoValue(run);
    else storeValues(run, values, input.keys);
  } catch (thrown) {
    if (thrown instanceof DefinitionError) throw thrown;
    throw new Halt(thrown instanceof NotSynchronous ? { kind: 'async-step', argument } : invalid(run, thrown));
  }
}

function invalid({ argument, given, text, converter }: Run, thrown: unknown): Problem {
  return { kind: 'invalid-value', argument, origin: given.origin, text, converter, thrown };
}

export function checkCount(argument: Argument, count: number, origin: Origin): void {
  if (count < argument.min || count > argument.max) throw new Halt({ kind: 'value-count', argument, origin, count });
}

/** The `--no-` form of an argument that takes values forgets those given so far. */
function storeNegation(run: Run, value: unknown): void {
  const { argument, given } = run;
  if (argument.method) callBack(run, [value, run.param]);
  else run.fields[argument.field] = copyOf(value);
  [given.off, given.values, given.collection] = [true, undefined, undefined];
}

/** One parse must not change what the next is given. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isRecord(value))
    return Object.assign(Object.create(Object.getPrototypeOf(value) as object | null) as object, value);
  return value instanceof Map ? new Map(value) : value instanceof Set ? new Set(value) : value;
}

/** A callback is not awaited, but `main` reports its rejection. */
function callBack(run: Run, args: readonly unknown[]): void {
  const promise = (run.fields[run.argument.field] as (...args: unknown[]) => unknown)(...args);
  if (isPromise(promise)) (run.filling.pending ??= []).push({ promise, problemFor: (thrown) => invalid(run, thrown) });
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
  if (count < 0) throw new Refusal({ kind: 'count' });
  return count;
}

function storeCount(run: Run, count: number): void {
  judge(run.argument.spec.validations, count, run);
  run.fields[run.argument.field] = count;
}

function storeNoValue(run: Run): void {
  const { argument, fields, param } = run;
  const { counter, actionNoValue, noValue, action } = argument.spec;
  const { field, shape } = argument;
  if (counter) storeCount(run, ((fields[field] as number | undefined) ?? 0) + 1);
  else if (actionNoValue && !argument.method) fields[field] = synchronous(actionNoValue(fields[field], param));
  else if (argument.isSwitch) storeValues(run, TRUE);
  else if (!noValue) callBack(run, []);
  else if (action || shape === 'single') store(run, [noValue.value]);
  // Only a chain with a type can mean null as an element.
  else if ((noValue.value ?? null) === null && !argument.spec.type) storeNegation(run, noValue.value);
  else store(run, itemsOf(noValue.value, shape));
}

const TRUE = ['true'];
const FALSE = ['false'];

/** A stand-in value or a result of `ParseAll` is either the items of a collection, or one of them. */
function itemsOf(value: unknown, shape: Argument['shape']): readonly unknown[] {
  if (shape === 'map') return value instanceof Map ? [...value] : Object.entries(value as object);
  if (value instanceof Set) return [...value];
  const isWhole = Array.isArray(value) && (shape === 'list' || value.every(Array.isArray));
  return isWhole ? value : [value];
}

function storeValues(run: Run, values: readonly string[], keys?: readonly string[]): void {
  const { spec, shape, converter, method } = run.argument;
  let items: readonly unknown[];
  if (run.argument.elements) items = [convertTuple(run, values)];
  else if (spec.parseAll) items = convertAll(run, values, spec.parseAll);
  else if (shape === 'map') items = values.map((text, at) => convertEntry(run, text, keys?.[at]));
  else if (converter === textConverter && !spec.preValidations && !spec.validations) items = values;
  else items = values.map((text) => convert(run, text, text));
  if (spec.action ?? method) run.text = values.join(' ');
  store(run, shape === 'lists' ? [items] : items);
}

function convertAll(
  run: Run,
  values: readonly string[],
  parseAll: NonNullable<ArgumentSpec['parseAll']>,
): readonly unknown[] {
  const { spec, shape, converter } = run.argument;
  const texts = values.map((typed) => {
    run.text = typed;
    judge(spec.preValidations, typed, run);
    const text = declaredSpelling(run, typed);
    converter.convert(text);
    return text;
  });
  run.text = values.join(' ');
  const result = parseAll(texts, run.param);
  const items = shape === 'single' ? [result] : itemsOf(result, 'list');
  for (const item of items) judge(spec.validations, item, run);
  return items;
}

/** `Validation` and `Action` get the whole tuple. */
function convertTuple(run: Run, values: readonly string[]): unknown[] {
  const { argument } = run;
  const tuple = values.map((text, at) => {
    [run.text, run.converter] = [text, converterAt(argument, at)];
    judge(argument.spec.preValidations, text, run);
    return run.converter.convert(declaredSpelling(run, text));
  });
  run.text = values.join(' ');
  judge(argument.spec.validations, tuple, run);
  return tuple;
}

function convertEntry(run: Run, text: string, key: string | undefined): [string, unknown] {
  const sign = run.argument.keySign;
  if (key !== undefined) return [key, convert(run, key + sign + text, text)];
  const at = text.indexOf(sign);
  run.text = text;
  if (at < 1) throw new Refusal({ kind: 'entry' });
  return [text.slice(0, at), convert(run, text, text.slice(at + sign.length))];
}

/** Steps 1 to 3. For a map, `raw` is the whole `key=value` and `typed` is the value. */
function convert(run: Run, raw: string, typed: string): unknown {
  const { spec, converter } = run.argument;
  run.text = raw;
  judge(spec.preValidations, raw, run);
  const text = declaredSpelling(run, typed);
  let value: unknown;
  if (spec.parse) {
    if (!spec.allowedAfterConverter) converter.convert(text);
    value = spec.parse(text, run.param);
    if (spec.allowedAfterConverter && !(spec.allowed as readonly unknown[]).includes(value)) notAChoice();
  } else {
    value = converter.convert(text);
  }
  judge(spec.validations, value, run);
  return value;
}

function declaredSpelling({ argument, converter }: Run, text: string): string {
  if (!argument.spec.ignoreCase) return text;
  return [...(converter.choices?.keys() ?? [])].find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? text;
}

function judge<Value>(checks: readonly Validator<Value>[] | undefined, value: Value, run: Run): void {
  if (!checks) return;
  for (const check of checks) {
    const verdict = synchronous(check(value, run.param));
    if (verdict === false) throw new Refusal({ kind: 'check', description: check.description });
    if (typeof verdict === 'string') throw new Refusal({ kind: 'verdict', message: verdict, check });
  }
}

/** Step 4. */
function store(run: Run, items: readonly unknown[]): void {
  const { argument, fields, given, param } = run;
  const { field, shape, spec } = argument;
  given.off = shape === 'single' && items[0] === false;
  if (argument.method) {
    callBack(run, [shape === 'single' ? items[0] : collect(argument, undefined, items), param]);
  } else if (spec.action) {
    for (const item of items) fields[field] = synchronous(spec.action(fields[field], item, param));
  } else if (shape === 'single') {
    fields[field] = items[0];
  } else {
    fields[field] = given.collection = collect(argument, given.collection, items);
  }
}

/** Adds the items to a collection, or to a new one. */
function collect({ shape, container }: Argument, collection: object | undefined, items: readonly unknown[]): object {
  const entries = items as readonly [string, unknown][];
  if (container === 'record') {
    // Without a prototype, `__proto__` is a key like any other.
    const record = (collection ?? Object.create(null)) as Record<string, unknown>;
    for (const [key, value] of entries) record[key] = value;
    return record;
  }
  if (!collection) return shape === 'map' ? new Map(entries) : container === 'set' ? new Set(items) : items.slice();
  if (collection instanceof Map) for (const [key, value] of entries) collection.set(key, value);
  else if (collection instanceof Set) for (const item of items) collection.add(item);
  else for (const item of items) (collection as unknown[]).push(item);
  return collection;
}

export function splitValues({ separator }: Argument, words: readonly string[]): readonly string[] {
  return separator === undefined ? words : words.flatMap((word) => word.split(separator));
}
