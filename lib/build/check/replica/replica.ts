// Makes a model from an interface. The real scanner, steps and rules then read lines for it, and none of the author's code runs.
import type { Settings } from '../../../contract/config';
import { itemAt } from '../../../contract/lists';
import { builtInArgument } from '../../../model/arguments/argument';
import { nameTable } from '../../../model/arguments/name-table';
import { positionsOf } from '../../../model/arguments/positions';
import type { Argument, Command, SubCommand, SubCommands } from '../../../model/model';
import { NO_GAPS } from '../../../model/preview';
import { isCaseSensitive, settingsFrom } from '../../../model/settings';
import type { Interface, StoredArgument, StoredCommand } from '../interface/format';
import { keyOf } from '../interface/keys';
import { replicaArguments } from './replica-arguments';
import { replicaFields } from './replica-fields';
import { argumentById, replicaRules } from './replica-rules';
import type { Purpose } from './replica-values';

export interface ReplicaOptions {
  /** The program's name. */
  readonly name: string;
  readonly purpose: Purpose;
  /** The advice of each `Deprecated`, by `keyOf`. */
  readonly deprecations?: ReadonlyMap<string, string>;
}

export interface Replica {
  readonly root: Command;
  readonly recorded: Interface;
}

const storedCommands = new WeakMap<Command, StoredCommand>();
const storedArguments = new WeakMap<Argument, StoredArgument>();

/** What a replica's command or argument was made from. */
export const storedCommandOf = (command: Command): StoredCommand => storedCommands.get(command) as StoredCommand;
export const storedArgumentOf = (argument: Argument): StoredArgument => storedArguments.get(argument) as StoredArgument;

/** A command is built when it is first entered. That throws if its parts do not fit each other. */
export function replicaOf(recorded: Interface, options: ReplicaOptions): Replica {
  const settings = settingsFrom({ ...recorded.grammar, env: {} });
  const byParent = commandsByParent(recorded.commands);
  const deprecationOf = (path: readonly string[], id?: string): { deprecated?: string } => {
    const deprecated = options.deprecations?.get(keyOf(path, id));
    return deprecated === undefined ? {} : { deprecated };
  };

  function build(stored: StoredCommand, parent: Command | undefined): Command {
    const { path } = stored;
    const all = replicaArguments(stored, settings, options.purpose, (id) => deprecationOf(path, id));
    const byId = argumentById(stored, all);
    const children = byParent.get(keyOf(path)) ?? [];
    const command: Command = {
      ...listingOf(stored),
      ...replicaFields(stored, all),
      injected: false,
      settings,
      loadedClasses: new Map(),
      parent,
      depth: path.length,
      samples: [],
      gaps: NO_GAPS,
      parents: [],
      hooks: [],
      policy: stored.unknownArguments ?? 'fail',
      arguments: all,
      names: nameTable(all, builtInsOf(stored, settings), parent, settings),
      positions: positionsOf(all),
      readsVariables: true,
      hasInitialHooks: false,
      hasCallbacks: false,
      trailing: all.find(({ kind }) => kind === 'trailing'),
      configFiles: (stored.configFiles ?? []).map(({ argument }) => byId(argument)),
      subcommands: children.length > 0 ? subcommandsOf(stored, children, () => command) : undefined,
      rules: replicaRules(stored, all),
      validations: [],
    };
    storedCommands.set(command, stored);
    all.forEach((argument, at) => storedArguments.set(argument, itemAt(stored.arguments, at)));
    return command;
  }

  function listingOf({
    path,
    aliases = [],
    bypassRequired,
  }: StoredCommand): Pick<Command, 'name' | 'aliases' | 'spec'> {
    const name = path.at(-1) ?? options.name;
    return { name, aliases, spec: { names: [name], bypassRequired, ...deprecationOf(path) } };
  }

  function subcommandsOf(owner: StoredCommand, children: readonly StoredCommand[], parent: () => Command): SubCommands {
    const list = children.map((child): SubCommand => {
      let built: Command | undefined;
      const command = (): Command => (built ??= build(child, parent()));
      return { ...listingOf(child), class: Object, isLoaded: () => true, command, preview: command };
    });
    const fold = (word: string): string => (isCaseSensitive(settings, 'subCommand') ? word : word.toLowerCase());
    const byName = new Map(list.flatMap((each) => [each.name, ...each.aliases].map((name) => [fold(name), each])));
    return {
      instanceIndex: 0,
      field: '~command',
      place: owner.path.join(' '),
      spec: { kind: 'subcommands' },
      list,
      find: (word) => byName.get(fold(word)),
      default: list[children.findIndex(({ isDefault }) => isDefault)],
      required: owner.needsCommand === 'to-parse',
    };
  }

  const root = recorded.commands.find(({ path }) => path.length === 0);
  if (!root) throw new Error('it has no root command');
  return { root: build(root, undefined), recorded };
}

function commandsByParent(commands: readonly StoredCommand[]): Map<string, StoredCommand[]> {
  const byParent = new Map(commands.map(({ path }): [string, StoredCommand[]] => [keyOf(path), []]));
  if (byParent.size < commands.length) throw new Error('it has a command twice');
  for (const command of commands.filter(({ path }) => path.length > 0)) {
    const siblings = byParent.get(keyOf(command.path.slice(0, -1)));
    if (!siblings) throw new Error(`it lacks the parent of the command '${command.path.join(' ')}'`);
    siblings.push(command);
  }
  return byParent;
}

function builtInsOf({ path, versionNames }: StoredCommand, settings: Settings): Argument[] {
  const context = { settings, path, isTaken: () => false };
  return [
    ...(versionNames?.length ? [builtInArgument('version', versionNames, 'version', context)] : []),
    ...(settings.addHelpArgument ? [builtInArgument('help', ['h', 'help'], 'help', context)] : []),
  ];
}
