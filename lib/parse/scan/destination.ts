// Where a plain word goes.
import { itemAt } from '../../contract/lists';
import type { Command, SubCommand } from '../../model/model';
import { findInDefaults } from '../../model/subcommands/defaults';
import { type Share, shareWords } from '../../model/arguments/positions';
import { variableFor } from '../../model/arguments/variables';
import { hasHelpCommand, isHelpWord } from './help-command';
import type { Scan } from './scan-state';
import { isValueOfFlag, readWord } from './word';

/**
 * The word selects a subcommand of `command`, or its help command, or else is one of its positional words. If the line
 * has not entered `command` yet, that may be a preview.
 */
export interface Destination {
  readonly command: Command;
  readonly selects?: SubCommand | 'help';
}

/**
 * Where the next plain word goes; undefined if nothing takes it. Without `word`, the word is taken to name no
 * subcommand.
 */
export function destinationOf(scan: Scan, word?: string): Destination | undefined {
  const { level, named, levels } = scan;
  const maySelect = word !== undefined && !scan.ended;
  if (
    maySelect &&
    named.settings.helpCommand &&
    isHelpWord(word, named.settings) &&
    hasHelpCommand(named) &&
    (level.command === named || level.words.length === 0)
  ) {
    return { command: named, selects: 'help' };
  }
  // A named argument may have selected a default subcommand while its parent still lacks a positional. The parent gets
  // the word.
  for (let depth = named.depth; depth < level.command.depth; depth++) {
    const { command, words } = itemAt(levels, depth);
    if (words.length < command.positions.minWords) return { command };
  }
  return findInDefaults(level.command, (command) => {
    const count = command === level.command ? level.words.length : 0;
    const selects = maySelect ? command.subcommands?.find(word) : undefined;
    if (selects && (count >= command.positions.minWords || beatsPositional(scan, command, count, selects))) {
      return { command, selects };
    }
    return count < command.positions.maxWords ? { command } : undefined;
  });
}

/** Whether a subcommand's name selects it, although its parent has had fewer words than it requires. */
function beatsPositional(scan: Scan, command: Command, count: number, subcommand: SubCommand): boolean {
  if (subcommand.spec.bypassRequired) return true;
  const isGiven = (share: Share): boolean =>
    share.count >= share.minWords || (share.count === 0 && variableFor(share.argument, command.settings) !== undefined);
  if (!shareWords(command.positions, count).every(isGiven)) return false;
  const next = nextPlainWord(scan, command);
  return next === undefined || !command.subcommands?.find(next);
}

/**
 * The next plain word after the current word, skipping the command's names and their values. An unknown name that would
 * be an error ends the search.
 */
function nextPlainWord({ line, at: start, named, collects }: Scan, command: Command): string | undefined {
  for (let at = start + 1; at < line.length; at++) {
    const word = itemAt(line, at);
    if (word === command.settings.endOfNamedArgs) return undefined;
    const reading = readWord(command, word, named);
    if (reading.kind === 'value') return word;
    if (reading.kind !== 'names') {
      if (!collects && command.policy === 'fail') return undefined;
      continue;
    }
    const { entry, attached } = itemAt(reading.matches, reading.matches.length - 1);
    const { presence, several, min } = entry.argument;
    if (attached === undefined && !entry.negated && presence === 'required') at += several ? min : 1;
    else if (attached === undefined && isValueOfFlag(entry, line[at + 1], command.settings)) at++;
  }
  return undefined;
}
