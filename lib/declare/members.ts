// The field decorators that are not arguments themselves.
import type { ConfigFileOptions } from '../contract/steps';
import { chains, draftOf, listed } from './chain';
import type {
  ConfigFileDecorator,
  HookDecorator,
  IncludeDecorator,
  ParentDecorator,
  SubCommandsDecorator,
} from './member-types';
import { isMemberDecoration, recordMember } from './records';
import type {
  AnyClass,
  ClassEntry,
  ConfigFileSpec,
  DefaultCommand,
  HookSpec,
  InjectedClass,
  MemberSpec,
  SubCommandEntry,
  SubCommandsSpec,
} from './specs';

const subCommandsChain = chains<SubCommandsSpec>(
  { Required: () => ({ required: true }) },
  isMemberDecoration,
  recordMember,
);

export function subCommandsDecorator<Reflected extends boolean>(
  needsReflection: Reflected,
): SubCommandsDecorator<Reflected> {
  return subCommandsChain(
    { kind: 'subcommands', ...(needsReflection && { needsReflection }) },
    (_, ...entries: SubCommandEntry[]) => (entries.length > 0 ? { entries: listed(entries) } : {}),
  ) as SubCommandsDecorator<Reflected>;
}

/** Marks the subcommand that runs when none is named: `SubCommands(Default(List), Add)`. */
export function Default<Instance extends object>(command: ClassEntry<Instance>): DefaultCommand<Instance> {
  return { default: command };
}

/**
 * Marks a class whose instances the config's `create` makes, so that its constructor may take services.
 * @example SubCommands(Injected(Copy))
 */
export function Injected<Instance extends object>(injected: AnyClass<Instance>): InjectedClass<Instance> {
  return { injected };
}

function recorder(spec: MemberSpec): (...args: unknown[]) => unknown {
  return (...args) => recordMember(draftOf(spec), args);
}

/**
 * Gives the field an instance of `included`, whose arguments join this command.
 * With a prefix, `--host` becomes `--from-host`, so that one class can be included several times.
 */
export function Include<Instance extends object>(
  included: ClassEntry<Instance>,
  options: { readonly prefix?: string | undefined } = {},
): IncludeDecorator<Instance> {
  return recorder({ kind: 'include', included, prefix: options.prefix });
}

/**
 * Gives the field the nearest instance of a class among the commands above and what they include.
 * In an import circle, pass `() => Class`.
 */
export function Parent<Instance extends object>(
  wanted: AnyClass<Instance> | InjectedClass<Instance> | (() => AnyClass<Instance>),
): ParentDecorator<Instance> {
  return recorder({ kind: 'parent', wanted });
}

function hook(kind: HookSpec['kind']): HookDecorator {
  const record = recorder({ kind });
  return ((...args: unknown[]) => (args.length === 0 ? record : record(...args))) as HookDecorator;
}

/** On a method: `main` calls it with the result before the handler or `run`, root command first. */
export const BeforeRun = hook('before');

/** On a method: `main` calls it with the result after the handler or `run`, also after a throw, root command last. */
export const AfterRun = hook('after');

/** Marks the argument that holds a config file's path. On its own it also makes the field a named argument. */
export function ConfigFile(options: ConfigFileOptions = {}): ConfigFileDecorator {
  return chains(
    {},
    isMemberDecoration,
    recordMember<ConfigFileSpec>,
  )({ kind: 'configFile', options }) as ConfigFileDecorator;
}
