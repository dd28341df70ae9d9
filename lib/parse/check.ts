// Checks the filled commands, and stops at the first thing that is wrong.
import { DefinitionError } from '../contract/errors';
import { isNonEmpty } from '../contract/lists';
import type { Argument } from '../model/model';
import { NotSynchronous, synchronous } from '../values/converter';
import { checkCount } from './apply-input';
import type { Given, Invocation } from './invocation';
import { ProblemFound, type Problem } from './problem';
import { brokenConflict, unmetRule, usedRival } from './rules';

export function check(invocations: readonly Invocation[]): void {
  /** Requirements are lifted for the commands above this depth. */
  let liftedAbove = 0;
  for (const invocation of invocations) {
    const { command } = invocation;
    if (command.spec.bypassRequired) liftedAbove = Math.max(liftedAbove, command.depth);
    for (const argument of command.arguments) {
      const given = invocation.givenFor(argument);
      if (!given) continue;
      checkGiven(invocation, argument, given);
      if (argument.spec.bypassRequired && !given.isOff) liftedAbove = Infinity;
    }
  }
  let isIncomplete = false;
  for (const invocation of invocations) {
    const unmet = unmetRequirement(invocation, invocation === invocations[invocations.length - 1]);
    if (unmet && invocation.command.depth >= liftedAbove) throw new ProblemFound(unmet);
    if (unmet) isIncomplete = true;
  }
  // A command's `Validation` may rely on the required arguments, so it is skipped where a bypass has left one unset.
  for (const invocation of invocations) {
    if (!isIncomplete || invocation.command.depth >= liftedAbove) validate(invocation);
  }
}

function checkGiven(invocation: Invocation, argument: Argument, { values, origin }: Given): void {
  const isBareName = values === 0 && origin.source === 'argv';
  const isEmptiedList = values === 0 && argument.spec.min === undefined && !argument.required;
  if (values !== undefined && !argument.boundsPerUse && !isBareName && !isEmptiedList)
    checkCount(argument, values, origin);
  const broken = brokenConflict(invocation, argument);
  if (broken) throw new ProblemFound(broken);
}

function unmetRequirement(invocation: Invocation, deepest: boolean): Problem | undefined {
  const { command } = invocation;
  const missing = command.arguments.filter(
    (argument) => argument.required && !invocation.givenFor(argument) && !usedRival(invocation, argument),
  );
  if (isNonEmpty(missing)) return { kind: 'missing-arguments', missing };
  return (
    unmetRule(invocation) ??
    (deepest && command.subcommands?.required ? { kind: 'missing-command', command } : undefined)
  );
}

function validate(invocation: Invocation): void {
  const { command } = invocation;
  for (const validation of command.validations) {
    let refusal;
    try {
      refusal = synchronous(validation.check(invocation.instanceAt(validation)));
    } catch (error) {
      if (error instanceof DefinitionError) throw error;
      if (error instanceof NotSynchronous) throw new ProblemFound({ kind: 'async-validation', command });
      throw new ProblemFound({ kind: 'invalid-command', command, refusal: error, wasThrown: true });
    }
    if (refusal === false || typeof refusal === 'string')
      throw new ProblemFound({ kind: 'invalid-command', command, refusal, wasThrown: false });
  }
}
