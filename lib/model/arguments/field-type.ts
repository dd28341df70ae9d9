// Finds an argument's type: in its chain, what the build plugin read, its initializer, or its metadata.
import { refuse } from '../../contract/errors';
import { isRecord } from '../../contract/plain-data';
import type { ArgumentSpec, Literal } from '../../declare/records/specs';
import {
  allowedConverter,
  awaitingConverter,
  builtInConverter,
  type ResolvedType,
  resolveType,
  textConverter,
} from '../../values/types';
import type { DeclaredArgument } from '../members/declared';
import { defineOf, isLeftOut } from '../../contract/left-out';
import { authorsConverter, type Converter, sameText } from '../../values/converter';

const TYPES =
  'String, Number, Integer, BigInt, Boolean, Date, URL, an enum, a schema, a function, a type from defineType(), [T], [[T]] or MapOf(T), SetOf(T), RecordOf(T) or TupleOf(A, B)';

/** Undefined if none of those gives a type. */
export function typeOf(declared: DeclaredArgument): ResolvedType | undefined {
  const { spec } = declared;
  if (spec.kind === 'key') return { shape: 'single', converter: { ...textConverter, type: 'custom' } };
  if (spec.counter) return resolveType({ '~type': 'integer' });
  if (spec.type ?? spec.parse ?? spec.parseAll ?? spec.allowed) return chainType(declared);
  if (declared.method) return undefined;
  if (spec.kind === 'trailing') return resolveType([String]);
  if (spec.configFile) return resolveType(String);
  if (spec.reflection?.type === undefined) return initializerType(declared.initial) ?? metadataType(declared);
  return resolveType(spec.reflection.type);
}

/** Whether only the initializer tells if the field is a list. */
export function dependsOnInitializer({ spec, designType }: DeclaredArgument): boolean {
  const isTold =
    spec.type ??
    spec.parse ??
    spec.parseAll ??
    spec.reflection?.type ??
    spec.reflection?.list ??
    (designType === Object ? undefined : designType);
  return isTold === undefined && spec.kind !== 'trailing';
}

function chainType({ spec, place, initial, method, designType }: DeclaredArgument): ResolvedType {
  const given = spec.type && (resolveType(spec.type.given) ?? refuse(place, `unknown type. Type() takes ${TYPES}.`));
  const parses = Boolean(spec.parse ?? spec.parseAll);
  if (given?.elements) {
    if (parses || spec.allowed)
      refuse(place, 'each element of TupleOf() has its own type. Give it a function or an enum there.');
    if (spec.awaiting) refuse(place, 'Await() cannot wait for the elements of TupleOf(). Use ParseAll().');
    return given;
  }
  const isSet = initial instanceof Set;
  const isList = Array.isArray(initial) || isSet || (!method && (designType === Array || spec.reflection?.list));
  const startsAsList = spec.kind === 'trailing' || (isList && !parses && !spec.action);
  const shape = given?.shape ?? (startsAsList && !spec.parseAll ? 'list' : 'single');
  const container = given ? given.container : shape === 'list' && isSet ? 'set' : undefined;
  const storesAsItIs = !(parses || spec.action || method);
  // Any other object may be a marker for "not given".
  const isEmptyRecord = isRecord(initial) && !Object.isFrozen(initial) && Object.keys(initial).length === 0;
  if (!given && storesAsItIs && (initial instanceof Map || isEmptyRecord))
    refuse(
      place,
      'the field holds keys and values. Write Type(MapOf(String)) or Type(RecordOf(String)) before AllowedValues().',
    );
  const holdsCollection = spec.kind === 'trailing' || Array.isArray(initial) || initial instanceof Map || isSet;
  if (given?.shape === 'single' && given.converter.type !== 'custom' && holdsCollection && storesAsItIs) {
    refuse(place, 'the field is a collection, but its Type is one value. Write Type([T]) or Type(MapOf(T)).');
  }
  if (spec.allowed) {
    const literal = (value: unknown): boolean => ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
    if (spec.allowed.length === 0 || !spec.allowed.every(literal)) {
      refuse(place, 'AllowedValues() needs at least one value, and only strings, numbers and booleans.');
    }
  }
  const base: Converter | undefined = parses
    ? authorsConverter(sameText)
    : given && spec.awaiting
      ? awaitingConverter(given.converter)
      : given?.converter;
  if (spec.allowed) return { shape, container, converter: withAllowedValues(base, spec.allowed, spec, place) };
  return {
    shape,
    container,
    converter: base && storesAsItIs ? withFieldLiterals(base, spec) : (base ?? textConverter),
  };
}

/**
 * `AllowedValues` before `Type` or `Parse` lists the texts that may be typed. After them, it lists the converted values,
 * as it does with numbers for a defined type. But the keys of described values are texts, which a type must convert.
 */
function withAllowedValues(
  base: Converter | undefined,
  allowed: readonly Literal[],
  spec: ArgumentSpec,
  place: string,
): Converter {
  if (!base) return allowedConverter(allowed, base);
  if (spec.valueDescriptions && base.choices) {
    const members = [...base.choices];
    const valueOf = (key: Literal): Literal =>
      members.find(([name, value]) => key === name || key === String(value))?.[1] ??
      refuse(place, `its enum has no member ${key}. Remove that from AllowedValues().`);
    return allowedConverter(allowed.map(valueOf), base);
  }
  const listsKeys = spec.valueDescriptions && (base.definition ?? base.type !== 'custom');
  const listsValues =
    (spec.allowedAfterConverter && !listsKeys) || (base.definition && allowed.some((each) => typeof each !== 'string'));
  if (!(spec.parse ?? spec.parseAll) && listsValues) return allowedConverter(allowed, base);
  const spellings = allowedConverter(allowed.map(String), undefined);
  const convert: Converter['convert'] = (text, use) => base.convert(spellings.convert(text) as string, use);
  const beforeAuthor = base.beforeAuthor && (listsValues ? sameText : spellings.convert);
  return { ...base, choices: spellings.choices, convert, beforeAuthor };
}

/**
 * `Type(Integer)` on a reflected `number | 'auto'` keeps the literal. A function or a schema decides on every word itself.
 * A defined type may read the word too, and so is tried first, unless it is a type of paths, which takes any word.
 */
function withFieldLiterals(base: Converter, { reflection, negation, awaiting }: ArgumentSpec): Converter {
  const literals = reflection?.literals?.filter((word) => word !== negation?.value) ?? [];
  const { type, definition } = base;
  if (literals.length === 0 || awaiting || (!definition && ['custom', 'string', 'boolean'].includes(type))) return base;
  const convert: Converter['convert'] = (text, use) => {
    if (!literals.includes(text)) return base.convert(text, use);
    try {
      return definition && typeof definition.complete !== 'string' ? base.convert(text, use) : text;
    } catch {
      return text;
    }
  };
  return { ...base, literals, convert };
}

function initializerType(initial: unknown): ResolvedType | undefined {
  if (Array.isArray(initial))
    return initial.every((item) => typeof item === 'string') ? resolveType([String]) : undefined;
  return initial === undefined || initial === null ? undefined : scalarType((Object(initial) as object).constructor);
}

function metadataType({ designType, initial }: DeclaredArgument): ResolvedType | undefined {
  // Metadata calls `[1, 2]` just an Array, which would be read as a list of strings. So metadata counts only without an
  // initializer.
  if (initial !== undefined && initial !== null) return undefined;
  return designType === Array ? resolveType([String]) : scalarType(designType);
}

function scalarType(constructor: unknown): ResolvedType | undefined {
  const converter = builtInConverter(constructor);
  return converter && { shape: 'single', converter };
}

export function refuseUntyped(place: string): never {
  const withMetadata = isLeftOut('metadata')
    ? `compile with emitDecoratorMetadata and build without the define ${defineOf('metadata')}=false`
    : 'compile with emitDecoratorMetadata';
  refuse(
    place,
    'its type is not known at run time. Add Type(), Parse() or AllowedValues() to its chain, ' +
      `give it an initializer that is a string, number or boolean, or ${withMetadata}.`,
  );
}
