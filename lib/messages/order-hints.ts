// Hints for a line whose words are right, but stand in the wrong order or after a stray `--`.
import { itemAt } from '../contract/lists';
import { withDefaults } from '../model/model';
import { findName } from '../model/names';
import type { Scan } from '../parse/scan-state';
import { readWord } from '../parse/word';
import { quoted } from '../text/printable';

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
export function lateCommandHint({ line, levels, named, uses }: Scan, at: number): string {
  const word = itemAt(line, at);
  for (const { command, enteredAt } of levels.slice(named.depth + 1)) {
    const sibling = command.parent?.subcommands?.find(word);
    const use = uses.find((each) => each.at === enteredAt && each.argument.depth >= command.depth);
    if (!sibling || !use || sibling.name === command.name) continue;
    const [name, preview] = [quoted(use.name), sibling.preview()];
    const advice =
      preview && findName(preview.names, use.name)
        ? `For the command '${sibling.name}', put ${name} after that name.`
        : `The command '${sibling.name}' has no ${name}.`;
    return `\n${name} has selected the default command '${command.name}'. ${advice}`;
  }
  return '';
}
