// Lines that give one or two of the arguments that the rules of a command name.
import { type Argument, type Command, lineage } from '../../../../model/model';
import { isSameData } from '../../interface/stored-values';
import { storedCommandOf } from '../../replica/replica';
import { hasArgumentChanged, hasCommandChanged } from './changes';
import { type ProbeContext, usesForRules, type Words } from './words';

export function* ruleProbes(context: ProbeContext): Generator<Words> {
  const { command, samples } = context;
  const uses = new Map(ruledArguments(context).map((argument) => [argument, usesForRules(argument, command, samples)]));
  for (const all of uses.values()) yield* all;
  for (const [one, other] of changedPairs(context))
    for (const first of uses.get(one) ?? []) for (const second of uses.get(other) ?? []) yield [...first, ...second];
}

/** The pairs of ruled arguments of which one has changed, in both orders. */
export function changedPairs(context: ProbeContext): (readonly [Argument, Argument])[] {
  const { command, counterparts } = context;
  const ruled = ruledArguments(context);
  const heir = counterparts.lastCommand(command);
  const haveGroupsChanged = !isSameData(storedCommandOf(command).groups, storedCommandOf(heir).groups);
  const isGrouped = (each: Argument): boolean =>
    isInGroup(each, command) || isInGroup(counterparts.argument(each, command) ?? each, heir);
  const changed = new Set(
    ruled.filter((each) => hasArgumentChanged(each, context) || (haveGroupsChanged && isGrouped(each))),
  );
  return ruled.flatMap((one) =>
    ruled
      .filter((other) => other !== one && (changed.has(one) || changed.has(other)))
      .map((other) => [one, other] as const),
  );
}

/** The arguments of a changed command that its old or new rules are about. */
function ruledArguments({ command, counterparts }: ProbeContext): Argument[] {
  if (!hasCommandChanged(command, counterparts)) return [];
  const ruled = new Set([command, ...lineage(counterparts.lastCommand(command))].flatMap((each) => [...ruledIn(each)]));
  return command.arguments.filter((each) => ruled.has(each) || ruled.has(counterparts.argument(each, command) ?? each));
}

const isInGroup = (argument: Argument, { rules }: Command): boolean =>
  rules.groups.some(({ members }) => members.includes(argument));

/** The arguments that have a rule, or that one names. */
function ruledIn({ rules, arguments: all }: Command): Set<Argument> {
  const { requires, rivals, implies, requiresValues, forbidsValues, groups } = rules;
  const byValue = [...implies, ...requiresValues, ...forbidsValues].flatMap(([owner, values]) => [
    owner,
    ...values.flatMap(({ argument }) => argument ?? []),
  ]);
  return new Set([
    ...[...requires, ...rivals].flatMap(([owner, others]) => [owner, ...others]),
    ...byValue,
    ...groups.flatMap(({ members }) => members),
    ...all.filter(({ spec }) => spec.bypassRequired),
  ]);
}
