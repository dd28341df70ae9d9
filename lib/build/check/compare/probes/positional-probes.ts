// Lines that try a command's plain words: its positionals, the names of its subcommands, and what it does not know.
import { findName } from '../../../../model/arguments/names';
import { shareWords } from '../../../../model/arguments/positions';
import type { Argument } from '../../../../model/model';
import { withDefaults } from '../../../../model/subcommands/defaults';
import type { Call } from '../../replica/read-call';
import { hasArgumentChanged, namedArgumentsAt } from './changes';
import { MAX_COUNT, tellingCounts } from './counts';
import { newMeaningWords } from './new-meanings';
import { plainUse, positionalWords, type ProbeContext, someSubcommandsOf, type Words, wordsReaching } from './words';

export const UNKNOWN_NAME = 'no-such-name';

/** A word is put into each of the first places of a line, and at its end. */
const FIRST_PLACES = 6;

export function* positionalProbes(context: ProbeContext): Generator<Words> {
  const { command, samples, hasGrammarChanged } = context;
  const required = positionalWords(command, samples);
  for (const { name, aliases } of command.subcommands?.list ?? [])
    for (const word of [name, ...aliases, ...(hasGrammarChanged ? [name.toUpperCase()] : [])])
      yield [...required, word];
  const lines = wordCounts(context).map((count) => positionalWords(command, samples, count));
  yield* lines;
  for (const argument of command.arguments.filter((each) => hasArgumentChanged(each, context)))
    if (argument.kind === 'positional' || argument.kind === 'trailing') yield* valueProbes(argument, context);
  for (const words of lines.slice(0, FIRST_PLACES)) {
    const places = [...new Set([...words.keys()].slice(0, FIRST_PLACES).concat(words.length))];
    for (const at of places) {
      for (const word of [...newMeaningWords(context), ...someSubcommandsOf(command)])
        yield* [words.toSpliced(at, 1, word), words.toSpliced(at, 0, word)];
      for (const inserted of insertions(context)) yield words.toSpliced(at, 0, ...inserted);
    }
  }
}

/** A word with a new meaning may have been the name of a file, which a positional wants to exist. */
export function* fileProbes(context: ProbeContext): Generator<Call> {
  const { command, samples } = context;
  if (!withDefaults(command).some(({ positions }) => positions.list.length > 0)) return;
  for (const existing of newMeaningWords(context))
    for (const count of wordCounts(context).slice(0, FIRST_PLACES)) {
      const words = positionalWords(command, samples, count);
      for (const at of [0, words.length]) yield { words: words.toSpliced(at, 0, existing), existing };
    }
}

/** Each count at which the old or the new positionals share the words otherwise than for one word fewer. */
function wordCounts({ command, counterparts }: ProbeContext): number[] {
  const edges = [command, counterparts.lastCommand(command)].flatMap(({ positions }) => {
    const finite = positions.list.reduce(
      (sum, { argument, maxWords }) => sum + (maxWords === Infinity ? argument.min : maxWords),
      0,
    );
    const each = positions.list.flatMap(({ argument }) =>
      [argument.min, argument.max].map((bound) => positions.minWords + bound),
    );
    return [positions.minWords, finite, ...each];
  });
  const few = Array.from({ length: command.positions.list.length + 3 }, (_, count) => count);
  const counts = new Set([...few, ...edges.flatMap((edge) => [edge - 1, edge, edge + 1])]);
  return [...counts].filter((count) => count >= 0 && count <= MAX_COUNT).sort((one, other) => one - other);
}

function* valueProbes(argument: Argument, context: ProbeContext): Generator<Words> {
  const { command, samples } = context;
  const { endOfNamedArgs } = command.settings;
  const isTrailing = argument.kind === 'trailing';
  const count = isTrailing ? command.positions.minWords : wordsReaching(argument, command);
  const before = positionalWords(command, samples, count);
  const words = isTrailing ? [...before, endOfNamedArgs, ...samples.valuesFor(argument, command)] : before;
  const start = shareWords(command.positions, count).find((share) => share.argument === argument)?.start ?? count + 1;
  for (let at = 0; at < (argument.elements?.length ?? 1); at++)
    for (const text of samples.textsFor(argument, command, at)) yield words.toSpliced(start + at, 1, text);
  const counts = [0, ...tellingCounts(argument, context)];
  for (const values of counts.map((each) => samples.valuesFor(argument, command, each))) {
    if (isTrailing) yield [...before, endOfNamedArgs, ...values];
    if (argument.separator !== undefined) yield words.toSpliced(start, 1, values.join(argument.separator));
  }
}

/** What may stand among the plain words, and may have come to count as one of them or ceased to. */
function insertions({ command, samples }: ProbeContext): Words[] {
  const { endOfNamedArgs, longNamePrefix, shortNamePrefix } = command.settings;
  const [named] = namedArgumentsAt(command).filter(
    (argument) => findName(command.names, argument.label)?.argument === argument,
  );
  const unknown = longNamePrefix + UNKNOWN_NAME;
  return [
    ...(named ? [plainUse(named, command, samples)] : []),
    [endOfNamedArgs],
    [endOfNamedArgs, unknown],
    [unknown],
    [`${shortNamePrefix}${UNKNOWN_NAME}`],
    [`${longNamePrefix}help`],
  ];
}
