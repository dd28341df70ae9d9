import { Refusal } from './converter';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const PREFIXED = /^[+-]?0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i;

export const looksLikeNumber = (text: string): boolean => DECIMAL.test(text) || PREFIXED.test(text);

export function toNumber(text: string): number {
  return /^-?\d{1,15}$/.test(text) ? Number(text) : readNumber(text, 'a number').value;
}

export function toInteger(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  const { value, whole } = readNumber(text, 'a whole number');
  if (!whole) throw new Refusal('expected a whole number');
  return value;
}

export function toBigInt(text: string): bigint {
  if (!/^[+-]?\d+$/.test(text) && !PREFIXED.test(text)) throw notANumber(text, 'a whole number');
  const size = BigInt(unsigned(text));
  return text.startsWith('-') ? -size : size;
}

const unsigned = (text: string): string => text.replace(/^[+-]/, '');

function readNumber(text: string, expected: string): { value: number; whole: boolean } {
  if (!looksLikeNumber(text)) throw notANumber(text, expected);
  const size = Number(unsigned(text));
  if (size === Infinity) throw new Refusal('the number is too large');
  const exact = exactWholeNumber(text, size);
  if (exact !== undefined && exact !== BigInt(size)) throw new Refusal('the number is too large to be held exactly');
  if (exact === undefined && size === 0) throw new Refusal('the number is too close to zero to be held');
  return { value: text.startsWith('-') ? -size : size, whole: exact !== undefined };
}

/** The size of the number that the text spells, if that is whole. */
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

function notANumber(text: string, expected: string): Refusal {
  if (text === '') return new Refusal(`expected ${expected}, but the value is empty`);
  if (/^[+-]?(?:nan|infinity)$/i.test(text)) return new Refusal(`expected ${expected} that is finite`);
  if (/^[+-]?\d+,[\d,.]+$/.test(text))
    return new Refusal(`expected ${expected} without commas; decimals follow a point`);
  return new Refusal(`expected ${expected}`);
}
