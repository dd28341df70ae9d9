// The message for a name that its command does not know, with what may have been meant.
import { UsageError } from '../../contract/errors';
import { itemAt } from '../../contract/lists';
import { type Command, commandAt, type CommandListing, lineage, pathOf, withDefaults } from '../../model/model';
import { entriesOf, findName } from '../../model/arguments/names';
import { shareWords } from '../../model/arguments/positions';
import { destinationOf } from '../../parse/scan/destination';
import type { WordPosition } from '../../parse/problem';
import { scanWords } from '../../parse/scan/scan';
import type { Scan } from '../../parse/scan/scan-state';
import { namesAt } from '../../parse/scan/word';
import { sentenceList } from '../../text/phrases';
import { quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import { echoWord, MASK, maskNote } from '../secrets/echo';
import { visibleSubcommands } from '../mention';
import { mayAccept, suggestionFor } from '../suggestions';

/** How many subcommands are previewed in search of a name. More would make the error slow. */
const MAX_PREVIEWS = 100;

export function unknownName(typed: string, position: WordPosition, context: MessageContext): UsageError {
  const name = echoWord(context, position.at, typed);
  const owner = name === typed ? ownerHint(typed, position, context) : undefined;
  const suggestion = owner ? undefined : nearName(name.replace(MASK, ''), position.command, context.scan.named);
  const hint = owner ?? negationHint(name, position.command) ?? valueHint(position, context.scan) ?? '';
  const message = `Unknown argument ${quoted(name)}.${maskNote(context, name, position.at)}${hint}`;
  return new UsageError(message, { code: 'unknown-argument', argument: name, suggestion });
}

const isNegation = (spelling: string): boolean => /^\W*no-/i.test(spelling);

/** The declared name that is closest to `name`. */
function nearName(name: string, command: Command, named: Command): string | undefined {
  const options = withDefaults(command)
    .flatMap((each) => entriesOf(namesAt(each, named)))
    .filter(({ listed, argument }) => listed && !argument.spec.hidden)
    .map(({ spelling }) => spelling);
  // Under a prefix, `--to-no-tls` is meant for `--no-to-tls`.
  const moved = name.replace(/^(\W+)(\w.*-)no-/, '$1no-$2');
  return moved !== name && options.includes(moved) ? moved : suggestionFor(name, options);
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
function ownerHint(name: string, { command, at }: WordPosition, context: MessageContext): string | undefined {
  const declares = (owner: Command): boolean => {
    const argument = findName(owner.names, name)?.argument;
    return argument?.depth === owner.depth && argument.kind === 'named' && !argument.spec.hidden;
  };
  const above = lineage(command).slice(0, -1).findLast(declares);
  if (above)
    return `\nIt belongs to '${above.name}' alone: put it before '${commandAt(command, above.depth + 1).name}'.`;
  const later = new Set(context.scan.line.slice(at + 1));
  const isOnLine = ({ name: first, aliases }: CommandListing): boolean =>
    [first, ...aliases].some((each) => later.has(each));
  const below = previewsBelow(command, isOnLine, context).filter(declares);
  const owners = below.some(isOnLine) ? below.filter(isOnLine) : below;
  const paths = sentenceList(
    owners.map((owner) => `'${pathOf(owner).slice(command.depth).join(' ')}'`),
    'or',
  );
  return owners.length > 0 ? `\nIt belongs to the command ${paths}: put it after that name.` : undefined;
}

function previewsBelow(
  command: Command,
  isOnLine: (head: CommandListing) => boolean,
  { previewOf }: MessageContext,
): Command[] {
  const found = [command];
  for (const each of found) {
    for (const subcommand of visibleSubcommands(each)) {
      const preview = found.length <= MAX_PREVIEWS || isOnLine(subcommand) ? previewOf(subcommand) : undefined;
      if (preview) found.push(preview);
    }
  }
  return found.slice(1);
}

function valueHint({ at }: WordPosition, { named, line, collects }: Scan): string | undefined {
  const { endOfNamedArgs } = named.settings;
  const before = scanWords(commandAt(named, 0), line.slice(0, at), collects);
  const command = withDefaults(before.level.command).some(({ trailing }) => trailing)
    ? undefined
    : destinationOf(before)?.command;
  if (!command) return undefined;
  const index = before.levels[command.depth]?.words.length ?? 0;
  const shares = shareWords(command.positions, Math.max(index + 1, command.positions.minWords));
  const taker = shares.find(({ start, count }) => start + count > index)?.argument;
  const hasRoom = taker !== undefined && mayAccept(taker, itemAt(line, at));
  return hasRoom ? `\nIf it is a value, put '${endOfNamedArgs}' before it.` : undefined;
}
