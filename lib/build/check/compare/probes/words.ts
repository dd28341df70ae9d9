// The words with which a probe enters a command of the old interface, and gives its arguments.
import { shareWords } from '../../../../model/arguments/positions';
import { entriesOf } from '../../../../model/arguments/names';
import { type Argument, type Command, commandAt } from '../../../../model/model';
import { hasNamePrefix } from '../../../../parse/scan/word';
import type { Counterparts } from '../counterparts';
import type { Samples } from './samples';

export type Words = readonly string[];

/** What the probes of one command are made from. */
export interface ProbeContext {
  readonly command: Command;
  readonly counterparts: Counterparts;
  readonly samples: Samples;
  readonly hasGrammarChanged: boolean;
}

/** The words that name the command, with what its parents need before that. Then those that leave defaults out. */
export function pathsTo(command: Command, samples: Samples): Words[] {
  const { parent } = command;
  if (!parent) return [[]];
  const [named = [], ...others] = pathsTo(parent, samples).map((path) => [
    ...path,
    ...positionalWords(parent, samples),
  ]);
  const isDefault = parent.subcommands?.default?.name === command.name;
  const shortest = others.at(-1);
  const further = isDefault ? [shortest ?? named] : shortest ? [[...shortest, command.name]] : [];
  return [[...named, command.name], ...further];
}

/** The names of a few, which stand for all where only their place on the line is tried. */
export const someSubcommandsOf = ({ subcommands }: Command): string[] =>
  subcommands?.list.slice(0, 3).map(({ name }) => name) ?? [];

/** Values for the command's positionals, `count` words in all. */
export function positionalWords(command: Command, samples: Samples, count = command.positions.minWords): string[] {
  const words = shareWords(command.positions, count).flatMap(({ argument, start, count: share }) =>
    samples.valuesFor(argument, command, share, start),
  );
  return [...words, ...Array<string>(count - words.length).fill('extra')];
}

/** The fewest positional words among which the argument has one. */
export function wordsReaching(argument: Argument, command: Command): number {
  const { positions } = command;
  const hasWord = (count: number): boolean =>
    shareWords(positions, count).some(
      (share) =>
        share.argument === argument && share.count >= Math.min(argument.min, share.maxWords) && share.count > 0,
    );
  const limit =
    positions.minWords +
    positions.list.reduce(
      (sum, { maxWords, argument: each }) => sum + (maxWords === Infinity ? each.min + 1 : maxWords),
      0,
    );
  let count = positions.minWords;
  while (count < limit && !hasWord(count)) count++;
  return count;
}

/** The name with these values, as users would most likely write it. */
export function useWith(argument: Argument, name: string, values: Words, { settings }: Command): Words {
  const [first, second] = values;
  const needsAttaching =
    argument.spec.attachedOnly || argument.flag || (first !== '-' && hasNamePrefix(first ?? '', settings));
  return first !== undefined && second === undefined && needsAttaching
    ? [name + settings.assignChar + first]
    : [name, ...values];
}

/** The spelling that the argument has at this command, if it has one there. */
export function spellingAt(argument: Argument, command: Command): string | undefined {
  const spellings = entriesOf(command.names).filter((entry) => entry.argument === argument && !entry.negated);
  return (spellings.find(({ spelling }) => spelling === argument.label) ?? spellings[0])?.spelling;
}

/** An ordinary use of a named argument. Another `offset` gives other values. */
export function plainUse(
  argument: Argument,
  command: Command,
  samples: Samples,
  name = argument.label,
  offset = 0,
): Words {
  if (argument.flag) return [name];
  const count = argument.several ? Math.max(argument.min, 1) : 1;
  const values = samples.valuesFor(argument, command, count, offset);
  return useWith(argument, name, values, command);
}

/** Each way of giving the argument that a rule could tell from the others. */
export function usesForRules(argument: Argument, command: Command, samples: Samples): Words[] {
  const owner = commandAt(command, argument.depth);
  const texts = [
    ...new Set([...samples.textsFor(argument, command).slice(0, 2), ...samples.valuesInRules(argument, command)]),
  ];
  if (argument.kind === 'key') return [];
  if (argument.kind === 'trailing') return [[owner.settings.endOfNamedArgs, ...samples.valuesFor(argument, command)]];
  if (argument.kind === 'positional') {
    const count = wordsReaching(argument, owner);
    const words = positionalWords(owner, samples, count);
    const at = shareWords(owner.positions, count).find((share) => share.argument === argument)?.start ?? 0;
    return [words, ...texts.map((text) => words.toSpliced(at, 1, text))];
  }
  const negation = entriesOf(owner.names).find((entry) => entry.argument === argument && entry.negated);
  return [
    plainUse(argument, command, samples),
    ...(argument.flag ? [] : texts.map((text) => useWith(argument, argument.label, [text], command))),
    ...(argument.presence === 'optional' && !argument.flag ? [[argument.label]] : []),
    ...(negation ? [[negation.spelling]] : []),
  ];
}
