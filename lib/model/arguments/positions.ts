import { refuse } from '../../contract/errors';
import type { Argument, Position, Positions } from '../model';

export function positionsOf(all: readonly Argument[]): Positions {
  const positionals = all.filter((argument) => argument.kind === 'positional');
  const list = inOrder(positionals).map(positionOf);
  let minWords = 0;
  let maxWords = 0;
  let greedyFrom = Infinity;
  let greedyUntil = Infinity;
  let variable: Argument | undefined;
  for (const position of list) {
    const { argument } = position;
    const isVariable = argument.several && (argument.min !== argument.max || argument.separator !== undefined);
    if (variable && (isVariable || !argument.required || argument.spec.greedy)) {
      refuse(
        argument.place,
        `it follows ${variable.place}, which takes a variable number of values. Make it required, of a fixed count and not greedy, or give it a name.`,
      );
    }
    if (isVariable) variable = argument;
    if (argument.spec.greedy) {
      if (greedyFrom < Infinity)
        refuse(argument.place, 'a command can have one greedy positional. Remove one Greedy().');
      greedyFrom = Math.max(maxWords, 1);
      greedyUntil = maxWords + position.maxWords;
    }
    minWords += position.minWords;
    maxWords += position.maxWords;
  }
  return { list, minWords, maxWords, greedyFrom, greedyUntil };
}

function positionOf(argument: Argument): Position {
  const { several, required, min, max, separator } = argument;
  const fewest = several && separator === undefined ? Math.max(min, 1) : 1;
  return { argument, minWords: required ? fewest : 0, maxWords: several ? max : 1 };
}

/** Those without a position fill the free places, in declaration order. */
function inOrder(positionals: readonly Argument[]): Argument[] {
  const placed = new Map<number, Argument>();
  for (const argument of positionals) {
    const { position } = argument.spec;
    if (position === undefined) continue;
    if (!Number.isInteger(position) || position < 0 || position >= positionals.length) {
      refuse(
        argument.place,
        `position ${position} leaves a gap. Number the positionals from 0 to ${positionals.length - 1}.`,
      );
    }
    const other = placed.get(position);
    if (other) refuse(argument.place, `position ${position} is already taken by ${other.place}. Change one of them.`);
    placed.set(position, argument);
  }
  const unplaced = positionals.filter((argument) => argument.spec.position === undefined);
  return positionals.flatMap((_, position) => placed.get(position) ?? unplaced.splice(0, 1));
}

/** The words of a command, from `start` on, that one positional gets. */
export interface Share extends Position {
  readonly start: number;
  readonly count: number;
}

/**
 * Shares `total` words among the positionals. Each first gets the words that it needs, and the spare words then go from
 * left to right.
 */
export function shareWords(positions: Positions, total: number): Share[] {
  let spare = Math.max(total - positions.minWords, 0);
  let end = 0;
  return positions.list.map(({ argument, minWords, maxWords }) => {
    const extra = Math.min(spare, maxWords - minWords);
    const count = Math.min(total - end, minWords + extra);
    spare -= extra;
    end += count;
    return { argument, minWords, maxWords, start: end - count, count };
  });
}
