// Turns a value of a config file into the raw input that a typed one would have been.
import { type Argument, converterAt } from '../model/model';
import { asText, entriesIn, kindOf, type ValueKind } from '../sources/keyed-values';
import type { TypeName } from '../values/converter';
import type { Origin } from './origin';
import type { KeyFault } from './problem';
import { type Input, splitValues } from './value-source';

/** One key of a config file. */
export interface Setting {
  readonly argument: Argument;
  readonly origin: Origin;
  readonly name: string;
  readonly fail: (fault: KeyFault) => never;
  /** `under` is the key of a map's entry. */
  readonly keepsSpelling: (value: unknown, under?: string) => boolean;
}

/** One input for each use that the value stands for. */
export function inputsFor(setting: Setting, value: unknown): Input[] {
  const { argument, origin, name } = setting;
  const { shape, spec } = argument;
  // A preview does not know the type of such a field, and its command is not being run.
  if (argument.initialIsUnknown) return [];
  if (spec.negation && value === false) return [{ argument, origin, name, negated: true, values: [] }];
  const inputOf = (items: unknown): Input => {
    const texts = (Array.isArray(items) ? items : [items]).map((item, at) => textFor(setting, item, undefined, at));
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
  if (!Array.isArray(value) || !value.every(Array.isArray))
    setting.fail({ kind: 'wrong-type', wanted: 'lists', found: kindOf(value) });
  return value.length > 0 ? value.map(inputOf) : [{ argument, origin, name, values: [], isEmptyList: true }];
}

const OWN_KIND: Readonly<Record<TypeName, ValueKind>> = {
  string: 'string',
  url: 'string',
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
  const isSingle = found !== 'null' && found !== 'list' && found !== 'object';
  if (isSingle && wanted === 'string') {
    if (found === 'date' || !setting.keepsSpelling(value, under)) setting.fail({ kind: 'lost-spelling', found });
  } else if (!isSingle || (found !== OWN_KIND[wanted] && wanted !== 'custom')) {
    setting.fail({ kind: 'wrong-type', wanted, found });
  }
  return asText(value);
}
