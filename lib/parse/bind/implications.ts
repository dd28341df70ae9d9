import type { Argument, FieldValue } from '../../model/model';
import { copyOf } from '../../contract/plain-data';
import { isOffValue } from '../../model/arguments/off';
import type { Invocation } from './invocation';
import type { Origin } from './origin';

/** Stores what the arguments of the source being read imply. Where two imply one field, the later named one wins. */
export function applyImplications(invocation: Invocation): void {
  const implying: { argument: Argument; values: readonly FieldValue[]; origin: Origin; order: number }[] = [];
  for (const [argument, values] of invocation.command.rules.implies) {
    const given = invocation.givenFor(argument);
    if (!given || given.isOff || given.isSettled) continue;
    implying.push({ argument, values, origin: given.origin, order: argument.kind === 'named' ? given.order : 0 });
  }
  implying.sort((a, b) => b.order - a.order);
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
  if (argument) invocation.noteImplied(argument, origin, isOffValue(argument, value));
}
