// What the decorators' records tell of a class, without making an instance of it.
import type { Settings } from '../../contract/config';
import { specOf } from '../../declare/chain';
import type { Class, DefaultCommand, MemberSpec } from '../../declare/records/specs';
import { baseFirst, ownMemberRecords } from '../../declare/records/store';
import { declaredClassOf } from './instances';
import type { DeclaredArgument, Members } from './declared';
import type { Command } from '../model';
import { findName, kebabCase, prefixSpellings } from '../arguments/names';

/** A decorated member of a class, of its bases or of what they include. */
export interface RecordedMember {
  readonly field: string;
  readonly spec: MemberSpec;
  readonly prefixes: readonly string[];
}

export function recordedMembersOf(
  owner: Class,
  prefixes: readonly string[] = [],
  above: readonly Class[] = [],
): RecordedMember[] {
  if (above.includes(owner)) return [];
  return baseFirst(owner)
    .flatMap(ownMemberRecords)
    .flatMap(({ field, draft }) => {
      const spec = specOf(draft);
      if (spec.kind !== 'include') return [{ field: String(field), spec, prefixes }];
      const included = declaredClassOf(spec.included)?.class;
      const inner = spec.prefix === undefined ? prefixes : [...prefixes, String(spec.prefix)];
      return included ? recordedMembersOf(included, inner, [...above, owner]) : [];
    });
}

/** The names that a member is declared with, or else its field's, and its former names, without their dashes. */
export function declaredNames({ field, spec, prefixes }: RecordedMember): string[] {
  if (spec.kind !== 'named') return [];
  const names = [...(spec.names?.length ? spec.names : [kebabCase(field), field]), ...(spec.formerNames ?? [])];
  return prefixSpellings(prefixes).flatMap((spelt) =>
    names.map((name) => [...spelt, String(name).replace(/^-+/, '')].join('-')),
  );
}

/** Whether a long name is in use where an argument stands: in its command, above it, or in a default below it. */
export function isNameTaken(
  text: string,
  by: DeclaredArgument,
  members: Members,
  parent: Command | undefined,
  settings: Settings,
): boolean {
  const inherited = parent && findName(parent.names, settings.longNamePrefix + text)?.argument;
  const others = [...members.arguments.filter((other) => other !== by), ...membersOfDefaults(members.subcommands, [])];
  // An inherited argument with the same field name does not count, because this argument shadows it.
  return (
    (inherited !== undefined && inherited.field !== by.field) ||
    others.some((other) => declaredNames(other).includes(text))
  );
}

function membersOfDefaults(
  members: readonly { readonly spec: MemberSpec }[],
  above: readonly Class[],
): RecordedMember[] {
  return members
    .flatMap(({ spec }) => (spec.kind === 'subcommands' ? (spec.entries ?? []) : []))
    .flatMap((entry) => {
      const found = declaredClassOf((entry as Partial<DefaultCommand> | undefined)?.default)?.class;
      if (!found || above.includes(found)) return [];
      const recorded = recordedMembersOf(found);
      return [...recorded, ...membersOfDefaults(recorded, [...above, found])];
    });
}
