import type { Candidate } from './candidate';
import type { UnknownKeyPolicy } from './command-tree';
import type { Settings } from './config';

/** What a function such as that of `Parse` or `Validation` is told about the argument that it handles. */
export interface Param {
  /** The name as the user typed it, or else the environment variable or the config file's key that gave the value. */
  readonly name: string;
  /** All the words that the user gave after this use of the name, before they are converted. */
  readonly values: readonly string[];
  /** The program's settings, with all defaults filled in. */
  readonly config: Settings;
}

/** What a validator returns: `true` or nothing to accept the value, and `false` or a message to refuse it. */
export type Verdict = boolean | string | undefined | void;

/** A check for `Validation`. It may describe itself in help, and ask for paths in completion. */
export interface Validator<Value> {
  (value: Value, param: Param): Verdict;
  readonly description?: string;
  readonly completes?: PathSource;
}

/** What `Validation` and `PreValidation` take: a `Validator` that may be async. */
export interface Check<Value> extends Pick<Validator<Value>, 'description' | 'completes'> {
  (value: Value, param: Param): Verdict | PromiseLike<Verdict>;
}

/** A function that makes a validator, as `inRange` does. The compile error for a missing call shows `Name`. */
export interface CheckMaker<Name extends string> {
  readonly '~makesCheck': Name;
}

/** Text for help, or a function that is called only when the text is shown. */
export type Text = string | (() => string);

/** What a `Complete` function is told about the command line so far. */
export interface CompletionContext {
  /** The words before the one being completed, without the program's name. */
  readonly words: readonly string[];
  /** The subcommands invoked so far, by first name. */
  readonly path: readonly string[];
  /** The raw values typed so far, by field name. */
  readonly values: ReadonlyMap<string, readonly string[]>;
}

export type PathSource = 'file' | 'directory';

export type CompletionFunction = (
  prefix: string,
  context: CompletionContext,
) => Iterable<Candidate> | PromiseLike<Iterable<Candidate>>;

/** What `Complete` takes: a kind of path, a list of suggestions, or a function that gives suggestions. */
export type CompletionSource = PathSource | readonly Candidate[] | CompletionFunction;

/** A config file that an explorer has read; null if it has found none. */
export type Explored = { readonly config: unknown; readonly filepath: string } | null | undefined;

/** Finds and loads config files, as the explorers of lilconfig and cosmiconfig do. */
export interface Explorer {
  /** Looks for a config file, and gives its content and path, or null if there is none. */
  search(): Explored | PromiseLike<Explored>;
  /** Reads the config file that the user has named, and gives its content and path. */
  load(path: string): Explored | PromiseLike<Explored>;
}

/** The options of `ConfigFile`. */
export interface ConfigFileOptions {
  /**
   * Turns the file's text into an object, for a format such as YAML or TOML. It may be async. The default reads JSON.
   */
  readonly parse?: ((text: string) => unknown) | undefined;
  /**
   * Searches for the config file when the user names none, and loads the file otherwise. Pass an explorer of lilconfig
   * or cosmiconfig, best through a function such as `() => lilconfig('tool')`, which is called only when a file is
   * needed. The field must start empty.
   */
  readonly explorer?: Explorer | (() => Explorer | PromiseLike<Explorer>) | undefined;
  /** What happens to a key in the file that matches no argument: an error, a warning or nothing. Default `'fail'`. */
  readonly unknownKeys?: UnknownKeyPolicy | undefined;
  /**
   * Where a relative path in the file starts: in the working directory, or in the file's own folder. Default `'cwd'`.
   */
  readonly relativeTo?: 'cwd' | 'file' | undefined;
}
