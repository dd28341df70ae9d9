// An argument's type, constraints and default as JSON data.
import type { ItemType, JsonValue, ValueTypeDescription } from '../contract/command-tree';
import { copyOf, isRecord, sizeOf } from '../contract/plain-data';
import { descriptionOfWord, listedWords } from '../model/arguments/listed-values';
import { type Argument, type Command, converterAt, fullPath } from '../model/model';
import { withProgram } from '../model/texts';
import { mayBeSwitchedOff, readsAsSwitch } from '../parse/config/switches';
import { type Converter, formatted } from '../values/converter';
import { spellingOf } from '../values/types';
import { LIMITS, type Limits } from '../values/validators';
import { mapItems } from '../model/arguments/items';

/** `owner` is the command that declares the argument. */
export function valueTypeOf(argument: Argument, owner: Command): ValueTypeDescription {
  const { spec, elements, converter, boundsPerUse, required, min, max } = argument;
  const shape = writtenShape(argument);
  // An empty list clears the initializer. Under `Merge`, other sources may give the values that the file lacks.
  const mayBeEmpty = !boundsPerUse && (spec.merge || (spec.min === undefined && !required));
  return {
    shape,
    items: (elements ?? [converter]).map((each) => itemTypeOf(argument, each, owner)),
    minItems: shape === 'single' || mayBeEmpty ? 0 : min,
    maxItems: shape === 'single' || max === Infinity ? null : max,
    negatable: spec.negation !== undefined,
    switches: [true, false].filter(
      (on) => readsAsSwitch(argument, on) && (on || (!spec.negation && mayBeSwitchedOff(argument))),
    ),
  };
}

function writtenShape({ shape, flag, elements, boundsPerUse }: Argument): ValueTypeDescription['shape'] {
  if (flag) return 'single';
  if (shape === 'single') return boundsPerUse ? 'list' : 'single';
  return elements ? 'lists' : shape;
}

function itemTypeOf(argument: Argument, converter: Converter, owner: Command): ItemType {
  const { spec, presence, elements, shape } = argument;
  const type = presence === 'none' && !spec.counter ? 'boolean' : converter.type;
  // `PreValidation` gets a map's whole entry. `Validation` gets a whole tuple, and whatever a custom converter gives.
  const checks = [
    ...(shape === 'map' ? [] : (spec.preValidations ?? [])),
    ...(elements || type === 'custom' ? [] : (spec.validations ?? [])),
  ];
  const { definition, literals } = converter;
  const describedValues = (presence === 'none' ? [] : listedWords(converter)).map((value) => ({
    value,
    description: withProgram(descriptionOfWord(argument, converter, value), fullPath(owner)),
  }));
  const limits = checks.flatMap((check) => (Reflect.get(check, LIMITS) as Limits | undefined) ?? []);
  const finite = (bound: number): number | null => (Number.isFinite(bound) ? bound : null);
  return {
    type,
    allowedValues: converter.choices && presence !== 'none' ? [...converter.choices.keys()] : null,
    ignoreCase: spec.ignoreCase ?? false,
    minimum: finite(Math.max(spec.counter ? 0 : -Infinity, ...limits.map(({ min }) => Number(min ?? -Infinity)))),
    maximum: finite(Math.min(...limits.map(({ max }) => Number(max ?? Infinity)))),
    patterns: limits.flatMap(({ pattern }) => (pattern ? [{ source: pattern.source, flags: pattern.flags }] : [])),
    ...(literals && { literals: [...literals] }),
    ...(describedValues.some(({ description }) => description) && { describedValues }),
    ...(definition && { defined: { name: definition.name, jsonSchema: copyOf(definition.jsonSchema) ?? null } }),
  };
}

/** The initializer as a config file would write it. Null where it says nothing, or is not to be shown. */
export function defaultValueOf(argument: Argument): JsonValue {
  const { spec, initial, required, method } = argument;
  const isShown =
    !spec.secret && !required && !method && spec.defaultDescription === undefined && !spec.noValue?.forced;
  return (
    (isShown && initial !== '' && sizeOf(initial) !== 0
      ? jsonOf(mapItems(argument, initial, written), argument, 0)
      : undefined) ?? null
  );
}

/** A defined type's value in the form that its schema admits; undefined without a `format`. Any other stays as it is. */
function written(item: unknown, converter: Converter): unknown {
  if (!converter.definition) return item;
  const text = formatted(item, converter);
  const type = converter.definition.jsonSchema?.type;
  return (type === 'number' || type === 'integer') && String(Number(text)) === text ? Number(text) : text;
}

/** Undefined for a value that has no such form. `index` is the value's place in its list. */
function jsonOf(value: unknown, argument: Argument, index: number): JsonValue | undefined {
  const converter = converterAt(argument, index);
  // What a custom converter gives need not be what it takes.
  if (
    converter.type === 'custom' &&
    !(converter.choices ?? converter.definition) &&
    !(argument.elements && Array.isArray(value))
  )
    return undefined;
  if (Array.isArray(value) || value instanceof Set) {
    const items = [...(value as Iterable<unknown>)].map((item, at) => jsonOf(item, argument, at));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (value instanceof Map || isRecord(value)) {
    const entries = value instanceof Map ? [...(value as Map<string, unknown>)] : Object.entries(value);
    const written = entries.map(([key, item]) => [key, jsonOf(item, argument, 0)] as const);
    return written.every(([, item]) => item !== undefined) ? (Object.fromEntries(written) as JsonValue) : undefined;
  }
  const spelling = spellingOf(value, converter);
  if (converter.choices && !converter.definition && spelling !== String(value)) return spelling;
  if (value instanceof Date || value instanceof URL) return value.toJSON();
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  return typeof value === 'string' || typeof value === 'boolean' ? value : undefined;
}
