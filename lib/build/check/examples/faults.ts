// Puts the faults of a call into the words that the program's user would read.
import { runNow } from '../../../contract/task';
import { errorFor, warningTexts } from '../../../messages/messages';
import { errorWording } from '../../../messages/wording';
import { warningsOf } from '../../../parse/parse';
import type { Problem, Warning } from '../../../parse/problem';
import { commandLineSource } from '../../../parse/bind/command-line';
import { lineage } from '../../../model/model';
import { quoted } from '../../../text/printable';
import type { Reading } from '../replica/read-call';
import { hasWildcard } from '../replica/wildcards';

export function problemText(problem: Problem, reading: Reading): string {
  const { message, suggestion } = runNow(errorFor(problem, reading));
  const lines = message.split('\n');
  if (suggestion === undefined) return lines.map((line) => line.replace(/(?<![.?!])$/, '.')).join(' ');
  // Beside a likely name, the other hints would only make the line longer.
  return `${lines[0]} ${errorWording(undefined).didYouMean({ suggestion: quoted(suggestion) })}`;
}

/** For a call that has been read whole. A former, deprecated or unknown name would print a warning. */
export function warningFault(reading: Reading): string | undefined {
  const unknown = reading.scan.warnings.filter((warning) => 'name' in warning && !hasWildcard(warning.name));
  return firstText([...warningsOf(reading.invocations), ...unknown], reading);
}

const BAD_NAMES: readonly Problem['kind'][] = ['unknown', 'ambiguous', 'dash', 'short-prefix'];

/** What is wrong with the names of a line's arguments and subcommands, whatever its values are and whatever it lacks. */
export function namesFault(reading: Reading): string | undefined {
  const { scan } = reading;
  const { problem, line } = scan;
  const isUnknownCommand = problem?.kind === 'surplus' && problem.command.subcommands !== undefined;
  const isBadName = problem && (BAD_NAMES.includes(problem.kind) || isUnknownCommand);
  if (isBadName) {
    const name = 'name' in problem ? problem.name : (line[problem.at] ?? '');
    return hasWildcard(name) ? undefined : problemText(problem, reading);
  }
  const commands = lineage(scan.named).filter(({ spec }) => spec.deprecated !== undefined);
  const inputs = [...commandLineSource(scan).inputs()].filter(({ argument }) => argument.kind === 'named');
  const warnings = [
    ...commands.map((command): Warning => ({ kind: 'deprecated-command', command })),
    ...inputs.flatMap((input): Warning[] => {
      const { argument, origin, renamed } = input;
      if (renamed) return [{ kind: 'former-name', input }];
      return argument.spec.deprecated === undefined ? [] : [{ kind: 'deprecated-argument', argument, origin }];
    }),
    ...scan.warnings.filter((warning) => 'name' in warning && !hasWildcard(warning.name)),
  ];
  return firstText(warnings, reading);
}

const firstText = ([warning]: readonly Warning[], reading: Reading): string | undefined =>
  warning && runNow(warningTexts([warning], reading))[0];
