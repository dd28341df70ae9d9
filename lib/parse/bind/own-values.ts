// Calls the `initial` of defined types, so that no two parses share a value that the author has declared.
import { isObject } from '../../contract/plain-data';
import { mapItems } from '../../model/arguments/items';
import { type Argument, hasInitialHook } from '../../model/model';
import { failStep, useFor } from '../steps/current-use';
import { isGivenOrChanged } from './callbacks';
import type { Invocation } from './invocation';
import { COMMAND_LINE } from './origin';

export function giveOwnValues(invocation: Invocation): void {
  for (const argument of invocation.command.arguments.filter(hasInitialHook)) {
    try {
      giveOwnValue(invocation, argument);
    } catch (thrown) {
      failStep(useFor(invocation, { argument, origin: COMMAND_LINE, name: argument.label, values: [] }), thrown);
    }
  }
}

function giveOwnValue(invocation: Invocation, argument: Argument): void {
  const { command, run } = invocation;
  const { negation, noValue } = argument.spec;
  const initializerStays = !isGivenOrChanged(invocation, argument);
  // An instance that a modifier stores, as in `AllowNoValue(InputFile.stdin)`, is shared just as an initializer is.
  const implied = [...command.rules.implies.values()].flat().map(({ value }) => value);
  const declared = new Set<unknown>([noValue?.value]);
  for (const value of [argument.initial, noValue?.value, negation?.value, ...implied])
    mapItems(argument, value, (item) => declared.add(item));
  let hasChanged = false;
  const own = mapItems(argument, invocation.valueAt(argument), (item, { definition }) => {
    const isShared = isObject(item)
      ? initializerStays || declared.has(item)
      : initializerStays && item !== negation?.value;
    if (!definition?.initial || !isShared || item === undefined || item === null) return item;
    hasChanged = true;
    return definition.initial(item, command.settings, run, {
      isSecret: argument.spec.secret === true,
      isDefault: initializerStays,
    });
  });
  if (hasChanged) invocation.setValue(argument, own);
}
