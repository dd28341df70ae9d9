// What is said of one problem, before it becomes an error or a warning.
import { UsageError, type UsageErrorOptions } from '../contract/errors';

/** A line of advice; undefined where there is none to give. */
export type Hint = string | undefined;

export interface Explanation extends UsageErrorOptions {
  /** What is wrong. */
  readonly sentence: string;
  /** Each goes on a line of its own. */
  readonly hints?: readonly Hint[];
}

export const usageErrorOf = ({ sentence, hints = [], ...options }: Explanation): UsageError =>
  new UsageError([sentence, ...hints.filter(Boolean)].join('\n'), options);

/** For sentences that share a line. */
export const inOneLine = (...sentences: readonly Hint[]): string => sentences.filter(Boolean).join(' ');
