import type { Entry } from './journal';

/** An entry that is still running counts up to now. */
export function minutesOf({ start, end }: Entry, now: Date): number {
  return Math.round(((end ? Date.parse(end) : now.getTime()) - Date.parse(start)) / 60_000);
}

export const hoursText = (minutes: number): string =>
  `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;

/** The local day on which the entry starts, as 2026-01-31. */
export const dayOf = ({ start }: Entry): string => new Date(start).toLocaleDateString('sv');
