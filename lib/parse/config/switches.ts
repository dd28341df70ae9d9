// In a config file, a boolean switches an argument on or off if its value is optional. The parser and the JSON Schema
// both read that from here.
import { isRealDefault } from '../../contract/plain-data';
import type { Argument } from '../../model/model';

/** It does not where the boolean is one of the argument's own values. */
export function readsAsSwitch({ spec, flag, converter }: Argument, value: boolean): boolean {
  if (flag || !(spec.noValue ?? spec.actionNoValue)) return false;
  return converter.choices ? !converter.choices.has(String(value)) : converter.type !== 'boolean';
}

/** Without a `--no-` form, `false` can only mean that the argument is not given. That suits one that starts as off. */
export const mayBeSwitchedOff = ({ initial, method }: Argument): boolean => method || !isRealDefault(initial);
