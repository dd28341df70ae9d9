// The walk from a command to its default subcommand, that one's default, and so on.
import type { Command } from '../model';

/** Gives a command's default subcommand in some form, or undefined to end the walk. */
type Descent = (command: Command) => Command | undefined;

/**
 * The first thing that `look` finds, in this command or in a default subcommand below it. A descent may run a
 * constructor or need a `Lazy` command, so the walk goes no deeper than it must.
 */
export function findInDefaults<Found>(
  start: Command,
  look: (command: Command) => Found | undefined,
  descent: Descent = previewOfDefault,
): Found | undefined {
  for (let command: Command | undefined = start; command; command = descent(command)) {
    const found = look(command);
    if (found) return found;
  }
  return undefined;
}

/** This command and all the default subcommands below it. */
export function withDefaults(start: Command, descent?: Descent): Command[] {
  const commands: Command[] = [];
  findInDefaults(start, (command) => void commands.push(command), descent);
  return commands;
}

/** For a look at a command that the line has not entered. It calls no `create`, and reports a mistake of the author's. */
export const previewOfDefault: Descent = (command) => soundDefault(command) ?? builtDefault(command);

/** A preview, or undefined for a command that has a mistake. */
export const soundDefault: Descent = ({ subcommands }) => subcommands?.default?.preview();

/** Like `soundDefault`, but undefined for a `Lazy` command too, so that it loads nothing. */
export const defaultUnlessLazy: Descent = (command) => command.subcommands?.default?.class && soundDefault(command);

/** The command in full, with its call of `create`. */
export const builtDefault: Descent = ({ subcommands }) => subcommands?.default?.command();
