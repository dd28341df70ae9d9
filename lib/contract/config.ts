import type { Candidate } from './candidate';
import type { ArgumentDescription, CommandDescription } from './command-tree';
import type { UsageError } from './errors';
import type { Messages } from './messages';

/** Where text is printed. `process.stdout` is one; so is `{ write(text) { ... } }`. */
export interface OutputStream {
  /** Prints the text to the stream. */
  write(text: string): unknown;
  /** Whether the stream is a terminal, which turns colour on by default. */
  readonly isTTY?: boolean | undefined;
  /** The width of the terminal, at which help wraps. */
  readonly columns?: number | undefined;
}

/** What happens when the user gives an unknown option. */
export type UnknownPolicy = 'fail' | 'warn' | 'ignore' | 'asValues' | 'collect';

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The functions that colour each part of help and errors when colour is on. */
export type Styling = {
  /** Colours the headings in help, such as `Usage:`. */
  readonly heading: (text: string) => string;
  /** Colours the names of commands, and sample command lines. */
  readonly command: (text: string) => string;
  /** Colours the names of options, such as `--port`. */
  readonly name: (text: string) => string;
  /** Colours placeholders, such as `<port>`, and allowed values. */
  readonly value: (text: string) => string;
  /** Colours the notes after a description, such as `[default: 80]`. */
  readonly note: (text: string) => string;
  /** Colours the label `Error:` before an error's message. */
  readonly error: (text: string) => string;
  /** Colours the label `Warning:` before a warning's message, and the notice in a deprecated command's help. */
  readonly warning: (text: string) => string;
};

/** Which kinds of name must be typed in their declared letter case. */
export interface CaseSensitivity {
  /** Whether `-v` and `-V` are different options. Default `true`. */
  readonly shortName?: boolean;
  /** Whether `--name` and `--Name` are different options. Default `true`. */
  readonly longName?: boolean;
  /** Whether `add` and `Add` are different subcommands. Default `true`. */
  readonly subCommand?: boolean;
}

/** What the `prompt` setting is given for each argument to ask for. */
export interface Question {
  /** The argument to ask for, as `describe()` gives it. */
  readonly argument: ArgumentDescription;
  /** The text to show. */
  readonly message: string;
  /** Why the previous answer was refused. Undefined when the question is first asked. */
  readonly problem: string | undefined;
  /** Whether the run fails without an answer, because of `Required` or a rule such as `Requires`. */
  readonly required: boolean;
  /**
   * The field's current value, as the words that a user would type. Undefined if those words are not known, and for a
   * secret that is not a flag.
   */
  readonly current: readonly string[] | undefined;
  /**
   * Resolves to the suggestions of the argument's `Complete`, or else to the literals of a type such as
   * `number | 'auto'`.
   */
  readonly candidates: () => Promise<Candidate[]>;
  /** The `messages` setting, if the program has one. */
  readonly messages?: Partial<Messages> | undefined;
}

/** A word, a list of words, or undefined for no answer. A flag takes a boolean word, such as `yes`. */
export type Answer = string | readonly string[] | undefined;

interface KeysWithDefaults {
  /** The character between an option's name and its value, as in `--port=80`. Default `'='`. */
  readonly assignChar: string;
  /** The character between a key and its value in a map or record, as in `--env KEY=value`. Default `'='`. */
  readonly assignKeyValueChar: string;
  /** What an option's name of one letter starts with, as in `-v`. Default `'-'`. */
  readonly shortNamePrefix: string;
  /** What an option's long name starts with, as in `--verbose`. Default `'--'`. */
  readonly longNamePrefix: string;
  /** The word that ends the options, so that all later words are values. Default `'--'`. */
  readonly endOfNamedArgs: string;
  /**
   * Whether the user must type options and subcommands in their declared letter case. An object sets this for each kind
   * of name. Default `true`.
   */
  readonly caseSensitive: boolean | CaseSensitivity;
  /** Lets the user join short options, so that `-abc` means `-a -b -c`. Default `true`. */
  readonly bundling: boolean;
  /** Lets every option that is a collection take several words after one name, as in `--tag a b`. Default `false`. */
  readonly variadicNamedArgument: boolean;
  /**
   * Accepts the start of a long name, such as `--verb` for `--verbose`, if only one option starts so. Default `false`.
   */
  readonly allowAbbreviations: boolean;
  /** Lets a flag take the next word if that word is exactly `true` or `false`, as in `--all false`. Default `false`. */
  readonly flagsTakeValue: boolean;
  /** Adds `-h` and `--help` to every command. Default `true`. */
  readonly addHelpArgument: boolean;
  /**
   * What happens to an unknown option. `'fail'`, the default, is a usage error. `'warn'` prints a warning, `'ignore'`
   * drops the option, and `'asValues'` reads it as a value. `'collect'` puts it into `result.unrecognized`, along with
   * any value that no positional takes.
   *
   * The word after an unknown option is read by itself, so only `'collect'` accepts `--other x` without a positional.
   */
  readonly unknownArguments: UnknownPolicy;
  /** The exit code of a usage error. Default 1. */
  readonly errorExitCode: number;
  /** What follows a usage error's message: the usage line, nothing, or the whole help. Default `'usage'`. */
  readonly helpOnError: 'usage' | 'none' | 'full';
  /**
   * Makes `-h` shorter than `--help`: only the first paragraph of each description, and no examples or epilog. Default
   * `false`.
   */
  readonly briefHelp: boolean;
  /**
   * Makes help also show each argument's type, its number of values, what it stores without a value, and
   * `BypassRequired`. Default `false`.
   */
  readonly verboseHelp: boolean;
  /**
   * Whether help and errors have colour. `'auto'`, the default, follows the terminal and variables such as `NO_COLOR`.
   * The user's choice in a `ColorArgument` wins over this setting.
   */
  readonly stylingMode: 'auto' | 'on' | 'off';
  /** Replaces a word such as `@args.txt` on the command line with the words in that file. Default `false`. */
  readonly responseFiles: boolean;
  /** Adds the `completion` command, with which users set up TAB completion for their shell. Default `false`. */
  readonly completionCommand: boolean;
  /**
   * Lists the command `help` in help and completion, and lets it win over a positional. Without this setting,
   * `tool help` still works in a program with subcommands, unless a positional takes the word. Default `false`.
   */
  readonly helpCommand: boolean;
  /** The environment variables that classargs reads. Default `process.env`. */
  readonly env: Environment;
}

interface KeysWithoutDefaults {
  /**
   * The text at which each word of a collection is split, such as `','`, unless the argument has its own `Separator`.
   * By default, no word is split.
   */
  readonly valueSep?: string | undefined;
  /**
   * Gives each option an environment variable that starts with this prefix. With `'TOOL'`, the option `--dry-run` of
   * the subcommand `copy` reads `TOOL_COPY_DRY_RUN`.
   */
  readonly envPrefix?: string | undefined;
  /**
   * Makes the instance of each class that is marked with `Injected`, and must not be async. It is called once to read
   * the defaults and once for each parse.
   * @example
   * ```ts
   * CLI(Injected(Tool), { create: (Class) => new Class() });
   * ```
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- containers declare their tokens in this way
  readonly create?: ((Class: new (...args: any[]) => object) => unknown) | undefined;
  /**
   * Asks the user for each missing argument, instead of failing. Pass `ask` from `classargs/prompts`, or your own
   * function. Only `main` and `execute` ask.
   */
  readonly prompt?: ((question: Question) => Answer | PromiseLike<Answer>) | undefined;
  /**
   * Lets your program clean up after Ctrl-C. On SIGINT, SIGTERM, SIGHUP or a closed stdout, `main` then aborts
   * `result.signal`, waits for the handler and runs the `AfterRun` hooks. Default `false`.
   */
  readonly signals?:
    | boolean
    | {
        /** How many milliseconds `main` waits for the handler after a signal. Default 1000. */
        readonly graceMs?: number | undefined;
      }
    | undefined;
  /**
   * A function that `main` calls in place of printing a usage error. `output` is the text that it would have printed.
   */
  readonly errorHandler?: ((error: UsageError, output: string) => unknown) | undefined;
  /** A function that `main` calls in place of printing help. It gets the help text, and the same facts as data. */
  readonly helpPrinter?: ((output: string, command: CommandDescription) => unknown) | undefined;
  /** The number of columns at which help wraps. Default: the terminal's width up to 100, or 80 without a terminal. */
  readonly helpWidth?: number | undefined;
  /**
   * Replaces some or all of the texts that classargs prints. Pass a language, such as `de` from `classargs/locales/de`,
   * or your own entries. A missing entry stays English.
   */
  readonly messages?: Partial<Messages> | undefined;
  /** Replaces the colours of help and errors, with a function from text to coloured text for each part. */
  readonly styling?: Partial<Styling> | undefined;
  /** The stream that an `InputFile` reads when its path is `-`. Default `process.stdin`. */
  readonly stdin?: AsyncIterable<Uint8Array | string> | undefined;
  /**
   * Where classargs prints help and other output. Your own `console.log` does not go here. An `OutputFile` whose path
   * is `-` does, and may pass `write` a `Uint8Array`. Default `process.stdout`.
   */
  readonly stdout?: OutputStream | undefined;
  /** Where classargs prints errors and warnings. Default `process.stderr`. */
  readonly stderr?: OutputStream | undefined;
}

/** The settings as you write them in the second parameter of `CLI`. Each is optional. */
export type Config = {
  readonly [Key in keyof KeysWithDefaults]?: KeysWithDefaults[Key] | undefined;
} & KeysWithoutDefaults;

/** The settings as your own parsing functions get them, with all defaults filled in. */
export interface Settings extends KeysWithDefaults, KeysWithoutDefaults {}
