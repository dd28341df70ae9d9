// Generates command trees as data, and declares classes from them.
import { Command, decorate, Integer, MapOf, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
import fc from 'fast-check';
import { textOf } from './property';

export const CHOICES = ['red', 'green', 'a b', 'x=y', '-dash', '--', 'build'];

export const text = textOf(['-', '--', '=', ' ', ',', '@', 'a', '5', 'help', 'no-', '–', 'build']);
const key = text.filter((each) => each !== '' && !each.includes('='));

export const KINDS = {
  flag: { chain: (named) => named.Type(Boolean), values: fc.boolean() },
  counter: { chain: (named) => named.Counter(), values: fc.integer({ min: 1, max: 4 }) },
  string: { chain: (named) => named.Type(String), values: text },
  integer: { chain: (named) => named.Type(Integer), values: fc.maxSafeInteger() },
  number: {
    chain: (named) => named.Type(Number),
    values: fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((number) => number + 0),
  },
  bigint: { chain: (named) => named.Type(BigInt), values: fc.bigInt() },
  choice: { chain: (named) => named.AllowedValues(CHOICES), values: fc.constantFrom(...CHOICES) },
  described: {
    chain: (named) => named.AllowedValues(Object.fromEntries(CHOICES.map((choice) => [choice, `About ${choice}.`]))),
    values: fc.constantFrom(...CHOICES),
  },
  list: { chain: (named) => named.Type([String]), values: fc.array(text, { minLength: 1, maxLength: 3 }) },
  map: {
    chain: (named) => named.Type(MapOf(Integer)),
    values: fc
      .uniqueArray(fc.tuple(key, fc.integer()), { minLength: 1, maxLength: 3, selector: ([name]) => name })
      .map((entries) => new Map(entries)),
  },
};

export interface Option {
  field: string;
  long: string;
  short: string;
  kind: keyof typeof KINDS;
}

export interface Model {
  options: Option[];
  /** The name of the subcommand, and which options are its own. */
  subcommand: { name: string; options: Option[] } | undefined;
}

const LONGS = ['all', 'all-in', 'color', 'constructor', '__proto__', 'dry-run', 'größe', 'no-way', 'out', 'x1'];

export function models(kinds = Object.keys(KINDS) as Option['kind'][]): fc.Arbitrary<Model> {
  const count = { minLength: 6, maxLength: 6 };
  return fc
    .record({
      longs: fc.shuffledSubarray(LONGS, count),
      shorts: fc.shuffledSubarray([...'abcnovxQZé😀'], count),
      chosen: fc.array(fc.constantFrom(...kinds), { minLength: 1, maxLength: 6 }),
      own: fc.option(fc.nat(5), { freq: 2 }),
    })
    .map(({ longs, shorts, chosen, own }) => {
      const options = chosen.map((kind, at) => ({ field: `field${at}`, long: longs[at], short: shorts[at], kind }));
      if (own === null) return { options, subcommand: undefined };
      return { options: options.slice(0, own), subcommand: { name: 'build', options: options.slice(own) } };
    });
}

/** The deepest command takes any number of positional words, as `words`. */
export function classOf({ options, subcommand }: Model, name = 'tool'): new () => any {
  const members: any = Object.fromEntries(
    options.map(({ field, long, short, kind }) => [field, KINDS[kind].chain(NamedArgument(long, short))]),
  );
  if (subcommand)
    members.command = SubCommands(classOf({ options: subcommand.options, subcommand: undefined }, subcommand.name));
  else members.words = PositionalArgument.Type([String]).Optional();
  return decorate(class {}, members, Command(name));
}
