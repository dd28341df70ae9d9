import { AMOUNT, decimalOf, sumOf } from './decimals';
import { defineQuantity } from './quantity-type';
import type { QuantityWording } from './wording';

const DAY = 86_400_000;

/** In milliseconds, from the largest down. */
const UNITS = { w: 7 * DAY, d: DAY, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

type Unit = keyof typeof UNITS;

const NAMES = /* @__PURE__ */ Object.keys(UNITS) as Unit[];

/** The longer names of each unit, which may also end in `s`. */
const WORDS: Readonly<Record<Unit, readonly string[]>> = {
  w: ['wk', 'week'],
  d: ['day'],
  h: ['hr', 'hour'],
  m: ['min', 'minute'],
  s: ['sec', 'second'],
  ms: ['msec', 'milli', 'millisecond'],
};

/** The source of a pattern for a unit's spellings. It needs no flag for letter case, since a JSON Schema's can have none. */
function unitPattern(unit: Unit): string {
  const inAnyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  // A lone `M` could mean months.
  const short = unit === 'm' ? unit : inAnyCase(unit);
  return `(?:(?:${WORDS[unit].map(inAnyCase).join('|')})[sS]?|${short})`;
}

const ZERO = '(?:0+(?:\\.0+)?|\\.0+)';

/**
 * The type of a length of time, such as `500ms`, `90s`, `1h30m` or `7 days`. The field gets milliseconds. The units are
 * `ms`, `s`, `m`, `h`, `d` and `w`, and a number other than 0 needs a unit.
 * @example
 * ```ts
 * class Fetch {@NamedArgument.Type(Duration) timeout = 30_000} // --timeout 2m
 * ```
 */
export const Duration: ReturnType<typeof defineQuantity> = /* @__PURE__ */ defineQuantity({
  name: 'duration',
  read: parseDuration,
  format: formatDuration,
  jsonSchema: /* @__PURE__ */ durationSchema(),
});

function durationSchema(): { anyOf: [{ type: 'string'; pattern: string }, { const: 0 }] } {
  const terms = NAMES.map((unit) => `(?:${AMOUNT}\\s*${unitPattern(unit)}\\s*)?`).join('');
  return { anyOf: [{ type: 'string', pattern: `^\\s*(?:${ZERO}\\s*|(?=\\S)${terms})$` }, { const: 0 }] };
}

function parseDuration(given: string, say: QuantityWording, isSecret: boolean): number {
  const text = given.trim();
  if (new RegExp(`^${ZERO}$`).test(text)) return 0;
  if (/^[+\u2212-]/.test(text)) throw new Error(say.durationSigned);
  if (!isSecret && new RegExp(`^${AMOUNT}$`).test(text)) throw new Error(say.durationWithoutUnit({ number: text }));
  const terms = [...text.matchAll(new RegExp(`(${AMOUNT})\\s*(\\p{L}+)\\s*`, 'guy'))];
  if (terms.length === 0 || terms.map(([term]) => term).join('') !== text) {
    if (/\d,\d/.test(text)) throw new Error(say.numberWithComma);
    throw new Error(say.expectedDuration);
  }
  // Of more terms than there are units, one repeats a unit.
  const units = terms.slice(0, NAMES.length + 1).map(([, , unit = '']) => checkedUnit(unit, say));
  if (units.some((unit, at) => units.slice(0, at).some((earlier) => UNITS[earlier] <= UNITS[unit])))
    throw new Error(say.durationUnitOrder);
  const { whole, fraction } = sumOf(units.map((unit, at) => [terms[at]?.[1] ?? '', UNITS[unit]]));
  if (whole > Number.MAX_SAFE_INTEGER) throw new Error(say.numberInexact);
  return Number(`${whole}.${fraction}`);
}

function checkedUnit(written: string, say: QuantityWording): Unit {
  const unit = NAMES.find((each) => new RegExp(`^${unitPattern(each)}$`).test(written));
  if (unit) return unit;
  if (/^(?:y|yrs?|years?|mos?|mons?|months?)$/i.test(written) || written === 'M') throw new Error(say.durationInMonths);
  throw new Error(say.durationUnknownUnit);
}

function formatDuration(value: number): string {
  if (!(typeof value === 'number' && value >= 0 && value <= Number.MAX_SAFE_INTEGER))
    throw new RangeError(`${value} is no duration.`);
  const { fraction } = decimalOf(value);
  let rest = Math.floor(value);
  // 30d is easier to read than 4w2d.
  const isWholeWeeks = Math.floor(rest / DAY) % 7 === 0;
  let text = '';
  for (const unit of NAMES.slice(isWholeWeeks ? 0 : 1)) {
    const count = (rest - (rest % UNITS[unit])) / UNITS[unit];
    rest %= UNITS[unit];
    if (unit === 'ms' && fraction !== '') text += `${count}.${fraction}ms`;
    else if (count > 0) text += count + unit;
  }
  return text || '0s';
}
