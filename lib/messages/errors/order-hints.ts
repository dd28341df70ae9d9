// Hints for a line whose words are right, but stand in the wrong order or after a stray `--`.
import { itemAt } from '../../contract/lists';
import type { Command } from '../../model/model';
import { withDefaults } from '../../model/subcommands/defaults';
import { findName } from '../../model/arguments/names';
import type { Use } from '../../parse/scan/use';
import { readWord } from '../../parse/scan/word';
import { quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import { lacks } from '../../model/preview';
import { type Hint, inOneLine } from '../explanation';
import { named } from '../mention';
import type { ErrorWording } from '../wording';

/** For a subcommand's or an argument's name that has become a value because `--` stands before it, as pnpm puts it. */
export function strayEndHint({ scan, say }: MessageContext): Hint {
  const { line, ended, level } = scan;
  const { endOfNamedArgs } = scan.named.settings;
  const word = ended ? line[line.indexOf(endOfNamedArgs) + 1] : undefined;
  if (word === undefined || level.command.trailing) return undefined;
  const reading = readWord(scan.named, word, scan.named);
  const isCommand = withDefaults(scan.named).some(({ subcommands }) => subcommands?.find(word));
  const name = isCommand ? word : reading.kind === 'names' ? reading.matches[0]?.name : undefined;
  return name && say.hintStrayEnd({ end: quoted(endOfNamedArgs), name: quoted(name), isCommand });
}

/** For a subcommand's name that comes too late, because an argument before it has selected the default subcommand. */
export function lateCommandHint({ scan, say, previewOf }: MessageContext, at: number): Hint {
  const { line, levels, uses } = scan;
  const word = itemAt(line, at);
  for (const { command, enteredAt } of levels.slice(scan.named.depth + 1)) {
    const sibling = command.parent?.subcommands?.find(word);
    const use = uses.find((each) => each.at === enteredAt && each.argument.depth >= command.depth);
    if (!sibling || !use || sibling.name === command.name) continue;
    const cause = say.hintDefaultSelected({ name: quoted(use.name), command: named(command.name) });
    return inOneLine(cause, siblingAdvice(say, use, previewOf(sibling)));
  }
  return undefined;
}

/** It says that the sibling lacks the name only where that is certain. */
function siblingAdvice(say: ErrorWording, { name, argument }: Use, sibling: Command | undefined): Hint {
  if (!sibling) return undefined;
  const parts = { name: quoted(name), command: named(sibling.name) };
  if (findName(sibling.names, name)) return say.hintPutAfter(parts);
  const mayTakeIt = lacks(sibling, 'fields') || sibling.subcommands?.default || findName(sibling.names, argument.label);
  return mayTakeIt ? undefined : say.hintCommandLacks(parts);
}
