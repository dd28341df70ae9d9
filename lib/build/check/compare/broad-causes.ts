// The changes that move many words of a line at once. Each is reported once, in place of all that follows from it.
import { type Argument, type Command, commandAt, pathOf } from '../../../model/model';
import { hasNamePrefix } from '../../../parse/scan/word';
import { quoted } from '../../../text/printable';
import type { Difference, Readings } from './difference';
import { argumentMention, commandMention } from './mentions';

/** For a call that is known to differ. Undefined if none of these changes touches it. */
export const broadCause = (readings: Readings): Difference | undefined =>
  otherDefault(readings) ?? newGreed(readings) ?? lostGreed(readings) ?? newTrailing(readings) ?? otherOrder(readings);

export const goneCommand = (command: Command): Difference => ({
  key: `gone command ${pathOf(command).join(' ')}`,
  message: `The command ${commandMention(command)} is gone.`,
});

/** The line leaves the choice of a subcommand to a default, and that is another now. */
function otherDefault({ old, last, counterparts }: Readings): Difference | undefined {
  for (let depth = old.scan.named.depth; depth <= last.depth; depth++) {
    const parent = commandAt(last, depth);
    const [before, after] = [parent, counterparts.command(parent)].map((each) => each?.subcommands?.default?.command());
    if (before && !counterparts.command(before)) return goneCommand(before);
    const isKept = before ? counterparts.command(before) === after : !after || counterparts.isNew(after);
    if (isKept) continue;
    const [nameBefore, nameAfter] = [before, after].map((each) => (each ? quoted(each.name) : 'none'));
    const message = `The default command of ${commandMention(parent)} is now ${nameAfter}, and was ${nameBefore}.`;
    return { key: `default command ${pathOf(parent).join(' ')}`, message };
  }
  return undefined;
}

function newGreed({ old, now, counterpartOf }: Readings): Difference | undefined {
  const { command, words } = now.scan.level;
  const greedy = command.positions.list.find(({ argument }) => argument.spec.greedy)?.argument;
  if (!greedy || words.length <= command.positions.greedyFrom) return undefined;
  const before = old.scan.levels
    .flatMap((level) => level.command.arguments)
    .find((each) => counterpartOf(each) === greedy);
  if (before?.spec.greedy) return undefined;
  const message = `${argumentMention(greedy, command)} now takes the words that follow, even where they look like names.`;
  return { key: `words ${greedy.place}`, about: [greedy.place], message };
}

export const noLongerGreedy = (argument: Argument, last: Command): Difference => ({
  key: `words ${argument.place}`,
  about: [argument.place],
  message: `${argumentMention(argument, last)} no longer takes words that look like names.`,
});

function lostGreed({ old, last, counterpartOf }: Readings): Difference | undefined {
  const { command, words } = old.scan.level;
  const greedy = command.positions.list.find(({ argument }) => argument.spec.greedy)?.argument;
  const counterpart = greedy && counterpartOf(greedy);
  const hasTakenName = words.slice(command.positions.greedyFrom).some((word) => hasNamePrefix(word, command.settings));
  return counterpart && !counterpart.spec.greedy && hasTakenName ? noLongerGreedy(greedy, last) : undefined;
}

function newTrailing({ old, now }: Readings): Difference | undefined {
  const { command, trailing } = now.scan.level;
  if (!command.trailing || trailing.length === 0 || old.scan.level.command.trailing) return undefined;
  const { place } = command.trailing;
  const message = `${argumentMention(command.trailing, command)} now takes the words after ${quoted(command.settings.endOfNamedArgs)}.`;
  return { key: `words ${place}`, about: [place], message };
}

function otherOrder({ old, now, counterpartOf }: Readings): Difference | undefined {
  for (const { command, words } of old.scan.levels) {
    const positionsNow = now.scan.levels[command.depth]?.command.positions.list ?? [];
    const places = command.positions.list.map(({ argument }) =>
      positionsNow.findIndex((position) => position.argument === counterpartOf(argument)),
    );
    const hasMoved =
      places.every((place) => place >= 0) && places.some((place, at) => place !== at && at < words.length);
    const about = positionsNow.map(({ argument }) => argument.place);
    if (hasMoved)
      return {
        key: `order ${pathOf(command).join(' ')}`,
        about,
        message: `The positionals of ${commandMention(command)} now have other places.`,
      };
  }
  return undefined;
}
