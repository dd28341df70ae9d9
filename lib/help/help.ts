// Help and descriptions. Loads on demand.
import { entriesOf } from '../model/arguments/names';
import { type Command, fullPath, type NameEntry } from '../model/model';
import { wrap } from '../text/wrap';
import { briefly } from './brief';
import { describeCommand } from './describe';
import { helpText } from './layout';
import type { Screen } from './screen';
import { helpWording } from './wording';

export { describeArgument, describeCommand, describeTree } from './describe';
export { screenFor } from './screen';

export function helpFor(command: Command, screen: Screen): string {
  return helpText(describeCommand(command), screen, command.settings.verboseHelp);
}

/** Help is brief only where a long name can still show the rest. */
export function briefHelpFor(command: Command, screen: Screen): string {
  const { verboseHelp } = command.settings;
  const description = describeCommand(command);
  const { brief, isShorter } = briefly(description);
  if (!isShorter || !helpName(command)?.long) return helpText(description, screen, verboseHelp);
  const pointer = helpPointer(command, screen);
  return helpText(brief, screen, verboseHelp) + (pointer ? `\n${wrap(pointer, screen.width).join('\n')}\n` : '');
}

const helpName = ({ names }: Command): NameEntry | undefined =>
  entriesOf(names).findLast(({ argument }) => argument.kind === 'help');

/** The line that says how to get the whole help; undefined for a command without such a name. */
export function helpPointer(command: Command, { paint, messages }: Screen): string | undefined {
  const name = helpName(command);
  if (!name) return undefined;
  const line = [...fullPath(command), name.spelling].join(' ');
  return helpWording(messages).seeHelp({ command: `'${paint.command(line)}'` });
}
