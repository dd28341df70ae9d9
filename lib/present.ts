// Turns the outcome of a parse into the result that the program gets, with the text that `main` prints.
import type { UsageError } from './errors';
import type { StreamName } from './host';
import type { Command } from './model/model';
import { describeCommand, versionOf } from './output/describe';
import { helpText } from './output/help';
import { errorText } from './output/report';
import { type Screen, screenFor } from './output/screen';
import type { Outcome } from './parse/parse';
import { type ParseFailure, type ParseResult, success } from './parse/result';

export function present<Args>(outcome: Outcome): ParseResult<Args> {
  const { scan } = outcome;
  if (outcome.status === 'ok') return success(outcome.fillings, scan.unrecognized, outcome.warnings);
  if (outcome.status === 'error') return failure(outcome.error, outcome.command, outcome);
  const output =
    scan.request!.kind === 'help'
      ? helpFor(scan.named, screenOf('stdout', outcome))
      : `${versionOf(scan.level.command)}\n`;
  return { status: 'exit', output, exitCode: 0 };
}

export function helpFor(command: Command, screen: Screen): string {
  return helpText(describeCommand(command), screen, command.settings.verboseHelp);
}

export function failure(error: UsageError, command: Command, outcome: Outcome): ParseFailure {
  const output = errorText(error, command, screenOf('stderr', outcome));
  return { status: 'error', error, output, exitCode: command.settings.errorExitCode };
}

export function screenOf(stream: StreamName, outcome: Outcome): Screen {
  return screenFor(stream, outcome.scan.named.settings, chosenColor(outcome));
}

/** Help and errors come before the fields are filled, so `--color` is read from the scan. */
function chosenColor(outcome: Outcome): unknown {
  const { uses, levels, named } = outcome.scan;
  const argument = levels.flatMap(({ command }) => command.arguments).findLast(({ spec }) => spec.color);
  if (!argument) return undefined;
  if (outcome.status === 'ok') return outcome.fillings[argument.depth]!.holders[argument.holder]![argument.field];
  const use = uses.findLast((each) => each.argument.spec.color);
  if (use) return use.values[0] ?? use.argument.spec.noValue!.value;
  return named.settings.env[argument.spec.env ?? ''] || argument.initial;
}
