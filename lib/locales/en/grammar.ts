// What several English entries need.
import type { Bounds } from '../parts';

/** `2 values`, `at least 1 value`, `1 to 3 values`. */
export function values({ min, max }: Bounds): string {
  const counted = (count: number): string => `${count} value${count === 1 ? '' : 's'}`;
  if (min === max) return counted(min);
  return max === Infinity ? `at least ${counted(min)}` : `${min} to ${counted(max)}`;
}
