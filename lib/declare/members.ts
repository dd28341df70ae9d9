// The field decorators that are not arguments themselves.
import { chains, draftOf, listed } from './chain';
import { isMemberDecoration, recordMember } from './dialects';
import type { ConfigFileDecorator, IncludeDecorator, SubCommandsDecorator } from './member-types';
import type { Class, DefaultCommand, MemberSpec, SubCommandEntry, SubCommandsSpec } from './specs';
import type { ConfigFileOptions } from './steps';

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
export function Default<Instance extends object>(command: Class<Instance>): DefaultCommand<Instance> {
  return { default: command };
}

function recorder(spec: MemberSpec): (...args: unknown[]) => void {
  return (...args) => recordMember(draftOf(spec), args);
}

/** Gives the field an instance of `included`, whose arguments join this command. */
export function Include<Instance extends object>(included: Class<Instance>): IncludeDecorator<Instance> {
  return recorder({ kind: 'include', included });
}

/** Marks the argument that holds a config file's path. On its own it also makes the field a named argument. */
export function ConfigFile(options: ConfigFileOptions = {}): ConfigFileDecorator {
  return recorder({ kind: 'configFile', options });
}
