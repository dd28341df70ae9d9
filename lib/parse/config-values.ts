// Turns a value of a config file into the raw input that a typed one would have been.
import { type Argument, converterAt } from '../model/model';
import { asText, entriesIn, kindOf, type ValueKind } from '../sources/keyed-values';
import type { TypeName } from '../values/converter';
import type { KeyFault } from './problem';
import { type Input, splitValues } from './steps';

/** One key of a config file. */
export interface Setting {
  readonly argument: Argument;
  readonly name: string;
  readonly fail: (fault: KeyFault) => never;
  /** `under` is the key of a map's entry. */
  readonly keepsSpelling: (value: unknown, under?: string) => boolean;
}

/** One input for each use that the value stands for. */
export function inputsFor(setting: Setting, value: unknown): Input[] {
  const { argument, name } = setting;
  const { shape, spec } = argument;
  // A sketch does not know the type of such a field, and its command is not being run.
  if (argument.unseen) return [];
  if (spec.negation && value === false) return [{ argument, name, negated: true, values: [] }];
  const inputOf = (items: unknown): Input => {
    const texts = (Array.isArray(items) ? items : [items]).map((item, at) => textFor(setting, item, undefined, at));
    return { argument, name, values: splitValues(argument, texts) };
  };
  if (argument.flag || (shape === 'single' && !argument.boundsPerUse))
    return [{ argument, name, values: [textFor(setting, value)] }];
  const entries = shape === 'map' ? entriesIn(value)?.filter(([, item]) => kindOf(item) !== 'null') : undefined;
  if (entries) {
    const values = entries.map(([key, item]) => textFor(setting, item, key));
    return [{ argument, name, keys: entries.map(([key]) => key), values }];
  }
  if (shape !== 'lists' && !(shape === 'list' && argument.elements)) return [inputOf(value)];
  if (!Array.isArray(value) || !value.every(Array.isArray))
    setting.fail({ kind: 'wrong-type', wanted: 'lists', found: kindOf(value) });
  return value.map(inputOf);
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

/** Text suits every type, as it does on the command line. Where text is wanted, a number or boolean is as written. */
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
