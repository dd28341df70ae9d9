import type { Argument } from '../../../../model/model';
import { valueFrom } from '../../interface/stored-values';
import { storedArgumentOf } from '../../replica/replica';
import type { ProbeContext } from './words';

/** A list is tried with at most this many values, and a counter as often. */
export const MAX_COUNT = 1000;

/** The numbers of an argument's values that lie at the edges of the old and the new bounds. */
export function tellingCounts(argument: Argument, { command, counterparts }: ProbeContext): number[] {
  const bounds = [argument, counterparts.argument(argument, command) ?? argument].flatMap((each) => {
    const ranges = each.spec.counter ? (storedArgumentOf(each).checks ?? []) : [];
    const edges = ranges.flatMap((check) =>
      check.kind === 'range' ? [check.min, check.max].map((bound) => Number(valueFrom(bound))) : [],
    );
    return [each.min, each.max, ...edges];
  });
  const counts = [1, 2, 3, ...bounds.flatMap((bound) => [bound - 1, bound, bound + 1])];
  return [...new Set(counts)]
    .filter((count) => Number.isInteger(count) && count > 0 && count <= MAX_COUNT)
    .sort((one, other) => one - other);
}
