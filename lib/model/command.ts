import type { Settings } from '../config';
import type { Class, SubCommandEntry } from '../declare/specs';
import { refuse } from '../errors';
import { scriptPath } from '../host';
import { buildArgument, builtInArgument } from './argument';
import { isClass, type Members, membersOf } from './members';
import { type Command, type CommandHead, lineage } from './model';
import { nameTable } from './names';
import { positionsOf } from './positions';
import { rulesOf } from './rules';
import { headOf, subCommandsOf } from './subcommands';

/** The root of `CLI([A, B])`, which the program never sees. */
export class ListRoot {
  command: object | undefined;
}

/** Builds and checks the root command. Its subcommands are built when they are first entered. */
export function buildRoot(program: Class | readonly SubCommandEntry[], settings: Settings): Command {
  const isList = Array.isArray(program);
  if (!isList && !isClass(program)) refuse('CLI()', 'its first parameter must be a class or a list of classes.');
  const head = headOf(isList ? ListRoot : program, scriptName);
  const root = buildCommand(head, isList ? listMembers(program) : membersOf(head.class), undefined, settings);
  if (settings.completionCommand && root.subcommands?.find('completion')) {
    refuse(root.subcommands.place, "completionCommand takes the name 'completion'. Rename that subcommand.");
  }
  return root;
}

const scriptName = (): string => scriptPath().replace(/^.*[\\/]|\.[cm]?[jt]sx?$/g, '');

function listMembers(entries: readonly SubCommandEntry[]): Members {
  const spec = { kind: 'subcommands', entries, required: true } as const;
  const subcommands = [{ holder: 0, field: 'command', place: 'CLI([...])', spec }];
  return { arguments: [], inclusions: [], validations: [], subcommands };
}

function buildCommand(head: CommandHead, members: Members, parent: Command | undefined, settings: Settings): Command {
  const depth = parent ? parent.depth + 1 : 0;
  const all = members.arguments.map((declared, index) => buildArgument(declared, index, depth, settings));
  const hasVersion = [head, ...(parent ? lineage(parent) : [])].some(({ spec }) => spec.version !== undefined);
  const builtIns = [
    ...(settings.addHelpArgument ? [builtInArgument('help', depth, settings)] : []),
    ...(hasVersion ? [builtInArgument('version', depth, settings)] : []),
  ];
  const declared = atMostOne(members.subcommands, 'SubCommands');
  atMostOne(
    all.filter((argument) => argument.spec.configFile),
    'ConfigFile',
  );

  function buildChild(child: CommandHead): Command {
    if (lineage(command).some((above) => above.class === child.class)) {
      refuse(declared!.place, `${child.class.name} is a subcommand of itself. Remove it from the list.`);
    }
    return buildCommand(child, membersOf(child.class), command, settings);
  }

  const command: Command = {
    ...head,
    settings,
    parent,
    depth,
    inclusions: members.inclusions,
    arguments: all,
    names: nameTable(all, builtIns, parent?.names, settings),
    positions: positionsOf(all),
    trailing: atMostOne(
      all.filter((argument) => argument.kind === 'trailing'),
      'TrailingArguments',
    ),
    subcommands: declared && subCommandsOf(declared, settings, buildChild),
    rules: rulesOf(members.arguments, all),
    validations: members.validations,
  };
  return command;
}

function atMostOne<Item extends { readonly place: string }>(
  [first, second]: readonly Item[],
  decorator: string,
): Item | undefined {
  if (second)
    refuse(second.place, `a command has one ${decorator} field, and ${first!.place} is one already. Remove one.`);
  return first;
}
