// The messages for broken rules.
import { UsageError } from '../errors';
import type { Argument, Command, Group, SubCommand } from '../model/model';
import type { Filling } from '../parse/filling';
import { sentenceList, shortList } from './echo';
import { mention } from './value-errors';

const mentionAll = (all: readonly Argument[], conjunction: 'and' | 'or'): string =>
  sentenceList(
    all.map((argument) => mention(argument)),
    conjunction,
  );

const mentionGiven = ({ given }: Filling, argument: Argument): string =>
  mention(argument, given[argument.index]?.origin);

export function missingArguments(missing: readonly Argument[]): UsageError {
  const names = missing.map(
    (argument) => mention(argument) + (argument.spec.env ? ` (or set ${argument.spec.env})` : ''),
  );
  const message = `Missing required argument${missing.length > 1 ? 's' : ''} ${sentenceList(names, 'and')}.`;
  return new UsageError(message, { code: 'missing-argument', argument: missing[0]!.label });
}

export function missingMember({ spec, members }: Group): UsageError {
  const visible = members.filter((member) => !member.spec.hidden);
  const message = `${spec.exclusive ? 'One' : 'At least one'} of ${mentionAll(visible.length > 0 ? visible : members, 'or')} is required.`;
  return new UsageError(message, { code: 'missing-argument', argument: members[0]!.label });
}

export function missingDependency(filling: Filling, argument: Argument, absent: readonly Argument[]): UsageError {
  const message = `Argument ${mentionGiven(filling, argument)} requires ${mentionAll(absent, 'and')}.`;
  return new UsageError(message, { code: 'missing-dependency', argument: argument.label });
}

export function conflict(filling: Filling, argument: Argument, rival: Argument): UsageError {
  const message = `Argument ${mentionGiven(filling, argument)} cannot be used with ${mentionGiven(filling, rival)}.`;
  return new UsageError(message, { code: 'conflict', argument: argument.label });
}

export function missingCommand(command: Command): UsageError {
  return new UsageError(`A command is required.${commandList(command)}`, { code: 'missing-command' });
}

export function invalidCommand(command: Command, message: string | undefined, cause?: unknown): UsageError {
  if (cause instanceof UsageError) return cause;
  return new UsageError(message ?? `Invalid arguments for command '${command.name}'.`, {
    code: 'invalid-command',
    cause,
  });
}

export const visibleCommands = (command: Command): SubCommand[] =>
  command.subcommands?.list.filter(({ spec }) => !spec.hidden) ?? [];

export function commandList(command: Command): string {
  const names = visibleCommands(command).map(({ name }) => name);
  return names.length > 0 ? `\nAvailable commands: ${shortList(names, 20).join(', ')}` : '';
}
