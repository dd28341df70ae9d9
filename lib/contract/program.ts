import type { GlobalAbortSignal } from './abort-signal';
import type { CommandTree } from './command-tree';
import type { Handler, ParseResult } from './result';

/** The options of `parseArgs` and `parseKnownArgs`. */
export interface ParseOptions<Args> {
  /** The root instance to fill, in place of a new one. */
  readonly into?: Args | undefined;
}

/** The options of `execute`. */
export interface ExecuteOptions<Args> {
  readonly handler?: Handler<Args> | undefined;
  /** Aborting it stops the run, which then has the exit code 130. */
  readonly signal?: GlobalAbortSignal | undefined;
}

/** What `CLI` returns. */
export interface Program<Args> {
  /**
   * Parses the process's arguments, prints help or errors, and calls the handler; without one, the deepest
   * command's `run(result)`. Sets `process.exitCode` and resolves to it.
   */
  main(handler?: Handler<Args>, argv?: readonly string[]): Promise<number>;
  /** Does what `main` does, and resolves to this run's exit code. It leaves the process and `process.exitCode` alone. */
  execute(argv: readonly string[], options?: ExecuteOptions<Args>): Promise<number>;
  /** Parses without printing. Bad input gives an `error` result and never throws. */
  parseArgs(argv: readonly string[], options?: ParseOptions<Args>): ParseResult<Args>;
  /** Like `parseArgs`, but waits for async steps and loads `Lazy` commands. */
  parseArgsAsync(argv: readonly string[], options?: ParseOptions<Args>): Promise<ParseResult<Args>>;
  /** Like `parseArgs`, but puts unknown names and surplus words into `unrecognized`. */
  parseKnownArgs(argv: readonly string[], options?: ParseOptions<Args>): ParseResult<Args>;
  /** Loads every `Lazy` command, as the synchronous methods need. */
  load(): Promise<void>;
  /** The help text of the program, or of the subcommand at `path`. */
  help(...path: readonly string[]): string;
  /** The whole command tree as plain JSON data. */
  describe(): CommandTree;
  /** Checks the declarations of the whole tree, and throws a `DefinitionError` for the first mistake. */
  validate(): void;
  /** The candidates for the last word, sorted. Async sources are skipped. */
  completeArgs(argv: readonly string[]): string[];
  /** Runs the completer on `argv`, and resolves to its exit code. */
  complete(argv: readonly string[]): Promise<number>;
  /** Runs the completer on the process's arguments, then ends the process. */
  mainComplete(): Promise<never>;
}
