import { AMOUNT, sumOf } from './decimals';
import { defineQuantity } from './quantity-type';
import type { QuantityWording } from './wording';

/** The letter at index `n` stands for the power `n + 1`. */
const LETTERS = 'KMGTP';

/** It has no flag for letter case, since a JSON Schema's pattern can have none. */
const SIZE = /* @__PURE__ */ sizePattern();

function sizePattern(): string {
  return `^\\s*(${AMOUNT})(?:\\s*(?:([${LETTERS}${LETTERS.toLowerCase()}])([iI][bB]?|[bB])?|[bB]))?\\s*$`;
}

/**
 * The type of a size, such as `512`, `10MB` or `7.6G`. The field gets a number of bytes. `1kB` is 1000 bytes, while
 * `1KiB` and `1K` are 1024.
 * @example
 * ```ts
 * class Upload {@NamedArgument.Type(ByteSize) limit = 2048} // --limit 10MB
 * ```
 */
export const ByteSize: ReturnType<typeof defineQuantity> = /* @__PURE__ */ defineQuantity({
  name: 'size',
  read: parseSize,
  format: formatSize,
  jsonSchema: {
    anyOf: [
      { type: 'string', pattern: SIZE },
      { type: 'integer', minimum: 0, maximum: 9_007_199_254_740_991 },
    ],
  },
});

function parseSize(text: string, say: QuantityWording): number {
  const [, amount, letter, ending = ''] = new RegExp(SIZE).exec(text) ?? [];
  if (amount === undefined) {
    if (/^\s*[+\u2212-]/.test(text)) throw new Error(say.sizeSigned);
    if (/\d,\d/.test(text)) throw new Error(say.numberWithComma);
    throw new Error(say.expectedSize);
  }
  const power = letter === undefined ? 0 : LETTERS.indexOf(letter.toUpperCase()) + 1;
  const { whole, fraction } = sumOf([[amount, (ending.toUpperCase() === 'B' ? 1000n : 1024n) ** BigInt(power)]]);
  // `7.6G` is itself a rounded figure, as `du -h` prints it. But no size is `1.5` bytes.
  if (fraction !== '' && letter === undefined) throw new Error(say.sizeNotWhole);
  const nearest = fraction >= '5' ? whole + 1n : whole;
  if (nearest > Number.MAX_SAFE_INTEGER) throw new Error(say.numberInexact);
  return Number(nearest);
}

/** In the largest unit that holds the size without a fraction. */
function formatSize(value: number): string {
  if (!Number.isSafeInteger(value) || value < 0) throw new RangeError(`${value} is no size.`);
  const units = [...LETTERS].flatMap((letter, at) => [
    { name: `${letter === 'K' ? 'k' : letter}B`, size: 1000 ** (at + 1) },
    { name: `${letter}iB`, size: 1024 ** (at + 1) },
  ]);
  const { name = 'B', size = 1 } = units.findLast((unit) => value > 0 && value % unit.size === 0) ?? {};
  return value / size + name;
}
