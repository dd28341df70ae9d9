import type { GlobalAbortSignal } from '../contract/abort-signal';
import type { Answer, Environment } from '../contract/config';
import type { Handler } from '../contract/result';

/** The options of every run. */
export interface RunOptions {
  /** What the program reads from standard input. Default: nothing. */
  readonly stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined;
  /** Variables to lay over the process's. `undefined` removes one. */
  readonly env?: Environment | undefined;
  /** The working directory. */
  readonly cwd?: string | undefined;
  /** Aborting it stops the run, as Ctrl-C does. */
  readonly signal?: GlobalAbortSignal | undefined;
}

/** The options of a run in the test's own process. */
export interface InProcessOptions<Args> extends RunOptions {
  /** What the user answers to the prompts, in order. The run fails the test if it asks more, or leaves some over. */
  readonly answers?: readonly Answer[] | undefined;
  /** Makes stdout and stderr a terminal of this width. */
  readonly columns?: number | undefined;
  /** The handler that the program's entry gives to `main`, if it gives one. */
  readonly handler?: Handler<Args> | undefined;
}

/** The options of a run of a built executable. */
export interface ChildOptions extends RunOptions {
  readonly answers?: undefined;
  readonly columns?: undefined;
  readonly handler?: undefined;
}

/** What the user would have seen. */
export interface RunResult {
  /** For a child process that has died of a signal, 128 plus the signal's number. */
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** The messages of the prompts, in order. */
  readonly questions: string[];
}

/** A `URL`. The declarations do not name that class, so that they compile without DOM or Node types. */
export interface FileUrl {
  readonly href: string;
}
