// Exact arithmetic for amounts such as `1.1s`, which floating point would make 1100.0000000000002 ms.

/** The source of a pattern for `12`, `1.5` and `.5`. */
export const AMOUNT = '(?:[0-9]+(?:\\.[0-9]+)?|\\.[0-9]+)';

export interface Decimal {
  readonly whole: bigint;
  /** The digits after the point, without zeros at their end. */
  readonly fraction: string;
}

/** Adds up each amount times its unit. */
export function sumOf(terms: readonly (readonly [amount: string, unit: number | bigint])[]): Decimal {
  const places = Math.max(...terms.map(([amount]) => amount.split('.')[1]?.length ?? 0));
  const scale = 10n ** BigInt(places);
  let total = 0n;
  for (const [amount, unit] of terms) {
    const [whole = '', fraction = ''] = amount.split('.');
    total += BigInt(whole + fraction.padEnd(places, '0')) * BigInt(unit);
  }
  return {
    whole: total / scale,
    fraction: String(total % scale)
      .padStart(places, '0')
      .replace(/(?<!0)0+$/, ''),
  };
}

/** The shortest digits that give this number, which is neither negative nor infinite. */
export function decimalOf(value: number): Decimal {
  const [digits = '', exponent = '0'] = String(value).split('e');
  const fraction =
    Number(exponent) < 0 ? '0'.repeat(-Number(exponent) - 1) + digits.replace('.', '') : (digits.split('.')[1] ?? '');
  return { whole: BigInt(Math.floor(value)), fraction };
}
