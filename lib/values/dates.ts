import { Refusal } from './converter';

const ISO_8601 = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:[.,]\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** As in JavaScript, a date alone is midnight UTC, and a time without an offset is local. */
export function toDate(text: string): Date {
  const parts = ISO_8601.exec(text);
  if (!parts) throw new Refusal('expected an ISO 8601 date, such as 2025-12-31 or 2025-12-31T18:30:00Z');
  const [, year, month, day, minutes, seconds = '', zone = ''] = parts;
  const calendarDay = `${year}-${month}-${day}`;
  // Date would roll 30 February over into March.
  if (new Date(calendarDay).getUTCDate() !== Number(day)) throw new Refusal('the calendar has no such day');
  if (minutes === undefined) return new Date(calendarDay);
  const offset =
    zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone.toUpperCase();
  const date = new Date(`${calendarDay}T${minutes}${seconds.replace(',', '.')}${offset}`);
  if (Number.isNaN(date.getTime())) throw new Refusal('the clock has no such time');
  return date;
}
