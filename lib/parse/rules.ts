// Holds the filled commands to their groups, requirements, conflicts and implications.
import type { Argument, FieldValue, Group, Slot } from '../model/model';
import { claim, type Filling, isUsed, newGiven, setValue, valueIn } from './filling';
import type { Problem } from './problem';
import type { Use } from './scan-state';
import { copyOf } from './steps';

/** Gives the values that the arguments from one source imply. Of two on the line, the later wins. */
export function applyImplications(filling: Filling, rank: number, uses: readonly Use[]): void {
  const lastUse = (argument: Argument): number => uses.findLastIndex((use) => use.argument === argument);
  const sources = [...filling.command.rules.implies]
    .flatMap(([argument, values]) => {
      const given = filling.given[argument.index];
      return given?.off === false && given.origin.rank === rank && !given.origin.impliedBy
        ? { argument, values, given }
        : [];
    })
    .sort((a, b) => lastUse(b.argument) - lastUse(a.argument));
  for (const { argument: impliedBy, values, given } of sources) {
    for (const implied of values) {
      const { argument, value } = implied;
      if (!(argument ? claim(filling, argument, rank) : claimPlainField(filling, implied))) continue;
      setValue(filling, implied, copyOf(value));
      const isOff =
        value === false || (argument?.spec.negation !== undefined && value === argument.spec.negation.value);
      if (argument) filling.given[argument.index] = newGiven({ ...given.origin, impliedBy }, isOff);
    }
  }
}

const claimedFields = new WeakMap<Filling, Set<string>>();

function claimPlainField(filling: Filling, { holder, field }: Slot): boolean {
  const claimed = claimedFields.get(filling) ?? new Set<string>();
  const size = claimed.size;
  claimedFields.set(filling, claimed.add(`${holder}.${field}`));
  return claimed.size > size;
}

export function brokenConflict(filling: Filling, argument: Argument): Problem | undefined {
  if (!isUsed(filling, argument)) return undefined;
  const rival = usedRival(filling, argument);
  if (rival) return { kind: 'conflict', argument, rival };
  const values = filling.command.rules.forbidsValues.get(argument)?.filter((each) => holds(filling, each)) ?? [];
  return values.length > 0 ? { kind: 'forbidden-value', argument, values } : undefined;
}

/** An argument that cannot be used beside one that is, is not required. */
export function usedRival(filling: Filling, argument: Argument): Argument | undefined {
  return filling.command.rules.rivals.get(argument)?.find((other) => isUsed(filling, other));
}

export function unmetRule(filling: Filling): Problem | undefined {
  const { groups, requires, requiresValues } = filling.command.rules;
  for (const group of groups) {
    const unmet = unmetGroup(filling, group);
    if (unmet) return unmet;
  }
  for (const [argument, needed] of requires) {
    const absent = isUsed(filling, argument) ? needed.filter((other) => !isOn(filling, other)) : [];
    if (absent.length > 0) return { kind: 'missing-dependency', argument, absent };
  }
  for (const [argument, needed] of requiresValues) {
    const values = isUsed(filling, argument) ? needed.filter((each) => !holds(filling, each)) : [];
    if (values.length > 0) return { kind: 'required-value', argument, values };
  }
  return undefined;
}

const holds = (filling: Filling, wanted: FieldValue): boolean => valueIn(filling, wanted) === wanted.value;

/** A flag that starts as true is on without being used. */
function isOn(filling: Filling, argument: Argument): boolean {
  return isUsed(filling, argument) || (argument.isSwitch && valueIn(filling, argument) === true);
}

function unmetGroup(filling: Filling, group: Group): Problem | undefined {
  const { spec, members } = group;
  const used = members.find((member) => isUsed(filling, member));
  if (used) {
    const absent = spec.together ? members.filter((member) => !isOn(filling, member)) : [];
    return absent.length > 0 ? { kind: 'missing-dependency', argument: used, absent } : undefined;
  }
  const isBarred = (member: Argument): boolean => usedRival(filling, member) !== undefined;
  if (!spec.required || (spec.together ? members.some(isBarred) : members.every(isBarred))) return undefined;
  return spec.together ? { kind: 'missing-arguments', missing: members } : { kind: 'missing-member', group };
}
