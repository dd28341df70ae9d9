// The classes whose instances a replica's command fills.
import { copyOf } from '../../../contract/plain-data';
import type { Class } from '../../../declare/records/specs';
import type { Invocation } from '../../../parse/bind/invocation';
import type { Argument, Command } from '../../../model/model';
import type { StoredCommand } from '../interface/format';
import { valueFrom } from '../interface/stored-values';

/** The fields that rules name, but that are no arguments, have an instance of their own after all others. */
export const instanceOfPlainFields = (all: readonly Argument[]): number =>
  all.reduce((last, { instanceIndex }) => Math.max(last, instanceIndex), 0) + 1;

/** The stand-in of a callback, which keeps the value of each call. */
type Callback = ((value?: unknown) => unknown) & { readonly calls: unknown[] };

function newCallback(): Callback {
  const calls: unknown[] = [];
  return Object.assign((value?: unknown) => calls.push(value), { calls });
}

/** What a line has given the argument's field, or its callback. */
export function receivedBy(argument: Argument, invocation: Invocation): unknown {
  const value = invocation.valueAt(argument);
  return argument.method ? (value as Callback).calls : value;
}

export function replicaFields(stored: StoredCommand, all: readonly Argument[]): Pick<Command, 'class' | 'inclusions'> {
  const plainFields = stored.arguments
    .flatMap(({ requiresValues = [], forbidsValues = [] }) => [...requiresValues, ...forbidsValues])
    .flatMap((setting) => ('field' in setting && setting.holdsAtStart ? setting : []));
  const last = instanceOfPlainFields(all);
  const classAt = (index: number): Class =>
    class {
      [field: string]: unknown;

      constructor() {
        for (const { instanceIndex, field, method, initial } of all)
          if (instanceIndex === index) this[field] = method ? newCallback() : copyOf(initial);
        if (index === last) for (const { field, value } of plainFields) this[field] = valueFrom(value);
      }
    };
  const inclusions = Array.from({ length: last }, (_, at) => ({
    instanceIndex: 0,
    field: `~included ${at}`,
    place: '',
    class: classAt(at + 1),
    injected: false,
  }));
  return { class: classAt(0), inclusions };
}
