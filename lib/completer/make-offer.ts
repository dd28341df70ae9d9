// Says what may come after a scanned line. It calls none of the author's functions.
import { itemAt } from '../contract/lists';
import { type Argument, type Command, commandAt, fullPath, type NameEntry } from '../model/model';
import { builtDefault, withDefaults } from '../model/subcommands/defaults';
import { entriesOf, isBuiltIn } from '../model/arguments/names';
import { shareWords } from '../model/arguments/positions';
import { COMPLETION, descriptionOf, HELP, summaryOf, withProgram } from '../model/texts';
import { destinationOf } from '../parse/scan/destination';
import { needsValue, type Scan, takesAnyWord, wantsMore } from '../parse/scan/scan-state';
import { hasNamePrefix, namesAt, readWord } from '../parse/scan/word';
import { generalWording } from '../values/wording';
import { barredArguments, breaksRule, useOfName } from './line-rules';
import { type CompletionRequest, emptyOffer, type Offer, type Offered } from './offer';
import { addValues, deepestBuilt } from './value-offer';

export function offerAt(request: CompletionRequest): Offer {
  const { scan, word } = request;
  if (scan.helping) return offerAfterHelp(request);
  // The candidates need types, which the preview of a default subcommand may lack.
  const deepest = deepestBuilt(scan.level.command);
  if (namesResponseFile(request)) return { ...emptyOffer(), paths: { kind: 'file', head: '@' } };
  const values = offerOfValues(request, deepest);
  if (onlyValueMayFollow(scan)) return values;
  if (!startsLikeName(request)) return withSubcommandsAndNames(request, values);
  if (word.includes(scan.level.command.settings.assignChar, 1)) return attachedOffer(request) ?? emptyOffer();
  return namesOrAttachedValues(request, values);
}

/** After the `help` command, the words name a subcommand, unless one is the value of a name. */
function offerAfterHelp(request: CompletionRequest): Offer {
  const { open } = request.scan;
  return { ...emptyOffer(), fixed: open && needsValue(open) ? [] : subcommandsFor(request) };
}

const namesResponseFile = ({ scan, word }: CompletionRequest): boolean =>
  scan.level.command.settings.responseFiles && !scan.ended && word.startsWith('@');

const onlyValueMayFollow = (scan: Scan): boolean =>
  takesAnyWord(scan) || (scan.open !== undefined && wantsMore(scan, scan.open));

const startsLikeName = ({ scan, word }: CompletionRequest): boolean =>
  !takesAnyWord(scan) && hasNamePrefix(word, scan.level.command.settings);

/** The values that may be the whole word. */
function offerOfValues(request: CompletionRequest, deepest: Command): Offer {
  const offer = emptyOffer();
  for (const argument of takersOfWord(request, deepest))
    addValues(offer, request, argument, '', (value) => standsAlone(request, value));
  if (startsLikeName(request)) offer.paths = undefined;
  return offer;
}

/** The arguments whose value the word may be: that of the name before it, or else positionals. */
function takersOfWord(request: CompletionRequest, deepest: Command): Argument[] {
  const { scan } = request;
  if (scan.open) return onlyValueMayFollow(scan) || !startsLikeName(request) ? [scan.open.argument] : [];
  return duePositionals(scan).filter(
    (argument) => !breaksRule(scan, deepest, { argument, negated: false, values: undefined }),
  );
}

/** Whether the scanner would read this candidate as a value, if it were a word of its own. */
function standsAlone(request: CompletionRequest, value: string): boolean {
  const { scan } = request;
  const { command } = scan.level;
  if (takesAnyWord(scan)) return true;
  if (value === command.settings.endOfNamedArgs) return false;
  if (startsLikeName(request) && !hasNamePrefix(value, command.settings)) return false;
  return readWord(command, value, scan.named).kind === 'value';
}

/** For a word that does not start like a name. A shell shows the names only if there is nothing else. */
function withSubcommandsAndNames(request: CompletionRequest, values: Offer): Offer {
  const plainWords = [...subcommandsFor(request), ...values.fixed];
  const names = namesFor(request);
  return request.native
    ? { ...values, fixed: plainWords, fallback: names }
    : { ...values, fixed: [...values.fixed, ...names, ...plainWords] };
}

/** For a word that starts like a name. If it is the start of none, it may be a short name with its value, as `-nva` is. */
function namesOrAttachedValues(request: CompletionRequest, values: Offer): Offer {
  const names = { ...emptyOffer(), fixed: [...values.fixed, ...namesFor(request)] };
  const hasMatch = names.fixed.some(({ value }) => value.startsWith(request.word));
  return hasMatch ? names : (attachedOffer(request) ?? names);
}

/** The positionals that the next word may go to. In `SRC... DST` there are two, because more words may follow. */
function duePositionals(scan: Scan): Argument[] {
  const { trailing } = scan.level.command;
  if (scan.ended && trailing) return trailing.spec.hidden ? [] : [trailing];
  const command = destinationOf(scan)?.command;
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
  const full = [...(scan.taken ?? [])]
    .filter(([argument, count]) => count >= argument.max)
    .map(([argument]) => argument);
  return new Set([...full, ...barredArguments(scan)]);
}

/** Whether a second use would only replace the first. */
export function isSingleUse({ shape, method, spec }: Argument): boolean {
  return shape === 'single' && !method && !(spec.counter ?? spec.action ?? spec.actionNoValue);
}

function namesFor({ scan, word, native }: CompletionRequest): Offered[] {
  const commands = withDefaults(scan.level.command, builtDefault);
  const command = itemAt(commands, commands.length - 1);
  const excluded = excludedBy(scan);
  for (const { argument } of native ? scan.uses : []) if (isSingleUse(argument)) excluded.add(argument);
  const negates = word.startsWith(`${command.settings.longNamePrefix}no`);
  const entries = new Map<string, NameEntry>();
  for (const entry of commands.flatMap((each) => entriesOf(namesAt(each, scan.named)))) {
    if (!entries.has(entry.spelling) && (native || entry.spelling.startsWith(word))) entries.set(entry.spelling, entry);
  }
  return [...entries.values()]
    .filter(
      ({ argument, listed, negated }) =>
        listed && !argument.spec.hidden && !excluded.has(argument) && (negates || !negated),
    )
    .filter((entry) => isBuiltIn(entry.argument) || !breaksRule(scan, command, useOfName(entry)))
    .map(({ spelling, argument, negated }) => ({
      value: spelling,
      argument,
      describe: () =>
        negated
          ? generalWording(command.settings.messages).aboutNegation({ name: argument.label })
          : withProgram(descriptionOf(argument.spec), fullPath(commandAt(command, argument.depth))),
    }));
}

function subcommandsFor({ scan, word, native }: CompletionRequest): Offered[] {
  const from = scan.helping ? scan.named : scan.level.command;
  const declared = withDefaults(from, builtDefault)
    .flatMap((parent) => (parent.subcommands?.list ?? []).map((subcommand) => ({ parent, subcommand })))
    .filter(({ subcommand }) => !subcommand.spec.hidden)
    .flatMap(({ parent, subcommand }) =>
      [subcommand.name, ...subcommand.aliases]
        .filter((value) => scan.helping || destinationOf(scan, value)?.selects === subcommand)
        .map((value) => ({
          value,
          describe: () => withProgram(summaryOf(subcommand), [...fullPath(parent), subcommand.name]),
        })),
    );
  const builtIn = [
    ...(scan.line.length === 0 && from.settings.completionCommand ? [COMPLETION] : []),
    ...(!scan.helping && destinationOf(scan, HELP.name)?.selects === 'help' ? [HELP] : []),
  ].map(({ name, about }) => ({ value: name, describe: () => generalWording(from.settings.messages)[about] }));
  return [...declared, ...builtIn].filter(({ value }) => native || value.startsWith(word));
}

/** The values inside `--name=va` or `-nva`. */
function attachedOffer(request: CompletionRequest): Offer | undefined {
  const { scan, word } = request;
  const reading = readWord(scan.level.command, word, scan.named);
  const match = reading.kind === 'names' ? reading.matches.at(-1) : undefined;
  if (match?.attached === undefined || match.entry.argument.presence === 'none' || match.entry.negated)
    return undefined;
  if (excludedBy(scan).has(match.entry.argument)) return emptyOffer();
  const offer = emptyOffer();
  addValues(offer, request, match.entry.argument, word.slice(0, word.length - match.attached.length), () => true);
  return offer;
}
