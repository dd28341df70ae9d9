// Checks the filled commands, and halts at the first thing that is wrong.
import { DefinitionError } from '../contract/errors';
import { isNonEmpty } from '../contract/lists';
import type { Argument } from '../model/model';
import { NotSynchronous, synchronous } from '../values/converter';
import { type Filling, type Given, holderOf } from './filling';
import { Halt, type Problem } from './problem';
import { brokenConflict, unmetRule, usedRival } from './rules';
import { checkCount } from './steps';

export function check(fillings: readonly Filling[]): void {
  /** Requirements are lifted for the commands above this depth. */
  let liftedAbove = 0;
  for (const filling of fillings) {
    const { command } = filling;
    if (command.spec.bypassRequired) liftedAbove = Math.max(liftedAbove, command.depth);
    for (const argument of command.arguments) {
      const given = filling.given[argument.index];
      if (!given) continue;
      checkGiven(filling, argument, given);
      if (argument.spec.bypassRequired && !given.off) liftedAbove = Infinity;
    }
  }
  let isIncomplete = false;
  for (const filling of fillings) {
    const unmet = unmetRequirement(filling, filling === fillings[fillings.length - 1]);
    if (unmet && filling.command.depth >= liftedAbove) throw new Halt(unmet);
    if (unmet) isIncomplete = true;
  }
  // A command's validation may count on what is required being there.
  for (const filling of fillings) {
    if (filling.command.validations.length > 0 && (!isIncomplete || filling.command.depth >= liftedAbove))
      validate(filling);
  }
}

function checkGiven(filling: Filling, argument: Argument, { values, origin }: Given): void {
  const stoodIn = values === 0 && origin.source === 'argv';
  const emptied = values === 0 && argument.spec.min === undefined && !argument.required;
  if (values !== undefined && !argument.boundsPerUse && !stoodIn && !emptied) checkCount(argument, values, origin);
  const broken = brokenConflict(filling, argument);
  if (broken) throw new Halt(broken);
}

function unmetRequirement(filling: Filling, deepest: boolean): Problem | undefined {
  const { command, given } = filling;
  const missing = command.required.filter((argument) => !given[argument.index] && !usedRival(filling, argument));
  if (isNonEmpty(missing)) return { kind: 'missing-arguments', missing };
  return (
    unmetRule(filling) ?? (deepest && command.subcommands?.required ? { kind: 'missing-command', command } : undefined)
  );
}

function validate(filling: Filling): void {
  const { command } = filling;
  for (const validation of command.validations) {
    let refusal;
    try {
      refusal = synchronous(validation.check(holderOf(filling, validation)));
    } catch (error) {
      if (error instanceof DefinitionError) throw error;
      if (error instanceof NotSynchronous) throw new Halt({ kind: 'async-validation', command });
      throw new Halt({ kind: 'invalid-command', command, refusal: error, wasThrown: true });
    }
    if (refusal === false || typeof refusal === 'string')
      throw new Halt({ kind: 'invalid-command', command, refusal, wasThrown: false });
  }
}
