// Groups, requirements, conflicts and implications.
import { refuse } from '../../contract/errors';
import { itemAt, type NonEmpty } from '../../contract/lists';
import type { FieldValues, GroupSpec } from '../../declare/records/specs';
import { closest } from '../../text/closest';
import type { DeclaredArgument, Members } from '../members/declared';
import type { Argument, FieldValue, Group, Rules } from '../model';
import { lacks } from '../preview';

const NO_RULES: Rules = {
  groups: [],
  requires: new Map(),
  rivals: new Map(),
  implies: new Map(),
  requiresValues: new Map(),
  forbidsValues: new Map(),
};

/** Most commands have no rule, and their start then compiles none of the code below. */
export function rulesOf(members: Members, all: readonly Argument[]): Rules {
  const hasAny = members.arguments.some(
    ({ spec, groups }) => groups.length > 0 || (spec.requires ?? spec.conflicts ?? spec.implies) !== undefined,
  );
  return hasAny ? buildRules(members, all) : NO_RULES;
}

function buildRules(members: Members, all: readonly Argument[]): Rules {
  const groups = groupsOf(members.arguments, all);
  const requires = new Map<Argument, Argument[]>();
  const rivals = new Map<Argument, Argument[]>();
  const oppose = (argument: Argument, others: readonly Argument[]): void => {
    const known = new Set([...(rivals.get(argument) ?? []), ...others]);
    known.delete(argument);
    rivals.set(argument, [...known]);
  };
  for (const { spec, members } of groups) if (spec.exclusive) for (const member of members) oppose(member, members);
  for (const argument of all) {
    const needed = namedFields(argument.spec.requires).map((field) => findField(field, argument, all, 'Requires'));
    if (needed.length > 0) requires.set(argument, needed);
    for (const field of namedFields(argument.spec.conflicts)) {
      const other = findField(field, argument, all, 'ConflictsWith');
      oppose(argument, [other]);
      oppose(other, [argument]);
    }
  }
  for (const [argument, needed] of requires) {
    const both = needed.find((other) => rivals.get(argument)?.includes(other));
    if (both) refuse(argument.place, `it both requires and conflicts with ${both.place}. Drop one of the rules.`);
  }
  const valuesFor = (key: 'implies' | 'requires' | 'conflicts', modifier: string): Map<Argument, FieldValue[]> =>
    new Map(
      all
        .map((argument) => [argument, fieldValuesOf(argument.spec[key], argument, members, all, modifier)] as const)
        .filter(([, values]) => values.length > 0),
    );
  return {
    groups,
    requires,
    rivals,
    implies: valuesFor('implies', 'Implies'),
    requiresValues: valuesFor('requires', 'Requires'),
    forbidsValues: valuesFor('conflicts', 'ConflictsWith'),
  };
}

type Related = readonly (string | FieldValues)[] | undefined;

const isValues = (item: unknown): item is FieldValues => typeof item === 'object' && item !== null;

const namedFields = (related: Related = []): string[] => related.filter((item) => !isValues(item)).map(String);

/**
 * Finds the argument that a rule names: first in the rule's own class, then under the same prefix, then without a
 * prefix.
 */
function findField(field: string, from: Argument, all: readonly Argument[], modifier: string): Argument {
  const matching = all.filter((argument) => argument.field === field);
  const found =
    matching.find((argument) => argument.instanceIndex === from.instanceIndex) ??
    matching.find((argument) => argument.prefixes.join() === from.prefixes.join()) ??
    matching.find((argument) => argument.prefixes.length === 0) ??
    (matching.length === 1 ? matching[0] : undefined);
  if (found === from) refuse(from.place, `${modifier}('${field}') names the field itself. Name another field.`);
  if (found) return found;
  if (matching.length > 1)
    refuse(from.place, `${modifier}('${field}') fits several prefixed copies. Use the command's Validation().`);
  const fields = all.map((argument) => argument.field);
  refuse(from.place, `${modifier}('${field}') names no argument of this command. ${hintFor(field, fields)}`);
}

function hintFor(field: string, fields: readonly string[]): string {
  const close = closest(field, fields);
  return close ? `Did you mean '${close}'?` : "Use a field's name.";
}

function fieldValuesOf(
  related: Related = [],
  from: Argument,
  members: Members,
  all: readonly Argument[],
  modifier: string,
): FieldValue[] {
  const { instanceIndex, place } = from;
  const sample = itemAt(members.samples, instanceIndex);
  const own = all.filter((argument) => argument.instanceIndex === instanceIndex);
  const lacksSample = lacks(from, 'initializer');
  return related
    .filter(isValues)
    .flatMap(Object.entries)
    .map(([field, value]: [string, unknown]) => {
      const argument = own.find((each) => each.field === field);
      const start = `${modifier}({ ${field} })`;
      if (argument === from) refuse(place, `${start} names the field itself. Name another field.`);
      if (argument?.method) refuse(place, `${start} names a callback, which has no value. Name a field.`);
      if (!argument && !(field in sample) && !lacksSample) {
        refuse(
          place,
          `${start} names no field of this class. ${hintFor(field, [...Object.keys(sample), ...own.map((each) => each.field)])}`,
        );
      }
      if (modifier !== 'Implies' && Object(value) === value) {
        refuse(place, `${start} compares with ===, so no list or object can match. Use the command's Validation().`);
      }
      return { instanceIndex, field, place, value, argument };
    });
}

function groupsOf(declared: readonly DeclaredArgument[], all: readonly Argument[]): Group[] {
  const bySpec = new Map<GroupSpec, NonEmpty<Argument>>();
  for (const argument of all) {
    const { groups } = itemAt(declared, argument.index);
    if (groups.filter((group) => group.title !== undefined).length > 1) {
      refuse(argument.place, 'it is in two titled groups, but help can list it under one. Remove one.');
    }
    for (const group of groups) {
      const earlier = bySpec.get(group);
      bySpec.set(group, earlier ? [...earlier, argument] : [argument]);
    }
  }
  const fix = 'Each call or modifier makes a new group: store one in a constant and put that on every member.';
  const titles = new Set<string | undefined>();
  return [...bySpec].map(([spec, members]) => {
    const { place } = members[0];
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
