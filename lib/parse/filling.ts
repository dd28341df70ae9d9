// The instances that one parse fills, and what it has stored in them.
import { include } from '../model/members';
import type { Argument, Command } from '../model/model';

/** Where an argument's value came from. */
export type Source = 'argv' | 'env' | 'config' | 'default';

export interface Origin {
  readonly source: Exclude<Source, 'default'>;
  /** For messages, such as "environment variable TOOL_JOBS". */
  readonly description?: string;
}

export const COMMAND_LINE: Origin = { source: 'argv' };

/** What has been given for one argument. */
export interface Given {
  readonly origin: Origin;
  uses: number;
  values: number;
  /** The last value stored was `false`, so the argument counts for no rule. */
  off: boolean;
  /** The list or map that has replaced the initializer. */
  collection: unknown[] | Map<string, unknown> | undefined;
}

export type Fields = Record<string, unknown>;

/** One invoked command. */
export interface Filling {
  readonly command: Command;
  /** Its instance, then those of its included classes. */
  readonly holders: readonly Fields[];
  /** By the index of the argument. */
  readonly given: (Given | undefined)[];
}

export function startFilling(command: Command, parent: Filling | undefined, into: object | undefined): Filling {
  const holders = [(into ?? new command.class()) as Fields];
  for (const inclusion of command.inclusions) holders.push(include(holders[inclusion.holder]!, inclusion) as Fields);
  if (parent) {
    const { holder, field } = parent.command.subcommands!;
    parent.holders[holder]![field] = holders[0];
  }
  return { command, holders, given: new Array<Given | undefined>(command.arguments.length) };
}

/** Whether the argument counts as used in a rule. */
export function isUsed({ given }: Filling, argument: Argument): boolean {
  return given[argument.index]?.off === false;
}

/** Whether a source that was read earlier has given the argument, or one that conflicts with it. */
export function isOutranked(filling: Filling, argument: Argument, isEarlier: (origin: Origin) => boolean): boolean {
  const outranks = (rival: Argument): boolean =>
    isUsed(filling, rival) && isEarlier(filling.given[rival.index]!.origin);
  return (
    filling.given[argument.index] !== undefined || (filling.command.rules.rivals.get(argument)?.some(outranks) ?? false)
  );
}
