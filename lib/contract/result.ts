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

/** A line that was understood. */
export interface ParseSuccess<Args> {
  readonly status: 'ok';
  readonly args: Args;
  /** Unknown names and surplus words, under the `collect` policy. */
  readonly unrecognized: string[];
  readonly warnings: string[];
  /** The subcommands invoked, by first name. */
  readonly path: string[];
  /** The instances of the commands invoked, root first. */
  readonly commands: object[];
  /** The deepest of them. */
  readonly command: object;
  /** Whether the argument was used on the command line. Throws for a field that is no argument. */
  readonly isSet: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => boolean;
  /** How often it was used on the command line; for a positional, how many values it got there. */
  readonly count: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => number;
  readonly sourceOf: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => Source;
  /** The source, with the `variable`, or with the config `file` and the `key` in it. */
  readonly originOf: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => ValueOrigin;
  /** Whether classargs would colour its own text on this stream, so that a handler can do the same. Default `'stdout'`. */
  readonly hasColors: (stream?: 'stdout' | 'stderr') => boolean;
  /** For the handler to pass on. It aborts under the config's `signals`, or with the signal given to `execute`. */
  readonly signal: GlobalAbortSignal;
}

/** The second parameter of an `AfterRun` method: how the run stands. */
export interface RunEnd {
  readonly exitCode: number;
  /** What was thrown, the reason of the aborted signal, or undefined. */
  readonly error: unknown;
}

/** A line that asked for help or the version. */
export interface ParseExit {
  readonly status: 'exit';
  readonly output: string;
  readonly exitCode: 0;
}

/** A line with a mistake. */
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
