import fc from 'fast-check';
import { args, program } from '../support/parsing';
import { classOf, KINDS, type Model, models, type Option, text as anyText } from './commands';
import { forAll } from './property';

type Pick = <Item>(...items: Item[]) => Item;

/** The words of one use. A `letter` may join the bundle before it, and `open` lets the next use join this one. */
interface Use {
  words: string[];
  letter?: boolean;
  open?: boolean;
}

const USUAL = {
  longNamePrefix: '--',
  shortNamePrefix: '-',
  assignChar: '=',
  assignKeyValueChar: '=',
  endOfNamedArgs: '--',
};
type Signs = typeof USUAL;

const SIGNS: Signs[] = [
  USUAL,
  USUAL,
  { ...USUAL, longNamePrefix: '==' },
  { ...USUAL, longNamePrefix: '==', shortNamePrefix: '=' },
  { ...USUAL, longNamePrefix: '-=', endOfNamedArgs: '---' },
  { ...USUAL, longNamePrefix: '//', shortNamePrefix: '/', assignChar: ':' },
  { longNamePrefix: '::', shortNamePrefix: '+:', assignChar: ':', assignKeyValueChar: '=>', endOfNamedArgs: ';' },
];

function standsAlone(text: string, { longNamePrefix, shortNamePrefix, endOfNamedArgs }: Signs) {
  if (/^-(\d+|\d*\.\d+(e-\d+)?)?$/.test(text)) return true;
  const isPrefixed = text.startsWith(longNamePrefix) || text.startsWith(shortNamePrefix);
  return !isPrefixed && text !== endOfNamedArgs && !/^[-\u2010-\u2015\u2212]/.test(text);
}

function valueUse({ long, short }: Option, text: string, pick: Pick, signs: Signs): Use {
  const { longNamePrefix, shortNamePrefix, assignChar } = signs;
  const name = pick(longNamePrefix + long, longNamePrefix + short, shortNamePrefix + short);
  const letter = name === shortNamePrefix + short;
  const forms = [[name + assignChar + text]];
  if (standsAlone(text, signs)) forms.push([name, text]);
  if (letter && text !== '' && !text.startsWith(assignChar)) forms.push([name + text]);
  return { words: pick(...forms), letter };
}

function usesOf(option: Option, value: any, pick: Pick, signs: Signs): Use[] {
  const { kind } = option;
  const { longNamePrefix, shortNamePrefix, assignChar, assignKeyValueChar } = signs;
  const [long, short] = [longNamePrefix + option.long, shortNamePrefix + option.short];
  const bare = () => pick<Use>({ words: [long] }, { words: [short], letter: true, open: true });
  if (kind === 'counter') return Array.from({ length: value }, bare);
  if (kind === 'flag') {
    const word = value ? pick('true', 'YES', 'y', 'On', '1') : pick('false', 'No', 'n', 'OFF', '0');
    return [
      pick(
        value ? bare() : { words: [`${longNamePrefix}no-${option.long}`] },
        { words: [long + assignChar + word] },
        { words: [short + assignChar + word], letter: true },
      ),
    ];
  }
  if (kind === 'list') return value.map((text) => valueUse(option, text, pick, signs));
  if (kind === 'map') return [...value].map((entry) => valueUse(option, entry.join(assignKeyValueChar), pick, signs));
  const whole = (kind === 'integer' || kind === 'bigint') && value >= 0;
  const radixes = whole
    ? [`+${value}`, `0${value}`, `0x${value.toString(16)}`, `0o${value.toString(8)}`, `0b${value.toString(2)}`]
    : [];
  return [valueUse(option, pick(String(value), ...radixes), pick, signs)];
}

/** Mixes queues, each in its own order, until those that `must` be drawn are empty. */
function mix(queues: Use[][], must: Use[][], pick: Pick, { shortNamePrefix }: Signs): string[] {
  const words: string[] = [];
  let open = false;
  while (must.some((queue) => queue.length > 0)) {
    const use = pick(...queues.filter((queue) => queue.length > 0)).shift()!;
    const [first, ...rest] = use.words;
    if (open && use.letter && pick(true, false)) words.push(words.pop() + first.slice(shortNamePrefix.length), ...rest);
    else words.push(first, ...rest);
    open = use.open ?? false;
  }
  return words;
}

const valuesOf = (options: Option[]) =>
  fc.record(
    Object.fromEntries(options.map(({ field, kind }) => [field, KINDS[kind].values as fc.Arbitrary<unknown>])),
    { requiredKeys: [] },
  );

const cases = models().chain((model: Model) =>
  fc.record({
    model: fc.constant(model),
    root: valuesOf(model.options),
    own: valuesOf(model.subcommand?.options ?? []),
    positionals: fc.array(anyText, { maxLength: 4 }),
    signs: fc.constantFrom(...SIGNS),
    picks: fc.infiniteStream(fc.nat(99)),
  }),
);

test('every spelling of a line parses back to its values, whatever the prefixes and signs', () => {
  forAll(cases, 2000, ({ model, root, own, positionals, signs, picks }) => {
    const pick: Pick = (...items) => items[picks.next().value % items.length];
    const queuesOf = (options: Option[], values: object) =>
      options.filter(({ field }) => field in values).map((option) => usesOf(option, values[option.field], pick, signs));
    const queues = queuesOf(model.options, root);
    const line: string[] = [];
    if (model.subcommand) {
      line.push(
        ...mix(
          queues,
          queues.filter(() => pick(true, false)),
          pick,
          signs,
        ),
        model.subcommand.name,
      );
      queues.push(...queuesOf(model.subcommand.options, own));
    }
    const dashed = positionals.findIndex((word) => !standsAlone(word, signs));
    const early = pick(0, dashed < 0 ? positionals.length : dashed);
    queues.push(positionals.slice(0, early).map((word) => ({ words: [word] })));
    line.push(...mix(queues, queues, pick, signs));
    if (early < positionals.length || pick(true, false)) line.push(signs.endOfNamedArgs, ...positionals.slice(early));

    const words = positionals.length > 0 ? { words: positionals } : {};
    const expected = model.subcommand ? { ...root, command: { ...own, ...words } } : { ...root, ...words };
    expect({ line, args: args(program(classOf(model), signs), line) }).toEqual({ line, args: expected });
  });
});
