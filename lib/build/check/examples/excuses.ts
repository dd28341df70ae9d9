// A line is only one source of values. What a variable, a config file or a prompt could mend is no fault of an example.
import { isNonEmpty, itemAt } from '../../../contract/lists';
import { type Argument, type FieldValue, lineage } from '../../../model/model';
import type { Invocation } from '../../../parse/bind/invocation';
import type { Problem } from '../../../parse/problem';
import { UnknownValue } from '../interface/stored-values';
import type { Reading } from '../replica/read-call';
import { storedArgumentOf, storedCommandOf } from '../replica/replica';

export interface Circumstances {
  /** The program can ask for what is missing. */
  readonly prompts: boolean;
  /** A word of the line, such as a glob, may stand for several values. */
  readonly mayBeLonger: boolean;
}

/** The first problem of the reading, without the parts that are excused. */
export function inexcusableProblem(reading: Reading, circumstances: Circumstances): Problem | undefined {
  const { problem, unmet } = reading;
  const all = [...(problem ? [problem] : []), ...unmet];
  return all.map((each) => withoutExcused(each, reading, circumstances)).find((each) => each !== undefined);
}

function withoutExcused(problem: Problem, { invocations }: Reading, circumstances: Circumstances): Problem | undefined {
  const ownerOf = ({ depth }: Argument): Invocation => itemAt(invocations, depth);
  const isGivable = (argument: Argument): boolean => couldBeGiven(argument, ownerOf(argument), circumstances);
  const isUnknown = (argument: Argument): boolean =>
    argument.isSwitch && ownerOf(argument).valueAt(argument) instanceof UnknownValue;
  switch (problem.kind) {
    case 'missing-arguments': {
      const rivalsOf = (argument: Argument): readonly Argument[] =>
        ownerOf(argument).command.rules.rivals.get(argument) ?? [];
      const missing = problem.missing.filter((argument) => ![argument, ...rivalsOf(argument)].some(isGivable));
      return isNonEmpty(missing) ? { ...problem, missing } : undefined;
    }
    case 'missing-member':
      return problem.group.members.some(isGivable) ? undefined : problem;
    case 'missing-dependency': {
      const absent = problem.absent.filter((argument) => !isGivable(argument) && !isUnknown(argument));
      return absent.length > 0 && !isUnknown(problem.argument) ? { ...problem, absent } : undefined;
    }
    case 'conflict':
      return isUnknown(problem.argument) || isUnknown(problem.rival) ? undefined : problem;
    case 'required-value':
    case 'forbidden-value': {
      const owner = ownerOf(problem.argument);
      const isSure = (each: FieldValue): boolean =>
        isValueKnown(each, invocations, owner) && !(each.argument && isGivable(each.argument));
      const values = problem.values.filter(isSure);
      return values.length > 0 && !isUnknown(problem.argument) ? { ...problem, values } : undefined;
    }
    case 'value-count': {
      const { argument, count } = problem;
      const mayGetMore =
        circumstances.mayBeLonger || (argument.spec.merge && hasOtherSource(argument, ownerOf(argument)));
      return count < argument.min && mayGetMore ? undefined : problem;
    }
    default:
      return problem;
  }
}

/** Whether something other than the line's known words could give the argument, by itself or through `Implies`. */
function couldBeGiven(argument: Argument, owner: Invocation, { prompts, mayBeLonger }: Circumstances): boolean {
  const isOpen = (each: Argument): boolean =>
    !owner.givenFor(each) && (hasOtherSource(each, owner) || (prompts && each.kind !== 'key'));
  const impliers = [...owner.command.rules.implies].flatMap(([implier, values]) =>
    values.some((value) => value.argument === argument) ? implier : [],
  );
  const mayGetWord = mayBeLonger && argument.kind === 'positional' && !owner.givenFor(argument);
  return mayGetWord || isOpen(argument) || (!owner.givenFor(argument) && impliers.some(isOpen));
}

function hasOtherSource(argument: Argument, { command }: Invocation): boolean {
  const { variables, spec } = argument;
  if (variables.length > 0) return true;
  if (!spec.configFile) return lineage(command).some(({ configFiles }) => configFiles.length > 0);
  // No file gives the path of a config file, but an explorer may find it.
  const { id } = storedArgumentOf(argument);
  return storedCommandOf(command).configFiles?.find((file) => file.argument === id)?.reader === 'explorer';
}

/** A callback may set any field, and an action may store anything. */
function isValueKnown(address: FieldValue, invocations: readonly Invocation[], owner: Invocation): boolean {
  const hasRunCallback = invocations.some((invocation) =>
    invocation.command.arguments.some((each) => each.method && invocation.givenFor(each)),
  );
  const { action, actionNoValue, parseAll } = address.argument?.spec ?? {};
  const isUnknown = [owner.valueAt(address), address.value].some((value) => value instanceof UnknownValue);
  return !hasRunCallback && !isUnknown && !(action ?? actionNoValue ?? parseAll);
}
