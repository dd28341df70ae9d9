// Turns the outcome of a parse into the result that the program gets, with the text that `main` prints.
import type { Settings } from '../contract/config';
import type { UsageError } from '../contract/errors';
import { itemAt } from '../contract/lists';
import type { ParseFailure, ParseResult } from '../contract/result';
import type { Task } from '../contract/task';
import type { Screen } from '../help/screen';
import type { StreamName } from '../host/process';
import { outputFailureText, print } from '../host/streams';
import { withLoading } from '../model/subcommands/lazy';
import type { Command } from '../model/model';
import { versionOf } from '../model/texts';
import { variableFor } from '../model/arguments/variables';
import { type Outcome, parse, type ParseRequest } from '../parse/parse';
import { help, messages } from './parts';
import { type FindSignal, success } from './success';

export function* parseAndPresent<Args>(root: Command, request: ParseRequest): Task<ParseResult<Args>> {
  return yield* present<Args>(yield* parse(root, request));
}

export function* present<Args>(outcome: Outcome, findSignal?: FindSignal): Task<ParseResult<Args>> {
  const { scan } = outcome;
  if (outcome.status === 'ok') {
    const warnings = outcome.warnings.length > 0 ? yield* messages().warningTexts(outcome.warnings, outcome) : [];
    return success(outcome.invocations, scan.unrecognized, warnings, findSignal);
  }
  // A usage line and help may need a `Lazy` default command.
  if (outcome.status === 'error') {
    const error = yield* messages().errorFor(outcome.problem, outcome);
    return yield* withLoading(() => failure(error, outcome.command, outcome));
  }
  const output =
    scan.request === 'help'
      ? yield* withLoading(() => help().helpFor(scan.named, screenOf('stdout', outcome)))
      : `${versionOf(scan.level.command)}\n`;
  return { status: 'exit', output, exitCode: 0 };
}

export function failure(error: UsageError, command: Command, outcome: Outcome): ParseFailure {
  const output = messages().errorText(error, command, screenOf('stderr', outcome));
  return { status: 'error', error, output, exitCode: command.settings.errorExitCode };
}

export function screenOf(stream: StreamName, outcome: Outcome): Screen {
  return help().screenFor(stream, outcome.scan.named.settings, chosenColor(outcome));
}

/** Help and errors come before the fields are filled, so `--color` is read from the scan. */
function chosenColor({ status, scan: { uses, levels, named }, invocations }: Outcome): unknown {
  const argument = levels.flatMap(({ command }) => command.arguments).findLast(({ spec }) => spec.color);
  if (!argument) return undefined;
  if (status === 'ok') return itemAt(invocations, argument.depth).valueAt(argument);
  const use = uses.findLast((each) => each.argument.spec.color);
  const text = use ? use.values[0] : variableFor(argument, named.settings)?.text;
  if (text !== undefined) return argument.spec.ignoreCase ? text.toLowerCase() : text;
  return use ? use.argument.spec[use.negated ? 'negation' : 'noValue']?.value : argument.initial;
}

/** Returns false, after saying why on stderr, if the process's stream has refused the text. `printer` is `print` or `printNow`. */
export function write(settings: Settings, name: StreamName, text: string, printer = print): boolean {
  if (settings[name]) return (settings[name].write(text), true);
  const failure = printer(name, text);
  if (failure && name === 'stdout') write(settings, 'stderr', outputFailureText(failure), printer);
  return failure === undefined;
}
