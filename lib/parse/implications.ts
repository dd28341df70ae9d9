import type { Argument, FieldValue } from '../model/model';
import { copyOf } from '../contract/plain-data';
import type { Invocation } from './invocation';
import type { Origin } from './origin';
import type { Use } from './use';

/** Stores what the arguments of the source being read imply. Where two on the line imply one field, the later wins. */
export function applyImplications(invocation: Invocation, uses: readonly Use[]): void {
  const lastUse = (argument: Argument): number => uses.findLastIndex((use) => use.argument === argument);
  const implying: { argument: Argument; values: readonly FieldValue[]; origin: Origin }[] = [];
  for (const [argument, values] of invocation.command.rules.implies) {
    const given = invocation.givenFor(argument);
    if (given && !given.isOff && !given.isSettled) implying.push({ argument, values, origin: given.origin });
  }
  implying.sort((a, b) => lastUse(b.argument) - lastUse(a.argument));
  for (const { argument, values, origin } of implying) {
    for (const implied of values) imply(invocation, implied, { ...origin, impliedBy: argument });
  }
}

function imply(invocation: Invocation, implied: FieldValue, origin: Origin): void {
  const { argument, value } = implied;
  const isFree = argument
    ? !invocation.givenFor(argument) && invocation.claim(argument)
    : invocation.claimPlainField(implied);
  if (!isFree) return;
  invocation.setValue(implied, copyOf(value));
  const negation = argument?.spec.negation;
  if (argument) invocation.noteImplied(argument, origin, value === false || (!!negation && value === negation.value));
}
