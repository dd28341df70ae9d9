// What an offer is made of, and the request that it answers.
import type { Candidate } from '../contract/candidate';
import type { CompletionFunction, PathSource } from '../contract/steps';
import type { Argument } from '../model/model';
import type { Scan } from '../parse/scan/scan-state';

/** A candidate for the whole word. Its description is worked out only if a shell shows it. */
export interface Offered {
  readonly value: string;
  readonly describe: () => string;
  /** Set where the candidate is an argument's name. */
  readonly argument?: Argument;
}

/** A function source that has yet to be called. */
export interface Lookup {
  readonly argument: Argument;
  readonly source: CompletionFunction;
  readonly prefix: string;
  readonly accept: (found: Iterable<Candidate>) => Offered[];
}

export interface Offer {
  readonly fixed: Offered[];
  readonly lookups: Lookup[];
  /** The arguments' names, which are offered only if there is no other candidate. */
  fallback: Offered[];
  /** The shell is to complete a path, after the `head` of the word. */
  paths: { readonly kind: PathSource; readonly head: string } | undefined;
  /** Text after which a new value starts inside the word. */
  readonly splitters: string[];
  /** The arguments whose values are offered. */
  readonly arguments: Argument[];
}

/** One TAB. */
export interface CompletionRequest {
  readonly scan: Scan;
  readonly word: string;
  /**
   * True when one of our scripts asks. The shell then matches the candidates against the word itself, and names that
   * make no sense here are left out. Otherwise the answer is every candidate that starts with the word.
   */
  readonly native: boolean;
}

export const emptyOffer = (): Offer => ({
  fixed: [],
  lookups: [],
  fallback: [],
  paths: undefined,
  splitters: [],
  arguments: [],
});
