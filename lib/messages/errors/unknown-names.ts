// The message for a name that its command does not know, with what may have been meant.
import { itemAt } from '../../contract/lists';
import { type Command, commandAt, type CommandListing, lineage, pathOf } from '../../model/model';
import { withDefaults } from '../../model/subcommands/defaults';
import { entriesOf, findName } from '../../model/arguments/names';
import { shareWords } from '../../model/arguments/positions';
import { destinationOf } from '../../parse/scan/destination';
import type { WordPosition } from '../../parse/problem';
import { scanWords } from '../../parse/scan/scan';
import { namesAt } from '../../parse/scan/word';
import { sentenceList } from '../../text/phrases';
import { quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import type { Explanation, Hint } from '../explanation';
import { echoWord, MASK, maskNote } from '../secrets/echo';
import { named, visibleSubcommands } from '../mention';
import { mayAccept, suggestionFor } from '../suggestions';

/** How many subcommands are previewed in search of a name. More would make the error slow. */
const MAX_PREVIEWS = 100;

export function unknownName(typed: string, position: WordPosition, context: MessageContext): Explanation {
  const name = echoWord(context, position.at, typed);
  const owner = name === typed ? ownerHint(typed, position, context) : undefined;
  const suggestion = owner ? undefined : nearName(name.replace(MASK, ''), position.command, context.scan.named);
  const hint = owner ?? negationHint(name, position.command, context) ?? valueHint(position, context);
  return {
    sentence: context.say.unknownArgument({ name: quoted(name) }),
    hints: [maskNote(context, name, position.at), hint],
    code: 'unknown-argument',
    argument: name,
    suggestion,
  };
}

const isNegation = (spelling: string): boolean => /^\W*no-/i.test(spelling);

/** The declared name that is closest to `name`. */
function nearName(name: string, command: Command, deepestNamed: Command): string | undefined {
  const options = withDefaults(command)
    .flatMap((each) => entriesOf(namesAt(each, deepestNamed)))
    .filter(({ listed, argument }) => listed && !argument.spec.hidden)
    .map(({ spelling }) => spelling);
  // Under a prefix, `--to-no-tls` is meant for `--no-to-tls`.
  const moved = name.replace(/^(\W+)(\w.*-)no-/, '$1no-$2');
  return moved !== name && options.includes(moved) ? moved : suggestionFor(name, options);
}

function negationHint(name: string, command: Command, { say }: MessageContext): Hint {
  const { longNamePrefix } = command.settings;
  const positive = longNamePrefix + name.slice(`${longNamePrefix}no-`.length);
  const entry = isNegation(name)
    ? withDefaults(command)
        .map(({ names }) => findName(names, positive))
        .find(Boolean)
    : undefined;
  if (!entry || entry.argument.spec.hidden) return undefined;
  return say.hintNoNegation({ isFlag: entry.argument.flag });
}

/** Names the command above or below that has this name. */
function ownerHint(name: string, { command, at }: WordPosition, context: MessageContext): Hint {
  const { say } = context;
  const declares = (owner: Command): boolean => {
    const argument = findName(owner.names, name)?.argument;
    return argument?.depth === owner.depth && argument.kind === 'named' && !argument.spec.hidden;
  };
  const above = lineage(command).slice(0, -1).findLast(declares);
  if (above)
    return say.hintOwnerAbove({ owner: named(above.name), command: named(commandAt(command, above.depth + 1).name) });
  const later = new Set(context.scan.line.slice(at + 1));
  const isOnLine = ({ name: first, aliases }: CommandListing): boolean =>
    [first, ...aliases].some((each) => later.has(each));
  const below = previewsBelow(command, isOnLine, context).filter(declares);
  const owners = below.some(isOnLine) ? below.filter(isOnLine) : below;
  const paths = owners.map((owner) => named(pathOf(owner).slice(command.depth).join(' ')));
  return paths.length > 0 ? say.hintOwnerBelow({ owners: sentenceList(say, paths, 'or') }) : undefined;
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

function valueHint({ at }: WordPosition, { scan, say }: MessageContext): Hint {
  const { line, collects } = scan;
  const { endOfNamedArgs } = scan.named.settings;
  const before = scanWords(commandAt(scan.named, 0), line.slice(0, at), collects);
  const command = withDefaults(before.level.command).some(({ trailing }) => trailing)
    ? undefined
    : destinationOf(before)?.command;
  if (!command) return undefined;
  const index = before.levels[command.depth]?.words.length ?? 0;
  const shares = shareWords(command.positions, Math.max(index + 1, command.positions.minWords));
  const taker = shares.find(({ start, count }) => start + count > index)?.argument;
  const hasRoom = taker !== undefined && mayAccept(taker, itemAt(line, at));
  return hasRoom ? say.hintPlainValue({ end: named(endOfNamedArgs) }) : undefined;
}
