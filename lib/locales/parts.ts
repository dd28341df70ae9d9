// The types of the named parts that an entry of the catalogue is given.

/** Texts, masked and escaped. A name or a value is in quotes wherever English shows it so. An `Optional` part may not apply. */
export type Parts<Name extends string, Optional extends string = never> = Readonly<
  Record<Name, string> & Partial<Record<Optional, string | undefined>>
>;

export interface Count {
  readonly count: number;
}

/** How many values an argument takes. `max` is `Infinity` where there is no limit. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** A place in a file, as far as it is known. Both count from 1. */
export interface Position {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

export type Flag<Name extends string> = Readonly<Record<Name, boolean>>;

export type OneOf<Name extends string, Value> = Readonly<Record<Name, Value>>;
