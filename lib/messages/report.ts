// Lays out errors and warnings.
import type { UsageError } from '../contract/errors';
import { helpFor, helpPointer } from '../help/help';
import { usageLines } from '../help/layout';
import type { Screen } from '../help/screen';
import { usageOf } from '../help/usage';
import type { Command } from '../model/model';
import { escapeControlsInLines, quoted, stripAnsi } from '../text/printable';
import { breakLines } from '../text/wrap';
import { errorWording } from './wording';

export function errorText(error: UsageError, command: Command, screen: Screen): string {
  const suggestion = error.suggestion === undefined ? undefined : screen.paint.name(quoted(error.suggestion));
  const hint = suggestion && errorWording(screen.messages).didYouMean({ suggestion });
  const lines = [errorLine(error, screen), ...(hint ? [fitted(hint, screen)] : [])];
  const text = `${lines.join('\n')}\n${helpAfterError(command, screen)}`;
  return screen.color ? text : stripAnsi(text);
}

function helpAfterError(command: Command, screen: Screen): string {
  const { helpOnError } = command.settings;
  if (helpOnError !== 'usage') return helpOnError === 'full' ? `\n${helpFor(command, screen)}` : '';
  const pointer = helpPointer(command, screen);
  return `\n${[...usageLines(usageOf(command), screen), ...(pointer ? [fitted(pointer, screen)] : [])].join('\n')}\n`;
}

/** For a `CommandError`. */
export function failureText(error: Error, screen: Screen): string {
  return `${errorLine(error, screen)}\n`;
}

function errorLine({ message }: Error, screen: Screen): string {
  const label = screen.paint.error(errorWording(screen.messages).errorLabel);
  return fitted(`${label} ${escapeControlsInLines(message)}`, screen);
}

export function warningText(warnings: readonly string[], screen: Screen): string {
  const label = screen.paint.warning(errorWording(screen.messages).warningLabel);
  return warnings.map((warning) => `${fitted(`${label} ${warning}`, screen)}\n`).join('');
}

/** Wraps a message on a terminal only. In a log it stays one line, so that it can be searched for. */
const fitted = (message: string, { isTerminal, width }: Screen): string =>
  isTerminal ? breakLines(message, width) : message;
