// How findings name commands and arguments.
import { type Argument, type Command, commandAt, pathOf } from '../../../model/model';
import { quoted } from '../../../text/printable';

/** `'remote add'`, or the program's name for the root. */
export const commandMention = (command: Command): string => quoted(pathOf(command).join(' ') || command.name);

export const labelOf = ({ kind, label }: Argument): string =>
  kind === 'named' || kind === 'key' ? label : `<${label}>`;

/** `'copy --level'`. `below` is the argument's command, or one below that. */
export function argumentMention(argument: Argument, below: Command): string {
  const mention = quoted([...pathOf(commandAt(below, argument.depth)), labelOf(argument)].join(' '));
  return argument.kind === 'key' ? `The config key ${mention}` : mention;
}

/** `'--a' and '--b'`. */
export const labelList = (all: readonly Argument[], conjunction = 'and'): string =>
  all.map((argument) => quoted(labelOf(argument))).join(` ${conjunction} `);
