// Whether the source that is being read may give an argument its value. Sources are read from the highest down.
import type { Argument, FieldValue } from '../../model/model';
import { originOfCallbackChange } from './callbacks';
import type { Invocation, Slot } from './invocation';
import { isImpliedByHigherSource } from './plain-fields';

/** An argument is `silenced` by a higher source that has switched it off, or has given something that conflicts with it. */
export type Standing = 'open' | 'given-above' | 'silenced' | 'changed-by-callback';

export function standingOf(invocation: Invocation, argument: Argument): Standing {
  const given = invocation.givenFor(argument);
  if (given) return given.isFromHigherSource ? 'given-above' : 'open';
  if (isSilenced(invocation, argument)) return 'silenced';
  return originOfCallbackChange(invocation, argument) ? 'changed-by-callback' : 'open';
}

const SWITCHED_OFF: Slot<readonly Argument[]> = { initial: [] };

/** For a config file's `false`, which gives the argument nothing and lets no lower source do so. */
export function switchOff(invocation: Invocation, argument: Argument): void {
  invocation.setState(SWITCHED_OFF, [...invocation.stateIn(SWITCHED_OFF), argument]);
}

export const isSwitchedOff = (invocation: Invocation, argument: Argument): boolean =>
  invocation.stateIn(SWITCHED_OFF).includes(argument);

function isSilenced(invocation: Invocation, argument: Argument): boolean {
  const { rivals, forbidsValues } = invocation.command.rules;
  return Boolean(
    isSwitchedOff(invocation, argument) ||
    rivals.get(argument)?.some((rival) => invocation.isUsed(rival) && invocation.givenFor(rival)?.isFromHigherSource) ||
    forbidsValues.get(argument)?.some((forbidden) => isGivenAbove(invocation, forbidden)),
  );
}

/** Whether a higher source has given the field this value. */
function isGivenAbove(invocation: Invocation, wanted: FieldValue): boolean {
  const { argument, value } = wanted;
  const isFromHigherSource = argument
    ? (invocation.givenFor(argument)?.isFromHigherSource ?? originOfCallbackChange(invocation, argument) !== undefined)
    : isImpliedByHigherSource(invocation, wanted);
  return isFromHigherSource && invocation.valueAt(wanted) === value;
}
