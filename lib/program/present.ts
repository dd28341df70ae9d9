// Turns the outcome of a parse into the result that the program gets, with the text that `main` prints.
import type { UsageError } from '../contract/errors';
import type { ParseFailure, ParseResult } from '../contract/result';
import type { Task } from '../contract/task';
import { withLoading } from '../model/subcommands/lazy';
import type { Command } from '../model/model';
import { soundDefault, withDefaults } from '../model/subcommands/defaults';
import { versionOf } from '../model/texts';
import { type Outcome, parse, type ParseRequest } from '../parse/parse';
import { formatOf } from './output/choose-format';
import type { Format } from './output/format';
import { messages } from './parts';
import { type FindSignal, success } from './success';

export function* parseAndPresent<Args>(root: Command, request: ParseRequest): Task<ParseResult<Args>> {
  return yield* present<Args>(yield* parse(root, request));
}

export function* present<Args>(outcome: Outcome, findSignal?: FindSignal): Task<ParseResult<Args>> {
  const { scan } = outcome;
  if (outcome.status === 'ok') {
    const warnings = outcome.warnings.length > 0 ? yield* messages().warningTexts(outcome.warnings, outcome) : [];
    return success(outcome, warnings, findSignal);
  }
  // A usage line and help may need a `Lazy` default command.
  if (outcome.status === 'error') {
    const error = yield* messages().errorFor(outcome.problem, outcome);
    return yield* withLoading(() => failure(error, outcome.command, formatOf(outcome)));
  }
  const output =
    scan.request === 'help'
      ? yield* withLoading(() => helpOutput(outcome))
      : formatOf(outcome).version(versionOf(scan.level.command) ?? '');
  return { status: 'exit', output, exitCode: 0 };
}

function helpOutput(outcome: Outcome): string {
  const { named, helping, hasLongHelpName } = outcome.scan;
  // Help shows the default subcommands, so it loads them. One of them may declare the `JsonArgument`.
  withDefaults(named, soundDefault);
  return formatOf(outcome).help(named, named.settings.briefHelp && !helping && !hasLongHelpName);
}

export function failure(error: UsageError, command: Command, format: Format): ParseFailure {
  return {
    status: 'error',
    error,
    output: format.usageError(error, command),
    exitCode: command.settings.errorExitCode,
  };
}
