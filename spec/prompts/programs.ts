// Programs that use `ask`, as source text.
import fc from 'fast-check';

/** `declared` is the text of `field: [chain, initializer]` entries. */
export const programWith = (declared: string, handler = '(app) => console.log(JSON.stringify(app))') => `
  const { inspect } = require('node:util');
  const { CLI, decorate, Integer, MapOf, NamedArgument: N, RecordOf, SetOf, TupleOf } = require('classargs');
  const { ask } = require('classargs/prompts');
  const entries = Object.entries({ ${declared} });
  class App {
    constructor() {
      for (const [field, [, initial]] of entries) this[field] = initial;
    }
  }
  decorate(App, Object.fromEntries(entries.map(([field, [chain]]) => [field, chain])));
  CLI(App, { prompt: ask }).main(${handler});`;

const CHOICES = "AllowedValues('a', 'b', 'a, b', 'false')";

/** Each chain with the initializers that it may have. */
const KINDS: [chain: string, initials: string[]][] = [
  ['Type(Boolean)', ['true', 'false', 'undefined']],
  ['Counter()', ['0', '2']],
  ["ForceNoValue('x')", ["'x'", "'y'"]],
  ['Type(String)', ["''", "' a, b '", 'undefined']],
  ["Type(String).Complete(['a', 'b'])", ["''", "'b'", "'c'"]],
  ['Type(Integer)', ['0', '80']],
  ['Parse((text) => text.length)', ['3']],
  [CHOICES, ["'b'", "'a, b'", "''", 'undefined']],
  [`${CHOICES}.Negatable(null)`, ["'b'", 'null', 'undefined']],
  [`${CHOICES}.Parse((text) => text + '!')`, ["'b!'"]],
  [`Type([String]).${CHOICES}`, ["['b', 'a']", "['a, b']", "['a', 'a']", "['other']", '[]', 'undefined']],
  ['Type(SetOf({ Low: 0, High: 1 }))', ['new Set([1])']],
  ["Type([Integer]).Separator(',')", ['[80, 443]', '[]']],
  ['Type(MapOf(String))', ["new Map([['k', 'v']])", 'undefined']],
  ['Type(TupleOf(String, Integer))', ["['a b', 1]", 'undefined']],
  ['Type([[String]])', ["[['a'], ['b']]"]],
];

const MODIFIERS = [".DefaultDescription('yes')", '.Secret()', ".Implies({ implied: 'set' })"];

export const FIELD_COUNT = 12;

const field = fc
  .constantFrom(...KINDS)
  .chain(([chain, initials]) =>
    fc
      .tuple(fc.subarray(MODIFIERS), fc.constantFrom(...initials))
      .map(([modifiers, initial]) => `[N.${chain}${modifiers.join('')}.Prompt('X?'), ${initial}]`),
  );

/** Fields that are all asked, and none of which needs an answer. */
export const optionalFields = fc
  .array(field, { minLength: FIELD_COUNT, maxLength: FIELD_COUNT })
  .map((fields) => [...fields.map((each, at) => `field${at}: ${each}`), "implied: [N, '']"].join(',\n'));
