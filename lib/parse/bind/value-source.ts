// What the command line, the environment and config files have in common.
import type { Task } from '../../contract/task';
import type { Argument } from '../../model/model';
import type { Origin } from './origin';

/** A place that arguments get their values from. */
export interface ValueSource {
  /** Reads the source, if that is needed. It is called once the sources that beat this one have been applied. */
  open?(): Task<void>;
  /** Each input is applied before the next is made. */
  inputs(): Iterable<Input>;
}

/** The raw text of one use of an argument. */
export interface Input {
  readonly argument: Argument;
  readonly origin: Origin;
  /** The name, variable or key, as the user wrote it. */
  readonly name: string;
  readonly values: readonly string[];
  /** The use is the argument's `--no-` form. */
  readonly negated?: boolean;
  /** A config file's `true` stands for the name without a value. */
  readonly isBareName?: boolean;
  /** A config file's `false` leaves the argument not given, also by the keys and files that it beats. */
  readonly isSwitchedOff?: boolean;
  /** A config file's keys for a map; without them each value is `key=value`. */
  readonly keys?: readonly string[];
  /** A config file gives a list of lists with no list in it. That is no use, but it replaces the initializer. */
  readonly isEmptyList?: boolean;
  /** Gives the value of a `ConfigKey`, which is no text and goes through no steps. */
  readonly readWhole?: () => Task<unknown>;
  /** Set if `name` is a former name. */
  readonly renamed?: Renaming | undefined;
}

export interface Renaming {
  /** What the user should write in that source. */
  readonly currentName: string;
  /** The source has the current name too, and that wins. */
  readonly isIgnored?: boolean;
}

/** Marks each use of a former name as ignored where these inputs also have the argument's current name. */
export function withCurrentNamesWinning(inputs: readonly Input[]): readonly Input[] {
  if (!inputs.some(({ renamed }) => renamed)) return inputs;
  const current = new Set(inputs.filter(({ renamed }) => !renamed).map(({ argument }) => argument));
  return inputs.map((input) =>
    input.renamed && current.has(input.argument) ? { ...input, renamed: { ...input.renamed, isIgnored: true } } : input,
  );
}

export function splitValues({ separator }: Argument, words: readonly string[]): readonly string[] {
  return separator === undefined ? words : words.flatMap((word) => word.split(separator));
}
