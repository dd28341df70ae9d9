import { candidatesNow } from './complete/candidates';
import { runCompleter, runCompleterAndExit } from './complete/completer';
import type { Config } from './config';
import type { InstanceOf } from './declare/member-types';
import type { Class, SubCommandEntry } from './declare/specs';
import { refuse } from './errors';
import { exit, processArguments, setExitCode, writeTextFile } from './host';
import { runMain } from './main';
import { buildRoot } from './model/command';
import { type Command, wholeTree } from './model/model';
import { settingsFrom } from './model/settings';
import { describeTree } from './output/describe';
import type { CommandTree } from './output/description';
import { screenFor } from './output/screen';
import { parse } from './parse/parse';
import type { Handler, ParseResult } from './parse/result';
import { helpFor, present } from './present';

/** Set by a bundler, to turn `main` into `mainComplete`. */
declare const ARGPARSE_COMPLETION: boolean | undefined;
/** Set by `classargs build`: the file to which `main` writes `describe()`, in place of running. */
declare const CLASSARGS_DESCRIBE_TO: string | undefined;

/** The options of `parseArgs` and `parseKnownArgs`. */
export interface ParseOptions<Args> {
  /** The root instance to fill, in place of a new one. */
  readonly into?: Args | undefined;
}

/** What `CLI` returns. */
export interface Program<Args> {
  /**
   * Parses the process's arguments, prints help or errors, and calls the handler; without one, the deepest
   * command's `run(result)`. Sets `process.exitCode` and resolves to it.
   */
  main(handler?: Handler<Args>, argv?: readonly string[]): Promise<number>;
  /** Parses without printing. Bad input gives an `error` result and never throws. */
  parseArgs(argv: readonly string[], options?: ParseOptions<Args>): ParseResult<Args>;
  /** Like `parseArgs`, but puts unknown names and surplus words into `unrecognized`. */
  parseKnownArgs(argv: readonly string[], options?: ParseOptions<Args>): ParseResult<Args>;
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

/**
 * Makes a program from a command class, and checks that class's declarations.
 * @example CLI(Tool).main((tool) => console.log(tool));
 */
export function CLI<Args extends object>(command: Class<Args>, config?: Config): Program<Args>;
/** Makes a program of subcommands alone. One is required, and its instance is `args`. */
export function CLI<Entries extends readonly SubCommandEntry[]>(
  commands: readonly [...Entries],
  config?: Config,
): Program<InstanceOf<Entries[number]>>;
export function CLI<Args extends object>(
  declared: Class | readonly SubCommandEntry[],
  config: Config = {},
): Program<Args> {
  const settings = settingsFrom(config);
  const root = buildRoot(declared, settings);

  function parseWith(
    policy: typeof settings.unknownArguments,
    argv: readonly string[],
    into: Args | undefined,
  ): ParseResult<Args> {
    if (into && Array.isArray(declared)) refuse('CLI([...])', "it has no root instance, so 'into' cannot be given.");
    return present(parse(root, checked(argv), policy, into));
  }

  return {
    main(handler, argv = processArguments()) {
      if (typeof CLASSARGS_DESCRIBE_TO === 'string') {
        writeTextFile(CLASSARGS_DESCRIBE_TO, JSON.stringify(describeTree(root)));
        exit(0);
      }
      if (typeof ARGPARSE_COMPLETION !== 'undefined' && ARGPARSE_COMPLETION)
        return runCompleterAndExit(root, argv, false);
      if (settings.completionCommand && argv[0] === 'completion') {
        // Output that the caller collects, as a test does, must not cost it its process.
        return settings.stdout
          ? runCompleter(root, argv.slice(1), true).then(setExitCode)
          : runCompleterAndExit(root, argv.slice(1), true);
      }
      return runMain(root, handler, checked(argv));
    },
    parseArgs: (argv, options) => parseWith(settings.unknownArguments, argv, options?.into),
    parseKnownArgs: (argv, options) => parseWith('collect', argv, options?.into),
    help: (...path) => helpFor(path.reduce(subcommandOf, root), screenFor('stdout', settings)),
    describe: () => describeTree(root),
    validate: () => void wholeTree(root),
    completeArgs: (argv) => candidatesNow(root, checked(argv)),
    complete: (argv) => runCompleter(root, checked(argv), false),
    mainComplete: () => runCompleterAndExit(root, processArguments(), false),
  };
}

const isStringArray = (words: unknown): boolean =>
  Array.isArray(words) && words.every((word) => typeof word === 'string');

function checked(argv: readonly string[]): readonly string[] {
  if (!isStringArray(argv)) {
    throw new TypeError('argv must be an array of strings, such as process.argv.slice(2).');
  }
  return argv;
}

function subcommandOf(command: Command, name: string): Command {
  return (
    command.subcommands?.find(name)?.command() ?? refuse('help()', `'${command.name}' has no subcommand '${name}'.`)
  );
}
