// The data of a static script: a state machine whose states are positions in a command line.
import type { Described } from './reply';

export interface StaticCandidate extends Described {
  /** For a name, the number of its argument. */
  readonly argument: number | undefined;
}

export interface StaticOffer {
  readonly candidates: readonly StaticCandidate[];
  /** What else belongs here: paths, or what only the completer knows. */
  readonly more: 'none' | 'file' | 'directory' | 'ask';
  /** A word that has one of these in it goes to the completer. */
  readonly splitters: readonly string[];
}

/** What a name does. */
export interface Move {
  /** The number of the state that it leads to. */
  readonly to: number;
  /** For the next word, if that is its value. */
  readonly value?: StaticOffer | undefined;
  /** For what follows its assign character. */
  readonly attached?: StaticOffer | undefined;
  /** The number of a list whose candidates depend on its earlier uses. Its second use goes to the completer. */
  readonly once?: number | undefined;
  /** The numbers of the arguments that are no longer offered. */
  readonly hides: readonly number[];
}

/** One state of the machine. A word that these tables lack, or whose next state is undefined, goes to the completer. */
export interface StaticState {
  /** Undefined where no word is read as a name. */
  readonly names: ReadonlyMap<string, Move> | undefined;
  readonly subcommands: ReadonlyMap<string, number | undefined>;
  readonly afterPlainWord: number | undefined;
  /** The offers for a word without a prefix, for one with a prefix, and once `--no` is typed. */
  readonly plain: StaticOffer;
  readonly dashed: StaticOffer;
  readonly negations: StaticOffer;
}

export interface Tables {
  readonly shortNamePrefix: string;
  readonly longNamePrefix: string;
  readonly assignChar: string;
  /** A word that starts with one of these goes to the completer. */
  readonly unusual: readonly string[];
  /** A line starts at state 0. */
  readonly states: readonly StaticState[];
}

/**
 * The tables as named arrays of text, which every shell has. Equal arrays are written once, and `-` is "none".
 * Each script takes these apart into variables of the names below.
 *
 * - `short`, `long`, `sign`, `unusual`: the syntax
 * - `p<n>`, a state: names, moves, commands, command_states, after_plain, plain_offer, dashed_offer, negation_offer
 * - a move, in one string: to (`.` to stay), value_offer, attached_offer, once, hides...
 * - an offer: more, rows, splitters...
 * - a row, with tabs: argument, value, description
 */
export function arraysOf(tables: Tables): Map<string, readonly string[]> {
  const arrays = new Map<string, readonly string[]>([
    ['short', [tables.shortNamePrefix]],
    ['long', [tables.longNamePrefix]],
    ['sign', [tables.assignChar]],
    ['unusual', tables.unusual],
  ]);
  const known = new Map<string, string>();
  const intern = (items: readonly string[]): string => {
    const key = JSON.stringify(items);
    const name = known.get(key) ?? `t${known.size}`;
    known.set(key, name);
    arrays.set(name, items);
    return name;
  };
  const stateName = (number: number | undefined): string => (number === undefined ? '-' : `p${number}`);
  const offerName = (offer: StaticOffer | undefined): string => {
    if (!offer) return '-';
    const rows = offer.candidates.map(({ argument, value, description }) =>
      [argument ?? '-', value, description].join('\t'),
    );
    return intern([offer.more, intern(rows), ...offer.splitters]);
  };
  tables.states.forEach(({ names, subcommands, afterPlainWord, plain, dashed, negations }, number) => {
    const moveText = ({ to, value, attached, once, hides }: Move): string =>
      [
        to === number ? '.' : stateName(to),
        offerName(value),
        offerName(attached),
        once === undefined ? '-' : `once${once}`,
        ...hides,
      ].join(' ');
    arrays.set(stateName(number), [
      ...(names ? [intern([...names.keys()]), intern([...names.values()].map(moveText))] : ['-', '-']),
      intern([...subcommands.keys()]),
      intern([...subcommands.values()].map(stateName)),
      stateName(afterPlainWord),
      ...[plain, dashed, negations].map(offerName),
    ]);
  });
  return arrays;
}
