// The rules of a replica's command.
import { itemAt, type NonEmpty } from '../../../contract/lists';
import type { Argument, FieldValue, Rules } from '../../../model/model';
import type { StoredArgument, StoredCommand, StoredSetting } from '../interface/format';
import { valueFrom } from '../interface/stored-values';
import { instanceOfPlainFields } from './replica-fields';

export function argumentById(stored: StoredCommand, all: readonly Argument[]): (id: string) => Argument {
  const byId = new Map(stored.arguments.map(({ id }, at) => [id, itemAt(all, at)]));
  return (id) => {
    const argument = byId.get(id);
    if (!argument) throw new Error(`it names the argument '${[...stored.path, id].join(' ')}', but does not have it`);
    return argument;
  };
}

export function replicaRules(stored: StoredCommand, all: readonly Argument[]): Rules {
  const byId = argumentById(stored, all);

  function fieldValueOf(setting: StoredSetting): FieldValue {
    const value = valueFrom(setting.value);
    if ('field' in setting)
      return { instanceIndex: instanceOfPlainFields(all), field: setting.field, place: '', value, argument: undefined };
    const argument = byId(setting.argument);
    return { instanceIndex: argument.instanceIndex, field: argument.field, place: argument.place, value, argument };
  }

  const mapOf = <Item>(itemsOf: (argument: StoredArgument) => Item[] | undefined): Map<Argument, Item[]> =>
    new Map(
      stored.arguments.flatMap((argument) => {
        const items = itemsOf(argument);
        return items ? [[byId(argument.id), items] as const] : [];
      }),
    );

  return {
    requires: mapOf(({ requires }) => requires?.map(byId)),
    rivals: mapOf(({ conflicts }) => conflicts?.map(byId)),
    implies: mapOf(({ implies }) => implies?.map(fieldValueOf)),
    requiresValues: mapOf(({ requiresValues }) => requiresValues?.map(fieldValueOf)),
    forbidsValues: mapOf(({ forbidsValues }) => forbidsValues?.map(fieldValueOf)),
    groups: (stored.groups ?? []).map(({ members, together, required }) => ({
      spec: { kind: 'group', together, required },
      members: members.map(byId) as unknown as NonEmpty<Argument>,
    })),
  };
}
