import { requestStart } from '../completer/script-request';
import type { Config } from '../contract/config';
import { refuse } from '../contract/errors';
import type { Program } from '../contract/program';
import type { ParseResult } from '../contract/result';
import { runNow, runTask, type Task } from '../contract/task';
import type { InstanceOf } from '../declare/types/member-types';
import type { ClassEntry, SubCommandEntry } from '../declare/records/specs';
import { onDemand } from '../host/on-demand';
import { exitCode, processArguments, setExitCode } from '../host/process';
import { standIn } from '../host/stand-in';
import { buildRoot, checkTree } from '../model/command';
import { loadTree } from '../model/subcommands/lazy';
import type { Command } from '../model/model';
import { isSameCommandName, settingsFrom } from '../model/settings';
import { COMPLETION, HELP } from '../model/texts';
import { hasHelpCommand } from '../parse/scan/help-command';
import { runProgram, type RunRequest } from '../program/main';
import { withOutputFlushed } from '../program/output/wait-for-output';
import type { ExitCode } from '../program/report-error';
import { help } from '../program/parts';
import { parseAndPresent } from '../program/present';
import { isLeftOut, refuseLeftOut } from '../contract/left-out';
import { DEFINITION, type Definition } from './definition';

declare const CLASSARGS_COMPLETER: boolean | undefined;

const completer = onDemand(() =>
  typeof CLASSARGS_COMPLETER === 'undefined' || CLASSARGS_COMPLETER
    ? (require('../completer/completer') as typeof import('../completer/completer'))
    : refuseLeftOut('completer', 'CLI()', 'completion'),
);

/** Set by a bundler, to turn `main` into `mainComplete`. */
declare const ARGPARSE_COMPLETION: boolean | undefined;
/** A tool that runs a program only to look at it puts a function under this global, which gets the program in place of `main`. */
const TAKE_OVER = Symbol.for('classargs.main');
type TakeOver<Args> = (program: Program<Args>, handler: unknown) => Promise<number>;

/**
 * Makes a program from a command class and optional settings. Call `main()` on the program to run it. Throws a
 * `DefinitionError` if the class has a wrong declaration.
 * @example
 * ```ts
 * class Greet {@NamedArgument name = 'world'}
 * CLI(Greet).main(({ name }) => console.log(`Hello, ${name}`));
 * ```
 */
export function CLI<Args extends object>(command: ClassEntry<Args>, config?: Config): Program<Args>;
/**
 * Makes a program from a list of subcommands and optional settings. The user must name one of the subcommands, and
 * `main()` calls that subcommand's `run` method, or gives its instance to your handler.
 * @example
 * ```ts
 * CLI([Add, Remove]).main(); // tool add, tool remove
 * ```
 */
export function CLI<Entries extends readonly SubCommandEntry[]>(
  commands: readonly [...Entries],
  config?: Config,
): Program<InstanceOf<Entries[number]>>;
export function CLI<Args extends object>(
  declared: ClassEntry | readonly SubCommandEntry[],
  config: Config = {},
): Program<Args> {
  const settings = settingsFrom(config);
  if (settings.completionCommand && isLeftOut('completer')) refuseLeftOut('completer', 'CLI()', 'completionCommand');
  if (settings.responseFiles && isLeftOut('files')) refuseLeftOut('files', 'CLI()', 'responseFiles');
  const root = buildRoot(declared, settings);

  function parsing(argv: readonly string[], collects: boolean, into: Args | undefined): Task<ParseResult<Args>> {
    if (into && Array.isArray(declared)) refuse('CLI([...])', "it has no root instance, so 'into' cannot be given.");
    return parseAndPresent(root, { argv: checked(argv), collects, into });
  }

  /** Hands the line to the completer or to the program. */
  function run(request: RunRequest<Args>): Promise<number> {
    const { argv, stoppedBy } = request;
    const takeOver = Reflect.get(globalThis, TAKE_OVER) as TakeOver<Args> | undefined;
    if (takeOver) return takeOver(program, request.handler);
    const isCompleter = typeof ARGPARSE_COMPLETION !== 'undefined' && ARGPARSE_COMPLETION;
    const words = isCompleter ? argv : completerWords(checked(argv));
    if (!words) return withOutputFlushed(runProgram(root, request), request);
    // A caller that collects the output, as a test does, does not expect the process to end.
    if (stoppedBy === 'process' && (isCompleter || !settings.stdout))
      return completer().runCompleterAndExit(root, words, !isCompleter);
    const completing = completer().runCompleter(root, words, !isCompleter);
    return withOutputFlushed(completing.then(request.exitCode.set), request);
  }

  const program: Program<Args> = {
    main: (handler, argv = processArguments()) =>
      run({ argv, handler, exitCode: { get: exitCode, set: setExitCode }, stoppedBy: standIn()?.signal ?? 'process' }),
    execute: async (argv, { handler, signal } = {}) =>
      run({ argv, handler, exitCode: ownExitCode(), stoppedBy: signal }),
    parseArgs: (argv, options) => runNow(parsing(argv, false, options?.into)),
    parseArgsAsync: async (argv, options) => runTask(parsing(argv, false, options?.into)),
    parseKnownArgs: (argv, options) => runNow(parsing(argv, true, options?.into)),
    load: async () => runTask(loadTree(root)),
    help: (...path) => help().helpFor(path.reduce(subcommandOf, root), help().screenFor('stdout', settings)),
    describe: () => (checkTree(root), help().describeTree(root)),
    validate: () => checkTree(root),
    completeArgs: (argv) => completer().candidatesNow(root, checked(argv)),
    complete: (argv) =>
      withOutputFlushed(completer().runCompleter(root, checked(argv), false), {
        exitCode: ownExitCode(),
        stoppedBy: undefined,
      }),
    mainComplete: () => completer().runCompleterAndExit(root, processArguments(), false),
  };
  const definition: Definition<Args> = {
    root,
    version: CLASSARGS_VERSION,
    remake: (changes) => CLI(declared as ClassEntry<Args>, { ...settings, env: config.env, ...changes }),
  };
  return Object.assign(program, { [DEFINITION]: definition });

  /** The words to hand to the completer; undefined if the line is for the program itself. */
  function completerWords(argv: readonly string[]): readonly string[] | undefined {
    const start = requestStart(argv);
    const isMeant = settings.env.CLASSARGS_REPLY || (settings.completionCommand && argv[start - 1] === COMPLETION.name);
    if (start >= 0 && isMeant) return argv.slice(start);
    if (!settings.completionCommand) return undefined;
    const isAt = (at: number, { name }: { name: string }): boolean => isSameCommandName(settings, argv[at] ?? '', name);
    if (isAt(0, COMPLETION)) return argv.slice(1);
    const asksHelp = isAt(0, HELP) && isAt(1, COMPLETION) && hasHelpCommand(root);
    return asksHelp ? [...argv.slice(2), '--help'] : undefined;
  }
}

/** For a run that leaves the process's exit code alone. */
function ownExitCode(): ExitCode {
  let code = 0;
  return { get: () => code, set: (next) => (code = next) };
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
