// The field decorators that are not arguments themselves.
import type { ConfigFileOptions } from '../contract/steps';
import { chains, draftOf, listed } from './chain';
import type { IsAny, MemberKey } from './types/field-check';
import type { CommandChain } from './types/command-types';
import type {
  AfterRunMethod,
  AsDecorator,
  BeforeRunMethod,
  ConfigFileDecorator,
  HookDecorator,
  IncludeDecorator,
  ParentDecorator,
  SubCommandsDecorator,
  Uncalled,
} from './types/member-types';
import type { EmptyCall } from './types/signature-help';
import { isMemberDecoration, checkCalled } from './records/decoration';
import { recordMember } from './records/records';
import type {
  AnyClass,
  ClassEntry,
  ConfigFileSpec,
  DefaultCommand,
  HookSpec,
  InjectedClass,
  LazyCommand,
  MemberSpec,
  SubCommandEntry,
  SubCommandsSpec,
} from './records/specs';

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
export function Default<Instance extends object>(
  command: ClassEntry<Instance> | LazyCommand<Instance>,
): DefaultCommand<Instance> {
  return { default: command };
}

/**
 * Marks a class whose instances the config's `create` makes, so that its constructor may take services.
 * @example SubCommands(Injected(Copy))
 */
export function Injected<Instance extends object>(injected: AnyClass<Instance>): InjectedClass<Instance> {
  return { injected };
}

/**
 * A subcommand whose class loads only when a line enters it. `head` gives its name, and its text in the parent's help.
 * @example Lazy(Command('deploy').Description('Ship it.'), async () => (await import('./deploy.js')).Deploy)
 */
export function Lazy<Instance extends Checked, Checked extends object = object>(
  head: CommandChain<Checked>,
  load: () => PromiseLike<ClassEntry<Instance>>,
): LazyCommand<Instance> {
  class LazyHead {}
  if (typeof head === 'function' && 'AllFields' in head) (head as CommandChain<LazyHead>)(LazyHead);
  return { head: LazyHead, load };
}

function recorder(spec: MemberSpec): (...args: unknown[]) => unknown {
  return (...args) => recordMember(draftOf(spec), args);
}

/**
 * Gives the field an instance of `included`, whose arguments join this command.
 * With a prefix, `--host` becomes `--from-host`, so that one class can be included several times.
 */
export function Include<Given extends unknown[]>(
  ...args: EmptyCall<Given, [included: ClassEntry, options?: { readonly prefix?: string | undefined }]>
): IncludeDecorator<never>;
// This overload only words the compile error for a missing call.
// Options of the type `any` also match this signature.
export function Include<Key extends MemberKey>(
  ...uncalled: AsDecorator<Key>
): IsAny<Key> extends true ? IncludeDecorator<never> : Uncalled<'Include'>;
export function Include<Instance extends object>(
  included: ClassEntry<Instance>,
  options?: { readonly prefix?: string | undefined },
): IncludeDecorator<Instance>;
export function Include(...args: unknown[]): unknown {
  checkCalled('Include', args);
  const [included, { prefix } = {}] = args as [ClassEntry, { readonly prefix?: string | undefined }?];
  return recorder({ kind: 'include', included, prefix });
}

/**
 * Gives the field the nearest instance of a class among the commands above and what they include.
 * In an import circle, pass `() => Class`.
 */
export function Parent<Given extends unknown[]>(
  ...args: EmptyCall<Given, [wanted: AnyClass | (() => AnyClass)]>
): ParentDecorator<never>;
// This overload only words the compile error for a missing call.
export function Parent(...uncalled: AsDecorator): Uncalled<'Parent'>;
export function Parent<Instance extends object>(
  wanted: AnyClass<Instance> | InjectedClass<Instance> | (() => AnyClass<Instance>),
): ParentDecorator<Instance>;
export function Parent(...args: unknown[]): unknown {
  checkCalled('Parent', args);
  return recorder({ kind: 'parent', wanted: args[0] as AnyClass });
}

function hook<Method>(kind: HookSpec['kind']): HookDecorator<Method> {
  const record = recorder({ kind });
  return ((...args: unknown[]) => (args.length === 0 ? record : record(...args))) as HookDecorator<Method>;
}

/** On a method: `main` calls it with the result before the handler or `run`, root command first. */
export const BeforeRun = hook<BeforeRunMethod>('before');

/**
 * On a method: `main` calls it with the result and a `RunEnd` after the handler, also after a throw, root command last.
 */
export const AfterRun = hook<AfterRunMethod>('after');

/**
 * Marks the argument that holds a config file's path. On its own it also makes the field a named argument. Of several in
 * one command, each file beats those that are declared before it.
 */
export function ConfigFile<Given extends unknown[]>(
  ...args: EmptyCall<Given, [options?: ConfigFileOptions]>
): ConfigFileDecorator;
// This overload only words the compile error for a missing call.
export function ConfigFile(...uncalled: AsDecorator): Uncalled<'ConfigFile'>;
export function ConfigFile(options?: ConfigFileOptions): ConfigFileDecorator;
export function ConfigFile(...args: unknown[]): unknown {
  checkCalled('ConfigFile', args);
  const [options = {}] = args as [ConfigFileOptions?];
  return chains({}, isMemberDecoration, recordMember<ConfigFileSpec>)({ kind: 'configFile', options });
}
