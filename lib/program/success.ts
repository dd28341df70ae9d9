import { refuse } from '../contract/errors';
import { itemAt } from '../contract/lists';
import type { ParseSuccess } from '../contract/result';
import { ListRoot } from '../model/command';
import { type Filling, type Given, holderOf } from '../parse/filling';

/** The result of a line that was understood. */
export function success<Args>(
  fillings: readonly Filling[],
  unrecognized: string[],
  warnings: string[],
): ParseSuccess<Args> {
  const commands: object[] = [];
  const path: string[] = [];
  for (const { command, holders } of fillings) {
    if (command.class !== ListRoot) commands.push(itemAt(holders, 0));
    if (command.parent) path.push(command.name);
  }
  const count = (instance: object, field: string): number => {
    const given = givenFor(fillings, instance, field);
    return given?.origin.source === 'argv' ? given.uses : 0;
  };
  return {
    status: 'ok',
    args: commands[0] as Args,
    unrecognized,
    warnings,
    path,
    commands,
    command: commands[commands.length - 1] as object,
    isSet: (instance, field) => count(instance, field) > 0,
    count,
    sourceOf: (instance, field) => givenFor(fillings, instance, field)?.origin.source ?? 'default',
  };
}

function givenFor(fillings: readonly Filling[], instance: object, field: string): Given | undefined {
  const place = `${instance.constructor.name}.${field}`;
  const filling = fillings.find(({ holders }) => (holders as readonly object[]).includes(instance));
  if (!filling) refuse(place, 'this instance does not belong to this result.');
  const argument = filling.command.arguments.find(
    (each) => each.field === field && holderOf(filling, each) === instance,
  );
  if (!argument) refuse(place, 'this field is no argument. Name a field that is one.');
  return filling.given[argument.index];
}
