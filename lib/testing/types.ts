import type { GlobalAbortSignal } from '../contract/abort-signal';
import type { Answer, Environment } from '../contract/config';
import type { Handler } from '../contract/result';

/** The options of every run. */
export interface RunOptions {
  /** What the program reads from standard input. By default, the input is empty. */
  readonly stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined;
  /** Environment variables to add to those of the process. The value `undefined` removes a variable. */
  readonly env?: Environment | undefined;
  /** The working directory of the run. The default is that of the test. */
  readonly cwd?: string | undefined;
  /** Aborting this signal stops the run, as Ctrl-C does. */
  readonly signal?: GlobalAbortSignal | undefined;
}

/** The options of a run in the test's own process. */
export interface InProcessOptions<Args> extends RunOptions {
  /** What the user answers to the prompts, in order. `runCli` rejects if the program asks more questions, or fewer. */
  readonly answers?: readonly Answer[] | undefined;
  /** Makes stdout and stderr a terminal of this width. */
  readonly columns?: number | undefined;
  /** The handler that the program's entry gives to `main`, if it gives one. */
  readonly handler?: Handler<Args> | undefined;
}

/** The options of a run of a built executable. */
export interface ChildOptions extends RunOptions {
  /** A built executable cannot be given answers. Pass the program itself to test its prompts. */
  readonly answers?: undefined;
  /** A built executable cannot be given a terminal. Pass the program itself to set a width. */
  readonly columns?: undefined;
  /** A built executable cannot be given a handler, since it calls `main` itself. */
  readonly handler?: undefined;
}

/** What the user would have seen. */
export interface RunResult {
  /** The exit code of the run. For a child process that died of a signal, 128 plus the signal's number. */
  readonly exitCode: number;
  /** All that the program printed to standard output. */
  readonly stdout: string;
  /** All that the program printed to standard error. */
  readonly stderr: string;
  /** The messages of the prompts, in order. */
  readonly questions: string[];
}

/** A `URL`. The declarations do not name that class, so that they compile without DOM or Node types. */
export interface FileUrl {
  readonly href: string;
}
