// The `help` command, and the words that follow it.
import type { Settings } from '../../contract/config';
import { type Command, type SubCommand, withDefaults } from '../../model/model';
import { isSameCommandName } from '../../model/settings';
import { HELP } from '../../model/texts';

export const isHelpWord = (word: string, settings: Settings): boolean => isSameCommandName(settings, word, HELP.name);

/** Whether the config's `helpCommand` adds a `help` subcommand here. It does not if the program declares its own. */
export function hasHelpCommand(command: Command): boolean {
  if (!command.settings.helpCommand || command.parent) return false;
  return !withoutLazyDefaults(command).some(({ subcommands }) => subcommands?.find(HELP.name));
}

/** Like `withDefaults`, but it ends before a `Lazy` command, and so loads nothing. */
export function withoutLazyDefaults(command: Command): Command[] {
  const next = command.subcommands?.default?.class && command.subcommands.default.preview();
  return [command, ...(next ? withoutLazyDefaults(next) : [])];
}

/** The subcommand of this name, of the command or of a default subcommand below it. */
export function subcommandBelow(command: Command, word: string): SubCommand | undefined {
  const own = command.subcommands?.find(word);
  if (own || !withDefaults(command).some(({ subcommands }) => subcommands?.find(word))) return own;
  const next = command.subcommands?.default?.command();
  return next && subcommandBelow(next, word);
}
