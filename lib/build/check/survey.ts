// Runs in the program's process, and gathers as data all that `classargs check` needs of it.
import { helpFor, screenFor } from '../../help/help';
import { classNameOf } from '../../model/members/instances';
import { type Command, fullPath, pathOf, wholeTree } from '../../model/model';
import { COMPLETION, textOf, withProgram } from '../../model/texts';
import { completerPart } from '../built-parts';
import type { Interface } from './interface/format';
import { type ProgramFacts, recordInterface } from './interface/record';
import { idsOf } from './interface/record-argument';
import { keyOf } from './interface/keys';

export interface Survey {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly recorded: Interface;
  /** The advice of each `Deprecated`, by `keyOf`. */
  readonly deprecations: readonly (readonly [key: string, advice: string])[];
  /** `written` still has its `%(PROG)`. */
  readonly examples: readonly {
    readonly line: string;
    readonly written: string;
    readonly path: readonly string[];
    readonly className: string;
  }[];
  /** For each path that was asked for; null if there is no such command. */
  readonly helps: readonly (string | null)[];
}

const HELP_WIDTH = 80;

/** It changes the model, so the program must not run afterwards. */
export function surveyOf(root: Command, facts: ProgramFacts, helpPaths: readonly (readonly string[])[]): Survey {
  const all = wholeTree(root);
  const survey = {
    name: root.name,
    aliases: root.aliases,
    recorded: recordInterface(root, facts),
    deprecations: all.flatMap(deprecationsIn),
    examples: all.flatMap((command) =>
      (command.spec.examples ?? []).map(({ line }) => ({
        line: withProgram(line, fullPath(command)),
        written: line,
        path: pathOf(command),
        className: classNameOf(command.class),
      })),
    ),
  };
  for (const command of all)
    for (const argument of command.arguments)
      if (!facts.hasLiteralDefault(command, argument)) Object.assign(argument, { initial: undefined });
  return { ...survey, helps: helpPaths.map((path) => helpAt(root, path)) };
}

function deprecationsIn(command: Command): [string, string][] {
  const parts = [['', command] as const, ...[...idsOf(command)].map(([argument, id]) => [id, argument] as const)];
  return parts.flatMap(([id, { spec }]): [string, string][] =>
    spec.deprecated === undefined ? [] : [[keyOf(pathOf(command), id), textOf(spec.deprecated)]],
  );
}

function helpAt(root: Command, path: readonly string[]): string | null {
  if (root.settings.completionCommand && path[0] === COMPLETION.name)
    return helpAt(completerPart().completerModel(root, true), path.slice(1));
  const command = path.reduce<Command | undefined>((above, name) => above?.subcommands?.find(name)?.command(), root);
  const settings = {
    ...root.settings,
    stylingMode: 'off',
    helpWidth: HELP_WIDTH,
    stdout: { write: () => true },
  } as const;
  return command ? helpFor(command, screenFor('stdout', settings)) : null;
}
