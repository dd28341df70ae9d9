import type { Argument } from '../../model/model';

/** One use of a named argument on the line. */
export interface Use {
  readonly argument: Argument;
  /** The name as it was typed. */
  readonly name: string;
  readonly negated: boolean;
  /** The name is one of the argument's `FormerNames`. */
  readonly isFormer: boolean;
  /** Already split at the argument's separator. */
  readonly values: string[];
  /** The index of the word with its name, and of the last word that it took. */
  readonly at: number;
  end: number;
}
