// Marks the functions that make a validator, so that one which stands without its call can be refused.
import type { CheckMaker } from '../contract/steps';

/** `name` is the one that authors write. A bundler may have changed the function's own. */
export function checkMaker<Name extends string, Maker extends object>(
  name: Name,
  maker: Maker,
): Maker & CheckMaker<Name> {
  return Object.assign(maker, { '~makesCheck': name });
}

/** Undefined for any other value. */
export const nameOfCheckMaker = (value: unknown): string | undefined =>
  typeof value === 'function' ? (value as Partial<CheckMaker<string>>)['~makesCheck'] : undefined;

/** A maker of the author's own shows only when it is called. */
export const RETURNED_FUNCTION =
  'its check has returned a function, which would accept every value. If that function is the check, add the missing call: Validation(makeCheck()).';
