// What the decorators' records tell of a program's secrets. It builds no command.
import { commandAt } from '../../model/model';
import { declaredNames, type RecordedMember } from '../../model/members/recorded-members';
import { isSameCommandName } from '../../model/settings';
import type { Scan } from '../../parse/scan/scan-state';
import { allIn, type RecordedCommand, recordedTreeOf } from './recorded-commands';

export interface Secrets {
  /** The names of the secret arguments of all commands, in lower case and without dashes. */
  readonly names: readonly string[];
  /** A command's class is unknown, so `names` may lack any name. */
  readonly mayHaveAnyName: boolean;
  /** The names of all arguments, in the same form. */
  readonly allNames: readonly string[];
  /** A command that the line reaches or names has a secret. Their parents and default subcommands count too. */
  readonly areOnLine: boolean;
  /** One of those secrets is a positional, so any plain word may be its value. */
  readonly positionalOnLine: boolean;
  /** Some command has a secret positional. Its value may be on a line that has left out that command's name. */
  readonly positional: boolean;
}

/** Undefined for a program that has none. A command whose class is unknown is taken to have every kind of secret. */
export function secretsOf({ named, line }: Scan): Secrets | undefined {
  const root = commandAt(named, 0);
  const tree = recordedTreeOf(root);
  const all = allIn(tree);
  const secretsIn = (commands: readonly RecordedCommand[]): RecordedMember[] =>
    commands.flatMap(({ members = [] }) => members.filter(({ spec }) => 'secret' in spec && spec.secret));
  const mayHavePositionalSecret = (command: RecordedCommand): boolean =>
    !command.members || secretsIn([command]).some(({ spec }) => spec.kind !== 'named' && spec.kind !== 'key');
  const mayHaveAnyName = all.some(({ members }) => !members);
  if (!mayHaveAnyName && secretsIn(all).length === 0) return undefined;
  const words = [...new Set(line)];
  const onLine = reachedIn(tree, ({ names }) =>
    names.some((name) => words.some((word) => isSameCommandName(root.settings, word, name))),
  );
  const namesIn = (members: readonly RecordedMember[]): string[] => [
    ...new Set(members.flatMap(declaredNames).map((name) => name.toLowerCase())),
  ];
  return {
    names: namesIn(secretsIn(all)),
    mayHaveAnyName,
    allNames: namesIn(all.flatMap(({ members = [] }) => members)),
    areOnLine: onLine.some(({ members }) => !members) || secretsIn(onLine).some(({ spec }) => spec.kind !== 'key'),
    positionalOnLine: onLine.some(mayHavePositionalSecret),
    positional: all.some(mayHavePositionalSecret),
  };
}

/** This command, and those below it that are its default, that the line names, or that lead to one that the line names. */
function reachedIn(command: RecordedCommand, isNamed: (command: RecordedCommand) => boolean): RecordedCommand[] {
  const reached = command.subcommands.filter((each) => each.isDefault || allIn(each).some(isNamed));
  return [command, ...reached.flatMap((each) => reachedIn(each, isNamed))];
}
