// Checks the filled commands, and stops at the first thing that is wrong.
import { passesThrough, refuse } from '../../contract/errors';
import { isNonEmpty } from '../../contract/lists';
import { awaited, type Task } from '../../contract/task';
import { classNameOf } from '../../model/members/instances';
import type { Argument } from '../../model/model';
import { RETURNED_FUNCTION } from '../../values/check-makers';
import { checkCount } from '../steps/apply-input';
import type { Invocation } from '../bind/invocation';
import { type Problem, ProblemFound } from '../problem';
import { brokenConflict, hasRequirementRules, unmetRules, usedRival } from './rules';
import { mergedSharesOf } from '../bind/merge';

export function* check(invocations: readonly Invocation[]): Task<void> {
  checkGiven(invocations);
  const liftedAbove = depthOfBypass(invocations);
  let isIncomplete = false;
  for (const invocation of invocations) {
    const [unmet] = unmetRequirements(invocation, invocations);
    if (unmet && invocation.command.depth >= liftedAbove) throw new ProblemFound(unmet);
    if (unmet) isIncomplete = true;
  }
  // A command's `Validation` may rely on the required arguments, so it is skipped where a bypass has left one unset.
  for (const invocation of invocations) {
    if (isIncomplete && invocation.command.depth < liftedAbove) continue;
    for (const validation of invocation.command.validations) yield* validate(invocation, validation);
  }
}

/** Checks the number of values of each given argument, and its conflicts. */
export function checkGiven(invocations: readonly Invocation[]): void {
  for (const invocation of invocations) {
    const { rivals, forbidsValues } = invocation.command.rules;
    const mayConflict = rivals.size + forbidsValues.size > 0;
    for (const argument of invocation.command.arguments) {
      const given = invocation.givenFor(argument);
      if (!given) continue;
      const { values, origin } = given;
      const isBareName = values === 0 && origin.source === 'argv';
      const isEmptiedList = values === 0 && argument.spec.min === undefined && !argument.required;
      const hasTotalBounds = !argument.boundsPerUse && argument.kind !== 'key';
      if (values !== undefined && hasTotalBounds && !isBareName && !isEmptiedList)
        checkCount(argument, values, origin, argument.spec.merge ? mergedSharesOf(invocation, argument) : []);
      const broken = mayConflict ? brokenConflict(invocation, argument) : undefined;
      if (broken) throw new ProblemFound(broken);
    }
  }
}

/** `BypassRequired` has lifted the requirements of the commands above this depth. */
export function depthOfBypass(invocations: readonly Invocation[]): number {
  const isUsedIn = (invocation: Invocation): boolean =>
    invocation.command.arguments.some((argument) => argument.spec.bypassRequired && invocation.isUsed(argument));
  return invocations.some(isUsedIn)
    ? Infinity
    : invocations.findLastIndex(({ command }) => command.spec.bypassRequired);
}

/** All that a command still lacks, in the order in which it is reported. */
export function unmetRequirements(invocation: Invocation, invocations: readonly Invocation[]): Problem[] {
  const { command } = invocation;
  const isMissing = (argument: Argument): boolean =>
    argument.required &&
    !invocation.givenFor(argument) &&
    !usedRival(invocation, argument) &&
    !hasFoundFile(invocation, argument);
  const missing = command.arguments.filter(isMissing);
  const unmet = hasRequirementRules(command) ? unmetRules(invocation) : [];
  if (isNonEmpty(missing)) unmet.unshift({ kind: 'missing-arguments', missing });
  if (invocation === invocations.at(-1) && command.subcommands?.required)
    unmet.push({ kind: 'missing-command', command });
  return unmet;
}

/** Whether the argument holds the path of a config file that its explorer has found. */
export const hasFoundFile = (invocation: Invocation, argument: Argument): boolean =>
  Boolean(argument.spec.configFile?.explorer && invocation.valueAt(argument));

function* validate(invocation: Invocation, validation: Invocation['command']['validations'][number]): Task<void> {
  const { command } = invocation;
  let refusal;
  try {
    const verdict = validation.check(invocation.instanceAt(validation));
    refusal = yield* awaited(verdict, classNameOf(command.class), 'its Validation()');
  } catch (error) {
    throw passesThrough(error)
      ? error
      : new ProblemFound({ kind: 'invalid-command', command, refusal: error, wasThrown: true });
  }
  if (typeof refusal === 'function') refuse(classNameOf(command.class), RETURNED_FUNCTION);
  if (refusal === false || typeof refusal === 'string')
    throw new ProblemFound({ kind: 'invalid-command', command, refusal, wasThrown: false });
}
