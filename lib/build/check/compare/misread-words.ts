// Finds the word of a line that has another role for the new interface than it had for the old.
import { findName, spell } from '../../../model/arguments/names';
import { type Argument, type Command, commandAt, pathOf } from '../../../model/model';
import type { Level } from '../../../parse/scan/scan-state';
import type { Use } from '../../../parse/scan/use';
import { quoted } from '../../../text/printable';
import type { Reading } from '../replica/read-call';
import { goneCommand, noLongerGreedy } from './broad-causes';
import { type Difference, goneKey, type Readings } from './difference';
import { argumentMention, commandMention, labelOf } from './mentions';

/** Undefined if each word has kept its role. */
export function misreadWord(readings: Readings): Difference | undefined {
  const all = [...misreadUses(readings), ...newUses(readings), ...misreadCommands(readings)];
  return all.sort((one, other) => one.at - other.at || (one.rank ?? 0) - (other.rank ?? 0))[0]?.difference;
}

interface Misreading {
  /** The index of the word. */
  readonly at: number;
  /** Of several for one word, the lowest is the cause of the others. 0 if it is left out. */
  readonly rank?: number;
  readonly difference: Difference;
}

export const goneArgument = (argument: Argument, last: Command): Difference => ({
  key: goneKey(argument),
  about: [argument.place],
  message: `${argumentMention(argument, last)} is gone.`,
});

function misreadUses(readings: Readings): Misreading[] {
  const { old, now, counterpartOf, last } = readings;
  return old.scan.uses.flatMap((use): Misreading[] => {
    const { argument, at } = use;
    const counterpart = counterpartOf(argument);
    const useNow = now.scan.uses.find((each) => each.at === at && each.name === use.name);
    if (!useNow || useNow.argument !== counterpart) return [{ at, difference: lostName(use, useNow, readings) }];
    if (useNow.end === use.end) return [];
    const word = quoted(old.scan.line[Math.min(use.end, useNow.end) + 1] ?? '');
    const subject = argumentMention(argument, last);
    const message = `${subject} ${useNow.end > use.end ? 'now takes' : 'no longer takes'} the word ${word} after it.`;
    return [
      {
        at: Math.min(use.end, useNow.end) + 1,
        rank: 1,
        difference: { key: `words ${argument.place}`, about: [argument.place], message },
      },
    ];
  });
}

function lostName({ argument, name, at }: Use, useNow: Use | undefined, readings: Readings): Difference {
  const { now, last, counterpartOf } = readings;
  const counterpart = counterpartOf(argument);
  if (!counterpart) return goneArgument(argument, last);
  const subject = argumentMention(argument, last);
  const about = [argument.place];
  const { problem } = now.scan;
  if (problem?.kind === 'ambiguous' && problem.at === at) {
    const options = problem.options.map(quoted).join(' or ');
    const message = `${quoted(name)} no longer stands for ${subject} alone. It could be ${options}.`;
    return { key: `abbreviation ${argument.place}`, about, coveredBy: [goneKey(argument)], message };
  }
  const naming = { ...keysOfName(argument, name, last), about };
  if (useNow) {
    const message = `${quoted(name)} now means ${quoted(labelOf(useNow.argument))}, and no longer ${subject}.`;
    return { ...naming, message };
  }
  const ownerNow = commandAt(readings.counterparts.lastCommand(last), counterpart.depth);
  if (findName(ownerNow.names, name)?.argument === counterpart)
    return {
      key: `place ${argument.place}`,
      about,
      message: `${subject} can no longer stand at this place of the line.`,
    };
  const message =
    name === argument.label
      ? `${subject} is now ${quoted(labelOf(counterpart))}. To keep the old name, add FormerNames.`
      : `${subject} can no longer be written as ${quoted(name)}.`;
  return { ...naming, message };
}

/** Each name that the author has written counts by itself. All that classargs derives from those count as one. */
function keysOfName(argument: Argument, name: string, { settings }: Command): Pick<Difference, 'key' | 'coveredBy'> {
  const keyOf = (spelling: string): string =>
    spelling === argument.label ? goneKey(argument) : `name ${argument.place} ${spelling}`;
  const written = [...argument.names, ...argument.formerNames]
    .filter(({ listed }) => listed)
    .map((each) => spell(each, settings));
  return written.includes(name) ? { key: keyOf(name) } : { key: keyOf(''), coveredBy: written.map(keyOf) };
}

/** The words that are now names, and were values or unknown. */
function newUses({ old, now, last }: Readings): Misreading[] {
  return now.scan.uses
    .filter(({ at }) => !old.scan.uses.some((use) => use.at === at))
    .map(({ at, argument, name }) => {
      const taker = greedyTakerOf(at, old);
      const message = `${quoted(name)} is now a name of ${argumentMention(argument, now.scan.level.command)}, and no longer a value or an unknown word.`;
      return {
        at,
        difference: taker
          ? noLongerGreedy(taker, last)
          : { key: `new name ${argument.place}`, about: [argument.place], message },
      };
    });
}

/** The greedy argument that took the word at this index, if one did. */
export function greedyTakerOf(at: number, { scan }: Reading): Argument | undefined {
  const named = scan.uses.find((use) => use.at < at && at <= use.end)?.argument;
  const takers = named ? [named] : scan.level.command.positions.list.map(({ argument }) => argument);
  return takers.find(({ spec }) => spec.greedy);
}

function misreadCommands({ old, now, counterparts }: Readings): Misreading[] {
  const { line } = old.scan;
  const namedLevels = ({ scan }: Reading): Level[] => scan.levels.slice(1, scan.named.depth + 1);
  const lost = namedLevels(old).flatMap(({ command, enteredAt: at }): Misreading[] => {
    const counterpart = counterparts.command(command);
    if (namedLevels(now).some((level) => level.command === counterpart && level.enteredAt === at)) return [];
    const word = line[at] ?? '';
    const path = pathOf(command).join(' ');
    if (!counterpart) return [{ at, difference: goneCommand(command) }];
    const isStillName = counterpart.parent?.subcommands?.find(word)?.name === counterpart.name;
    const message = isStillName
      ? `${quoted(word)} no longer selects the command ${commandMention(command)} at this place of the line.`
      : `${quoted(word)} is no longer a name of the command ${commandMention(command)}.`;
    const key = isStillName
      ? `place of commands in ${pathOf(command).slice(0, -1).join(' ')}`
      : `command name ${path} ${word}`;
    return [{ at, rank: 2, difference: { key, message } }];
  });
  const gained = namedLevels(now).flatMap(({ command, enteredAt: at }): Misreading[] => {
    if (namedLevels(old).some(({ enteredAt }) => enteredAt === at)) return [];
    const word = line[at] ?? '';
    const message = `${quoted(word)} now selects the command ${commandMention(command)}, and is no longer a value.`;
    return [{ at, difference: { key: `new command ${pathOf(command).join(' ')} ${word}`, message } }];
  });
  return [...lost, ...gained];
}
