// The message for a name that its command does not know, with what may have been meant.
import { UsageError } from '../contract/errors';
import { type Command, commandAt, type CommandHead, lineage, pathOf, withDefaults } from '../model/model';
import { entriesOf, findName } from '../model/names';
import { placeFor } from '../parse/place';
import type { WordPosition } from '../parse/problem';
import { scanWords } from '../parse/scan';
import type { Scan } from '../parse/scan-state';
import { namesAt } from '../parse/word';
import { closest } from '../text/closest';
import { sentenceList } from '../text/phrases';
import { quoted } from '../text/printable';
import { echoWord, MASK, maskNote, type MessageContext } from './echo';
import { visibleSubcommands } from './mention';

/** How many subcommands are previewed in search of a name. More would make the error slow. */
const MAX_PREVIEWS = 100;

export function unknownName(typed: string, position: WordPosition, context: MessageContext): UsageError {
  const name = echoWord(context, position.at, typed);
  const owner = name === typed ? ownerHint(typed, position, context.scan) : undefined;
  const suggestion = owner ? undefined : nearName(name.replace(MASK, ''), position.command, context.scan.named);
  const hint = owner ?? negationHint(name, position.command) ?? valueHint(position, context.scan) ?? '';
  const message = `Unknown argument ${quoted(name)}.${maskNote(context, name, position.at)}${hint}`;
  return new UsageError(message, { code: 'unknown-argument', argument: name, suggestion });
}

const isNegation = (spelling: string): boolean => /^\W*no-/i.test(spelling);

/**
 * The declared name that is closest to `name`. A negation is never suggested for a plain name, nor the other way round.
 */
export function nearName(name: string, command: Command, named: Command): string | undefined {
  const options = withDefaults(command)
    .flatMap((each) => entriesOf(namesAt(each, named)))
    .filter(({ listed, argument }) => listed && !argument.spec.hidden)
    .map(({ spelling }) => spelling);
  // `--nocache` and `--on-cache` are slips of `--no-cache`, so these may get a negation suggested.
  const mayNegate = /^\W*(?:n|on)/i.test(name);
  return closest(
    name,
    options.filter((option) => (isNegation(option) ? mayNegate : !isNegation(name))),
  );
}

function negationHint(name: string, command: Command): string | undefined {
  const { longNamePrefix } = command.settings;
  const positive = longNamePrefix + name.slice(`${longNamePrefix}no-`.length);
  const entry = isNegation(name)
    ? withDefaults(command)
        .map(({ names }) => findName(names, positive))
        .find(Boolean)
    : undefined;
  if (!entry || entry.argument.spec.hidden) return undefined;
  return entry.argument.flag ? '\nThat flag has no negation.' : '\nThat argument takes a value, and has no negation.';
}

/** Names the command above or below that has this name. */
function ownerHint(name: string, { command, at }: WordPosition, { line }: Scan): string | undefined {
  const declares = (owner: Command): boolean => {
    const argument = findName(owner.names, name)?.argument;
    return argument?.depth === owner.depth && argument.kind === 'named' && !argument.spec.hidden;
  };
  const above = lineage(command).slice(0, -1).findLast(declares);
  if (above)
    return `\nIt belongs to '${above.name}' alone: put it before '${commandAt(command, above.depth + 1).name}'.`;
  const later = new Set(line.slice(at + 1));
  const isOnLine = ({ name: first, aliases }: CommandHead): boolean =>
    [first, ...aliases].some((each) => later.has(each));
  const below = previewsBelow(command, isOnLine).filter(declares);
  const owners = below.some(isOnLine) ? below.filter(isOnLine) : below;
  const paths = sentenceList(
    owners.map((owner) => `'${pathOf(owner).slice(command.depth).join(' ')}'`),
    'or',
  );
  return owners.length > 0 ? `\nIt belongs to the command ${paths}: put it after that name.` : undefined;
}

function previewsBelow(command: Command, isOnLine: (head: CommandHead) => boolean): Command[] {
  const found = [command];
  for (const each of found) {
    for (const subcommand of visibleSubcommands(each)) {
      const preview = found.length <= MAX_PREVIEWS || isOnLine(subcommand) ? subcommand.preview() : undefined;
      if (preview) found.push(preview);
    }
  }
  return found.slice(1);
}

function valueHint({ at }: WordPosition, { named, line, collects }: Scan): string | undefined {
  const { endOfNamedArgs } = named.settings;
  const before = scanWords(commandAt(named, 0), line.slice(0, at), collects);
  const hasRoom =
    placeFor(before) !== undefined && !withDefaults(before.level.command).some(({ trailing }) => trailing);
  return hasRoom ? `\nIf it is a value, put '${endOfNamedArgs}' before it.` : undefined;
}
