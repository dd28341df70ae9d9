// Turns a value of a config file into the raw input that a typed one would have been.
import { messageOf, passesThrough } from '../contract/errors';
import { awaited, type Task } from '../contract/task';
import type { StandardSchema } from '../declare/value-types';
import { type Argument, converterAt } from '../model/model';
import { asText, type Entries, entriesIn, itemsIn, kindOf, pathTo, type ValueKind } from '../sources/keyed-values';
import { isInexactSpelling, plainValueOf } from '../sources/json';
import type { SpellingTest } from '../sources/spellings';
import type { TypeName } from '../values/converter';
import { checkWith, type SchemaResult } from '../values/schemas';
import type { Origin } from './origin';
import type { KeyFault } from './problem';
import { type Input, splitValues } from './value-source';

/** A config file that has been read. */
export interface ReadFile {
  readonly path: string;
  readonly entries: Entries;
  readonly reader: 'json' | 'parse' | 'explorer';
  readonly keepsSpelling: SpellingTest;
}

/** One key of a config file. */
export interface Setting {
  readonly argument: Argument;
  readonly origin: Origin & { readonly source: 'config' };
  readonly file: ReadFile;
  /** Without the keys above it. */
  readonly key: string;
  readonly fail: (fault: KeyFault) => never;
}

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

/** What the schema of a `ConfigKey` makes of the file's value. */
function* readWhole({ argument, file, fail }: Setting, given: unknown): Task<unknown> {
  const within = pathTo(given, (item) => isInexactSpelling(item) || isRounded(file, item));
  if (within) fail({ kind: 'inexact-number', within });
  const value = file.reader === 'json' ? plainValueOf(given) : given;
  const { place, spec } = argument;
  const subject = 'the schema of its ConfigKey()';
  let result: SchemaResult;
  try {
    result =
      '~standard' in (spec.schema as object)
        ? yield* awaited(checkWith(spec.schema as StandardSchema, value), place, subject)
        : { value: yield* awaited((spec.schema as (value: unknown) => unknown)(value), place, subject) };
  } catch (thrown) {
    if (passesThrough(thrown)) throw thrown;
    result = { issues: [{ message: messageOf(thrown) }] };
  }
  if (result.issues) fail({ kind: 'refused', value: value, issues: result.issues });
  return result.value;
}

/** An explorer does not tell how a whole number was written, and one this large may have lost digits. */
const isRounded = ({ reader }: ReadFile, value: unknown): boolean =>
  reader === 'explorer' && Number.isInteger(value) && !Number.isSafeInteger(value);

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
