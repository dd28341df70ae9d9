import type { Settings } from '../contract/config';
import { refuse } from '../contract/errors';
import type { ClassEntry, SubCommandEntry } from '../declare/records/specs';
import { scriptPath } from '../host/process';
import { buildArgument, builtInArgument } from './arguments/argument';
import { type ArgumentContext, type Members, noMembers } from './members/declared';
import { classNameOf, declaredClassOf } from './members/instances';
import { hasAllFields, membersOf } from './members/members';
import {
  type Argument,
  type Command,
  type CommandHead,
  hasInitialHook,
  type LoadedClasses,
  lineage,
  pathOf,
  type FieldAddress,
  wholeTree,
} from './model';
import { nameTable } from './arguments/name-table';
import { positionsOf } from './arguments/positions';
import { headOf } from './subcommands/subcommand-entries';
import { subCommandsOf } from './subcommands/subcommands';
import { checkVariables } from './arguments/variables';
import { rulesOf } from './arguments/rules';
import { parentLinkOf } from './members/parents';
import { isNameTaken } from './members/recorded-members';
import { type Gap, gapsWhere, lacks, NO_GAPS } from './preview';
import { refuseLeftOut } from '../contract/left-out';
import { checkConfigFile } from './arguments/config-file-checks';

declare const CLASSARGS_FILES: boolean | undefined;

/** The root command of `CLI([A, B])`. Its instance is left out of the result. */
export class ListRoot {
  command: object | undefined;
}

/** Builds and checks the root command. Its subcommands are built when they are first entered. */
export function buildRoot(program: ClassEntry | readonly SubCommandEntry[], settings: Settings): Command {
  const isList = Array.isArray(program);
  const declaredClass = declaredClassOf(isList ? ListRoot : program);
  if (!declaredClass) refuse('CLI()', 'its first parameter must be a class or a list of classes.');
  const members = isList ? listMembers(program) : membersOf(declaredClass, settings, false);
  const root = buildCommand(headOf(declaredClass, scriptName), members, undefined, settings, false);
  if (settings.completionCommand && root.subcommands?.find('completion')) {
    refuse(root.subcommands.place, "completionCommand takes the name 'completion'. Rename that subcommand.");
  }
  return root;
}

/** Builds, and so checks, every command. */
export function checkTree(root: Command): void {
  checkVariables(wholeTree(root));
}

const scriptName = (): string => scriptPath().replace(/^.*[\\/]|\.[cm]?[jt]sx?$/gi, '');

function listMembers(entries: readonly SubCommandEntry[]): Members {
  const spec = { kind: 'subcommands', entries, required: true } as const;
  return { ...noMembers(), subcommands: [{ instanceIndex: 0, field: 'command', place: 'CLI([...])', spec }] };
}

function buildCommand(
  head: CommandHead,
  members: Members,
  parent: Command | undefined,
  settings: Settings,
  asPreview: boolean,
): Command {
  const context: ArgumentContext = {
    settings,
    path: parent ? [...pathOf(parent), head.name] : [],
    isTaken: (text, by) => isNameTaken(text, by, members, parent, settings),
  };
  const all = members.arguments.map((declared, index) => buildArgument(declared, index, context));
  const declared = atMostOne(members.subcommands, 'SubCommands');
  const configFiles = all.filter((argument) => argument.spec.configFile);
  for (const configFile of configFiles) {
    if (typeof CLASSARGS_FILES === 'undefined' || CLASSARGS_FILES) checkConfigFile(configFile);
    else refuseLeftOut('files', configFile.place, 'ConfigFile()');
  }

  const loadedClasses = parent?.loadedClasses ?? (new Map() as LoadedClasses);

  const command: Command = {
    ...head,
    settings,
    loadedClasses,
    parent,
    depth: context.path.length,
    inclusions: members.inclusions,
    samples: members.samples,
    gaps: asPreview ? gapsOf(head, members, parent) : NO_GAPS,
    parents: members.parents.map((each) => parentLinkOf(each, members, parent)),
    hooks: members.hooks,
    policy: head.spec.unknownArguments ?? parent?.policy ?? settings.unknownArguments,
    arguments: all,
    names: nameTable(all, builtInsOf(head, parent, context), parent, settings),
    positions: positionsOf(all),
    readsVariables: all.some(({ variables, formerVariables }) => variables.length + formerVariables.length > 0),
    hasInitialHooks: all.some(hasInitialHook),
    hasCallbacks: all.some(({ method }) => method),
    trailing: atMostOne(
      all.filter((argument) => argument.kind === 'trailing'),
      'TrailingArguments',
    ),
    subcommands:
      declared &&
      subCommandsOf(declared, {
        settings,
        loadedClasses,
        build: (child, preview) => buildChild(child, command, declared, preview),
      }),
    rules: rulesOf(members, all),
    validations: members.validations,
    configFiles,
  };
  if (settings.envPrefix !== undefined) checkVariables(lineage(command));
  for (const argument of all) if (argument.kind === 'key') checkConfigKey(argument, command);
  return command;
}

function gapsOf(head: CommandHead, { inclusions }: Members, parent: Command | undefined): Gap[] {
  const injected = [head, ...inclusions].filter((each) => each.injected);
  return gapsWhere({
    initializer: injected.length > 0 || (parent && lacks(parent, 'initializer')),
    fields: injected.some(hasAllFields),
  });
}

/** Refuses a `ConfigKey` that no file could give. */
function checkConfigKey({ place, label }: Argument, command: Command): void {
  if (!lineage(command).some(({ configFiles }) => configFiles.length > 0))
    refuse(place, 'ConfigKey() needs a file. Add a ConfigFile() field to this command or to one above it.');
  const taker = command.arguments.find(
    ({ kind, names }) => kind === 'named' && names.some(({ text, long, listed }) => long && listed && text === label),
  );
  if (taker) refuse(place, `the key '${label}' is already taken by ${taker.place}. Rename one of them.`);
}

function buildChild(child: CommandHead, parent: Command, { place }: FieldAddress, asPreview: boolean): Command {
  if (lineage(parent).some((above) => above.class === child.class)) {
    refuse(place, `${classNameOf(child.class)} is a subcommand of itself. Remove it from the list.`);
  }
  return buildCommand(child, membersOf(child, parent.settings, asPreview), parent, parent.settings, asPreview);
}

function builtInsOf(head: CommandHead, parent: Command | undefined, context: ArgumentContext): Argument[] {
  const builtIns = context.settings.addHelpArgument ? [builtInArgument('help', ['h', 'help'], 'help', context)] : [];
  const versioned = [...(parent ? lineage(parent) : []), head].findLast(({ spec }) => spec.version !== undefined);
  if (!versioned) return builtIns;
  const names = versioned.spec.versionNames?.length ? versioned.spec.versionNames : ['version'];
  return [builtInArgument('version', names, classNameOf(versioned.class), context), ...builtIns];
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
