// Builds the tables of a static script by asking the real scanner what each word does at each state.
// The scripts thus know no grammar of their own, and what the tables leave out goes to the completer.
import type { Move, StaticOffer, StaticState, Tables } from '../../../completion/tables';
import { itemAt } from '../../contract/lists';
import { type Argument, type Command, commandAt, type NameEntry, pathOf } from '../../model/model';
import { builtDefault, withDefaults } from '../../model/subcommands/defaults';
import { entriesOf, isBuiltIn } from '../../model/arguments/names';
import { listedWords } from '../../model/arguments/listed-values';
import { type Share, shareWords } from '../../model/arguments/positions';
import { isCaseSensitive } from '../../model/settings';
import { COMPLETION, HELP } from '../../model/texts';
import { predictions } from '../../parse/parts';
import { scanWords } from '../../parse/scan/scan';
import { needsValue, type Scan, takesAnyWord } from '../../parse/scan/scan-state';
import { FLAG_VALUES, hasNamePrefix, namesAt, readWord, TYPOGRAPHIC_DASHES } from '../../parse/scan/word';
import { chosen, descriptionLine } from '../candidates';
import { hasValueRule } from '../line-rules';
import { isSingleUse, offerAt } from '../make-offer';
import { isSetLike } from '../value-offer';

/** Stands for any word that is neither a name nor a subcommand. */
const PLAIN = '\0';
/** Beyond this many positional words, a bounded list is left to the completer. */
const MAX_COUNT = 16;

export function tablesFor(root: Command): Tables {
  const { settings } = root;
  const numbers = new Map<string, number>();
  /** For each state, a line that leads there. */
  const lines: string[][] = [];
  const scanOf = (words: readonly string[]): Scan => scanWords(root, words);

  function stateAfter(words: string[]): number | undefined {
    const key = keyOf(scanOf(words), settings.completionCommand && words.length === 0);
    if (key !== undefined && !numbers.has(key)) numbers.set(key, lines.push(words) - 1);
    return key === undefined ? undefined : numbers.get(key);
  }

  function offerFor(words: readonly string[], word: string, head = ''): StaticOffer {
    // Many lines lead to one state, so the names on this particular line must not hide any candidate there.
    const scan = scanOf(words);
    const offer = offerAt({
      scan: { ...scan, uses: scan.open ? [scan.open] : [], taken: undefined },
      word,
      native: true,
    });
    const candidates = chosen(offer, []).map((each) => ({
      value: each.value.slice(head.length),
      description: descriptionLine(each),
      argument: each.argument && !isBuiltIn(each.argument) ? numberOf(each.argument) : undefined,
    }));
    const dependsOnWords = (argument: Argument): boolean =>
      argument.kind === 'positional' &&
      isSetLike(argument) &&
      scan.levels.some((level) => level.words.length > 0) &&
      hasListedValues(argument);
    const isOpen =
      offer.lookups.length > 0 ||
      dependsOnVariables(scan) ||
      offer.arguments.some((argument) => argument.spec.ignoreCase || dependsOnWords(argument));
    return { candidates, more: isOpen ? 'ask' : (offer.paths?.kind ?? 'none'), splitters: offer.splitters };
  }

  function nameMove(words: readonly string[], { level, named }: Scan, spelling: string): Move | undefined {
    const reading = readWord(level.command, spelling, named);
    if (reading.kind !== 'names' || reading.matches.length > 1) return undefined;
    const { entry, attached } = itemAt(reading.matches, 0);
    const { argument, negated } = entry;
    const { open } = scanOf([...words, spelling]);
    const rivals = rivalsHiddenBy(entry, reading.command);
    if (attached !== undefined || !rivals || argument.several || (open && (!needsValue(open) || argument.spec.greedy)))
      return undefined;
    const head = spelling + settings.assignChar;
    const takesAttached = argument.presence !== 'none' && !negated && !(argument.flag && rivals.length > 0);
    const to = stateAfter([...words, spelling, ...(open ? [PLAIN] : [])]);
    if (to === undefined) return undefined;
    return {
      to,
      value: open && offerFor([...words, spelling], ''),
      attached: takesAttached ? offerFor(words, head, head) : undefined,
      once: isSetLike(argument) && hasListedValues(argument) ? numberOf(argument) : undefined,
      hides: [...rivals, ...(isSingleUse(argument) ? [argument] : [])].map(numberOf),
    };
  }

  function stateAt(words: readonly string[]): StaticState {
    const scan = scanOf(words);
    const commands = takesAnyWord(scan) ? [] : withDefaults(scan.level.command, builtDefault);
    const names = new Map<string, Move>();
    for (const { spelling } of commands.flatMap((each) => entriesOf(namesAt(each, scan.named)))) {
      const move = names.has(spelling) ? undefined : nameMove(words, scan, spelling);
      if (move) names.set(spelling, move);
    }
    const afterEnd = commands.length > 0 ? stateAfter([...words, settings.endOfNamedArgs]) : undefined;
    if (afterEnd !== undefined) names.set(settings.endOfNamedArgs, { to: afterEnd, hides: [] });
    const subcommands = new Map<string, number | undefined>();
    for (const { name, aliases } of commands.flatMap((each) => each.subcommands?.list ?? [])) {
      for (const word of [name, ...aliases])
        subcommands.set(word, dependsOnVariables(scan) ? undefined : stateAfter([...words, word]));
    }
    // These words are no subcommands here, but may be more than plain words.
    const enteredDefaults = scan.levels.slice(scan.named.depth + 1).map(({ command }) => command);
    const special = [
      ...(commands.length > 0 && (scan.named.subcommands || scanOf([...words, HELP.name]).helping) ? [HELP.name] : []),
      ...(commands.length > 0 ? enteredDefaults.flatMap(({ name, aliases }) => [name, ...aliases]) : []),
    ];
    for (const word of special) if (!subcommands.has(word)) subcommands.set(word, undefined);
    // A state does not tell whether the last word was a flag, whose value these would be.
    if (settings.flagsTakeValue && names.size > 0) for (const word of FLAG_VALUES) subcommands.set(word, undefined);
    if (settings.completionCommand && words.length === 0) subcommands.set(COMPLETION.name, undefined);
    // In another letter case, a word that the table lacks could still be a subcommand.
    const mayFold = subcommands.size > 0 && !isCaseSensitive(settings, 'subCommand');
    return {
      names: commands.length > 0 ? names : undefined,
      subcommands,
      afterPlainWord: mayFold ? undefined : stateAfter([...words, PLAIN]),
      plain: offerFor(words, ''),
      dashed: offerFor(words, settings.longNamePrefix),
      negations: {
        ...offerFor(words, `${settings.longNamePrefix}no`),
        ...(settings.longNamePrefix === settings.shortNamePrefix && { more: 'ask' }),
      },
    };
  }

  stateAfter([]);
  const states: StaticState[] = [];
  // `lines` grows during this loop, as each state finds the states that it leads to.
  for (const words of lines) states.push(stateAt(words));
  const { shortNamePrefix, longNamePrefix, assignChar, endOfNamedArgs } = settings;
  const unusual = [
    ...TYPOGRAPHIC_DASHES,
    ...(settings.responseFiles ? ['@'] : []),
    ...(hasNamePrefix(endOfNamedArgs, settings) ? [] : [endOfNamedArgs]),
  ];
  return { shortNamePrefix, longNamePrefix, assignChar, unusual, states };
}

/**
 * A number that no other argument on the same line has. Sibling commands reuse numbers, so that equal tables are
 * written once.
 */
const numberOf = ({ depth, index }: Argument): number => index * 100 + depth;

const hasListedValues = ({ converter, spec }: Argument): boolean =>
  listedWords(converter).length > 0 ||
  converter.type === 'boolean' ||
  Array.isArray(spec.complete ?? converter.definition?.complete);

/** A variable may give a positional, and so let a subcommand's name stand in its place. Only the completer can tell. */
function dependsOnVariables({ level, open }: Scan): boolean {
  const mayBeGiven = (share: Share): boolean => share.count < share.minWords && share.argument.variables.length > 0;
  return (
    !open &&
    withDefaults(level.command, builtDefault).some(
      (command) =>
        command.subcommands &&
        shareWords(command.positions, command === level.command ? level.words.length : 0).some(mayBeGiven),
    )
  );
}

/**
 * Two lines have the same key if every further word does the same after both. Undefined for a state that gets no table.
 */
function keyOf({ levels, level, named, ended }: Scan, isSpecialStart: boolean): string | undefined {
  const counts = levels.map(({ command: { positions, rules }, words }) => {
    const { list, minWords, maxWords } = positions;
    const bounded = list.reduce((sum, each) => sum + (each.maxWords < Infinity ? each.maxWords : each.minWords), 0);
    const matters = words === level.words || rules.rivals.size > 0;
    return Math.min(words.length, matters ? Math.min(maxWords, bounded + 1) : minWords);
  });
  // What a rule on values allows depends on the positional's very word.
  const hasRuledWord = levels.some(
    ({ command, words }) =>
      words.length > 0 && command.positions.list.some(({ argument }) => hasValueRule(command, argument)),
  );
  return hasRuledWord || counts.some((count) => count > MAX_COUNT)
    ? undefined
    : JSON.stringify([pathOf(level.command), named.depth, counts, ended, isSpecialStart]);
}

/** The arguments that TAB no longer offers after this name; undefined where that depends on more than the name. */
function rivalsHiddenBy({ argument, negated }: NameEntry, command: Command): readonly Argument[] | undefined {
  const owner = commandAt(command, argument.depth);
  if (hasValueRule(owner, argument)) return undefined;
  const rivals = owner.rules.rivals.get(argument) ?? [];
  if (rivals.length === 0) return rivals;
  const mayTurnOff =
    predictions().predict({ argument, negated, values: [] }).isOff ||
    (!argument.flag && argument.converter.type === 'boolean');
  return mayTurnOff || rivals.some(({ kind }) => kind !== 'named') ? undefined : rivals;
}
