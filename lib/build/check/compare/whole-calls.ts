// Adds to a probe what the old interface requires, so that it becomes a call that really worked.
import { itemAt } from '../../../contract/lists';
import { shareWords } from '../../../model/arguments/positions';
import { type Argument, commandAt, pathOf } from '../../../model/model';
import type { Problem } from '../../../parse/problem';
import type { Scan } from '../../../parse/scan/scan-state';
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
    if (!lack) {
      yield { call, reading: current };
      return;
    }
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
  return 'values' in problem ? [problem.values[0]?.argument ?? problem.argument] : [];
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
  const { line } = scan;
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
  for (const argument of new Set([...wanted, ...rivals, ...rules.implies.keys()]))
    yield* argument.kind === 'positional' ? withPositional(argument, scan, samples) : withUse(argument, scan, samples);
}

/** The index after the name of the argument's command, or of the last command above that which the line names. */
function startFor({ depth }: Argument, { levels, named }: Scan): number {
  const level = itemAt(levels, Math.min(depth, named.depth));
  return level.command.parent ? level.enteredAt + 1 : 0;
}

function* withUse(argument: Argument, scan: Scan, samples: Samples): Generator<Words> {
  for (const words of usesForRules(argument, scan.level.command, samples)) {
    if (argument.kind === 'named') yield scan.line.toSpliced(startFor(argument, scan), 0, ...words);
    yield [...scan.line, ...words];
  }
}

function* withPositional(argument: Argument, scan: Scan, samples: Samples): Generator<Words> {
  const { line, levels, named } = scan;
  const { command, words: present } = itemAt(levels, argument.depth);
  const share = shareWords(command.positions, present.length).find((each) => each.argument === argument);
  const uses = usesForRules(argument, command, samples);
  // A rule may want another value in place of the one that the line has.
  const at = share?.count ? line.lastIndexOf(itemAt(present, share.start)) : -1;
  if (at >= 0)
    for (const text of samples.textsFor(argument, command).slice(0, 2).concat(samples.valuesInRules(argument, command)))
      yield line.with(at, text);
  // A parent's list would take the words of a default subcommand that the line does not name.
  const unnamed = pathOf(command).slice(named.depth);
  for (const all of argument.required ? [positionalWords(command, samples), ...uses] : uses) {
    const words = all.slice(present.length);
    yield* [[...line, ...words], line.toSpliced(startFor(argument, scan), 0, ...words)];
    yield* [
      [...line, command.settings.endOfNamedArgs, ...words],
      [...line, ...unnamed, ...words],
    ];
  }
}
