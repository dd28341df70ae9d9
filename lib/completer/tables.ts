// Builds the tables of a static script by asking the real scanner what each word does at each place.
// The scripts thus know no grammar of their own, and what the tables leave out goes to the completer.
import type { Move, Place, StaticOffer, Tables } from '../../completion/tables';
import { itemAt } from '../contract/lists';
import {
  type Argument,
  type Command,
  commandAt,
  type NameEntry,
  pathOf,
  wholeTree,
  withDefaults,
} from '../model/model';
import { entriesOf, findName } from '../model/names';
import { shareWords } from '../model/positions';
import { isCaseSensitive } from '../model/settings';
import { COMPLETION, HELP } from '../model/texts';
import { scanWords } from '../parse/scan';
import { needsValue, type Scan, takesAnyWord } from '../parse/scan-state';
import { hasNamePrefix, namesAt, readWord, TYPOGRAPHIC_DASHES } from '../parse/word';
import { descriptionLine, offerAfter, tidy } from './candidates';

/** Stands for any word that is neither a name nor a subcommand. */
const PLAIN = '\0';
/** Beyond this many positional words, a bounded list is left to the completer. */
const MAX_COUNT = 16;

export function tablesFor(root: Command): Tables {
  const { settings } = root;
  const shared = sharedSpellings(root);
  const numbers = new Map<string, number>();
  /** For each place, a line that leads there. */
  const lines: string[][] = [];
  const scanOf = (words: readonly string[]): Scan => scanWords(root, words);

  function placeAfter(words: string[]): number | undefined {
    const key = keyOf(scanOf(words), settings.completionCommand && words.length === 0);
    if (key !== undefined && !numbers.has(key)) numbers.set(key, lines.push(words) - 1);
    return key === undefined ? undefined : numbers.get(key);
  }

  function offerFor(words: readonly string[], word: string, head = ''): StaticOffer {
    // The names on the way to a place must not hide their rivals from every line that gets there.
    const scan = scanOf(words);
    const offer = offerAfter({ ...scan, uses: scan.open ? [scan.open] : [] }, words.length === 0, word);
    const candidates = tidy(offer.fixed).map((each) => ({
      value: each.value.slice(head.length),
      description: descriptionLine(each),
    }));
    return {
      candidates,
      more:
        offer.lookups.length > 0 || offer.ignoresCase || dependsOnVariables(scan)
          ? 'ask'
          : (offer.paths?.kind ?? 'none'),
      splitters: offer.splitters,
    };
  }

  function nameMove(words: readonly string[], { level, named }: Scan, spelling: string): Move | undefined {
    const reading = readWord(level.command, spelling, named);
    if (reading.kind !== 'names' || reading.matches.length > 1) return undefined;
    const { entry, attached } = itemAt(reading.matches, 0);
    if (attached !== undefined) return undefined;
    const { open } = scanOf([...words, spelling]);
    const hides = hiddenBy(entry, reading.command, shared);
    if (!hides || entry.argument.several || (open && (!needsValue(open) || open.argument.spec.greedy)))
      return undefined;
    const head = spelling + settings.assignChar;
    const takesAttached =
      entry.argument.presence !== 'none' && !entry.negated && !(entry.argument.flag && hides.length > 0);
    const to = placeAfter([...words, spelling, ...(open ? [PLAIN] : [])]);
    const value = open && offerFor([...words, spelling], '');
    return to === undefined
      ? undefined
      : { to, value, attached: takesAttached ? offerFor(words, head, head) : undefined, hides };
  }

  function placeAt(words: readonly string[]): Place {
    const scan = scanOf(words);
    const { command } = scan.level;
    const commands = takesAnyWord(scan) ? [] : withDefaults(command);
    const names = new Map<string, Move>();
    for (const { spelling } of commands.flatMap((each) => entriesOf(namesAt(each, scan.named)))) {
      const move = names.has(spelling) ? undefined : nameMove(words, scan, spelling);
      if (move) names.set(spelling, move);
    }
    const afterEnd = commands.length > 0 ? placeAfter([...words, settings.endOfNamedArgs]) : undefined;
    if (afterEnd !== undefined) names.set(settings.endOfNamedArgs, { to: afterEnd, hides: [] });
    const subcommands = new Map<string, number | undefined>();
    for (const { name, aliases } of commands.flatMap((each) => each.subcommands?.list ?? [])) {
      for (const word of [name, ...aliases])
        subcommands.set(word, dependsOnVariables(scan) ? undefined : placeAfter([...words, word]));
    }
    if (!subcommands.has(HELP.name) && scanOf([...words, HELP.name]).helping) subcommands.set(HELP.name, undefined);
    // In another letter case, a word that the table lacks could still be a subcommand.
    const mayFold = subcommands.size > 0 && !isCaseSensitive(settings, 'subCommand');
    if (settings.completionCommand && words.length === 0) subcommands.set(COMPLETION.name, undefined);
    return {
      names: commands.length > 0 ? names : undefined,
      subcommands,
      afterPlainWord: mayFold ? undefined : placeAfter([...words, PLAIN]),
      offer: offerFor(words, ''),
      negations: offerFor(words, `${settings.longNamePrefix}no`),
    };
  }

  placeAfter([]);
  const places: Place[] = [];
  // Each place adds those that it leads to.
  for (const words of lines) places.push(placeAt(words));
  const { shortNamePrefix, longNamePrefix, assignChar, endOfNamedArgs } = settings;
  const unusual = [
    ...TYPOGRAPHIC_DASHES,
    ...(settings.responseFiles ? ['@'] : []),
    ...(hasNamePrefix(endOfNamedArgs, settings) ? [] : [endOfNamedArgs]),
  ];
  return { shortNamePrefix, longNamePrefix, assignChar, unusual, places };
}

/** A variable may give a positional, and so let a subcommand's name stand in its place. Only the completer can tell. */
function dependsOnVariables({ level, open }: Scan): boolean {
  return (
    !open &&
    withDefaults(level.command).some((command) => {
      const count = command === level.command ? level.words.length : 0;
      return (
        command.subcommands &&
        shareWords(command.positions, count).some(
          (share) => share.count < share.minWords && share.argument.variables.length > 0,
        )
      );
    })
  );
}

/** Equal for two lines after which every word does the same. Undefined for a place that gets no table. */
function keyOf({ levels, level, named, ended }: Scan, isSpecialStart: boolean): string | undefined {
  const counts = levels.map(({ command: { positions, rules }, words }) => {
    const { list, minWords, maxWords } = positions;
    const bounded = list.reduce((sum, each) => sum + (each.maxWords < Infinity ? each.maxWords : each.minWords), 0);
    const matters = words === level.words || rules.rivals.size > 0;
    return Math.min(words.length, matters ? Math.min(maxWords, bounded + 1) : minWords);
  });
  return counts.some((count) => count > MAX_COUNT)
    ? undefined
    : JSON.stringify([pathOf(level.command), named.depth, counts, ended, isSpecialStart]);
}

/** The spellings that a name rules out; undefined where that depends on more than the name. */
function hiddenBy(
  { argument, negated }: NameEntry,
  command: Command,
  shared: ReadonlySet<string>,
): string[] | undefined {
  const rivals = commandAt(command, argument.depth).rules.rivals.get(argument) ?? [];
  if (rivals.length === 0) return [];
  const spellings = entriesOf(commandAt(command, argument.depth).names)
    .filter((entry) => (findName(command.names, entry.spelling) ?? entry) === entry && rivals.includes(entry.argument))
    .map(({ spelling }) => spelling);
  const mayTurnOff =
    negated || argument.spec.noValue?.value === false || (!argument.flag && argument.converter.type === 'boolean');
  const mayChangeOwner = command.subcommands && spellings.some((spelling) => shared.has(spelling));
  return mayTurnOff || mayChangeOwner || rivals.some(({ kind }) => kind !== 'named') ? undefined : spellings;
}

/** The spellings that belong to different arguments in different commands. */
function sharedSpellings(root: Command): Set<string> {
  const owners = new Map<string, Argument>();
  const shared = new Set<string>();
  for (const { spelling, argument } of wholeTree(root).flatMap(({ names }) => entriesOf(names))) {
    if ((owners.get(spelling) ?? argument) !== argument) shared.add(spelling);
    owners.set(spelling, argument);
  }
  return shared;
}
