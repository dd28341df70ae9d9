// Turns a value of a config file into the raw input that a typed one would have been.
import { converterAt } from '../model/model';
import { asText, entriesIn, itemsIn, kindOf, type ValueKind } from '../sources/keyed-values';
import type { TypeName } from '../values/converter';
import { readWhole } from './config-key-values';
import { isRounded, type Setting } from './setting';
import { type Input, splitValues } from './value-source';

/** One input for each use that the value stands for. */
export function inputsFor(setting: Setting, value: unknown): Input[] {
  const { argument, origin } = setting;
  const { shape, spec } = argument;
  const name = origin.key;
  // A preview does not know the type of such a field, and its command is not being run.
  if (argument.initialIsUnknown) return [];
  if (spec.kind === 'key') return [{ argument, origin, name, values: [], readWhole: () => readWhole(setting, value) }];
  if (spec.negation && value === false) return [{ argument, origin, name, negated: true, values: [] }];
  const inputOf = (items: unknown): Input => {
    const texts = (itemsIn(items) ?? [items]).map((item, at) => textFor(setting, item, undefined, at));
    return { argument, origin, name, values: splitValues(argument, texts) };
  };
  if (argument.flag || (shape === 'single' && !argument.boundsPerUse))
    return [{ argument, origin, name, values: [textFor(setting, value)] }];
  const entries = shape === 'map' ? entriesIn(value)?.filter(([, item]) => kindOf(item) !== 'null') : undefined;
  if (entries) {
    const values = entries.map(([key, item]) => textFor(setting, item, key));
    return [{ argument, origin, name, keys: entries.map(([key]) => key), values }];
  }
  if (shape !== 'lists' && !(shape === 'list' && argument.elements)) return [inputOf(value)];
  const lists = itemsIn(value);
  if (!lists?.every((each) => kindOf(each) === 'list'))
    setting.fail({ kind: 'wrong-type', wanted: 'lists', found: kindOf(value) });
  return lists.length > 0 ? lists.map(inputOf) : [{ argument, origin, name, values: [], isEmptyList: true }];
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
 * the text that the file has.
 */
function textFor(setting: Setting, value: unknown, under?: string, index = 0): string {
  if (typeof value === 'string') return value;
  const { presence, spec } = setting.argument;
  const converter = converterAt(setting.argument, index);
  const wanted = presence === 'none' && !spec.counter ? 'boolean' : converter.type;
  const found = kindOf(value);
  const { file, key } = setting;
  if (!SINGLE_KINDS.includes(found) || (found !== OWN_KIND[wanted] && wanted !== 'custom' && wanted !== 'string'))
    setting.fail({ kind: 'wrong-type', wanted, found });
  if (wanted === 'string' && found !== 'url' && (found === 'date' || !file.keepsSpelling(under ?? key, value)))
    setting.fail({ kind: 'lost-spelling', found });
  if (isRounded(file, value)) setting.fail({ kind: 'inexact-number', within: [] });
  return asText(value);
}
