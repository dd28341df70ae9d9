// Says what may come after a scanned line. It calls none of the author's functions.
import { itemAt } from '../contract/lists';
import type { Candidate, CompletionFunction, PathSource } from '../contract/steps';
import { type Argument, withDefaults } from '../model/model';
import { entriesOf } from '../model/names';
import { shareWords } from '../model/positions';
import { descriptionOf, HELP, summaryOf } from '../model/texts';
import { placeFor } from '../parse/place';
import { type Scan, takesAnyWord, type Use, wantsMore } from '../parse/scan-state';
import { hasNamePrefix, namesAt, readWord } from '../parse/word';
import { isFalseWord } from '../values/types';

/** A candidate for the whole word. Its description is worked out only if a shell shows it. */
export interface Offered {
  readonly value: string;
  readonly describe: () => string;
}

/** A function source that has yet to be called. */
export interface Lookup {
  readonly source: CompletionFunction;
  readonly prefix: string;
  readonly accept: (found: Iterable<Candidate>) => Offered[];
}

export interface Offer {
  readonly fixed: Offered[];
  readonly lookups: Lookup[];
  /** The shell is to complete a path, after the `head` of the word. */
  paths: { readonly kind: PathSource; readonly head: string } | undefined;
  /** Text after which a new value starts inside the word. */
  readonly splitters: string[];
  /** Some values match in any letter case. */
  ignoresCase?: boolean;
}

export const emptyOffer = (): Offer => ({ fixed: [], lookups: [], paths: undefined, splitters: [] });

export function offerAt(scan: Scan, word: string): Offer {
  const offer = emptyOffer();
  const { open, level } = scan;
  const { settings } = level.command;
  const anyWord = takesAnyWord(scan);
  const dashed = !anyWord && hasNamePrefix(word, settings);
  const standsAlone = (value: string): boolean =>
    anyWord || (value !== settings.endOfNamedArgs && readWord(level.command, value, scan.named).kind === 'value');

  if (scan.helping) {
    addSubcommands(offer, scan, word);
    return offer;
  }

  if (settings.responseFiles && !scan.ended && word.startsWith('@'))
    return { ...offer, paths: { kind: 'file', head: '@' } };
  const valueIsDue = open !== undefined && (anyWord || wantsMore(scan, open));
  if (open && (valueIsDue || !dashed)) addValues(offer, open.argument, word, '', standsAlone);
  if (!open) for (const argument of duePositionals(scan)) addValues(offer, argument, word, '', standsAlone);
  if (dashed) offer.paths = undefined;
  if (valueIsDue || anyWord) return offer;

  if (dashed) offer.lookups.length = 0;
  const assigned = dashed && word.includes(settings.assignChar, 1);
  if (!assigned) addNames(offer, scan, word);
  if (assigned || (dashed && offer.fixed.length === 0)) return attachedOffer(scan, word);
  addSubcommands(offer, scan, word);
  return offer;
}

/** In `SRC... DST`, the next word may turn out to be either. */
function duePositionals(scan: Scan): Argument[] {
  const { trailing } = scan.level.command;
  if (scan.ended && trailing) return trailing.spec.hidden ? [] : [trailing];
  const command = placeFor(scan)?.command;
  if (!command) return [];
  const { positions } = command;
  const index = scan.levels[command.depth]?.words.length ?? 0;
  const due = new Set<Argument>();
  for (let total = index + 1; total <= index + positions.minWords + 1; total++) {
    const share = shareWords(positions, total).find(({ start, count }) => start + count > index);
    if (share && total >= positions.minWords && total <= positions.maxWords) due.add(share.argument);
  }
  const excluded = excludedBy(scan);
  return [...due].filter((argument) => !argument.spec.hidden && !excluded.has(argument));
}

/** The arguments that conflict with one already used, or that have all their values. */
function excludedBy(scan: Scan): Set<Argument> {
  const lastUses = new Map(scan.uses.map((use) => [use.argument, use]));
  const used = [...lastUses.values()].filter((use) => !turnsOff(use)).map(({ argument }) => argument);
  for (const { command, words } of scan.levels) {
    for (const { argument, count } of shareWords(command.positions, words.length)) if (count > 0) used.push(argument);
  }
  const full = [...(scan.taken ?? [])]
    .filter(([argument, count]) => count >= argument.max)
    .map(([argument]) => argument);
  return new Set([
    ...full,
    ...used.flatMap((argument) => itemAt(scan.levels, argument.depth).command.rules.rivals.get(argument) ?? []),
  ]);
}

function turnsOff({ argument, negated, values: [value] }: Use): boolean {
  if (value === undefined) return negated || argument.spec.noValue?.value === false;
  return argument.shape === 'single' && argument.converter.type === 'boolean' && isFalseWord(value);
}

function addNames(offer: Offer, scan: Scan, word: string): void {
  const { command } = scan.level;
  const excluded = excludedBy(scan);
  const negates = word.startsWith(`${command.settings.longNamePrefix}no`);
  const seen = new Set<string>();
  for (const { spelling, argument, listed, negated } of withDefaults(command).flatMap((each) =>
    entriesOf(namesAt(each, scan.named)),
  )) {
    if (!spelling.startsWith(word) || seen.has(spelling)) continue;
    seen.add(spelling);
    if (!listed || argument.spec.hidden || excluded.has(argument) || (negated && !negates)) continue;
    offer.fixed.push({
      value: spelling,
      describe: () => (negated ? `Turn off ${argument.label}.` : descriptionOf(argument.spec)),
    });
  }
}

function addSubcommands(offer: Offer, scan: Scan, word: string): void {
  const from = scan.helping ? scan.named : scan.level.command;
  if (HELP.name.startsWith(word) && !scan.helping && placeFor(scan, HELP.name)?.selects === 'help') {
    offer.fixed.push({ value: HELP.name, describe: () => HELP.summary });
  }
  for (const subcommand of withDefaults(from).flatMap(({ subcommands }) => subcommands?.list ?? [])) {
    for (const value of subcommand.spec.hidden ? [] : [subcommand.name, ...subcommand.aliases]) {
      if (value.startsWith(word) && (scan.helping || placeFor(scan, value)?.selects === subcommand)) {
        offer.fixed.push({ value, describe: () => summaryOf(subcommand) });
      }
    }
  }
}

/** The values inside `--name=va` or `-nva`. */
function attachedOffer({ level, named }: Scan, word: string): Offer {
  const offer = emptyOffer();
  const reading = readWord(level.command, word, named);
  const match = reading.kind === 'names' ? reading.matches.at(-1) : undefined;
  if (match?.attached !== undefined && match.entry.argument.presence !== 'none' && !match.entry.negated) {
    addValues(offer, match.entry.argument, word, word.slice(0, word.length - match.attached.length), () => true);
  }
  return offer;
}

/** `start` is the part of the word that is not the argument's value. */
function addValues(
  offer: Offer,
  argument: Argument,
  word: string,
  start: string,
  accepted: (value: string) => boolean,
): void {
  const { spec, converter, separator, shape, keySign } = argument;
  let head = start;
  if (separator !== undefined) {
    offer.splitters.push(separator);
    const last = word.lastIndexOf(separator);
    if (last >= head.length) head = word.slice(0, last + separator.length);
  }
  // A map's own source completes whole entries; its type knows only the values.
  if (shape === 'map' && !spec.complete) {
    offer.splitters.push(keySign);
    const sign = word.indexOf(keySign, head.length);
    if (sign <= head.length) return;
    head = word.slice(0, sign + keySign.length);
  }
  const fold = (text: string): string => (spec.ignoreCase ? text.toLowerCase() : text);
  const choices = shape === 'map' && spec.complete ? undefined : converter.choices;
  const accept = (found: Iterable<Candidate>): Offered[] =>
    [...found].flatMap((candidate) => {
      const { value: text, description = '' } =
        typeof candidate === 'object' ? candidate : { value: String(candidate) };
      const value = head + text;
      const fits = text !== '' && fold(value).startsWith(fold(word)) && (choices?.has(text) ?? true) && accepted(value);
      return fits ? [{ value, describe: () => String(description) }] : [];
    });
  if (spec.ignoreCase) offer.ignoresCase = true;
  const source = sourceOf(argument);
  if (typeof source === 'function') offer.lookups.push({ source, prefix: word.slice(head.length), accept });
  else if (typeof source !== 'string') for (const offered of accept(source)) offer.fixed.push(offered);
  else if (offer.paths?.kind !== 'file') offer.paths = { kind: source, head };
}

function sourceOf({ spec, converter, shape }: Argument): NonNullable<Argument['spec']['complete']> {
  if (spec.complete) return spec.complete;
  if (converter.choices) return [...converter.choices.keys()];
  if (converter.type === 'boolean') return ['true', 'false'];
  const validated = [...(spec.preValidations ?? []), ...(spec.validations ?? [])].find(
    (check) => check.completes,
  )?.completes;
  return validated ?? (converter.type === 'string' && shape !== 'map' && !spec.secret ? 'file' : []);
}
