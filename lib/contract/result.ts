import type { GlobalAbortSignal } from './abort-signal';
import type { UsageError } from './errors';

/** Where an argument's value came from. */
export type Source = 'argv' | 'env' | 'config' | 'default';

/** Where an argument's value came from, with the variable, or the config file and its key. */
type ValueOrigin =
  | { readonly source: 'argv' | 'default'; readonly variable?: never; readonly file?: never; readonly key?: never }
  | { readonly source: 'env'; readonly variable: string; readonly file?: never; readonly key?: never }
  | { readonly source: 'config'; readonly file: string; readonly key: string; readonly variable?: never };

type FieldOf<Instance> = keyof Instance extends never ? string : keyof Instance & string;

/** The result of parsing a valid command line. */
export interface ParseSuccess<Args> {
  readonly status: 'ok';
  /** The filled instance of the root command. */
  readonly args: Args;
  /** The unknown options and surplus words, under `parseKnownArgs` or `unknownArguments: 'collect'`. */
  readonly unrecognized: string[];
  /** The warnings about the command line, such as for a deprecated option. */
  readonly warnings: string[];
  /** The names of the subcommands that the user chose. An alias appears as the command's first name. */
  readonly path: string[];
  /** The instances of the chosen commands, from the root down. */
  readonly commands: object[];
  /** The instance of the deepest chosen command. */
  readonly command: object;
  /** Whether the user gave the argument on the command line. Throws for a field that is not an argument. */
  readonly isSet: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => boolean;
  /** How often the user gave the argument on the command line. For a positional, how many values it got there. */
  readonly count: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => number;
  /** Where the field's value came from: the command line, an environment variable, a config file or the default. */
  readonly sourceOf: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => Source;
  /** Where the field's value came from, with the name of the `variable`, or with the config `file` and its `key`. */
  readonly originOf: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => ValueOrigin;
  /** Whether classargs would colour its own text on this stream, so that a handler can do the same. Default `'stdout'`. */
  readonly hasColors: (stream?: 'stdout' | 'stderr') => boolean;
  /**
   * Aborts when the run is stopped: by Ctrl-C under the `signals` setting, or by the signal given to `execute`. Pass it
   * on to `fetch`, timers and child processes.
   */
  readonly signal: GlobalAbortSignal;
}

/** The second parameter of an `AfterRun` method, which says how the handler ended. */
export interface RunEnd {
  readonly exitCode: number;
  /** What was thrown, the reason of the aborted signal, or undefined. */
  readonly error: unknown;
}

/** The result of a command line that asks for help or the version. */
export interface ParseExit {
  readonly status: 'exit';
  readonly output: string;
  readonly exitCode: 0;
}

/** The result of a command line with a mistake. */
export interface ParseFailure {
  readonly status: 'error';
  readonly error: UsageError;
  /** The error as `main` would print it. */
  readonly output: string;
  readonly exitCode: number;
}

/** What `parseArgs` returns. */
export type ParseResult<Args> = ParseSuccess<Args> | ParseExit | ParseFailure;

/** What `main` calls. A number that it returns, or resolves to, is the exit code. */
export type Handler<Args> = (args: Args, result: ParseSuccess<Args>) => unknown;
