// Lays out errors and warnings.
import type { UsageError } from '../contract/errors';
import { usageLines } from '../help/layout';
import type { Screen } from '../help/screen';
import { usageOf } from '../help/usage';
import { type Command, fullPath } from '../model/model';
import { entriesOf } from '../model/arguments/names';
import { escapeControls, quoted, stripAnsi } from '../text/printable';
import { breakAtSpaces } from '../text/wrap';

export function errorText(error: UsageError, command: Command, screen: Screen): string {
  const { paint } = screen;
  const help = entriesOf(command.names).findLast(({ argument }) => argument.kind === 'help');
  const lines = [
    errorLine(error, screen),
    ...(error.suggestion === undefined ? [] : [`Did you mean ${paint.name(quoted(error.suggestion))}?`]),
    '',
    ...usageLines(usageOf(command), screen),
    ...(help ? [`Run '${paint.command([...fullPath(command), help.spelling].join(' '))}' for more.`] : []),
  ];
  const text = `${lines.join('\n')}\n`;
  return screen.color ? text : stripAnsi(text);
}

/** For a `CommandError`. */
export function failureText(error: Error, screen: Screen): string {
  return `${errorLine(error, screen)}\n`;
}

/** A handler's message may repeat its input, so control characters are escaped. */
const errorLine = ({ message }: Error, screen: Screen): string =>
  fitted(`${screen.paint.error('Error:')} ${message.split('\n').map(escapeControls).join('\n')}`, screen);

export function warningText(warnings: readonly string[], screen: Screen): string {
  return warnings.map((warning) => `${fitted(`${screen.paint.warning('Warning:')} ${warning}`, screen)}\n`).join('');
}

/** Wraps a message on a terminal only. In a log it stays one line, so that it can be searched for. */
const fitted = (message: string, { isTerminal, width }: Screen): string =>
  isTerminal ? breakAtSpaces(message, width) : message;
