// Lines that try the names of a command's arguments, and the words that follow them.
import { entriesOf, isBuiltIn } from '../../../../model/arguments/names';
import type { Argument, NameEntry } from '../../../../model/model';
import { hasArgumentChanged, namedArgumentsAt } from './changes';
import { tellingCounts } from './counts';
import { newMeaningWords } from './new-meanings';
import { UNKNOWN_NAME } from './positional-probes';
import {
  plainUse,
  positionalWords,
  type ProbeContext,
  someSubcommandsOf,
  spellingAt,
  useWith,
  type Words,
} from './words';

export function* nameProbes(context: ProbeContext): Generator<Words> {
  const { command, hasGrammarChanged } = context;
  const hasPolicyChanged = command.policy !== context.counterparts.lastCommand(command).policy;
  const entries = entriesOf(command.names);
  const isMain = ({ spelling, argument }: NameEntry): number => Number(spelling === argument.label);
  entries.sort((one, other) => isMain(other) - isMain(one) || Number(other.listed) - Number(one.listed));
  for (const entry of entries) yield useOf(entry, entry.spelling, context);
  for (const argument of namedArgumentsAt(command)) {
    const name = spellingAt(argument, command);
    if (name === undefined) continue;
    const [isOwn, hasChanged] = [argument.depth === command.depth, hasArgumentChanged(argument, context)];
    if (isOwn && hasChanged) yield* valueProbes(argument, name, context);
    if (isOwn && (hasChanged || hasGrammarChanged)) yield* formProbes(argument, name, context);
    if (hasChanged || hasGrammarChanged || hasPolicyChanged) yield* followerProbes(argument, name, context);
    if (!argument.flag) yield* newMeaningProbes(argument, name, context);
  }
  if (command.settings.allowAbbreviations) yield* abbreviationProbes(entries, context);
  if (hasGrammarChanged) yield* spellingProbes(entries, context);
}

const useOf = ({ argument, negated }: NameEntry, name: string, { command, samples }: ProbeContext): Words =>
  negated || isBuiltIn(argument) ? [name] : plainUse(argument, command, samples, name);

/** Each telling value, and each telling number of values. */
function* valueProbes(argument: Argument, name: string, context: ProbeContext): Generator<Words> {
  const { command, samples } = context;
  const usual = samples.valuesFor(argument, command, argument.several ? undefined : 1);
  if (argument.presence !== 'none')
    for (let at = 0; at < (argument.elements?.length ?? 1); at++)
      for (const text of samples.textsFor(argument, command, at))
        yield useWith(argument, name, usual.with(at, text), command);
  const [first, second] = [0, 1].map((offset) => plainUse(argument, command, samples, name, offset));
  yield [...(first ?? []), ...(second ?? [])];
  for (const negation of entriesOf(command.names)
    .filter((entry) => entry.argument === argument && entry.negated)
    .slice(0, 1)) {
    yield [...(first ?? []), negation.spelling];
    yield [negation.spelling, ...(first ?? [])];
  }
  for (const count of tellingCounts(argument, context)) {
    const values = samples.valuesFor(argument, command, count);
    yield values.flatMap((value) => (argument.flag ? [name] : useWith(argument, name, [value], command)));
    if (argument.several) yield [name, ...values];
    if (argument.separator !== undefined) yield useWith(argument, name, [values.join(argument.separator)], command);
  }
}

/** The name alone, and with its value in the next word and in its own. */
function* formProbes(argument: Argument, name: string, { command, samples }: ProbeContext): Generator<Words> {
  const { assignChar, shortNamePrefix } = command.settings;
  const [value = '', next = ''] = samples.valuesFor(argument, command, 2);
  const short = argument.names.find(({ long }) => !long);
  yield* [[name], [name, name], [name, value], [name + assignChar + value], [name + assignChar + next]];
  if (short) yield [shortNamePrefix + short.text + value];
}

/** A use, and then a word that the argument may have begun or ceased to take. */
function* followerProbes(argument: Argument, name: string, context: ProbeContext): Generator<Words> {
  const { command, samples } = context;
  const { assignChar, endOfNamedArgs, longNamePrefix } = command.settings;
  const { minWords } = command.positions;
  const [value = '', next = ''] = samples.valuesFor(argument, command, 2);
  const other = namedArgumentsAt(command).find((each) => each !== argument && spellingAt(each, command) === each.label);
  const followers: Words[] = [
    positionalWords(command, samples, Math.max(minWords, 1)),
    positionalWords(command, samples, minWords + 1),
    [next],
    ['true'],
    ['false', ...positionalWords(command, samples)],
    ...someSubcommandsOf(command).flatMap((word) => [[word], [...positionalWords(command, samples), word]]),
    ...(other ? [plainUse(other, command, samples)] : []),
    [longNamePrefix + UNKNOWN_NAME],
    [endOfNamedArgs],
    [endOfNamedArgs, ...positionalWords(command, samples, Math.max(minWords, 1))],
    [`${longNamePrefix}help`],
  ];
  const starts = [[], ...(minWords > 0 ? [positionalWords(command, samples)] : [])];
  for (const start of starts)
    for (const use of [plainUse(argument, command, samples, name), [name], [name + assignChar + value]])
      for (const follower of followers) yield [...start, ...use, ...follower];
}

/** A value that has become a name or a command. */
function* newMeaningProbes(argument: Argument, name: string, context: ProbeContext): Generator<Words> {
  for (const word of newMeaningWords(context)) {
    yield [name, word];
    if (argument.several) yield [...plainUse(argument, context.command, context.samples, name), word];
  }
}

function* abbreviationProbes(entries: readonly NameEntry[], context: ProbeContext): Generator<Words> {
  const start = context.command.settings.longNamePrefix.length + 1;
  for (const entry of entries.filter(({ long, listed }) => long && listed))
    for (let length = entry.spelling.length - 1; length >= start; length--)
      yield useOf(entry, entry.spelling.slice(0, length), context);
}

/** Other letter cases, and bundles. */
function* spellingProbes(entries: readonly NameEntry[], context: ProbeContext): Generator<Words> {
  const { shortNamePrefix } = context.command.settings;
  const listed = entries.filter((entry) => entry.listed);
  for (const entry of listed)
    for (const name of [entry.spelling.toUpperCase(), entry.spelling.toLowerCase()]) yield useOf(entry, name, context);
  const shorts = listed.filter(({ long }) => !long);
  const flag = shorts.find(({ argument }) => argument.flag);
  for (const entry of flag ? shorts : [])
    yield useOf(entry, (flag?.spelling ?? '') + entry.spelling.slice(shortNamePrefix.length), context);
}
