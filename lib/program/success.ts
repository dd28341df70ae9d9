import { refuse } from '../contract/errors';
import { itemAt } from '../contract/lists';
import type { ParseSuccess } from '../contract/result';
import { ListRoot } from '../model/command';
import type { Given, Invocation } from '../parse/bind/invocation';
import type { Origin } from '../parse/bind/origin';
import type { Outcome } from '../parse/parse';
import { formatOf } from './output/choose-format';

/** The signal that stops the run; undefined where nothing can. */
export type FindSignal = () => AbortSignal | undefined;

/** The result of a line that was understood. */
export function success<Args>(
  outcome: Outcome,
  warnings: string[],
  findSignal: FindSignal | undefined,
): ParseSuccess<Args> {
  const { invocations, scan } = outcome;
  const commands: object[] = [];
  const path: string[] = [];
  for (const { command, instances } of invocations) {
    if (command.class !== ListRoot) commands.push(itemAt(instances, 0));
    if (command.parent) path.push(command.name);
  }
  const count = (instance: object, field: string): number => {
    const given = givenFor(invocations, instance, field);
    return given?.origin.source === 'argv' ? given.uses : 0;
  };
  const result: Omit<ParseSuccess<Args>, 'signal'> = {
    status: 'ok',
    args: commands[0] as Args,
    unrecognized: scan.unrecognized,
    warnings,
    path,
    commands,
    command: commands[commands.length - 1] as object,
    isSet: (instance, field) => count(instance, field) > 0,
    count,
    sourceOf: (instance, field) => givenFor(invocations, instance, field)?.origin.source ?? 'default',
    originOf: (instance, field) => publicOrigin(givenFor(invocations, instance, field)?.origin),
    hasColors(stream = 'stdout') {
      if (stream !== 'stdout' && stream !== 'stderr') refuse('hasColors()', "it takes 'stdout' or 'stderr'.");
      return formatOf(outcome).hasColors(stream);
    },
  };
  if (findSignal) signalFinders.set(result, findSignal);
  return Object.defineProperty(result, 'signal', SIGNAL_PROPERTY) as ParseSuccess<Args>;
}

function publicOrigin(origin: Origin | undefined): ReturnType<ParseSuccess<unknown>['originOf']> {
  if (origin?.source === 'config') return { source: 'config', file: origin.path, key: origin.key };
  if (origin?.source === 'env') return { source: 'env', variable: origin.variable };
  return { source: origin?.source ?? 'default' };
}

const signalFinders = new WeakMap<object, FindSignal>();
const signals = new WeakMap<object, AbortSignal>();

/**
 * Making a signal loads some of Node's own modules, so that is left until a handler reads it. All results share this
 * getter, because one for each result makes a warm parse about twice as slow.
 */
const SIGNAL_PROPERTY = {
  enumerable: true,
  configurable: true,
  get(this: object): AbortSignal {
    const signal = signals.get(this) ?? signalFinders.get(this)?.() ?? new AbortController().signal;
    signals.set(this, signal);
    return signal;
  },
};

function givenFor(invocations: readonly Invocation[], instance: object, field: string): Given | undefined {
  const place = `${instance.constructor.name}.${field}`;
  const invocation = invocations.find(({ instances }) => (instances as readonly object[]).includes(instance));
  if (!invocation) refuse(place, 'this instance does not belong to this result.');
  const argument = invocation.command.arguments.find(
    (each) => each.field === field && invocation.instanceAt(each) === instance,
  );
  if (!argument) refuse(place, 'this field is no argument. Name a field that is one.');
  return invocation.givenFor(argument);
}
