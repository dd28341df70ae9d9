// The breaking changes that no call can show, because the author's code, the machine or a file has the last word.
import type { Argument, Command } from '../../../model/model';
import type { StoredArgument, StoredCheck, StoredValue } from '../interface/format';
import { isSameData, isTagged, valueFrom, valueText } from '../interface/stored-values';
import { storedArgumentOf, storedCommandOf } from '../replica/replica';
import type { Counterparts } from './counterparts';
import type { Difference } from './difference';
import { argumentMention, commandMention } from './mentions';

/** Whether the author's functions make the two arguments' values in different ways. */
export function hasOtherOwnSteps(old: StoredArgument, now: StoredArgument): boolean {
  const stepsOf = ({ ownSteps = [], types }: StoredArgument): string[] => [
    ...ownSteps.filter((step) => step !== 'validation'),
    ...types.flatMap(({ name, definedAs = '' }, at) => (name === 'own' ? `${at} ${definedAs}` : [])),
  ];
  return !isSameData(stepsOf(old), stepsOf(now));
}

export function unseenChangesOfProgram({ old, now }: Counterparts): Difference[] {
  const [before, after] = [old.recorded, now.recorded];
  const requiresAny = before.commands.some((command) => command.arguments.some(({ required }) => required));
  const changes: Difference[] = [];
  if (before.grammar.responseFiles && !after.grammar.responseFiles)
    changes.push({ key: 'responseFiles', message: 'A word such as @file is no longer read as a response file.' });
  if (before.prompts && !after.prompts && requiresAny)
    changes.push({
      key: 'prompt',
      message: 'The setting prompt is gone, so a missing argument is not asked for.',
    });
  return changes;
}

export function unseenChangesOf(command: Command, counterparts: Counterparts): Difference[] {
  const ofArguments = command.arguments.flatMap((argument) => {
    const counterpart = counterparts.argument(argument, command);
    const change = counterpart && unseenChangeOf(storedArgumentOf(argument), storedArgumentOf(counterpart));
    const message = `${argumentMention(argument, command)} ${change}`;
    return change ? { key: message, about: [argument.place], message } : [];
  });
  const messages = [...changesOfFiles(command, counterparts), ...newValidation(command, counterparts)];
  return [...ofArguments, ...messages.map((message) => ({ key: message, message }))];
}

function unseenChangeOf(old: StoredArgument, now: StoredArgument): string | undefined {
  if (hasOtherOwnSteps(old, now))
    return 'now gets its value through other functions of yours, which this check cannot look into.';
  if (now.ownSteps?.includes('validation') && !old.ownSteps?.includes('validation'))
    return 'now has a validator of yours, which may refuse a value that worked.';
  const judgesOwnValues = old.types.some(({ name }) => name === 'own') || old.ownSteps?.includes('parseAll');
  const isStricter = (check: StoredCheck): boolean =>
    !('onText' in check && check.onText) && !old.checks?.some((each) => implies(each, check));
  if (judgesOwnValues && now.checks?.some(isStricter)) return 'now has a stricter validator.';
  const [before, after] = [old.default, now.default];
  const hasDefault = !old.required && !now.required && ![before, after].some((value) => isKind(value, 'secret'));
  if (hasDefault && isKind(before, 'computed') !== isKind(after, 'computed'))
    return `now has ${valueText(after)} as its default, and had ${valueText(before)}.`;
  return undefined;
}

const isKind = (value: StoredValue | undefined, kind: string): boolean => isTagged(value) && value.kind === kind;

/** Whether each value that passes the first check passes the second. */
export function implies(first: StoredCheck, second: StoredCheck): boolean {
  if (first.kind !== 'range' || second.kind !== 'range') return isSameData(first, second);
  const numberOf = (bound: StoredValue): number => valueFrom(bound) as number;
  return numberOf(second.min) <= numberOf(first.min) && numberOf(first.max) <= numberOf(second.max);
}

function changesOfFiles(command: Command, counterparts: Counterparts): string[] {
  const filesNow = (argument: Argument): Command | undefined => {
    for (let owner: Command | undefined = counterparts.lastCommand(command); owner; owner = owner.parent)
      if (owner.configFiles.includes(argument)) return owner;
    return undefined;
  };
  let highest = { depth: -1, index: -1 };
  return command.configFiles.flatMap((argument, at) => {
    const counterpart = counterparts.argument(argument, command);
    if (!counterpart) return [];
    const subject = argumentMention(argument, command);
    const owner = filesNow(counterpart);
    if (!owner) return `${subject} no longer names a config file.`;
    const place = { depth: owner.depth, index: owner.configFiles.indexOf(counterpart) };
    const hasSunk = place.depth < highest.depth || (place.depth === highest.depth && place.index < highest.index);
    if (!hasSunk) highest = place;
    const reader = storedCommandOf(command).configFiles?.[at]?.reader;
    const readerNow = storedCommandOf(owner).configFiles?.[place.index]?.reader;
    return [
      ...(hasSunk ? [`The config file of ${subject} no longer beats all those that it did.`] : []),
      ...(reader === 'explorer' && readerNow !== 'explorer'
        ? [`The config file of ${subject} is no longer searched for.`]
        : []),
      ...(reader === 'parse' && readerNow === 'json' ? [`The config file of ${subject} must now be JSON.`] : []),
    ];
  });
}

/** A validation that comes with new arguments is most likely about those. */
function newValidation(command: Command, counterparts: Counterparts): string[] {
  const counterpart = counterparts.command(command);
  if (!counterpart || storedCommandOf(command).hasOwnValidation || !storedCommandOf(counterpart).hasOwnValidation)
    return [];
  const kept = command.arguments.map((argument) => counterparts.argument(argument, command));
  const hasNewArguments = counterpart.arguments.some((argument) => !kept.includes(argument));
  return hasNewArguments
    ? []
    : [`${commandMention(command)} now has a Validation of yours, which may refuse a line that worked.`];
}
