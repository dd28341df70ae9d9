// The one engine for groups, requirements, conflicts and implications. The parser asks it about a filled command, and
// completion about a line so far.
import type { Argument, Command, FieldAddress, FieldValue, Group } from '../../model/model';
import type { Problem } from '../problem';

/** What the rules need to know of one command's fields. */
export interface RuleState {
  readonly command: Command;
  /** Whether the argument has been given, and not turned off. */
  isUsed(argument: Argument): boolean;
  /** Whether the argument has its value from another's `Implies`. */
  isImplied(argument: Argument): boolean;
  valueAt(address: FieldAddress): unknown;
}

/** The used arguments, and the values of fields, that this argument cannot be used with. */
export function conflictsOf(state: RuleState, argument: Argument): { rivals: Argument[]; values: FieldValue[] } {
  if (!state.isUsed(argument)) return { rivals: [], values: [] };
  const { rivals, forbidsValues } = state.command.rules;
  return {
    rivals: (rivals.get(argument) ?? []).filter((other) => state.isUsed(other) && !areImplied(state, argument, other)),
    values: (forbidsValues.get(argument) ?? []).filter(
      (each) => holds(state, each) && !(each.argument && areImplied(state, argument, each.argument)),
    ),
  };
}

export function brokenConflict(state: RuleState, argument: Argument): Problem | undefined {
  const {
    rivals: [rival],
    values,
  } = conflictsOf(state, argument);
  if (rival) return { kind: 'conflict', argument, rival };
  return values.length > 0 ? { kind: 'forbidden-value', argument, values } : undefined;
}

/** The values that this argument requires of other fields, and that those lack. */
export const unmetValuesOf = (state: RuleState, argument: Argument): FieldValue[] =>
  state.isUsed(argument)
    ? (state.command.rules.requiresValues.get(argument) ?? []).filter((each) => !holds(state, each))
    : [];

/**
 * What the used arguments imply. Of two values for one field the first counts, and that is the later named argument's.
 * `useOf` gives undefined for an argument that implies nothing now.
 */
export function implicationsInOrder<Use extends { readonly order: number }>(
  { rules }: Command,
  useOf: (argument: Argument) => Use | undefined,
): { by: Argument; given: Use; implied: FieldValue }[] {
  const all = [...rules.implies].flatMap(([by, values]) => {
    const given = useOf(by);
    return given ? values.map((implied) => ({ by, given, implied })) : [];
  });
  const rankOf = ({ by, given }: (typeof all)[number]): number => (by.kind === 'named' ? given.order : 0);
  return all.sort((a, b) => rankOf(b) - rankOf(a));
}

/** A used argument that conflicts with this one. A required argument is excused when the user gave such a rival. */
export function usedRival(state: RuleState, argument: Argument): Argument | undefined {
  return state.command.rules.rivals.get(argument)?.find((other) => state.isUsed(other));
}

export const hasRequirementRules = ({ rules }: Command): boolean =>
  rules.groups.length + rules.requires.size + rules.requiresValues.size > 0;

export function unmetRules(state: RuleState): Problem[] {
  const problems: Problem[] = [];
  const { groups, requires, requiresValues } = state.command.rules;
  for (const group of groups) {
    const unmet = unmetGroup(state, group);
    if (unmet) problems.push(unmet);
  }
  for (const [argument, needed] of requires) {
    const absent = state.isUsed(argument) ? needed.filter((other) => !isOn(state, other)) : [];
    if (absent.length > 0) problems.push({ kind: 'missing-dependency', argument, absent });
  }
  for (const argument of requiresValues.keys()) {
    const values = unmetValuesOf(state, argument);
    if (values.length > 0) problems.push({ kind: 'required-value', argument, values });
  }
  return problems;
}

/** Whether one of the two has only an implied value, and the other implies it. They then do not conflict. */
function areImplied(state: RuleState, one: Argument, other: Argument): boolean {
  const isImpliedBy = (implied: Argument, implier: Argument): boolean =>
    state.isUsed(implier) &&
    state.isImplied(implied) &&
    (state.command.rules.implies.get(implier) ?? []).some(({ argument }) => argument === implied);
  return isImpliedBy(one, other) || isImpliedBy(other, one);
}

const holds = (state: RuleState, wanted: FieldValue): boolean => state.valueAt(wanted) === wanted.value;

/** Whether the argument meets `Requires`. A flag that starts as true does so without being used. */
function isOn(state: RuleState, argument: Argument): boolean {
  return state.isUsed(argument) || (argument.isSwitch && state.valueAt(argument) === true);
}

function unmetGroup(state: RuleState, group: Group): Problem | undefined {
  const { spec, members } = group;
  const used = members.find((member) => state.isUsed(member));
  if (used) {
    const absent = spec.together ? members.filter((member) => !isOn(state, member)) : [];
    return absent.length > 0 ? { kind: 'missing-dependency', argument: used, absent } : undefined;
  }
  const isBarred = (member: Argument): boolean => usedRival(state, member) !== undefined;
  if (!spec.required || (spec.together ? members.some(isBarred) : members.every(isBarred))) return undefined;
  return spec.together ? { kind: 'missing-arguments', missing: members } : { kind: 'missing-member', group };
}
