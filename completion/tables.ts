// The data of a static script: a state machine whose states are places in a command line.

export interface Described {
  readonly value: string;
  readonly description: string;
}

export interface StaticOffer {
  readonly candidates: readonly Described[];
  /** What else belongs here: paths, or what only the completer knows. */
  readonly more: 'none' | 'file' | 'directory' | 'ask';
  /** A word that has one of these in it goes to the completer. */
  readonly splitters: readonly string[];
}

/** What a name does. */
export interface Move {
  /** The number of the place that it leads to. */
  readonly to: number;
  /** For the next word, if that is its value. */
  readonly value?: StaticOffer | undefined;
  /** For what follows its assign character. */
  readonly attached?: StaticOffer | undefined;
  /** The names that it conflicts with. */
  readonly hides: readonly string[];
}

/** Wherever a word or a number is missing, the completer decides. */
export interface Place {
  /** Undefined where no word is read as a name. */
  readonly names: ReadonlyMap<string, Move> | undefined;
  readonly subcommands: ReadonlyMap<string, number | undefined>;
  readonly afterPlainWord: number | undefined;
  readonly offer: StaticOffer;
  /** The offer once `--no` is typed. */
  readonly negations: StaticOffer;
}

export interface Tables {
  readonly shortNamePrefix: string;
  readonly longNamePrefix: string;
  readonly assignChar: string;
  /** A word that starts with one of these goes to the completer. */
  readonly unusual: readonly string[];
  /** A line starts at place 0. */
  readonly places: readonly Place[];
}

/**
 * The tables as named arrays of text, which every shell has. Equal arrays are written once, and `-` is "none".
 *
 * - `syntax`: short prefix, long prefix, assign character, the unusual starts
 * - `p<n>`, a place: names, their moves, subcommands, their places, the place after a plain word, offer, negations
 * - a move, in one string: place (`.` to stay), value offer, attached offer, hidden names
 * - an offer: what else belongs there, candidates (each with a tab and its description, if wanted), splitters
 */
export function arraysOf(tables: Tables, withDescriptions: boolean): Map<string, readonly string[]> {
  const arrays = new Map<string, readonly string[]>();
  const known = new Map<string, string>();
  const intern = (items: readonly string[]): string => {
    const key = JSON.stringify(items);
    const name = known.get(key) ?? `t${known.size}`;
    known.set(key, name);
    arrays.set(name, items);
    return name;
  };
  const placeName = (number: number | undefined): string => (number === undefined ? '-' : `p${number}`);
  const offerName = (offer: StaticOffer | undefined): string => {
    if (!offer) return '-';
    const rows = offer.candidates.map(({ value, description }) =>
      withDescriptions ? `${value}\t${description}` : value,
    );
    return intern([offer.more, intern(rows), ...offer.splitters]);
  };
  arrays.set('syntax', [tables.shortNamePrefix, tables.longNamePrefix, tables.assignChar, ...tables.unusual]);
  tables.places.forEach(({ names, subcommands, afterPlainWord, offer, negations }, number) => {
    const moveText = ({ to, value, attached, hides }: Move): string =>
      [to === number ? '.' : placeName(to), offerName(value), offerName(attached), ...hides].join(' ');
    arrays.set(placeName(number), [
      ...(names ? [intern([...names.keys()]), intern([...names.values()].map(moveText))] : ['-', '-']),
      intern([...subcommands.keys()]),
      intern([...subcommands.values()].map(placeName)),
      placeName(afterPlainWord),
      offerName(offer),
      offerName(negations),
    ]);
  });
  return arrays;
}
