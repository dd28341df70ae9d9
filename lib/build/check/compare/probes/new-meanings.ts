// The words that mean something to the new interface at a command, and that the old one read as values or passed over.
import { entriesOf, findName } from '../../../../model/arguments/names';
import type { Command } from '../../../../model/model';
import { withDefaults } from '../../../../model/subcommands/defaults';
import { COMPLETION, HELP } from '../../../../model/texts';
import { subcommandBelow } from '../../../../parse/scan/help-command';
import { readWord } from '../../../../parse/scan/word';
import type { ProbeContext } from './words';

const known = new WeakMap<Command, readonly string[]>();

export function newMeaningWords(context: ProbeContext): readonly string[] {
  const { command, counterparts } = context;
  const reached = withDefaults(counterparts.command(command) ?? command);
  const words = known.get(command) ?? [
    ...newCommandNames(reached, context),
    ...newNames(reached, context),
    ...newSigns(context),
  ];
  known.set(command, words);
  return words;
}

/** `reached` has the command's counterpart and the defaults below that. */
function newCommandNames(reached: readonly Command[], { command, hasGrammarChanged }: ProbeContext): string[] {
  const all = reached
    .flatMap(({ subcommands }) => subcommands?.list ?? [])
    .flatMap(({ name, aliases }) => [name, ...aliases]);
  const otherCases = hasGrammarChanged ? all.slice(0, 3).map((name) => name.toUpperCase()) : [];
  return [...all.filter((name) => !subcommandBelow(command, name)), ...otherCases];
}

function newNames(reached: readonly Command[], { command, counterparts, hasGrammarChanged }: ProbeContext): string[] {
  const olds = withDefaults(command);
  const spellings = reached.flatMap(({ names }) => entriesOf(names)).map(({ spelling }) => spelling);
  const added = spellings.filter((spelling) => !olds.some(({ names }) => findName(names, spelling)));
  const wasRefused = (word: string): boolean => !['value', 'names'].includes(readWord(command, word, command).kind);
  if (olds.every(({ policy }) => policy === 'fail')) return added.filter((word) => !wasRefused(word));
  // Where unknown names pass, each further way to write a name has been one of them.
  const { allowAbbreviations, shortNamePrefix } = counterparts.now.root.settings;
  const abbreviations = allowAbbreviations ? spellings.map((spelling) => spelling.slice(0, -1)) : [];
  const ofGrammar = spellings.flatMap((spelling) => [
    spelling.toUpperCase(),
    spelling + spelling.slice(shortNamePrefix.length),
  ]);
  return [...new Set([...added, ...[...abbreviations, ...(hasGrammarChanged ? ofGrammar : [])].filter(wasRefused)])];
}

function newSigns({ counterparts, hasGrammarChanged }: ProbeContext): string[] {
  const { endOfNamedArgs, longNamePrefix, shortNamePrefix } = counterparts.now.root.settings;
  const prefixed = [longNamePrefix, shortNamePrefix, '@'].map((prefix) => `${prefix}name`);
  return hasGrammarChanged ? [HELP.name, COMPLETION.name, endOfNamedArgs, ...prefixed] : [];
}
