import { Refusal } from './converter';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const PREFIXED = /^[+-]?0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i;

export const looksLikeNumber = (text: string): boolean => DECIMAL.test(text) || PREFIXED.test(text);

export const toNumber = (text: string): number => readNumber(text, false);

export const toInteger = (text: string): number => readNumber(text, true);

export function toBigInt(text: string): bigint {
  if (!/^[+-]?\d+$/.test(text) && !PREFIXED.test(text)) throw notANumber(text, true);
  const size = BigInt(unsigned(text));
  return text.startsWith('-') ? -size : size;
}

const unsigned = (text: string): string => text.replace(/^[+-]/, '');

function readNumber(text: string, whole: boolean): number {
  if (!looksLikeNumber(text)) throw notANumber(text, whole);
  const size = Number(unsigned(text));
  if (size === Infinity) throw new Refusal({ kind: 'too-large' });
  const exact = exactWholeNumber(text, size);
  if (exact === undefined && size === 0) throw new Refusal({ kind: 'too-small' });
  if (exact === undefined && whole) throw new Refusal({ kind: 'number', whole });
  if (exact !== undefined && exact !== BigInt(size) && (whole || !keepsItsDigits(text, size))) {
    throw new Refusal({ kind: 'too-exact' });
  }
  return text.startsWith('-') ? -size : size;
}

/**
 * Whether the number holds every digit that was written. `6.022e23` has four digits, which a double holds. Without an
 * exponent, all digits count.
 */
function keepsItsDigits(text: string, size: number): boolean {
  const [, integer = '', fraction = '', exponent] = DECIMAL.exec(text) ?? [];
  const digits = (integer + fraction).replace(/^0+/, '');
  if (exponent === undefined || digits.length > 100) return false;
  return size.toExponential(digits.length - 1).replace(/\.|e.*/g, '') === digits;
}

/** The absolute value of the number that the text spells; undefined if that is no whole number. */
function exactWholeNumber(text: string, size: number): bigint | undefined {
  const parts = DECIMAL.exec(text);
  if (!parts) return BigInt(unsigned(text));
  const [, integer = '', fraction = '', exponent = '0'] = parts;
  const digits = integer + fraction;
  let end = digits.length;
  while (end > 0 && digits[end - 1] === '0') end--;
  if (end === 0) return 0n;
  const zeros = Number(exponent) + integer.length - end;
  return zeros < 0 || size === 0 ? undefined : BigInt(digits.slice(0, end)) * 10n ** BigInt(zeros);
}

function notANumber(text: string, whole: boolean): Refusal {
  if (text === '') return new Refusal({ kind: 'number', whole, flaw: 'empty' });
  if (/^[+-]?(?:nan|infinity)$/i.test(text)) return new Refusal({ kind: 'number', whole, flaw: 'infinite' });
  return new Refusal({ kind: 'number', whole, ...(/^[+-]?\d+,[\d,.]+$/.test(text) && { flaw: 'comma' }) });
}
