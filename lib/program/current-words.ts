// A field's value as the answer that would give it, for `question.current`.
import { isRecord } from '../contract/plain-data';
import { type Argument, converterAt } from '../model/model';
import { spellsNegation } from '../parse/bind/environment';
import { type Converter, formatted } from '../values/converter';
import { spellingOf } from '../values/types';

/** Undefined for a secret that is no flag, and where no words are known to give the value. */
export function currentWords(argument: Argument, value: unknown): readonly string[] | undefined {
  const { spec, flag, method, separator } = argument;
  if (method || (spec.secret && !flag)) return undefined;
  if (spec.negation && value === spec.negation.value) return negationWords(argument);
  if (value === undefined || value === null) return undefined;
  if (argument.presence === 'none') return valuelessWords(argument, value);
  // Only the author's function knows which words it would turn into this value.
  if (spec.parse ?? spec.parseAll ?? spec.action) return undefined;
  const words = wordsOfShape(argument, value);
  if (!words?.every((word) => word !== undefined)) return undefined;
  const wouldBeSplit = separator !== undefined && words.some((word) => word.includes(separator));
  return wouldBeSplit ? undefined : words;
}

function negationWords(argument: Argument): string[] | undefined {
  const word = ['false', 'no', 'off'].find((each) => spellsNegation(argument, each));
  return word === undefined ? undefined : [word];
}

/** `false` leaves such a field as it is, and `true` stands for the bare name. */
function valuelessWords({ spec }: Argument, value: unknown): string[] | undefined {
  if (spec.counter) return typeof value === 'number' ? [String(value)] : undefined;
  return [String(spec.noValue !== undefined && !spec.action && value === spec.noValue.value)];
}

function wordsOfShape(argument: Argument, value: unknown): (string | undefined)[] | undefined {
  const { shape, elements, converter, keySign } = argument;
  if (shape === 'single' && !elements) return [wordFor(value, converter)];
  if (shape === 'map') {
    const entries = value instanceof Map ? [...value] : isRecord(value) ? Object.entries(value) : undefined;
    return entries?.map(([key, item]) => {
      const word = wordFor(item, converter);
      const isKey = typeof key === 'string' && key !== '' && !key.includes(keySign);
      return isKey && word !== undefined ? key + keySign + word : undefined;
    });
  }
  if (!Array.isArray(value) && !(value instanceof Set)) return undefined;
  const items = [...(value as Iterable<unknown>)];
  // An answer is one use, so it gives one of a list's lists.
  if (shape === 'lists' && items.length !== 1) return undefined;
  const isNested = shape === 'lists' || (shape === 'list' && elements !== undefined);
  return (isNested ? items.flat() : items).map((item, at) =>
    wordFor(item, converterAt(argument, at % (elements?.length ?? 1))),
  );
}

function wordFor(value: unknown, converter: Converter): string | undefined {
  if (converter.definition) return formatted(value, converter);
  if (converter.choices) return spellingOf(value, converter);
  if (converter.type === 'custom') return undefined;
  const plain = plainOf(value);
  try {
    return Object.is(plainOf(converter.convert(String(plain))), plain) ? String(plain) : undefined;
  } catch {
    return undefined;
  }
}

const plainOf = (value: unknown): unknown => (value instanceof Date || value instanceof URL ? value.toJSON() : value);
