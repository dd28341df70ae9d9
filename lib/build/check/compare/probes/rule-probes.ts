// Lines that give one or two of the arguments that the rules of a command name.
import type { Argument, Command } from '../../../../model/model';
import { isSameData } from '../../interface/stored-values';
import { storedCommandOf } from '../../replica/replica';
import { hasArgumentChanged, hasCommandChanged } from './changes';
import { type ProbeContext, usesForRules, type Words } from './words';

export function* ruleProbes(context: ProbeContext): Generator<Words> {
  const { command, counterparts, samples } = context;
  if (!hasCommandChanged(command, counterparts)) return;
  const heir = counterparts.lastCommand(command);
  const [before, after] = [
    ruledIn(command),
    new Set([heir, counterparts.command(command) ?? heir].flatMap((each) => [...ruledIn(each)])),
  ];
  const ruled = command.arguments.filter(
    (each) => before.has(each) || after.has(counterparts.argument(each, command) ?? each),
  );
  const uses = new Map(ruled.map((argument) => [argument, usesForRules(argument, command, samples)]));
  for (const all of uses.values()) yield* all;
  const haveGroupsChanged = !isSameData(storedCommandOf(command).groups, storedCommandOf(heir).groups);
  const changed = ruled.filter(
    (argument) => hasArgumentChanged(argument, context) || (haveGroupsChanged && isInGroup(argument, command)),
  );
  for (const one of changed)
    for (const other of ruled.filter((each) => each !== one))
      for (const first of uses.get(one) ?? [])
        for (const second of uses.get(other) ?? []) yield* [first.concat(second), second.concat(first)];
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
