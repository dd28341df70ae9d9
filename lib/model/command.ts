import type { Settings } from '../contract/config';
import { refuse } from '../contract/errors';
import type { ClassEntry, SubCommandEntry } from '../declare/specs';
import { scriptPath } from '../host/process';
import { buildArgument, builtInArgument, type Site } from './argument';
import { classNameOf, makerOf } from './instances';
import { type DeclaredArgument, type Members, membersOf, noMembers } from './members';
import {
  type Argument,
  type Command,
  type CommandHead,
  lineage,
  pathOf,
  type Rules,
  type Slot,
  wholeTree,
} from './model';
import { nameTable } from './names';
import { positionsOf } from './positions';
import { headOf, subCommandsOf } from './subcommands';
import { checkVariables } from './variables';
import { rulesOf } from './rules';
import { parentLinkOf } from './parents';
import { isNameTaken } from './outline';

/** The root of `CLI([A, B])`, which the program never sees. */
export class ListRoot {
  command: object | undefined;
}

/** Builds and checks the root command. Its subcommands are built when they are first entered. */
export function buildRoot(program: ClassEntry | readonly SubCommandEntry[], settings: Settings): Command {
  const isList = Array.isArray(program);
  const maker = makerOf(isList ? ListRoot : program);
  if (!maker) refuse('CLI()', 'its first parameter must be a class or a list of classes.');
  const members = isList ? listMembers(program) : membersOf(maker, settings, false);
  const root = buildCommand(headOf(maker, scriptName), members, undefined, settings, false);
  if (settings.completionCommand && root.subcommands?.find('completion')) {
    refuse(root.subcommands.place, "completionCommand takes the name 'completion'. Rename that subcommand.");
  }
  return root;
}

/** Builds, and so checks, every command. */
export function checkTree(root: Command): void {
  checkVariables(wholeTree(root));
}

const NONE = new Map<never, never>();
export const NO_RULES: Rules = {
  groups: [],
  requires: NONE,
  rivals: NONE,
  implies: NONE,
  requiresValues: NONE,
  forbidsValues: NONE,
};

const hasRule = ({ groups, spec }: DeclaredArgument): boolean =>
  groups.length > 0 || Boolean(spec.requires ?? spec.conflicts ?? spec.implies);

const scriptName = (): string => scriptPath().replace(/^.*[\\/]|\.[cm]?[jt]sx?$/g, '');

function listMembers(entries: readonly SubCommandEntry[]): Members {
  const spec = { kind: 'subcommands', entries, required: true } as const;
  return { ...noMembers(), subcommands: [{ holder: 0, field: 'command', place: 'CLI([...])', spec }] };
}

function buildCommand(
  head: CommandHead,
  members: Members,
  parent: Command | undefined,
  settings: Settings,
  asSketch: boolean,
): Command {
  const site: Site = {
    settings,
    path: parent ? [...pathOf(parent), head.name] : [],
    isTaken: (text, by) => isNameTaken(text, by, members, parent, settings),
  };
  const all = members.arguments.map((declared, index) => buildArgument(declared, index, site));
  const declared = atMostOne(members.subcommands, 'SubCommands');
  const configFile = atMostOne(
    all.filter((argument) => argument.spec.configFile),
    'ConfigFile',
  );

  const command: Command = {
    ...head,
    settings,
    parent,
    depth: site.path.length,
    inclusions: members.inclusions,
    samples: members.samples,
    isSketch: asSketch && (parent?.isSketch || [head, ...members.inclusions].some(({ injected }) => injected)),
    parents: members.parents.map((each) => parentLinkOf(each, members.samples, parent)),
    hooks: members.hooks,
    policy: head.spec.unknownArguments ?? parent?.policy ?? settings.unknownArguments,
    arguments: all,
    names: nameTable(all, builtInsOf(head, parent, site), parent, settings),
    positions: positionsOf(all),
    trailing: atMostOne(
      all.filter((argument) => argument.kind === 'trailing'),
      'TrailingArguments',
    ),
    subcommands:
      declared && subCommandsOf(declared, settings, (child, sketch) => buildChild(child, command, declared, sketch)),
    rules: members.arguments.some(hasRule) ? rulesOf(members, all) : NO_RULES,
    validations: members.validations,
    configFile,
    hasCallbacks: all.some(({ method }) => method),
    hasVariables: all.some(({ variables }) => variables.length > 0),
    hasDeprecation: [head, ...all].some(({ spec }) => spec.deprecated !== undefined),
    required: all.filter(({ required }) => required),
  };
  if (settings.envPrefix !== undefined) checkVariables(lineage(command));
  return command;
}

function buildChild(child: CommandHead, parent: Command, { place }: Slot, asSketch: boolean): Command {
  if (lineage(parent).some((above) => above.class === child.class)) {
    refuse(place, `${classNameOf(child.class)} is a subcommand of itself. Remove it from the list.`);
  }
  return buildCommand(child, membersOf(child, parent.settings, asSketch), parent, parent.settings, asSketch);
}

function builtInsOf(head: CommandHead, parent: Command | undefined, site: Site): Argument[] {
  const builtIns = site.settings.addHelpArgument ? [builtInArgument('help', ['h', 'help'], 'help', site)] : [];
  const versioned = [...(parent ? lineage(parent) : []), head].findLast(({ spec }) => spec.version !== undefined);
  if (!versioned) return builtIns;
  const names = versioned.spec.versionNames?.length ? versioned.spec.versionNames : ['version'];
  return [builtInArgument('version', names, classNameOf(versioned.class), site), ...builtIns];
}

function atMostOne<Item extends { readonly place: string }>(
  [first, second]: readonly Item[],
  decorator: string,
): Item | undefined {
  if (first && second) {
    refuse(second.place, `a command has one ${decorator} field, and ${first.place} is one already. Remove one.`);
  }
  return first;
}
