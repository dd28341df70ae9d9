// The JSON Schema of one argument's value, in its plain forms: a number as a number, and not as text.
import type { ItemType, JsonObject, JsonValue, ValueTypeDescription } from '../../contract/command-tree';
import { itemAt } from '../../contract/lists';
import { literalPattern } from '../../text/literal-pattern';
import { stripAnsi } from '../../text/printable';

/** Each schema is one form that the value may have. */
export function formsOf(valueType: ValueTypeDescription): JsonObject[] {
  const booleans = [...valueType.switches, ...(valueType.negatable ? [false] : [])];
  return [...shapeForms(valueType), ...booleans.map((value) => ({ const: value }))];
}

/** A schema for any of these forms, or for null, which in a config file means that a key is not given. */
export function orNull(forms: readonly JsonObject[]): JsonObject {
  const [only, second] = forms;
  const refusesNullOtherwise = ['allOf', 'anyOf', 'oneOf', 'not', 'const', '$ref'].some(
    (keyword) => only && keyword in only,
  );
  if (!only || second || typeof only.type !== 'string' || refusesNullOtherwise)
    return { anyOf: [...forms, { type: 'null' }] };
  const values = only.enum as readonly JsonValue[] | undefined;
  return { ...only, type: [only.type, 'null'], ...(values && { enum: [...values, null] }) };
}

/** An author's schema without the keywords that only a whole document may have. */
export const asSubschema = (schema: JsonObject): JsonObject =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => keyword !== '$schema' && keyword !== '$id'));

const anyOf = (forms: readonly JsonObject[]): JsonObject => (forms.length === 1 ? itemAt(forms, 0) : { anyOf: forms });

function shapeForms({ shape, items, minItems, maxItems }: ValueTypeDescription): JsonObject[] {
  const single = itemForms(itemAt(items, 0));
  const bounds = (unit: string): JsonObject => ({
    ...(minItems > 0 && { [`min${unit}`]: minItems }),
    ...(maxItems !== null && { [`max${unit}`]: maxItems }),
  });
  const each = items.length > 1 ? items.map((item) => anyOf(itemForms(item))) : anyOf(single);
  const list = { type: 'array', items: each, ...bounds('Items') };
  switch (shape) {
    case 'single':
      return single;
    case 'list':
      return [list, ...(minItems <= 1 ? single : [])];
    case 'lists':
      return [{ type: 'array', items: list }];
    case 'map':
      return [{ type: 'object', additionalProperties: orNull(single), ...bounds('Properties') }];
  }
}

const itemForms = (item: ItemType): JsonObject[] => [
  ...(item.literals ? wordForms(item, item.literals, { type: 'string' }) : []),
  ...typeForms(item),
];

function typeForms(item: ItemType): JsonObject[] {
  const { type, allowedValues, minimum, maximum } = item;
  const range = { ...(minimum !== null && { minimum }), ...(maximum !== null && { maximum }) };
  const text = { type: 'string', ...patternsOf(item) };
  if (allowedValues) return choiceForms(item, allowedValues, range, text);
  if (item.defined?.jsonSchema) return [asSubschema(item.defined.jsonSchema)];
  if (type === 'number' || type === 'integer') return [{ type, ...range }];
  // Digits in quotes are the one way to write a bigint that no JSON reader rounds.
  if (type === 'bigint')
    return [
      { type: 'integer', ...range },
      { type: 'string', pattern: '^[+-]?[0-9]{16,}$' },
    ];
  if (type === 'boolean') return [{ type }];
  return type === 'custom' ? [text, { type: 'number' }, { type: 'boolean' }] : [text];
}

function choiceForms(item: ItemType, choices: readonly string[], range: JsonObject, text: JsonObject): JsonObject[] {
  const { type } = item;
  const isText = type === 'string';
  const numbers = isText ? [] : choices.filter((each) => String(Number(each)) === each).map(Number);
  const booleans = isText ? [] : [true, false].filter((each) => choices.includes(String(each)));
  const texts = isText || type === 'custom' ? choices : [];
  const forms = texts.length > 0 ? wordForms(item, texts, text) : [];
  if (numbers.length > 0) forms.push({ type: 'number', ...oneOfValues(item, numbers), ...range });
  if (booleans.length > 0) forms.push({ type: 'boolean', enum: booleans });
  return forms.length > 0 ? forms : [{ ...text, enum: choices }];
}

function wordForms(item: ItemType, words: readonly string[], text: JsonObject): JsonObject[] {
  const inAnyLetterCase = { type: 'string', pattern: `^(?:${words.map(inAnyCase).join('|')})$` };
  return [{ ...text, ...oneOfValues(item, words) }, ...(item.ignoreCase ? [inAnyLetterCase] : [])];
}

/** `enum` has no place for descriptions, so described values are listed once more. */
function oneOfValues({ describedValues }: ItemType, values: readonly (string | number)[]): JsonObject {
  const described = values.map((value) => {
    const description = describedValues?.find((each) => each.value === String(value))?.description;
    return { const: value, ...(description && { description: stripAnsi(description) }) };
  });
  return { enum: values, ...(describedValues && { anyOf: described }) };
}

const inAnyCase = (text: string): string =>
  literalPattern(text).replace(/\p{L}/gu, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

/** A schema's patterns have no flags and are read in Unicode mode. One that would then mean something else is left out. */
function patternsOf({ patterns }: ItemType): JsonObject {
  const usable = patterns
    .filter(({ source, flags }) => /^[dgu]*$/.test(flags) && isUnicodePattern(source))
    .map(({ source }) => ({ pattern: source }));
  return usable.length > 1 ? { allOf: usable } : (usable[0] ?? {});
}

function isUnicodePattern(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}
