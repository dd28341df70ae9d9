// The `help` command, and the words that follow it.
import type { Settings } from '../../contract/config';
import type { Command, SubCommand } from '../../model/model';
import { builtDefault, defaultUnlessLazy, findInDefaults, withDefaults } from '../../model/subcommands/defaults';
import { isSameCommandName } from '../../model/settings';
import { HELP } from '../../model/texts';

export const isHelpWord = (word: string, settings: Settings): boolean => isSameCommandName(settings, word, HELP.name);

/** Whether the `helpCommand` setting adds a `help` subcommand here. It does not if the program declares its own. */
export function hasHelpCommand(command: Command): boolean {
  if (!command.settings.helpCommand || command.parent) return false;
  return !withDefaults(command, defaultUnlessLazy).some(({ subcommands }) => subcommands?.find(HELP.name));
}

/** The subcommand of this name, of the command or of a default subcommand below it. */
export function subcommandBelow(command: Command, word: string): SubCommand | undefined {
  const find = ({ subcommands }: Command): SubCommand | undefined => subcommands?.find(word);
  // The previews tell whether there is one, so that no command is built in vain.
  return findInDefaults(command, find) && findInDefaults(command, find, builtDefault);
}
