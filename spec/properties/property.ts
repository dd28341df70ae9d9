import fc from 'fast-check';

/** `npm run test:long` multiplies the runs, and takes a new seed unless PROPERTY_SEED gives one. */
const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);
const SEED = Number(process.env.PROPERTY_SEED ?? (SCALE === 1 ? 1 : Date.now()));

export function forAll<Value>(arbitrary: fc.Arbitrary<Value>, runs: number, check: (value: Value) => void) {
  fc.assert(fc.property(arbitrary, check), { seed: SEED, numRuns: runs * SCALE });
}

export async function forAllAsync<Value>(
  arbitrary: fc.Arbitrary<Value>,
  runs: number,
  check: (value: Value) => Promise<void>,
) {
  await fc.assert(fc.asyncProperty(arbitrary, check), { seed: SEED, numRuns: runs * SCALE });
}

/** Text made of these pieces, with some of anything else between them. */
export const textOf = (pieces: Iterable<string>, maxLength = 6) =>
  fc.string({
    unit: fc.oneof(
      { arbitrary: fc.constantFrom(...pieces), weight: 5 },
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    ),
    maxLength,
  });
