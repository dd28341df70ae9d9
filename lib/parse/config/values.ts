// Turns a value of a config file into the raw input that a typed one would have been.
import { pathOfUrl } from '../../host/file-urls';
import { declaresPath } from '../../model/arguments/declared-completion';
import { type Argument, converterAt } from '../../model/model';
import { asText, entriesIn, itemsIn, kindOf, type ValueKind, type ValuePath } from './keyed-values';
import type { Converter, TypeName } from '../../values/converter';
import { readWhole } from './key-values';
import { mayBeSwitchedOff, readsAsSwitch } from './switches';
import { isRounded, type GivenKey } from './given-key';
import { type Input, splitValues } from '../bind/value-source';
import { lacks } from '../../model/preview';

/** One input for each use that the value stands for. */
export function inputsFor(givenKey: GivenKey, value: unknown): Input[] {
  const { argument, origin } = givenKey;
  const { shape, spec } = argument;
  const base = { argument, origin, name: origin.key, values: [] };
  // A preview does not know the type of such a field, and its command is not being run.
  if (lacks(argument, 'initializer')) return [];
  if (spec.kind === 'key') return [{ ...base, kind: 'whole', read: () => readWhole(givenKey, value) }];
  if (spec.negation && value === false) return [{ ...base, kind: 'negation' }];
  if (typeof value === 'boolean' && readsAsSwitch(argument, value)) {
    if (!value && !mayBeSwitchedOff(argument)) givenKey.fail({ kind: 'no-negation' });
    return [{ ...base, kind: value ? 'bare-name' : 'switched-off' }];
  }
  const inputOf = (given: unknown, within: ValuePath = []): Input => {
    const items = itemsIn(given);
    const texts = items?.map((item, at) => textFor(givenKey, item, [...within, at], items)) ?? [
      textFor(givenKey, given, within),
    ];
    return { ...base, kind: 'values', values: items || kindOf(given) === 'url' ? texts : splitValues(argument, texts) };
  };
  if (argument.flag || (shape === 'single' && !argument.boundsPerUse))
    return [{ ...base, kind: 'values', values: [textFor(givenKey, value)] }];
  const entries = shape === 'map' ? entriesIn(value)?.filter(([, item]) => kindOf(item) !== 'null') : undefined;
  if (entries) {
    const values = entries.map(([key, item]) => textFor(givenKey, item, [key]));
    return [{ ...base, kind: 'values', keys: entries.map(([key]) => key), values }];
  }
  if (shape !== 'lists' && !(shape === 'list' && argument.elements)) return [inputOf(value)];
  const lists = itemsIn(value);
  if (!lists) givenKey.fail({ kind: 'wrong-type', wanted: 'lists', found: kindOf(value) });
  const stray = lists.findIndex((each) => kindOf(each) !== 'list');
  if (stray >= 0) givenKey.fail({ kind: 'wrong-type', wanted: 'lists', found: kindOf(lists[stray]), within: [stray] });
  return lists.length > 0 ? lists.map((list, at) => inputOf(list, [at])) : [{ ...base, kind: 'empty-list' }];
}

const SINGLE_KINDS: readonly ValueKind[] = ['number', 'boolean', 'date', 'url'];

const OWN_KIND: Readonly<Record<TypeName, ValueKind>> = {
  string: 'string',
  url: 'url',
  custom: 'string',
  number: 'number',
  integer: 'number',
  bigint: 'number',
  boolean: 'boolean',
  date: 'date',
};

/**
 * A string is accepted for every type, as on the command line. Where text is wanted, a number or a boolean counts as
 * the text that the file has. `within` leads from the key to the value, and `list` is the list that holds the value.
 */
function textFor(givenKey: GivenKey, value: unknown, within: ValuePath = [], list?: readonly unknown[]): string {
  if (typeof value === 'string') return value;
  const { argument, file, key } = givenKey;
  const step = within.at(-1);
  const converter = converterAt(argument, typeof step === 'number' ? step : 0);
  const type = converter.definition?.jsonSchema?.type === 'string' ? 'string' : converter.type;
  const wanted = argument.presence === 'none' && !argument.spec.counter ? 'boolean' : type;
  const found = kindOf(value);
  const isOfKind = found === OWN_KIND[wanted] || wanted === 'custom' || wanted === 'string';
  if (!SINGLE_KINDS.includes(found) || !isOfKind || (file.isCode && isStrayBoolean(value, converter, wanted, list)))
    givenKey.fail({ kind: 'wrong-type', wanted, found, within, isCode: file.isCode });
  if (found === 'url' && (value as URL).protocol === 'file:' && opensPath(argument, converter))
    return pathOfUrl(value as URL);
  const under = typeof step === 'string' ? step : key;
  if (wanted === 'string' && found !== 'url' && (found === 'date' || !file.keepsSpelling(under, value)))
    givenKey.fail({ kind: 'lost-spelling', found, within });
  if (isRounded(file, value)) givenKey.fail({ kind: 'inexact-number', within });
  // To a type whose schema admits a number, `1e6` is that number.
  const isPlainNumber = found === 'number' && wanted === 'custom' && converter.definition?.jsonSchema;
  return isPlainNumber && Number.isSafeInteger(Number(asText(value))) ? String(Number(asText(value))) : asText(value);
}

/** A text field that only completes as a path gets a URL's own text. */
const opensPath = (argument: Argument, converter: Converter): boolean =>
  declaresPath(argument, converter) && (converter.definition !== undefined || !argument.spec.complete);

/** Whether the value is what a condition in code leaves, as `ci && 'name'` does, and was not meant as text. */
function isStrayBoolean(value: unknown, { choices }: Converter, wanted: TypeName, list?: readonly unknown[]): boolean {
  if (typeof value !== 'boolean' || choices?.has(String(value))) return false;
  if (wanted === 'string') return !value || list !== undefined;
  // A type of the author's may take booleans. But `false` among other kinds of value is not one of those.
  return wanted === 'custom' && !value && list !== undefined && list.some((item) => typeof item !== 'boolean');
}
