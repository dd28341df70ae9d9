import type { GlobalAbortSignal } from './abort-signal';
import type { CommandTree } from './command-tree';
import type { Handler, ParseResult } from './result';

/** The options of `parseArgs` and `parseKnownArgs`. */
export interface ParseOptions<Args> {
  /** An instance of the root class to fill, in place of a new instance. */
  readonly into?: Args | undefined;
}

/** The options of `execute`. */
export interface ExecuteOptions<Args> {
  /** The function to call with the parsed arguments. Without it, the chosen command's `run` method is called. */
  readonly handler?: Handler<Args> | undefined;
  /** Aborting this signal stops the run, which then has the exit code 130. */
  readonly signal?: GlobalAbortSignal | undefined;
}

/** What `CLI` returns. */
export interface Program<Args> {
  /**
   * Runs the program. It parses the process's arguments, prints help or a usage error, and otherwise calls the handler,
   * or without a handler the chosen command's `run` method. It sets `process.exitCode` and resolves to that code, but
   * does not end the process.
   *
   * A number that the handler returns becomes the exit code. `() => list.push(x)` returns a number, so put such a body
   * in braces.
   * @example
   * ```ts
   * CLI(Tool).main((tool) => {
   *   console.log(tool);
   * });
   * ```
   */
  main(handler?: Handler<Args>, argv?: readonly string[]): Promise<number>;
  /**
   * Runs the program on these words inside another program, such as a server or a REPL, and resolves to the exit code.
   * It does what `main` does, but adds no listener to the process and leaves `process.exitCode` alone.
   * @example
   * ```ts
   * const exitCode = await cli.execute(['--port', '8080'], { signal: AbortSignal.timeout(5000) });
   * ```
   */
  execute(argv: readonly string[], options?: ExecuteOptions<Args>): Promise<number>;
  /**
   * Parses these words and returns the result, without printing or calling a handler. A wrong command line gives the
   * status `'error'`, and help or the version gives `'exit'`. Use `parseArgsAsync` if anything in the parse is async.
   * @example
   * ```ts
   * const result = cli.parseArgs(['--port', '8080']);
   * console.log(result.status === 'ok' ? result.args.port : result.output);
   * ```
   */
  parseArgs(argv: readonly string[], options?: ParseOptions<Args>): ParseResult<Args>;
  /**
   * Parses as `parseArgs` does, but also waits for async validators and config files, and loads `Lazy` commands.
   * @example
   * ```ts
   * const result = await cli.parseArgsAsync(['--port', '8080']);
   * ```
   */
  parseArgsAsync(argv: readonly string[], options?: ParseOptions<Args>): Promise<ParseResult<Args>>;
  /**
   * Parses as `parseArgs` does, but puts unknown options and surplus words into `unrecognized` instead of failing.
   * @example
   * ```ts
   * const result = cli.parseKnownArgs(['--port', '8080', '--other']);
   * if (result.status === 'ok') console.log(result.unrecognized); // ['--other']
   * ```
   */
  parseKnownArgs(argv: readonly string[], options?: ParseOptions<Args>): ParseResult<Args>;
  /**
   * Loads every `Lazy` command. Call it before a method that cannot wait, such as `parseArgs`, `help` or `validate`.
   * @example
   * ```ts
   * await cli.load();
   * ```
   */
  load(): Promise<void>;
  /**
   * Returns the help text of the program, or of the subcommand that these names lead to.
   * @example
   * ```ts
   * console.log(cli.help('remote', 'add'));
   * ```
   */
  help(...path: readonly string[]): string;
  /**
   * Returns all commands and their arguments as plain JSON data, for example to write a manual in your own format.
   * @example
   * ```ts
   * console.log(JSON.stringify(cli.describe(), null, 2));
   * ```
   */
  describe(): CommandTree;
  /**
   * Checks the declarations of all commands, and throws a `DefinitionError` for the first mistake. `CLI` checks only
   * the root command, so call this in a test.
   * @example
   * ```ts
   * await cli.load();
   * cli.validate();
   * ```
   */
  validate(): void;
  /**
   * Returns what TAB would suggest for the last of these words, sorted. Async `Complete` functions are skipped.
   * @example
   * ```ts
   * cli.completeArgs(['--po']); // ['--port']
   * ```
   */
  completeArgs(argv: readonly string[]): string[];
  /**
   * Runs the `completion` command on these words, and resolves to its exit code. That command prints suggestions for a
   * shell, and sets up TAB completion.
   * @example
   * ```ts
   * const exitCode = await cli.complete(['--', '--po']); // Prints --port.
   * ```
   */
  complete(argv: readonly string[]): Promise<number>;
  /**
   * Runs the `completion` command on the process's arguments, and then ends the process. Call it in place of `main` in
   * a separate executable that only answers TAB.
   * @example
   * ```ts
   * CLI(Tool).mainComplete();
   * ```
   */
  mainComplete(): Promise<never>;
}
