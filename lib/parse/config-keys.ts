// What each key of a config file means in one section.
import type { Argument, Command } from '../model/model';
import { kebabCase } from '../model/names';

export interface ConfigKeys {
  /** More than one meaning makes a key ambiguous. */
  readonly meanings: ReadonlyMap<string, readonly Argument[]>;
  /** The keys that hold the section of a prefixed include, with all the prefixes down to it. */
  readonly sections: ReadonlyMap<string, readonly string[]>;
  /** The keys that may be suggested for an unknown one. */
  readonly suggestible: (key: string) => string[];
}

/**
 * `prefixes` lead to the section. If a key fits several arguments, a long name beats a positional's name, which beats a
 * field's name.
 */
export function keysOf(command: Command, prefixes: readonly string[]): ConfigKeys {
  const within = command.arguments.filter((argument) =>
    prefixes.every((prefix, at) => argument.prefixes[at] === prefix),
  );
  const namesOf = ({ names }: Argument, listed: boolean): string[] =>
    names
      .filter((name) => name.long && name.listed === listed)
      .map(({ parts }) => parts.slice(prefixes.length).join('-'));
  const meanings = new Map<string, Argument[]>();
  const tiers: ((argument: Argument) => string[])[] = [
    (argument) => (argument.kind === 'named' ? namesOf(argument, true) : []),
    (argument) => (argument.kind === 'named' ? [] : namesOf(argument, true)),
    (argument) => [
      ...namesOf(argument, false),
      ...(argument.prefixes.length === prefixes.length ? [argument.field] : []),
    ],
  ];
  for (const keysFor of tiers) {
    const taken = new Set(meanings.keys());
    for (const argument of within) {
      for (const key of new Set(keysFor(argument)))
        if (!taken.has(key)) meanings.set(key, [...(meanings.get(key) ?? []), argument]);
    }
  }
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
    const subcommands = prefixes.length === 0 ? (command.subcommands?.list ?? []) : [];
    return [
      ...[...meanings].filter(([, [only, second]]) => !only?.spec.hidden && !second).map(([each]) => each),
      ...sections.keys(),
      ...subcommands.filter(({ spec }) => !spec.hidden).map(({ name }) => name),
    ];
  }
  return { meanings, sections, suggestible };
}
