import { sizeOf } from '../../contract/plain-data';
import type { Argument } from '../model';

/** Whether this value leaves the argument unused for rules: false, its `--no-` value, a count of 0 or an empty collection. */
export function isOffValue({ spec, shape }: Argument, value: unknown): boolean {
  if (value === false || (spec.negation !== undefined && value === spec.negation.value)) return true;
  return spec.counter ? value === 0 : (shape !== 'single' || spec.kind === 'key') && sizeOf(value) === 0;
}

/** Whether storing these items leaves the argument unused. `wasOff` is undefined at its first use. */
export const isOffWith = ({ shape }: Argument, items: readonly unknown[], wasOff: boolean | undefined): boolean =>
  shape === 'single' ? items[0] === false : items.length === 0 && wasOff !== false;
