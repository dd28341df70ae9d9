// What `Type` takes, turned into converters.
import { isPromise } from '../contract/task';
import type { Literal } from '../declare/records/specs';
import type {
  IntegerType,
  MapType,
  RecordType,
  ScalarType,
  SetType,
  StandardSchema,
  TupleType,
} from '../declare/types/value-types';
import {
  authorsConverter,
  type ConvertedUse,
  type Converter,
  formatted,
  LaterValue,
  Refusal,
  sameText,
  whenConverted,
} from './converter';
import { toBigInt, toInteger, toNumber } from './numbers';
import { toDate } from './dates';
import { schemaConverter } from './schemas';
import type { TypeDefinition } from '../contract/type-definition';

/**
 * The type of whole numbers, for the `Type` modifier. Without it, a `number` field also accepts `1.5`.
 * @example
 * ```ts
 * class Build {@NamedArgument.Type(Integer) jobs = 1}
 * ```
 */
export const Integer: IntegerType = { '~type': 'integer' };

/**
 * Makes the type of an argument that collects `key=value` words into a `Map`, with values of the given type.
 * @example
 * ```ts
 * class Run {@NamedArgument.Type(MapOf(String)) env = new Map<string, string>()} // --env A=1 --env B=2
 * ```
 */
export function MapOf<const Of extends ScalarType>(of: Of): MapType<Of> {
  return { '~type': 'map', of };
}

/**
 * Makes the type of an argument that collects values of the given type into a `Set`, which drops repeats.
 * @example
 * ```ts
 * class Post {@NamedArgument.Type(SetOf(String)) tag = new Set<string>()} // --tag a --tag b
 * ```
 */
export function SetOf<const Of extends ScalarType>(of: Of): SetType<Of> {
  return { '~type': 'set', of };
}

/**
 * Makes the type of an argument that collects `key=value` words into an object, with values of the given type. The
 * object has no prototype.
 * @example
 * ```ts
 * class Run {@NamedArgument.Type(RecordOf(Number)) limit: Record<string, number> = {}} // --limit cpu=2
 * ```
 */
export function RecordOf<const Of extends ScalarType>(of: Of): RecordType<Of> {
  return { '~type': 'record', of };
}

/**
 * Makes the type of an argument that takes a fixed number of words, each with its own type.
 * @example
 * ```ts
 * class Crop {@NamedArgument.Type(TupleOf(Integer, Integer)) size?: [number, number]} // --size 3 4
 * ```
 */
export function TupleOf<const Of extends readonly [ScalarType, ...ScalarType[]]>(...of: Of): TupleType<Of> {
  return { '~type': 'tuple', of };
}

export interface ResolvedType {
  /** How its words are read. A set is read as a list is, and a record as a map. */
  readonly shape: 'single' | 'list' | 'lists' | 'map';
  readonly converter: Converter;
  readonly container?: 'set' | 'record' | undefined;
  /** For a tuple, the converter of each word. */
  readonly elements?: readonly Converter[] | undefined;
}

/** Undefined if `type` is nothing that `Type` takes. */
export function resolveType(type: unknown): ResolvedType | undefined {
  const isListOfOne = (list: unknown): list is [unknown] => Array.isArray(list) && list.length === 1;
  const mark = markOf(type);
  let shape: ResolvedType['shape'] = 'single';
  let scalar = type;
  if (isListOfOne(type)) [shape, scalar] = isListOfOne(type[0]) ? ['lists', type[0][0]] : ['list', type[0]];
  else if (mark === 'map' || mark === 'record' || mark === 'set')
    [shape, scalar] = [mark === 'set' ? 'list' : 'map', partsOf(type)];
  const container = mark === 'set' || mark === 'record' ? mark : undefined;
  if (markOf(scalar) === 'tuple' && !container && (shape === 'single' || shape === 'list')) {
    const elements = (partsOf(scalar) as unknown[]).map(scalarConverter);
    return elements.length > 0 && elements.every((each) => each !== undefined)
      ? { shape, converter: { ...textConverter, type: 'custom' }, elements }
      : undefined;
  }
  const converter = scalarConverter(scalar);
  return converter && { shape, converter, container };
}

/** The build plugins write a union of literals as `choices`, and one of literals and another type as `literals`. */
function scalarConverter(type: unknown): Converter | undefined {
  if (markOf(type) === 'choices') return allowedConverter(partsOf(type) as Literal[], undefined);
  if (markOf(type) === 'literals') return withLiterals(...(partsOf(type) as [string[], unknown]));
  if (markOf(type) === 'defined') return definedConverter(partsOf(type) as TypeDefinition<unknown>);
  return builtInConverter(type) ?? customConverter(type);
}

function withLiterals(literals: readonly string[], other: unknown): Converter | undefined {
  const base = scalarConverter(other);
  return (
    base && { ...base, literals, convert: (text, use) => (literals.includes(text) ? text : base.convert(text, use)) }
  );
}

function definedConverter(definition: TypeDefinition<unknown>): Converter {
  const convert: Converter['convert'] = (text, use) =>
    use && definition.parse(text, { ...use.param, isSecret: use.argument.spec.secret ?? false }, use.run);
  return { ...authorsConverter(convert), definition };
}

const partsOf = (type: unknown): unknown => (type as MapType<unknown>).of;

const markOf = (type: unknown): unknown => (type as Partial<IntegerType> | null | undefined)?.['~type'];

export const textConverter: Converter = { type: 'string', convert: sameText };

export function builtInConverter(type: unknown): Converter | undefined {
  if (type === String) return textConverter;
  if (type === Boolean) return { type: 'boolean', convert: toBoolean };
  if (type === Number) return { type: 'number', convert: toNumber };
  if (markOf(type) === 'integer') return { type: 'integer', convert: toInteger };
  if (type === BigInt) return { type: 'bigint', convert: toBigInt };
  if (type === Date) return { type: 'date', convert: toDate };
  return type === URL ? { type: 'url', convert: toUrl } : undefined;
}

function customConverter(type: unknown): Converter | undefined {
  if (Object(type) !== type) return undefined;
  if ('~standard' in (type as object)) return schemaConverter(type as StandardSchema);
  if (typeof type !== 'function')
    return Array.isArray(type) || markOf(type) ? undefined : enumConverter(type as object);
  const isClass = /^class\b/.test(Function.prototype.toString.call(type));
  if (isClass || ([Array, Map, Set, Object, Function] as unknown[]).includes(type)) return undefined;
  return authorsConverter((text) => (type as (text: string) => unknown)(text));
}

/** The converter of a function `Type` that `Await()` follows. */
export function awaitingConverter(base: Converter): Converter {
  const convert = (text: string, use?: ConvertedUse): unknown => {
    const value = base.convert(text, use);
    return isPromise(value) ? new LaterValue(value) : value;
  };
  return { ...base, convert };
}

export const isFalseWord = (text: string): boolean => /^(?:false|no|n|off|0)$/i.test(text);

export function toBoolean(text: string): boolean {
  if (/^(?:true|yes|y|on|1)$/i.test(text)) return true;
  if (isFalseWord(text)) return false;
  throw new Refusal({ kind: 'boolean' });
}

function toUrl(text: string): URL {
  // The URL standard would read `localhost:3000` as a URL with the scheme `localhost`.
  if (/^\s*(?:localhost|[\w+-]*\.[\w+.-]*):\d+(?:[/?#]|\s*$)/i.test(text)) throw new Refusal({ kind: 'url-scheme' });
  try {
    return new URL(text);
  } catch {
    throw new Refusal({ kind: 'url' });
  }
}

function enumConverter(members: object): Converter | undefined {
  const choices = new Map<string, Literal>();
  for (const [name, value] of Object.entries(members) as [string, unknown][]) {
    if (typeof value === 'number') choices.set(name, value);
    else if (typeof value !== 'string') return undefined;
    else if (!isReverseMapping(members, name, value)) choices.set(value, value);
  }
  return choices.size > 0 ? choiceConverter(choices) : undefined;
}

/** A numeric enum also maps each number back to its member's name. */
function isReverseMapping(members: object, name: string, value: string): boolean {
  const forward: unknown = Reflect.get(members, value);
  return typeof forward === 'number' && String(forward) === name;
}

function choiceConverter(choices: ReadonlyMap<string, Literal>): Converter {
  return { type: 'custom', choices, convert: (text) => choices.get(text) ?? notAChoice() };
}

export function notAChoice(): never {
  throw new Refusal({ kind: 'choice' });
}

/** The converter of `AllowedValues`, alone or over the converter of a `Type`. */
export function allowedConverter(allowed: readonly Literal[], base: Converter | undefined): Converter {
  const spell = (value: Literal): string => spellingOf(value, base) ?? formatted(value, base) ?? String(value);
  const choices = new Map(allowed.map((value) => [spell(value), value]));
  const allAre = (type: string): boolean => allowed.every((value) => typeof value === type);
  const reader = base ?? builtInConverter(allAre('string') ? String : allAre('number') ? Number : undefined);
  if (!reader) return choiceConverter(choices);
  return {
    type: reader.type,
    choices,
    definition: reader.definition,
    beforeAuthor: reader.beforeAuthor,
    convert(text, use) {
      try {
        return whenConverted(reader.convert(text, use), (value) =>
          allowed.includes(value as Literal) ? value : notAChoice(),
        );
      } catch (error) {
        if (error instanceof Refusal) notAChoice();
        throw error;
      }
    },
  };
}

/** How one of a converter's choices is typed; for a numeric enum, the member's name. */
export function spellingOf(value: unknown, converter: Converter | undefined): string | undefined {
  for (const [spelling, choice] of converter?.choices ?? []) if (choice === value) return spelling;
  return undefined;
}
