import type { GroupSpec } from '../declare/specs';
import { refuse } from '../errors';
import { closest } from '../output/suggest';
import type { DeclaredArgument } from './members';
import type { Argument, Group, Rules } from './model';

export function rulesOf(declared: readonly DeclaredArgument[], all: readonly Argument[]): Rules {
  const groups = groupsOf(declared, all);
  const requires = new Map<Argument, Argument[]>();
  const rivals = new Map<Argument, Argument[]>();
  const oppose = (argument: Argument, others: readonly Argument[]): void => {
    const known = new Set([...(rivals.get(argument) ?? []), ...others]);
    known.delete(argument);
    rivals.set(argument, [...known]);
  };
  for (const { spec, members } of groups) if (spec.exclusive) for (const member of members) oppose(member, members);
  for (const argument of all) {
    if (argument.spec.requires)
      requires.set(
        argument,
        argument.spec.requires.map((field) => findField(field, argument, all, 'Requires')),
      );
    for (const field of argument.spec.conflicts ?? []) {
      const other = findField(field, argument, all, 'ConflictsWith');
      oppose(argument, [other]);
      oppose(other, [argument]);
    }
  }
  for (const [argument, needed] of requires) {
    const both = needed.find((other) => rivals.get(argument)?.includes(other));
    if (both) refuse(argument.place, `it both requires and conflicts with ${both.place}. Drop one of the rules.`);
  }
  return { groups, requires, rivals };
}

/** A field of the argument's own class comes before one of another included class. */
function findField(field: string, from: Argument, all: readonly Argument[], modifier: string): Argument {
  const matching = all.filter((argument) => argument.field === field);
  const found = matching.find((argument) => argument.holder === from.holder) ?? matching[0];
  if (found === from) refuse(from.place, `${modifier}('${field}') names the field itself. Name another field.`);
  if (found) return found;
  const close = closest(
    field,
    all.map((argument) => argument.field),
  );
  refuse(
    from.place,
    `${modifier}('${field}') names no argument of this command. ${close ? `Did you mean '${close}'?` : "Use a field's name."}`,
  );
}

function groupsOf(declared: readonly DeclaredArgument[], all: readonly Argument[]): Group[] {
  const bySpec = new Map<GroupSpec, Argument[]>();
  declared.forEach(({ groups, place }, index) => {
    if (groups.filter((group) => group.title !== undefined).length > 1) {
      refuse(place, 'it is in two titled groups, but help can list it under one. Remove one.');
    }
    for (const group of groups) bySpec.set(group, [...(bySpec.get(group) ?? []), all[index]!]);
  });
  const fix = 'Each call or modifier makes a new group: store one in a constant and put that on every member.';
  const titles = new Set<string | undefined>();
  return [...bySpec].map(([spec, members]) => {
    const { place } = members[0]!;
    if (spec.exclusive && spec.together)
      refuse(place, 'its group is both MutuallyExclusive and RequiredTogether. Keep one.');
    if ((spec.exclusive ?? spec.together) && members.length < 2)
      refuse(place, `it is the only member of its rule group. ${fix}`);
    if (spec.title !== undefined && titles.has(spec.title))
      refuse(place, `two groups have the title '${spec.title}'. ${fix}`);
    titles.add(spec.title);
    return { spec, members };
  });
}
