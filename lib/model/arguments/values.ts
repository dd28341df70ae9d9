// Decides how many values an argument takes, and how.
import type { Settings } from '../../contract/config';
import { refuse } from '../../contract/errors';
import { type ResolvedType, textConverter } from '../../values/types';
import { dependsOnInitializer, refuseUntyped, typeOf } from './field-type';
import { foldedFor } from './letter-case';
import { listedWords } from './listed-values';
import type { DeclaredArgument } from '../members/declared';
import type { Values } from '../model';
import { gapsWhere, lacks, NO_GAPS } from '../preview';

export function valuesOf(declared: DeclaredArgument, settings: Settings): Values {
  const { spec, place } = declared;
  const type = typeOf(declared);
  const named = spec.kind === 'named';
  const lacksInitializer = lacks(declared, 'initializer');
  const lacksPresence = named && !type && lacksInitializer && !tellsPresence(declared);
  const valueless =
    spec.counter || spec.noValue?.forced || (!type && (declared.method || spec.actionNoValue || lacksPresence));
  if (!type && !valueless && !lacksInitializer) refuseUntyped(place);

  const { shape, converter, container, elements }: ResolvedType = type ?? { shape: 'single', converter: textConverter };
  const collects = shape !== 'single' || spec.parseAll !== undefined || elements !== undefined;
  const bounded = spec.min !== undefined || spec.max !== undefined;
  const isSwitch =
    named && !valueless && shape === 'single' && converter.type === 'boolean' && !converter.choices && !spec.noValue;
  const optional = isSwitch || spec.noValue || spec.actionNoValue || spec.min === 0;
  const values: Values = {
    shape,
    converter,
    container,
    elements,
    presence: valueless ? 'none' : optional ? 'optional' : 'required',
    flag: Boolean(valueless) || isSwitch,
    isSwitch,
    gaps: lacksInitializer
      ? gapsWhere({ initializer: true, shape: dependsOnInitializer(declared), presence: lacksPresence })
      : NO_GAPS,
    several:
      collects &&
      (!named || bounded || elements !== undefined || spec.greedy === true || settings.variadicNamedArgument),
    min: elements?.length ?? spec.min ?? 1,
    max: elements?.length ?? spec.max ?? Infinity,
    boundsPerUse: shape === 'lists' || elements !== undefined || (shape === 'single' && collects),
    separator: collects
      ? (spec.separator ?? (spec.kind === 'trailing' || elements ? undefined : settings.valueSep))
      : undefined,
    keySign: settings.assignKeyValueChar,
  };
  if (lacksInitializer) return values;
  if (elements && bounded) refuse(place, 'TupleOf() gives the number of values itself. Remove the value count.');
  if (!collects && (bounded || spec.separator !== undefined)) {
    refuse(place, 'value counts and Separator() are for collections. Add Type([T]) or ParseAll().');
  }
  checkValues(values, declared);
  return values;
}

/** Whether the declaration alone, without a type, shows if a value follows the name. */
function tellsPresence({ spec, method }: DeclaredArgument): boolean {
  const { counter, noValue, actionNoValue, negation, placeholder, complete, separator, merge, min, max } = spec;
  const { greedy, attachedOnly, preValidations, validations } = spec;
  const aboutValues = [negation, placeholder, complete, separator, merge, min, max, greedy, attachedOnly];
  return (
    method ||
    [counter, noValue, actionNoValue, preValidations, validations, ...aboutValues].some((each) => each !== undefined)
  );
}

function checkValues(
  { min, max, flag, isSwitch, shape, converter, elements }: Values,
  { spec, place, initial, method }: DeclaredArgument,
): void {
  if (spec.merge && (shape === 'single' || method))
    refuse(place, 'Merge() is for a field that is a list, set, map or record. Add Type([T]), or remove Merge().');
  if (spec.json && (!isSwitch || method))
    refuse(
      place,
      'JsonArgument needs a boolean field, and takes no value of another kind. Use NamedArgument for that.',
    );
  if (flag && spec.negation) {
    refuse(place, 'Negatable() is for an argument that takes a value. Give it a Type(), or remove Negatable().');
  }
  if (spec.ignoreCase) {
    const lists = (elements ?? [converter]).map(listedWords);
    if (lists.flat().length === 0)
      refuse(place, 'IgnoreCase() has nothing to match. Add AllowedValues() or Type(TheEnum).');
    if (
      lists.some((spellings) => new Set(spellings.map((text) => foldedFor({ spec }, text))).size < spellings.length)
    ) {
      refuse(place, 'two of its values differ only in letter case. Remove IgnoreCase(), or one of them.');
    }
  }
  if (!Number.isInteger(min) || !(Number.isInteger(max) || max === Infinity) || min < 0 || max < Math.max(min, 1)) {
    refuse(
      place,
      `no number of values is from ${min} to ${max}. Give whole numbers: a maximum of at least 1, and a minimum not above it.`,
    );
  }
  if (flag && (spec.greedy || spec.attachedOnly)) {
    refuse(
      place,
      'it is a flag, so Greedy() and AttachedValue() have no value to take. Remove them or change its type.',
    );
  }
  if (spec.counter && typeof (initial ?? 0) !== 'number')
    refuse(place, 'Counter() needs a number field. Start it at 0.');
  if (spec.parseAll && shape === 'map')
    refuse(place, 'ParseAll() cannot fill a MapOf(). Use Parse(), or drop the Type.');
}
