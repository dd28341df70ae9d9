// Prints the error that ends a run, and sets the run's exit code.
import type { Settings } from '../contract/config';
import { CommandError, UsageError } from '../contract/errors';
import type { ParseFailure } from '../contract/result';
import type { Outcome } from '../parse/parse';
import type { Output } from './output/format';
import { write } from './output/write';
import { failure } from './present';

/** Where a run keeps its exit code: in `process.exitCode` for `main`, and in a variable for `execute`. */
export interface ExitCode {
  readonly get: () => number;
  readonly set: (code: number) => number;
}

export interface Reporter extends Output {
  readonly exitCode: ExitCode;
}

export async function reportFailure(
  { error, output, exitCode: code }: ParseFailure,
  reporter: Reporter,
): Promise<number> {
  const { settings, exitCode } = reporter;
  exitCode.set(code);
  if (settings.errorHandler) await settings.errorHandler(error, output);
  else write(reporter, 'stderr', output);
  return exitCode.get();
}

/** Any other error than a `UsageError` or a `CommandError` is thrown again. `outcome` is undefined while the line is not yet parsed. */
export async function reportThrown(error: unknown, reporter: Reporter, outcome: Outcome | undefined): Promise<number> {
  const { format, exitCode } = reporter;
  if (error instanceof UsageError && outcome)
    return reportFailure(failure(error, outcome.scan.level.command, format), reporter);
  if (!(error instanceof CommandError)) throw error;
  if (error.message !== '') write(reporter, 'stderr', format.commandError(error));
  return exitCode.set(error.exitCode);
}

/** The code with which `reportThrown` would end the run. */
export function exitCodeForError(error: unknown, { errorExitCode }: Settings): number {
  return error instanceof CommandError ? error.exitCode : error instanceof UsageError ? errorExitCode : 1;
}
