// What the decorators' records tell of a program's secrets. It builds no command.
import type { Class, DefaultCommand, MemberSpec } from '../declare/specs';
import { declaredClassOf } from '../model/instances';
import type { Command } from '../model/model';
import { declaredNames, type RecordedMember, recordedMembersOf } from '../model/recorded-members';

export interface Secrets {
  /** The names of the secret arguments of all commands, in lower case and without dashes. */
  readonly names: readonly string[];
  /** The names of all arguments, in the same form. */
  readonly allNames: readonly string[];
  /** Some secret is a positional, so any plain word may be its value. */
  readonly positional: boolean;
}

/** Undefined for a program that has none. */
export function secretsOf(root: Command): Secrets | undefined {
  const classes = new Set([root.class, ...(root.subcommands?.list ?? []).map((subcommand) => subcommand.class)]);
  const members: RecordedMember[] = [];
  let isComplete = true;
  for (const owner of classes) {
    for (const member of recordedMembersOf(owner)) {
      members.push(member);
      try {
        for (const below of classesUnder(member.spec)) classes.add(below);
      } catch {
        // A class that is not yet defined may have a secret.
        isComplete = false;
      }
    }
  }
  const secrets = members.filter(({ spec }) => 'secret' in spec && spec.secret);
  if (secrets.length === 0 && isComplete) return undefined;
  const namesIn = (all: readonly RecordedMember[]): string[] => [
    ...new Set(all.flatMap(declaredNames).map((name) => name.toLowerCase())),
  ];
  return {
    names: namesIn(secrets),
    allNames: namesIn(members),
    positional: secrets.some(({ spec }) => spec.kind !== 'named'),
  };
}

function classesUnder(spec: MemberSpec): Class[] {
  const entries = spec.kind === 'subcommands' ? (spec.entries ?? spec.reflection?.classes?.() ?? []) : [];
  return entries.flatMap(
    (entry) => (declaredClassOf(entry) ?? declaredClassOf((entry as DefaultCommand | undefined)?.default))?.class ?? [],
  );
}
