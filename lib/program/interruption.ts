/** A way in which a run can be stopped from outside: the process's signals, or the signal given to `execute`. */
export interface Interruption {
  readonly signal: AbortSignal;
  /** The run's exit code, once the signal has aborted. */
  readonly exitCode: () => number;
  /** Resolves when `work` does, but at most the time of grace after the abort. */
  readonly limit: <Result>(work: Promise<Result>) => Promise<Result | undefined>;
  /** Called after the last hook. If one of the process's signals has stopped the run, the process ends here. */
  readonly end: () => Promise<void>;
}
