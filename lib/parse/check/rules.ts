// Holds the filled commands to their groups, requirements and conflicts.
import type { Argument, FieldValue, Group } from '../../model/model';
import type { Invocation } from '../bind/invocation';
import type { Problem } from '../problem';

export function brokenConflict(invocation: Invocation, argument: Argument): Problem | undefined {
  if (!invocation.isUsed(argument)) return undefined;
  const { rivals, forbidsValues } = invocation.command.rules;
  const rival = rivals
    .get(argument)
    ?.find((other) => invocation.isUsed(other) && !areImplied(invocation, argument, other));
  if (rival) return { kind: 'conflict', argument, rival };
  const values = (forbidsValues.get(argument) ?? []).filter(
    (each) => holds(invocation, each) && !(each.argument && areImplied(invocation, argument, each.argument)),
  );
  return values.length > 0 ? { kind: 'forbidden-value', argument, values } : undefined;
}

/** A used argument that conflicts with this one. A required argument is excused when the user gave such a rival. */
export function usedRival(invocation: Invocation, argument: Argument): Argument | undefined {
  return invocation.command.rules.rivals.get(argument)?.find((other) => invocation.isUsed(other));
}

export function unmetRules(invocation: Invocation): Problem[] {
  const problems: Problem[] = [];
  const { groups, requires, requiresValues } = invocation.command.rules;
  for (const group of groups) {
    const unmet = unmetGroup(invocation, group);
    if (unmet) problems.push(unmet);
  }
  for (const [argument, needed] of requires) {
    const absent = invocation.isUsed(argument) ? needed.filter((other) => !isOn(invocation, other)) : [];
    if (absent.length > 0) problems.push({ kind: 'missing-dependency', argument, absent });
  }
  for (const [argument, needed] of requiresValues) {
    const values = invocation.isUsed(argument) ? needed.filter((each) => !holds(invocation, each)) : [];
    if (values.length > 0) problems.push({ kind: 'required-value', argument, values });
  }
  return problems;
}

/** Whether one of the two has only an implied value, and the other implies it. They then do not conflict. */
function areImplied(invocation: Invocation, one: Argument, other: Argument): boolean {
  const isImpliedBy = (implied: Argument, implier: Argument): boolean =>
    invocation.isUsed(implier) &&
    invocation.givenFor(implied)?.origin.impliedBy !== undefined &&
    (invocation.command.rules.implies.get(implier) ?? []).some(({ argument }) => argument === implied);
  return isImpliedBy(one, other) || isImpliedBy(other, one);
}

const holds = (invocation: Invocation, wanted: FieldValue): boolean => invocation.valueAt(wanted) === wanted.value;

/** Whether the argument meets `Requires`. A flag that starts as true does so without being used. */
function isOn(invocation: Invocation, argument: Argument): boolean {
  return invocation.isUsed(argument) || (argument.isSwitch && invocation.valueAt(argument) === true);
}

function unmetGroup(invocation: Invocation, group: Group): Problem | undefined {
  const { spec, members } = group;
  const used = members.find((member) => invocation.isUsed(member));
  if (used) {
    const absent = spec.together ? members.filter((member) => !isOn(invocation, member)) : [];
    return absent.length > 0 ? { kind: 'missing-dependency', argument: used, absent } : undefined;
  }
  const isBarred = (member: Argument): boolean => usedRival(invocation, member) !== undefined;
  if (!spec.required || (spec.together ? members.some(isBarred) : members.every(isBarred))) return undefined;
  return spec.together ? { kind: 'missing-arguments', missing: members } : { kind: 'missing-member', group };
}
