import { refuse, type UsageError } from '../errors';
import { ListRoot } from '../model/command';
import type { Filling, Given, Source } from './filling';

type FieldOf<Instance> = keyof Instance extends never ? string : keyof Instance & string;

/** A line that was understood. */
export interface ParseSuccess<Args> {
  readonly status: 'ok';
  readonly args: Args;
  /** Unknown names and surplus words, under the `collect` policy. */
  readonly unrecognized: string[];
  readonly warnings: string[];
  /** The subcommands invoked, by first name. */
  readonly path: string[];
  /** The instances of the commands invoked, root first. */
  readonly commands: object[];
  /** The deepest of them. */
  readonly command: object;
  /** Whether the argument was used on the command line. Throws for a field that is no argument. */
  readonly isSet: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => boolean;
  /** How often it was used on the command line; for a positional, how many values it got there. */
  readonly count: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => number;
  readonly sourceOf: <Instance extends object>(instance: Instance, field: FieldOf<Instance>) => Source;
}

/** A line that asked for help or the version. */
export interface ParseExit {
  readonly status: 'exit';
  readonly output: string;
  readonly exitCode: 0;
}

/** A line with a mistake. */
export interface ParseFailure {
  readonly status: 'error';
  readonly error: UsageError;
  /** The error as `main` would print it. */
  readonly output: string;
  readonly exitCode: number;
}

/** What `parseArgs` returns. */
export type ParseResult<Args> = ParseSuccess<Args> | ParseExit | ParseFailure;

/** What `main` calls. A number that it returns, or resolves to, is the exit code. */
export type Handler<Args> = (args: Args, result: ParseSuccess<Args>) => unknown;

export function success<Args>(
  fillings: readonly Filling[],
  unrecognized: string[],
  warnings: string[],
): ParseSuccess<Args> {
  const commands: object[] = [];
  const path: string[] = [];
  for (const { command, holders } of fillings) {
    if (command.class !== ListRoot) commands.push(holders[0]!);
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
    command: commands[commands.length - 1]!,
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
    (each) => each.field === field && filling.holders[each.holder] === instance,
  );
  if (!argument) refuse(place, 'this field is no argument. Name a field that is one.');
  return filling.given[argument.index];
}
