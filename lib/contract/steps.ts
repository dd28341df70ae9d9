import type { Candidate } from './candidate';
import type { UnknownKeyPolicy } from './command-tree';
import type { Settings } from './config';

/** What a step is told about the use that it handles. */
export interface Param {
  /** The name as typed; for other sources, the variable or the key. */
  readonly name: string;
  /** All raw values of this use. */
  readonly values: readonly string[];
  readonly config: Settings;
}

/** `true` or nothing passes; `false` or a message refuses. */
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

/** A function that makes a check, as `inRange` does. By its name, one that stands without its call is refused. */
export interface CheckMaker<Name extends string> {
  readonly '~makesCheck': Name;
}

/** Text for help, or a function that is called only when the text is shown. */
export type Text = string | (() => string);

/** What a completion function is told about the line. */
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

/** Where an argument's candidates come from. */
export type CompletionSource = PathSource | readonly Candidate[] | CompletionFunction;

/** A config file that an explorer has read; null if it has found none. */
export type Explored = { readonly config: unknown; readonly filepath: string } | null | undefined;

/** Finds and loads config files, as the explorers of lilconfig and cosmiconfig do. */
export interface Explorer {
  search(): Explored | PromiseLike<Explored>;
  load(path: string): Explored | PromiseLike<Explored>;
}

/** The options of `ConfigFile`. */
export interface ConfigFileOptions {
  /** Turns the file's text into an object, and may be async. Without it the file is JSON. */
  readonly parse?: ((text: string) => unknown) | undefined;
  /**
   * Loads the file that the user names, and otherwise searches for one. A function that gives the explorer is called
   * only when a file is wanted.
   * @example explorer: () => lilconfig('tool')
   */
  readonly explorer?: Explorer | (() => Explorer | PromiseLike<Explorer>) | undefined;
  /** What a key that no argument has does. Default `'fail'`. */
  readonly unknownKeys?: UnknownKeyPolicy | undefined;
  /** Where a relative path in the file starts from: the working directory, or the file's own folder. Default `'cwd'`. */
  readonly relativeTo?: 'cwd' | 'file' | undefined;
}
