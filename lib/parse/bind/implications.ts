// `Implies`: stores what the arguments of the source being read imply.
import { copyOf } from '../../contract/plain-data';
import { isOffValue } from '../../model/arguments/off';
import type { Argument, FieldValue } from '../../model/model';
import { implicationsInOrder } from '../check/rules';
import { countCallbackChangeAsGiven } from './callbacks';
import type { Invocation } from './invocation';
import type { Origin } from './origin';
import { finishImplying, isImplied, noteImplied } from './plain-fields';
import { standingOf } from './precedence';

export function applyImplications(invocation: Invocation): void {
  const implications = implicationsInOrder(invocation.command, (argument) => {
    const given = invocation.givenFor(argument);
    return given && !given.isOff && !given.isFromHigherSource ? given : undefined;
  });
  for (const { by, given, implied } of implications) imply(invocation, implied, { ...given.origin, impliedBy: by });
  finishImplying(invocation);
}

function imply(invocation: Invocation, implied: FieldValue, origin: Origin): void {
  const { argument, value } = implied;
  if (!argument) {
    if (isImplied(invocation, implied)) return;
    noteImplied(invocation, implied);
  } else {
    const standing = standingOf(invocation, argument);
    if (standing === 'changed-by-callback') countCallbackChangeAsGiven(invocation, argument);
    if (standing !== 'open' || invocation.givenFor(argument)) return;
    invocation.setGiven(argument, { origin, isOff: isOffValue(argument, value) });
  }
  invocation.setValue(implied, copyOf(value));
}

/** What a typed answer implies beats a variable and a config file, as it would on the line. */
export function freeForImplying(invocation: Invocation, answered: Argument): void {
  const implied = invocation.isUsed(answered) ? (invocation.command.rules.implies.get(answered) ?? []) : [];
  for (const { argument } of implied)
    if (argument && invocation.givenFor(argument)?.origin.source !== 'argv') invocation.setGiven(argument);
}
