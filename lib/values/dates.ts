import { Refusal } from './converter';

const ZONE = /(Z|[+-]\d\d(?::?\d\d)?)?/.source;
const EXTENDED = new RegExp(
  `^(\\d{4})-(\\d\\d)-(\\d\\d)(?:[T ](\\d\\d):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?${ZONE})?$`,
  'i',
);
const BASIC = new RegExp(`^(\\d{4})(\\d\\d)(\\d\\d)(?:T(\\d\\d)(\\d\\d)(\\d\\d(?:[.,]\\d+)?)?${ZONE})?$`, 'i');

/** ISO 8601. As in JavaScript, a date alone is midnight UTC, and a time without an offset is local. */
export function toDate(text: string): Date {
  const parts = EXTENDED.exec(text) ?? BASIC.exec(text);
  if (!parts) throw new Refusal({ kind: 'date' });
  const [, year, month, day, hours, minutes, seconds = '00', zone = ''] = parts;
  const calendarDay = `${year}-${month}-${day}`;
  // Date would roll 30 February over into March.
  if (new Date(calendarDay).getUTCDate() !== Number(day)) throw new Refusal({ kind: 'no-such-day' });
  if (hours === undefined) return new Date(calendarDay);
  const clock = `${calendarDay}T${hours}:${minutes}:${seconds.replace(',', '.')}`;
  const offset =
    zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone.toUpperCase();
  const date = new Date(clock + offset);
  if (Number.isNaN(date.getTime())) throw new Refusal({ kind: 'no-such-time' });
  if (zone === '' && !showsLocally(date, new Date(`${clock}Z`))) throw new Refusal({ kind: 'skipped-time' });
  return date;
}

/** Whether the local clock shows the time that was written. Date silently moves a time that daylight saving skips. */
function showsLocally(date: Date, written: Date): boolean {
  return (
    date.getDate() === written.getUTCDate() &&
    date.getHours() === written.getUTCHours() &&
    date.getMinutes() === written.getUTCMinutes()
  );
}
