// What the decorators' records tell of a program's secrets. It builds no command.
import type { Class, DefaultCommand, MemberSpec } from '../declare/specs';
import { makerOf } from '../model/instances';
import type { Command } from '../model/model';
import { declaredNames, type Outlined, outlineOf } from '../model/outline';

export interface Secrets {
  /** The names of the secret arguments of all commands, in lower case and without dashes. */
  readonly names: readonly string[];
  /** The same of all arguments. */
  readonly allNames: readonly string[];
  /** A secret may stand anywhere, without a name before it. */
  readonly positional: boolean;
}

/** Undefined for a program that has none. */
export function secretsOf(root: Command): Secrets | undefined {
  const classes = new Set([root.class, ...(root.subcommands?.list ?? []).map((subcommand) => subcommand.class)]);
  const members: Outlined[] = [];
  let isComplete = true;
  for (const owner of classes) {
    for (const member of outlineOf(owner)) {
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
  const namesIn = (all: readonly Outlined[]): string[] => [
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
    (entry) => (makerOf(entry) ?? makerOf((entry as DefaultCommand | undefined)?.default))?.class ?? [],
  );
}
