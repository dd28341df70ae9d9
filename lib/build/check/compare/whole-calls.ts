// Adds to a probe what the old interface requires, so that it becomes a call that really worked.
import { type Argument, commandAt } from '../../../model/model';
import type { Problem } from '../../../parse/problem';
import { type Call, type Reading, readCall } from '../replica/read-call';
import type { Counterparts } from './counterparts';
import type { Samples } from './probes/samples';
import { positionalWords, usesForRules, type Words } from './probes/words';
import { lacksOf } from './refusals';

export interface WholeCall {
  readonly call: Call;
  readonly reading: Reading;
}

/** How many lines are read in search of the whole forms of one probe. */
const MAX_READINGS = 200;

/** `reading` is the old interface's. */
export function* wholeCallsOf(
  probe: Call,
  reading: Reading,
  counterparts: Counterparts,
  samples: Samples,
): Generator<WholeCall> {
  let readings = 0;
  function* search(call: Call, current: Reading): Generator<WholeCall> {
    const [lack] = lacksOf(current).filter(isMendable);
    if (!lack) return yield { call, reading: current };
    for (const words of mendedLines(lack, current, counterparts, samples)) {
      if (readings++ > MAX_READINGS) return;
      const next = readCall(counterparts.old.root, { ...call, words });
      const isProgress = !next.problem && next.kind === 'run' && !lacksOf(next).some((each) => isSameLack(each, lack));
      if (isProgress) yield* search({ ...call, words }, next);
    }
  }
  yield* search(probe, reading);
}

/** No line gives a `ConfigKey`. A call is taken to have the file that does. */
const isMendable = (problem: Problem): boolean => problem.kind === 'missing-command' || wantedBy(problem).length > 0;

/** The arguments of which one would mend the problem, or at least its first part. */
function wantedBy(problem: Problem): Argument[] {
  const typable = (all: readonly (Argument | undefined)[]): Argument[] =>
    all.filter((each): each is Argument => each !== undefined && each.kind !== 'key');
  if (problem.kind === 'missing-member') return typable(problem.group.members);
  if (problem.kind === 'missing-arguments') return typable(problem.missing).slice(0, 1);
  if (problem.kind === 'missing-dependency') return typable(problem.absent).slice(0, 1);
  return problem.kind === 'required-value' ? [problem.values[0]?.argument ?? problem.argument] : [];
}

function isSameLack(one: Problem, other: Problem): boolean {
  if (one.kind === 'missing-command') return other.kind === one.kind && other.command === one.command;
  return one.kind === other.kind && wantedBy(one)[0] === wantedBy(other)[0];
}

function* mendedLines(
  lack: Problem,
  { scan }: Reading,
  counterparts: Counterparts,
  samples: Samples,
): Generator<Words> {
  const { line, levels, named } = scan;
  const { command } = scan.level;
  if (lack.kind === 'missing-command') {
    const all = (command.subcommands?.list ?? []).map((each) => each.command());
    const kept = all.filter((each) => counterparts.command(each));
    for (const { name } of kept.length > 0 ? kept : all) yield [...line, name];
    return;
  }
  const wanted = wantedBy(lack);
  const { rules } = commandAt(command, wanted[0]?.depth ?? 0);
  const rivals = wanted.flatMap((each) => rules.rivals.get(each) ?? []);
  for (const argument of new Set([...wanted, ...rivals, ...rules.implies.keys()])) {
    const level = levels[Math.min(argument.depth, named.depth)];
    const start = level?.command.parent ? level.enteredAt + 1 : 0;
    const present = argument.kind === 'positional' ? (levels[argument.depth]?.words.length ?? 0) : 0;
    const all =
      argument.kind === 'positional' && argument.required
        ? [positionalWords(commandAt(command, argument.depth), samples)]
        : [];
    for (const words of [...all, ...usesForRules(argument, command, samples)].map((each) => each.slice(present))) {
      const [first, last] = [line.toSpliced(start, 0, ...words), [...line, ...words]];
      yield* argument.kind === 'named'
        ? [first, last]
        : [last, first, [...line, command.settings.endOfNamedArgs, ...words]];
    }
  }
}
