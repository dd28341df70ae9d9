// Runs a program, for `main` and `execute`: parses, prints, and calls the handler.
import { CommandError, isExitCode, passesThrough, refuse, UsageError } from '../contract/errors';
import { mainRun } from '../contract/open-outputs';
import type { Handler, ParseResult, ParseSuccess, RunEnd } from '../contract/result';
import { isPromise, runNow, runTask, type Task } from '../contract/task';
import type { Run } from '../contract/type-definition';
import { onDemand } from '../host/on-demand';
import { standIn } from '../host/stand-in';
import { classNameOf } from '../model/members/instances';
import type { Command } from '../model/model';
import { type PendingCallback, pendingCallbacksOf } from '../parse/steps/pending-callbacks';
import { type Outcome, parse, type ParseProgress, type ParseRequest } from '../parse/parse';
import { type Ending, withHooks } from './hooks';
import type { Interruption } from './interruption';
import { help, messages } from './parts';
import { formatOf, formatOfUnparsed } from './output/choose-format';
import type { StoppedBy } from './output/wait-for-output';
import { reportLateFailuresTo, write } from './output/write';
import { present } from './present';
import { type ExitCode, exitCodeForError, type Reporter, reportFailure, reportThrown } from './report-error';
import { withOutputsSettled } from './settle-outputs';

const questions = onDemand(() => require('./questions') as typeof import('./questions'));
const signals = onDemand(() => require('./signals') as typeof import('./signals'));

export interface RunRequest<Args> {
  readonly argv: readonly string[];
  readonly handler: Handler<Args> | undefined;
  readonly exitCode: ExitCode;
  readonly stoppedBy: StoppedBy;
}

/** What a run learns as it goes. */
interface RunState {
  /** The signal that was given to `execute`. */
  readonly callerSignal: AbortSignal | undefined;
  /** A run under `main` has none until its handler is about to start. */
  interruption: Interruption | undefined;
  /** The words of the line, with those of its response files once they have been read. */
  line: readonly string[];
  /** The run as defined types see it. */
  readonly forTypes: Run;
}

/** A run whose line has been parsed. */
interface ParsedRun<Args> extends Reporter {
  readonly outcome: Outcome;
  readonly result: ParseResult<Args>;
}

/** `rejection` is set when the first async callback rejects, which is reported at once, and resolves to the exit code. */
interface Callbacks {
  readonly arePending: boolean;
  rejection?: Promise<number>;
}

/** What has come of the handler, its hooks and its output files. */
interface Handled extends Ending {
  /** What is to be printed for the handler's result. */
  readonly resultText: string;
}

export async function runProgram<Args>(root: Command, request: RunRequest<Args>): Promise<number> {
  const state = startRun(root, request);
  let run: ParsedRun<Args> | undefined;
  try {
    // Without an `await` where nothing is async, the handler is called before `main` returns.
    const parsing = parseUnlessAborted(root, request, state);
    run = isPromise(parsing) ? await parsing : parsing;
  } catch (error) {
    if (!state.callerSignal?.aborted) return reportUnparsed(error, root, state.line, request.exitCode);
  }
  if (!run) return request.exitCode.set(state.interruption?.exitCode() ?? 1);
  const { result } = run;
  if (result.status === 'error') return reportFailure(result, run);
  if (result.status === 'exit') return printHelpOrVersion(result.output, run);
  return runCommand(result, run, request, state);
}

function startRun(
  { settings }: Command,
  { argv, stoppedBy }: Pick<RunRequest<unknown>, 'argv' | 'stoppedBy'>,
): RunState {
  const callerSignal = stoppedBy === 'process' ? undefined : stoppedBy;
  const state: RunState = {
    callerSignal,
    interruption: callerSignal && signals().interruptionByCaller(callerSignal, settings),
    line: argv,
    forTypes: {
      get signal() {
        return state.interruption?.signal;
      },
    },
  };
  return state;
}

/** Gives a promise only if the parse has to wait, and undefined if the caller has aborted the run. */
function parseUnlessAborted<Args>(
  root: Command,
  request: RunRequest<Args>,
  state: RunState,
): ParsedRun<Args> | undefined | Promise<ParsedRun<Args> | undefined> {
  const signal = state.callerSignal;
  if (signal?.aborted) return undefined;
  const parsing = runTask(parseLine(root, request, state), signal);
  return signal && isPromise(parsing) ? signals().untilAfterAbort(parsing, signal, 0) : parsing;
}

function* parseLine<Args>(
  root: Command,
  { argv, handler, exitCode }: RunRequest<Args>,
  state: RunState,
): Task<ParsedRun<Args>> {
  const { settings } = root;
  const startInterview: ParseRequest['startInterview'] = (progress, budget) =>
    (handler ?? runMethodOf(progress)) && questions().startInterview(progress, budget);
  const outcome = yield* parse(root, {
    argv,
    noteLine: (expanded) => (state.line = expanded),
    reportsCallbacks: true,
    run: state.forTypes,
    startInterview: settings.prompt && startInterview,
  });
  const result = yield* present<Args>(outcome, () => state.interruption?.signal);
  return { settings, format: formatOf(outcome), exitCode, outcome, result };
}

/** Any other error than a `CommandError` is thrown again. */
function reportUnparsed(error: unknown, root: Command, line: readonly string[], exitCode: ExitCode): Promise<number> {
  if (!(error instanceof CommandError)) throw error;
  return reportThrown(error, { settings: root.settings, format: formatOfUnparsed(root, line), exitCode }, undefined);
}

async function runCommand<Args>(
  result: ParseSuccess<Args>,
  run: ParsedRun<Args>,
  { handler, stoppedBy }: RunRequest<Args>,
  state: RunState,
): Promise<number> {
  const { settings, format, outcome } = run;
  // Callbacks are not awaited. But if a callback has already rejected, the handler does not run, just as after a throw.
  const callbacks = watchCallbacks(run);
  if (callbacks.arePending) await Promise.resolve();
  if (callbacks.rejection) return callbacks.rejection;

  if (!settings.stdout) reportLateFailuresTo(run);
  if (result.warnings.length > 0) write(run, 'stderr', format.warnings(result.warnings));
  const callHandler = handler ? () => handler(result.args, result) : runnerOf(result, outcome);
  if (callHandler instanceof UsageError) return reportThrown(callHandler, run, outcome);

  const ownsProcess = stoppedBy === 'process';
  if (ownsProcess && settings.signals) state.interruption = signals().interruptionByProcess(settings);
  if (ownsProcess || standIn()) mainRun.current = state.forTypes;
  const handled = await callWithHooks(callHandler, result, run, state);
  if (mainRun.current === state.forTypes) mainRun.current = undefined;

  const { interruption } = state;
  if (interruption?.signal.aborted) return endInterrupted(handled, interruption, run, ownsProcess);
  return endHandled(handled, interruption, run, callbacks);
}

async function callWithHooks(
  callHandler: () => unknown,
  result: ParseSuccess<unknown>,
  run: ParsedRun<unknown>,
  { interruption, forTypes }: RunState,
): Promise<Handled> {
  let resultText = '';
  const ending = await withHooks(run.outcome.invocations, {
    result,
    interruption,
    async handler() {
      const returned = await callHandler();
      resultText = run.format.result(returned);
      return checkedExitCode(returned);
    },
    runEndOf: (soFar) => runEndOf(soFar, interruption, run),
  });
  return { ...(await withOutputsSettled(ending, forTypes, interruption)), resultText };
}

/** Ends a run that was not interrupted: with its first error, or with its result. */
async function endHandled(
  { returned, errors, resultText }: Handled,
  interruption: Interruption | undefined,
  run: ParsedRun<unknown>,
  callbacks: Callbacks,
): Promise<number> {
  const { exitCode, outcome } = run;
  const printsResult = resultText !== '' && !callbacks.rejection;
  await interruption?.end();
  if (errors.length > 0) return reportThrown(errors[0], run, outcome);
  if (printsResult && !write(run, 'stdout', resultText)) return exitCode.set(1);
  return callbacks.rejection ?? (returned === undefined ? exitCode.get() : exitCode.set(returned));
}

async function printHelpOrVersion(output: string, run: ParsedRun<unknown>): Promise<number> {
  const { settings, exitCode, outcome } = run;
  const { request, named } = outcome.scan;
  if (!settings.helpPrinter || request !== 'help') return exitCode.set(write(run, 'stdout', output) ? 0 : 1);
  await settings.helpPrinter(output, help().describeCommand(named));
  return exitCode.set(0);
}

function watchCallbacks(run: ParsedRun<unknown>): Callbacks {
  const { outcome } = run;
  const pending = outcome.invocations.flatMap(pendingCallbacksOf);
  // By the time of a rejection, the handler may have made it impossible to load a file.
  if (pending.length > 0) messages();
  const callbacks: Callbacks = { arePending: pending.length > 0 };
  async function report(thrown: unknown, problemFor: PendingCallback['problemFor']): Promise<number> {
    const error = passesThrough(thrown) ? thrown : runTask(messages().errorFor(problemFor(thrown), outcome));
    return reportThrown(isPromise(error) ? await error : error, run, outcome);
  }
  for (const { promise, problemFor } of pending)
    promise.then(undefined, (thrown: unknown) => void (callbacks.rejection ??= report(thrown, problemFor)));
  return callbacks;
}

function runMethodOf({ invocations }: ParseProgress): ((result: ParseSuccess<unknown>) => unknown) | undefined {
  const instance = invocations.at(-1)?.instances[0];
  return typeof instance?.run === 'function' ? (instance.run.bind(instance) as () => unknown) : undefined;
}

/** Without a handler, the deepest command's `run` is called. */
function runnerOf(result: ParseSuccess<unknown>, outcome: Outcome): (() => unknown) | UsageError {
  const { command } = outcome.scan.level;
  if (runMethodOf(outcome)) return () => runMethodOf(outcome)?.(result);
  if (command.subcommands) return runNow(messages().errorFor({ kind: 'missing-command', command }, outcome));
  refuse(
    classNameOf(command.class),
    'main() has no handler to call. Pass it one, or give this class a run(result) method.',
  );
}

function checkedExitCode(returned: unknown): number | undefined {
  if (typeof returned !== 'number') return undefined;
  if (isExitCode(returned)) return returned;
  throw new RangeError(`The handler returned ${returned}, but an exit code is an integer from 0 to 255.`);
}

function runEndOf(
  { returned, errors }: Ending,
  interruption: Interruption | undefined,
  { settings, exitCode }: Reporter,
): RunEnd {
  if (interruption?.signal.aborted) return { exitCode: interruption.exitCode(), error: interruption.signal.reason };
  const [error] = errors;
  return { exitCode: errors.length > 0 ? exitCodeForError(error, settings) : (returned ?? exitCode.get()), error };
}

/** A hook's error is still reported. Where the process is about to die, an unexpected one is printed in place of thrown. */
async function endInterrupted(
  { errors }: Ending,
  interruption: Interruption,
  run: ParsedRun<unknown>,
  dies: boolean,
): Promise<number> {
  try {
    if (errors.length > 0) await reportThrown(errors[0], run, run.outcome);
  } catch (error) {
    if (!dies) throw error;
    write(run, 'stderr', run.format.crash((error as Error | undefined)?.stack ?? String(error)));
  }
  await interruption.end();
  return run.exitCode.set(interruption.exitCode());
}
