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

/** What one use of an argument says, as raw text. */
export type Input = InputBase &
  /** `keys` are a config file's keys for a map. Without them, each of a map's values is `key=value`. */
  (
    | { readonly kind: 'values'; readonly keys?: readonly string[] }
    /** The name without a value, or a config file's `true` for that. */
    | { readonly kind: 'bare-name' }
    /** The `--no-` form, or a word that stands for it. */
    | { readonly kind: 'negation' }
    /** A config file's `false` leaves the argument not given, also by the keys and files that it beats. */
    | { readonly kind: 'switched-off' }
    /** A list of lists with no list in it. That is no use, but it replaces the initializer. */
    | { readonly kind: 'empty-list' }
    /** The value of a `ConfigKey`, which is no text and goes through no steps. */
    | { readonly kind: 'whole'; readonly read: () => Task<unknown> }
  );

interface InputBase {
  readonly argument: Argument;
  readonly origin: Origin;
  /** The name, variable or key, as the user wrote it. */
  readonly name: string;
  /** Empty unless the input's kind is `values`. */
  readonly values: readonly string[];
  /** Set if `name` is a former name. */
  readonly renamed?: Renaming | undefined;
}

/** A use that is made of words: on the line, in a variable or in an answer. */
export type TypedUse = Pick<InputBase, 'argument' | 'values'> & { readonly negated: boolean };

export function kindOfUse({ argument, negated, values }: TypedUse): 'values' | 'bare-name' | 'negation' {
  if (negated) return 'negation';
  const { noValue, actionNoValue } = argument.spec;
  return values.length === 0 && (argument.flag || noValue || actionNoValue) ? 'bare-name' : 'values';
}

export function inputOfUse(use: TypedUse, origin: Origin, name: string): Input {
  return { kind: kindOfUse(use), argument: use.argument, origin, name, values: use.values };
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
