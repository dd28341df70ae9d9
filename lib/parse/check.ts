// Checks the filled commands against their rules, and throws the first that is broken.
import { DefinitionError, messageOf, refuse, type UsageError } from '../errors';
import type { Argument, Group } from '../model/model';
import {
  conflict,
  invalidCommand,
  missingArguments,
  missingCommand,
  missingDependency,
  missingMember,
} from '../output/rule-errors';
import { NotSynchronous, synchronous } from '../values/converter';
import { type Filling, isUsed } from './filling';
import { checkCount } from './steps';

export function check(fillings: readonly Filling[]): void {
  let bypassed = false;
  for (const filling of fillings) {
    for (const argument of filling.command.arguments) {
      if (!filling.given[argument.index]) continue;
      checkGiven(filling, argument);
      if (argument.spec.bypassRequired && isUsed(filling, argument)) bypassed = true;
    }
  }
  for (const filling of fillings) {
    const unmet = unmetRequirement(filling, filling === fillings[fillings.length - 1]);
    if (unmet && !bypassed) throw unmet;
    // A command's validation may count on what is required being there.
    if (unmet) return;
  }
  for (const filling of fillings) validate(filling);
}

function checkGiven(filling: Filling, argument: Argument): void {
  const { values, origin } = filling.given[argument.index]!;
  const stoodIn = values === 0 && origin.source === 'argv';
  const emptied = values === 0 && argument.spec.min === undefined && !argument.required;
  if (!argument.boundsPerUse && !stoodIn && !emptied) checkCount(argument, values, origin);
  const { rivals } = filling.command.rules;
  if (rivals.size === 0 || !isUsed(filling, argument)) return;
  const rival = rivals.get(argument)?.find((other) => isUsed(filling, other));
  if (rival) throw conflict(filling, argument, rival);
}

function unmetRequirement(filling: Filling, deepest: boolean): UsageError | undefined {
  const { command, given } = filling;
  const { groups, requires } = command.rules;
  let missing: Argument[] | undefined;
  for (const argument of command.arguments) {
    if (argument.required && !given[argument.index] && !isExcused(filling, argument)) (missing ??= []).push(argument);
  }
  if (missing) return missingArguments(missing);
  for (const group of groups) {
    const unmet = unmetGroup(filling, group);
    if (unmet) return unmet;
  }
  for (const [argument, needed] of requires) {
    const absent = isUsed(filling, argument) ? needed.filter((other) => !isUsed(filling, other)) : [];
    if (absent.length > 0) return missingDependency(filling, argument, absent);
  }
  return deepest && command.subcommands?.required ? missingCommand(command) : undefined;
}

/** Once one member of an exclusive group is used, the others are no longer required. */
function isExcused(filling: Filling, argument: Argument): boolean {
  return filling.command.rules.groups.some(
    ({ spec, members }) =>
      spec.exclusive && members.includes(argument) && members.some((member) => isUsed(filling, member)),
  );
}

function unmetGroup(filling: Filling, group: Group): UsageError | undefined {
  const { spec, members } = group;
  const used = members.find((member) => isUsed(filling, member));
  if (!used && !spec.required) return undefined;
  if (!used) return spec.together ? missingArguments(members) : missingMember(group);
  const absent = spec.together ? members.filter((member) => !isUsed(filling, member)) : [];
  return absent.length > 0 ? missingDependency(filling, used, absent) : undefined;
}

function validate({ command, holders }: Filling): void {
  for (const { holder, check } of command.validations) {
    let verdict;
    try {
      verdict = synchronous(check(holders[holder]!));
    } catch (error) {
      if (error instanceof NotSynchronous) {
        refuse(
          command.class.name,
          'its Validation() is async, but parsing is synchronous. Do that check in the handler.',
        );
      }
      throw error instanceof DefinitionError ? error : invalidCommand(command, messageOf(error), error);
    }
    if (verdict === false || typeof verdict === 'string') throw invalidCommand(command, verdict || undefined);
  }
}
