import type { Candidate } from './candidate';
import type { ArgumentDescription, CommandDescription } from './command-tree';
import type { UsageError } from './errors';
import type { Messages } from './messages';

/** Where text is printed. `process.stdout` is one; so is `{ write(text) { ... } }`. */
export interface OutputStream {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** What an unknown name does. */
export type UnknownPolicy = 'fail' | 'warn' | 'ignore' | 'asValues' | 'collect';

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** How each part of help and errors is painted when colour is on. */
export type Styling = Readonly<
  Record<'heading' | 'command' | 'name' | 'value' | 'note' | 'error' | 'warning', (text: string) => string>
>;

/** Which kinds of name must be typed in their declared letter case. */
export interface CaseSensitivity {
  readonly shortName?: boolean;
  readonly longName?: boolean;
  readonly subCommand?: boolean;
}

/** What the config's `prompt` is asked. */
export interface Question {
  readonly argument: ArgumentDescription;
  /** The text to show. */
  readonly message: string;
  /** Why the last answer was refused; undefined for the first. */
  readonly problem: string | undefined;
  /** The run fails without an answer, because of `Required` or of a rule. */
  readonly required: boolean;
  /** The field's value now, as the words that would give it. Undefined where none would, and for a secret that is no flag. */
  readonly current: readonly string[] | undefined;
  /** What the argument's `Complete` list or function offers, or else the literals of a type such as `number | 'auto'`. */
  readonly candidates: () => Promise<Candidate[]>;
  /** The config's `messages`, if it has any. */
  readonly messages?: Partial<Messages> | undefined;
}

/** A word, a list of words, or undefined for no answer. A flag takes a boolean word, such as `yes`. */
export type Answer = string | readonly string[] | undefined;

interface KeysWithDefaults {
  /** Joins a name and its value in one word. Default `'='`. */
  readonly assignChar: string;
  /** Joins a key and its value in a `MapOf` argument. Default `'='`. */
  readonly assignKeyValueChar: string;
  /** Default `'-'`. */
  readonly shortNamePrefix: string;
  /** Default `'--'`. */
  readonly longNamePrefix: string;
  /** The word after which no name is read. Default `'--'`. */
  readonly endOfNamedArgs: string;
  /** Default `true`. */
  readonly caseSensitive: boolean | CaseSensitivity;
  /** Read `-abc` as `-a -b -c`. Default `true`. */
  readonly bundling: boolean;
  /** Let every collection take several words after one name. Default `false`. */
  readonly variadicNamedArgument: boolean;
  /** Accept unique prefixes of long names. Default `false`. */
  readonly allowAbbreviations: boolean;
  /** Let a flag take the next word if that is exactly `true` or `false`. Default `false`. */
  readonly flagsTakeValue: boolean;
  /** Add `-h` and `--help`. Default `true`. */
  readonly addHelpArgument: boolean;
  /** What an unknown name does. Default `'fail'`. */
  readonly unknownArguments: UnknownPolicy;
  /** The exit code of a usage error. Default 1. */
  readonly errorExitCode: number;
  /** What follows a usage error's message: the usage line, nothing, or the whole help. Default `'usage'`. */
  readonly helpOnError: 'usage' | 'none' | 'full';
  /** Let `-h` show only the first paragraph of each description, and no examples or epilog. Default `false`. */
  readonly briefHelp: boolean;
  /** Show types, value counts, what a bare name stores and `BypassRequired` in help. Default `false`. */
  readonly verboseHelp: boolean;
  /** Whether to use colour. Default `'auto'`. */
  readonly stylingMode: 'auto' | 'on' | 'off';
  /** Read `@path` as the words of that file. Default `false`. */
  readonly responseFiles: boolean;
  /** Hand lines that start with `completion` to the completer. Default `false`. */
  readonly completionCommand: boolean;
  /** Let `help [command...]` print help, whatever positionals there are. Default `false`. */
  readonly helpCommand: boolean;
  /** Default `process.env`. */
  readonly env: Environment;
}

interface KeysWithoutDefaults {
  /** Splits each word of every collection that has no `Separator` of its own. */
  readonly valueSep?: string | undefined;
  /** Gives each named field a variable: `TOOL_COPY_DRY_RUN` for `copy --dry-run`. */
  readonly envPrefix?: string | undefined;
  /**
   * Makes the instances of `Injected` classes, synchronously.
   * @example create: (Class) => container.resolve(Class)
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- containers declare their tokens in this way
  readonly create?: ((Class: new (...args: any[]) => object) => unknown) | undefined;
  /** `main` and `execute` call it for each argument that is missing. `ask`, from `classargs/prompts`, is one. */
  readonly prompt?: ((question: Question) => Answer | PromiseLike<Answer>) | undefined;
  /** `main` catches SIGINT, SIGTERM, SIGHUP and a closed stdout, and waits `graceMs` (default 1000) for the handler. */
  readonly signals?: boolean | { readonly graceMs?: number | undefined } | undefined;
  /** Called by `main` in place of printing a usage error. */
  readonly errorHandler?: ((error: UsageError, output: string) => unknown) | undefined;
  /** Called by `main` in place of printing help. */
  readonly helpPrinter?: ((output: string, command: CommandDescription) => unknown) | undefined;
  /** Default: the terminal's width, at most 100; 80 without a terminal. */
  readonly helpWidth?: number | undefined;
  /** Replaces some or all of the texts that classargs prints. `classargs/locales/de` has all in German. */
  readonly messages?: Partial<Messages> | undefined;
  /** Replaces some or all of the default colours. */
  readonly styling?: Partial<Styling> | undefined;
  /** What an `InputFile` reads for `-`. Default `process.stdin`. */
  readonly stdin?: AsyncIterable<Uint8Array | string> | undefined;
  /** An `OutputFile` may also give it a `Uint8Array`. Default `process.stdout`. */
  readonly stdout?: OutputStream | undefined;
  /** Default `process.stderr`. */
  readonly stderr?: OutputStream | undefined;
}

/** The second parameter of `CLI`. */
export type Config = {
  readonly [Key in keyof KeysWithDefaults]?: KeysWithDefaults[Key] | undefined;
} & KeysWithoutDefaults;

/** A {@link Config} with its defaults filled in. */
export interface Settings extends KeysWithDefaults, KeysWithoutDefaults {}
