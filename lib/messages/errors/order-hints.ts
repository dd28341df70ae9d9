// Hints for a line whose words are right, but stand in the wrong order or after a stray `--`.
import { itemAt } from '../../contract/lists';
import { type Command, withDefaults } from '../../model/model';
import { findName } from '../../model/arguments/names';
import type { Scan } from '../../parse/scan/scan-state';
import type { Use } from '../../parse/scan/use';
import { readWord } from '../../parse/scan/word';
import { quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import { lacks } from '../../model/preview';

/** For a subcommand's or an argument's name that has become a value because `--` stands before it, as pnpm puts it. */
export function strayEndHint({ line, ended, level, named }: Scan): string {
  const { endOfNamedArgs } = named.settings;
  const word = ended ? line[line.indexOf(endOfNamedArgs) + 1] : undefined;
  if (word === undefined || level.command.trailing) return '';
  const reading = readWord(named, word, named);
  const isCommand = withDefaults(named).some(({ subcommands }) => subcommands?.find(word));
  const name = isCommand ? word : reading.kind === 'names' ? reading.matches[0]?.name : undefined;
  if (name === undefined) return '';
  const [end, kind] = [quoted(endOfNamedArgs), isCommand ? 'command' : 'argument'];
  return `\nEvery word after ${end} is a plain value. For the ${kind} ${quoted(name)}, remove the ${end}.`;
}

/** For a subcommand's name that comes too late, because an argument before it has selected the default subcommand. */
export function lateCommandHint({ scan, previewOf }: MessageContext, at: number): string {
  const { line, levels, named, uses } = scan;
  const word = itemAt(line, at);
  for (const { command, enteredAt } of levels.slice(named.depth + 1)) {
    const sibling = command.parent?.subcommands?.find(word);
    const use = uses.find((each) => each.at === enteredAt && each.argument.depth >= command.depth);
    if (!sibling || !use || sibling.name === command.name) continue;
    const advice = siblingAdvice(use, previewOf(sibling));
    return `\n${quoted(use.name)} has selected the default command '${command.name}'.${advice}`;
  }
  return '';
}

/** It says that the sibling lacks the name only where that is certain. */
function siblingAdvice({ name, argument }: Use, sibling: Command | undefined): string {
  if (!sibling) return '';
  if (findName(sibling.names, name)) return ` For the command '${sibling.name}', put ${quoted(name)} after that name.`;
  const mayTakeIt = lacks(sibling, 'fields') || sibling.subcommands?.default || findName(sibling.names, argument.label);
  return mayTakeIt ? '' : ` The command '${sibling.name}' has no ${quoted(name)}.`;
}
