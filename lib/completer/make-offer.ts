// Says what may come after a scanned line. It calls none of the author's functions.
import { itemAt } from '../contract/lists';
import { type Argument, type NameEntry, withDefaults } from '../model/model';
import { entriesOf } from '../model/names';
import { shareWords } from '../model/positions';
import { COMPLETION, descriptionOf, HELP, summaryOf } from '../model/texts';
import { placeFor } from '../parse/place';
import { type Scan, takesAnyWord, wantsMore } from '../parse/scan-state';
import type { Use } from '../parse/use';
import { hasNamePrefix, namesAt, readWord } from '../parse/word';
import { isFalseWord } from '../values/types';
import { type CompletionRequest, emptyOffer, type Offer, type Offered } from './offer';
import { addValues } from './value-offer';

export function offerAt(request: CompletionRequest): Offer {
  const { scan, word, native } = request;
  const offer = emptyOffer();
  const { open, level } = scan;
  const { settings } = level.command;
  if (scan.helping) return { ...offer, fixed: subcommandsFor(request) };
  if (settings.responseFiles && !scan.ended && word.startsWith('@'))
    return { ...offer, paths: { kind: 'file', head: '@' } };

  const anyWord = takesAnyWord(scan);
  const dashed = !anyWord && hasNamePrefix(word, settings);
  const standsAlone = (value: string): boolean =>
    anyWord ||
    (value !== settings.endOfNamedArgs &&
      (!dashed || hasNamePrefix(value, settings)) &&
      readWord(level.command, value, scan.named).kind === 'value');
  const valueIsDue = open !== undefined && (anyWord || wantsMore(scan, open));
  if (open && (valueIsDue || !dashed)) addValues(offer, request, open.argument, '', standsAlone);
  if (!open) for (const argument of duePositionals(scan)) addValues(offer, request, argument, '', standsAlone);
  if (dashed) offer.paths = undefined;
  if (valueIsDue || anyWord) return offer;

  if (!dashed) {
    const fixed = [...subcommandsFor(request), ...offer.fixed];
    return native
      ? { ...offer, fixed, fallback: namesFor(request) }
      : { ...offer, fixed: [...offer.fixed, ...namesFor(request), ...fixed] };
  }
  if (word.includes(settings.assignChar, 1)) return attachedOffer(request) ?? emptyOffer();
  const named = { ...emptyOffer(), fixed: [...offer.fixed, ...namesFor(request)] };
  return named.fixed.some(({ value }) => value.startsWith(word)) ? named : (attachedOffer(request) ?? named);
}

/** The positionals that the next word may go to. In `SRC... DST` there are two, because more words may follow. */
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

/**
 * The arguments that are not offered: those that conflict with a used argument, and those that have all their values.
 */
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

/** Whether a second use would only replace the first. */
export function isSingleUse({ shape, method, spec }: Argument): boolean {
  return shape === 'single' && !method && !(spec.counter ?? spec.action ?? spec.actionNoValue);
}

function namesFor({ scan, word, native }: CompletionRequest): Offered[] {
  const { command } = scan.level;
  const excluded = excludedBy(scan);
  for (const { argument } of native ? scan.uses : []) if (isSingleUse(argument)) excluded.add(argument);
  const negates = word.startsWith(`${command.settings.longNamePrefix}no`);
  const entries = new Map<string, NameEntry>();
  for (const entry of withDefaults(command).flatMap((each) => entriesOf(namesAt(each, scan.named)))) {
    if (!entries.has(entry.spelling) && (native || entry.spelling.startsWith(word))) entries.set(entry.spelling, entry);
  }
  return [...entries.values()]
    .filter(
      ({ argument, listed, negated }) =>
        listed && !argument.spec.hidden && !excluded.has(argument) && (negates || !negated),
    )
    .map(({ spelling, argument, negated }) => ({
      value: spelling,
      argument,
      describe: () => (negated ? `Turn off ${argument.label}.` : descriptionOf(argument.spec)),
    }));
}

function subcommandsFor({ scan, word, native }: CompletionRequest): Offered[] {
  const from = scan.helping ? scan.named : scan.level.command;
  const declared = withDefaults(from)
    .flatMap(({ subcommands }) => subcommands?.list ?? [])
    .filter(({ spec }) => !spec.hidden)
    .flatMap((subcommand) =>
      [subcommand.name, ...subcommand.aliases]
        .filter((value) => scan.helping || placeFor(scan, value)?.selects === subcommand)
        .map((value) => ({ value, describe: () => summaryOf(subcommand) })),
    );
  const builtIn = [
    ...(scan.line.length === 0 && from.settings.completionCommand ? [COMPLETION] : []),
    ...(!scan.helping && placeFor(scan, HELP.name)?.selects === 'help' ? [HELP] : []),
  ].map(({ name, summary }) => ({ value: name, describe: () => summary }));
  return [...declared, ...builtIn].filter(({ value }) => native || value.startsWith(word));
}

/** The values inside `--name=va` or `-nva`. */
function attachedOffer(request: CompletionRequest): Offer | undefined {
  const { scan, word } = request;
  const reading = readWord(scan.level.command, word, scan.named);
  const match = reading.kind === 'names' ? reading.matches.at(-1) : undefined;
  if (match?.attached === undefined || match.entry.argument.presence === 'none' || match.entry.negated)
    return undefined;
  const offer = emptyOffer();
  addValues(offer, request, match.entry.argument, word.slice(0, word.length - match.attached.length), () => true);
  return offer;
}
