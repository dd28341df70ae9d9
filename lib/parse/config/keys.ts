// What each key of a config file means in one section.
import type { Argument, Command, Name } from '../../model/model';
import { kebabCase } from '../../model/arguments/names';

export interface ConfigKeys {
  /** More than one meaning makes a key ambiguous. */
  readonly meanings: ReadonlyMap<string, readonly Argument[]>;
  /** The keys of `meanings` that are former names. */
  readonly formerKeys: ReadonlySet<string>;
  /** The keys that hold the section of a prefixed include, with all the prefixes down to it. */
  readonly sections: ReadonlyMap<string, readonly string[]>;
  /** The keys that may be suggested for an unknown one. */
  readonly suggestible: (key: string) => string[];
}

/**
 * `prefixes` lead to the section. If a key fits several arguments, a long name beats a positional's name, which beats a
 * field's name, which beats a former name. `isInherited` leaves out what a subcommand's section cannot give.
 */
export function keysOf(command: Command, prefixes: readonly string[], isInherited = false): ConfigKeys {
  const within = command.arguments.filter(
    (argument) =>
      !(isInherited && argument.spec.local) && prefixes.every((prefix, at) => argument.prefixes[at] === prefix),
  );
  const namesOf = ({ names }: Argument, listed: boolean): string[] =>
    keysFor(
      names.filter((name) => name.listed === listed),
      prefixes,
    );
  const meanings = new Map<string, Argument[]>();
  const tiers: ((argument: Argument) => string[])[] = [
    (argument) => (argument.kind === 'named' ? namesOf(argument, true) : []),
    (argument) => (argument.kind === 'named' ? [] : namesOf(argument, true)),
    (argument) => [
      ...namesOf(argument, false),
      ...(argument.prefixes.length === prefixes.length ? [argument.field] : []),
    ],
  ];
  function addTier(keysIn: (argument: Argument) => string[]): string[] {
    const taken = new Set(meanings.keys());
    for (const argument of within) {
      for (const key of new Set(keysIn(argument)))
        if (!taken.has(key)) meanings.set(key, [...(meanings.get(key) ?? []), argument]);
    }
    return [...meanings.keys()].slice(taken.size);
  }
  tiers.forEach(addTier);
  const formerKeys = new Set(addTier(({ formerNames }) => keysFor(formerNames, prefixes)));
  const sections = new Map<string, readonly string[]>();
  const copies = new Map<string, Argument[]>();
  for (const argument of within) {
    const next = argument.prefixes[prefixes.length];
    if (next === undefined) continue;
    if (!sections.has(kebabCase(next))) sections.set(kebabCase(next), [...prefixes, next]);
    sections.set(next, [...prefixes, next]);
    copies.set(argument.field, [...(copies.get(argument.field) ?? []), argument]);
  }
  for (const [field, all] of copies) if (all.length > 1 && !meanings.has(field)) meanings.set(field, all);

  function suggestible(key: string): string[] {
    const copy = copies.get(key)?.[0];
    if (copy && !copy.spec.hidden) return namesOf(copy, true).slice(0, 1);
    const subcommands = prefixes.length === 0 && !isInherited ? (command.subcommands?.list ?? []) : [];
    return [
      ...[...meanings]
        .filter(([each, [only, second]]) => !only?.spec.hidden && !second && !formerKeys.has(each))
        .map(([each]) => each),
      ...sections.keys(),
      ...subcommands.filter(({ spec }) => !spec.hidden).map(({ name }) => name),
    ];
  }
  return { meanings, formerKeys, sections, suggestible };
}

/** The long names, without the prefixes that lead to the section. */
export const keysFor = (names: readonly Name[], prefixes: readonly string[]): string[] =>
  names.filter(({ long }) => long).map(({ parts }) => parts.slice(prefixes.length).join('-'));
