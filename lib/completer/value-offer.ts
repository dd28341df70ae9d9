// The candidates for one argument's value.
import type { Candidate } from '../contract/candidate';
import { itemAt } from '../contract/lists';
import type { CompletionSource } from '../contract/steps';
import { declaredCompletion } from '../model/arguments/declared-completion';
import { foldedFor } from '../model/arguments/letter-case';
import { descriptionOfWord } from '../model/arguments/listed-values';
import { type Argument, type Command, commandAt, converterAt, fullPath } from '../model/model';
import { firstParagraph, withProgram } from '../model/texts';
import { builtDefault, withDefaults } from '../model/subcommands/defaults';
import { shareWords } from '../model/arguments/positions';
import { splitValues } from '../parse/bind/value-source';
import { typeOrLiterals } from '../text/phrases';
import { type Converter, isLiteralOf, scalarName } from '../values/converter';
import { generalWording } from '../values/wording';
import { breaksRule } from './line-rules';
import type { CompletionRequest, Offer, Offered } from './offer';

/**
 * `start` is what the word holds before the value, such as `--name=`. `accepted` says whether the scanner would read a
 * candidate as a value.
 */
export function addValues(
  offer: Offer,
  request: CompletionRequest,
  argument: Argument,
  start: string,
  accepted: (value: string) => boolean,
): void {
  const { word, native, scan } = request;
  const deepest = deepestBuilt(scan.level.command);
  const keepsRules = (text: string): boolean =>
    !breaksRule(scan, deepest, { argument, negated: false, values: [text] });
  const { spec, separator, shape, keySign } = argument;
  offer.arguments.push(argument);
  let head = start;
  if (separator !== undefined) {
    offer.splitters.push(separator);
    const last = word.lastIndexOf(separator);
    if (last >= head.length) head = word.slice(0, last + separator.length);
  }
  const fold = (text: string): string => foldedFor(argument, text);
  const earlier =
    argument.elements || (native && isSetLike(argument))
      ? valuesSoFar(request, argument, head.slice(start.length))
      : [];
  const converter = converterAt(argument, earlier.length);
  const given = new Set(argument.elements ? [] : earlier.map(fold));
  // A map's `Complete` source gives whole `key=value` entries. Without that source, only the part after the key can be
  // completed.
  if (shape === 'map' && !spec.complete) {
    offer.splitters.push(keySign);
    const sign = word.indexOf(keySign, head.length);
    if (sign <= head.length) return;
    head = word.slice(0, sign + keySign.length);
  }
  const choices = shape === 'map' && spec.complete ? undefined : converter.choices;
  const describeWord = (text: string): string =>
    descriptionAtTab(commandAt(deepest, argument.depth), argument, converter, text);
  const accept = (found: Iterable<Candidate>): Offered[] =>
    [...found].flatMap((candidate) => {
      const { value: text, description = '' } =
        typeof candidate === 'object' ? candidate : { value: String(candidate) };
      const value = head + text;
      const matches = native ? !given.has(fold(String(text))) : fold(value).startsWith(fold(word));
      return text !== '' && matches && (choices?.has(text) ?? true) && accepted(value) && keepsRules(String(text))
        ? [{ value, describe: () => String(description) || describeWord(String(text)) }]
        : [];
    });
  if (!spec.complete) offer.fixed.push(...accept(converter.literals ?? []));
  const source = sourceOf(argument, converter);
  if (typeof source === 'function') offer.lookups.push({ argument, source, prefix: word.slice(head.length), accept });
  else if (typeof source !== 'string') for (const offered of accept(source)) offer.fixed.push(offered);
  else if (offer.paths?.kind !== 'file') offer.paths = { kind: source, head };
}

/** A literal's description also names the type beside it, of which TAB may have no value to offer. */
function descriptionAtTab(owner: Command, argument: Argument, converter: Converter, word: string): string {
  const own = withProgram(firstParagraph(descriptionOfWord(argument, converter, word)), fullPath(owner));
  if (!isLiteralOf(converter, word)) return own;
  const both = typeOrLiterals(generalWording(owner.settings.messages), scalarName(converter), converter.literals ?? []);
  return own ? `${own} (${both})` : both;
}

/** The last default subcommand below this command, built in full, or the command itself. */
export function deepestBuilt(command: Command): Command {
  const commands = withDefaults(command, builtDefault);
  return itemAt(commands, commands.length - 1);
}

/**
 * Whether TAB leaves out the values that the argument already has. A list of fixed length, such as a point, may repeat
 * a value.
 */
export const isSetLike = ({ shape, min, max }: Argument): boolean =>
  (shape === 'list' || shape === 'lists') && min !== max;

/** `inWord` is what the word at the cursor already holds, up to its last separator. */
function valuesSoFar({ scan }: CompletionRequest, argument: Argument, inWord: string): readonly string[] {
  const level = scan.levels[argument.depth];
  const uses = argument.boundsPerUse ? scan.uses.filter((use) => use === scan.open) : scan.uses;
  const share =
    level &&
    shareWords(level.command.positions, level.words.length + level.command.positions.minWords).find(
      (each) => each.argument === argument,
    );
  const positional = share ? level.words.slice(share.start) : [];
  return [
    ...uses.flatMap((use) => (use.argument === argument ? use.values : [])),
    ...splitValues(argument, [...positional, inWord]).slice(0, -1),
  ];
}

function sourceOf(argument: Argument, converter: Converter): CompletionSource {
  const mayBePath = converter.type === 'string' && argument.shape !== 'map' && !argument.spec.secret;
  return declaredCompletion(argument, converter) ?? (mayBePath ? 'file' : []);
}
