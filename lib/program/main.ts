// Runs a program: parses, prints, and calls the handler.
import type { Settings } from '../contract/config';
import { DefinitionError, refuse, UsageError } from '../contract/errors';
import type { Handler, ParseFailure, ParseSuccess } from '../contract/result';
import { exitCode, setExitCode } from '../host/process';
import { classNameOf } from '../model/instances';
import type { Command } from '../model/model';
import { type Outcome, parse } from '../parse/parse';
import { abandon } from '../values/converter';
import { help, messages } from './parts';
import { failure, present, screenOf, write } from './present';
import { withHooks } from './hooks';

export async function runMain<Args>(
  root: Command,
  handler: Handler<Args> | undefined,
  argv: readonly string[],
): Promise<number> {
  const { settings } = root;
  const outcome = parse(root, argv, false, undefined);
  const { named, level, request } = outcome.scan;
  const pending = outcome.invocations.flatMap((invocation) => invocation.pendingCallbacks);
  if (outcome.status === 'error') for (const { promise } of pending) abandon(promise);
  const result = present<Args>(outcome);
  if (result.status === 'error') return report(result, settings);
  if (result.status === 'exit') {
    if (settings.helpPrinter && request === 'help')
      await settings.helpPrinter(result.output, help().describeCommand(named));
    else if (!write(settings, 'stdout', result.output)) return setExitCode(1);
    return setExitCode(0);
  }
  const fail = (error: UsageError): Promise<number> => report(failure(error, level.command, outcome), settings);

  // Callbacks are not awaited. But if a callback has already rejected, the handler does not run, just as after a throw.
  let rejection: Promise<number> | undefined;
  for (const { promise, problemFor } of pending) {
    promise.then(undefined, (thrown: unknown) => {
      rejection ??= (async () => {
        if (thrown instanceof DefinitionError) throw thrown;
        return fail(messages().errorFor(problemFor(thrown), outcome));
      })();
    });
  }
  if (pending.length > 0) await Promise.resolve();
  if (rejection) return rejection;

  if (result.warnings.length > 0)
    write(settings, 'stderr', messages().warningText(result.warnings, screenOf('stderr', outcome)));
  const run = handler ? () => handler(result.args, result) : runnerOf(result, outcome);
  if (run instanceof UsageError) return fail(run);
  let returned: unknown;
  try {
    returned = await withHooks(outcome.invocations, result, run);
  } catch (error) {
    if (error instanceof UsageError) return fail(error);
    throw error;
  }
  return rejection ?? exitCodeFor(returned);
}

/** Without a handler, the deepest command's `run` is called. */
function runnerOf(result: ParseSuccess<unknown>, outcome: Outcome): (() => unknown) | UsageError {
  const { command } = outcome.scan.level;
  const instance = result.command as { run?: (result: ParseSuccess<unknown>) => unknown };
  if (typeof instance.run === 'function') return () => instance.run?.(result);
  if (command.subcommands) return messages().errorFor({ kind: 'missing-command', command }, outcome);
  refuse(
    classNameOf(command.class),
    'main() has no handler to call. Pass it one, or give this class a run(result) method.',
  );
}

function exitCodeFor(returned: unknown): number {
  if (typeof returned !== 'number') return exitCode();
  if (!Number.isInteger(returned) || returned < 0 || returned > 255) {
    throw new RangeError(`The handler returned ${returned}, but an exit code is an integer from 0 to 255.`);
  }
  return setExitCode(returned);
}

async function report({ error, output, exitCode: code }: ParseFailure, settings: Settings): Promise<number> {
  setExitCode(code);
  if (settings.errorHandler) await settings.errorHandler(error, output);
  else write(settings, 'stderr', output);
  return exitCode();
}
