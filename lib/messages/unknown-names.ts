// The message for a name that its command does not know, with what may have been meant.
import { UsageError } from '../contract/errors';
import { type Command, commandAt, type CommandHead, lineage, pathOf, withDefaults } from '../model/model';
import { entriesOf, findName } from '../model/names';
import { placeFor } from '../parse/place';
import type { Spot } from '../parse/problem';
import { scanWords } from '../parse/scan';
import type { Scan } from '../parse/scan-state';
import { namesAt } from '../parse/word';
import { closest } from '../text/closest';
import { sentenceList } from '../text/phrases';
import { quoted } from '../text/printable';
import { echoWord, MASK, maskNote, type Telling } from './echo';
import { visibleSubcommands } from './mention';

/** A look into this many subcommands is still quick. */
const MAX_SKETCHES = 100;

export function unknownName(typed: string, spot: Spot, telling: Telling): UsageError {
  const name = echoWord(telling, spot.at, typed);
  const owner = name === typed ? ownerHint(typed, spot, telling.scan) : undefined;
  const suggestion = owner ? undefined : nearName(name.replace(MASK, ''), spot.command, telling.scan.named);
  const hint = owner ?? negationHint(name, spot.command) ?? valueHint(spot, telling.scan) ?? '';
  const message = `Unknown argument ${quoted(name)}.${maskNote(telling, name, spot.at)}${hint}`;
  return new UsageError(message, { code: 'unknown-argument', argument: name, suggestion });
}

const isNegation = (spelling: string): boolean => /^\W*no-/i.test(spelling);

/** Never one that means the opposite. */
export function nearName(name: string, command: Command, named: Command): string | undefined {
  const options = withDefaults(command)
    .flatMap((each) => entriesOf(namesAt(each, named)))
    .filter(({ listed, argument }) => listed && !argument.spec.hidden)
    .map(({ spelling }) => spelling);
  // Without its hyphen, or with a slip in it, a negation still starts like one.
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
function ownerHint(name: string, { command, at }: Spot, { line }: Scan): string | undefined {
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
  const below = sketchesBelow(command, isOnLine).filter(declares);
  const owners = below.some(isOnLine) ? below.filter(isOnLine) : below;
  const paths = sentenceList(
    owners.map((owner) => `'${pathOf(owner).slice(command.depth).join(' ')}'`),
    'or',
  );
  return owners.length > 0 ? `\nIt belongs to the command ${paths}: put it after that name.` : undefined;
}

function sketchesBelow(command: Command, isOnLine: (head: CommandHead) => boolean): Command[] {
  const found = [command];
  for (const each of found) {
    for (const subcommand of visibleSubcommands(each)) {
      const sketch = found.length <= MAX_SKETCHES || isOnLine(subcommand) ? subcommand.sketch() : undefined;
      if (sketch) found.push(sketch);
    }
  }
  return found.slice(1);
}

function valueHint({ at }: Spot, { named, line, collects }: Scan): string | undefined {
  const { endOfNamedArgs } = named.settings;
  const before = scanWords(commandAt(named, 0), line.slice(0, at), collects);
  const hasRoom =
    placeFor(before) !== undefined && !withDefaults(before.level.command).some(({ trailing }) => trailing);
  return hasRoom ? `\nIf it is a value, put '${endOfNamedArgs}' before it.` : undefined;
}
