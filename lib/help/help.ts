// Help and descriptions. Loads on demand.
import type { Command } from '../model/model';
import { describeCommand } from './describe';
import { helpText } from './layout';
import type { Screen } from './screen';

export { describeArgument, describeCommand, describeTree } from './describe';
export { screenFor } from './screen';

export function helpFor(command: Command, screen: Screen): string {
  return helpText(describeCommand(command), screen, command.settings.verboseHelp);
}
