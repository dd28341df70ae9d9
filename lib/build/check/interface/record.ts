// Writes down a program's interface from its model. The model may come from another copy of this package.
import { itemAt } from '../../../contract/lists';
import { type Argument, type Command, lineage, pathOf, wholeTree } from '../../../model/model';
import { isCaseSensitive } from '../../../model/settings';
import { FORMAT, type Grammar, type Interface, type StoredCommand } from './format';
import { idsOf, recordArgument } from './record-argument';
import { inStableOrder } from './stored-values';

/** What the model does not tell. */
export interface ProgramFacts {
  /** `main` was given a handler. */
  readonly hasHandler: boolean;
  readonly hasLiteralDefault: (command: Command, argument: Argument) => boolean;
}

export function recordInterface(root: Command, facts: ProgramFacts): Interface {
  const all = wholeTree(root);
  const callsRun = !facts.hasHandler && all.some(hasRun);
  const commands = all.map((command) => recordCommand(command, facts, callsRun));
  commands.sort((one, other) => inStableOrder(one.path.join(' '), other.path.join(' ')));
  const prompts = root.settings.prompt !== undefined;
  return withoutEmptyMembers({ format: FORMAT, grammar: grammarOf(root), prompts, commands });
}

const hasRun = ({ samples }: Command): boolean => typeof Reflect.get(itemAt(samples, 0), 'run') === 'function';

function grammarOf({ settings }: Command): Grammar {
  return {
    addHelpArgument: settings.addHelpArgument,
    allowAbbreviations: settings.allowAbbreviations,
    assignChar: settings.assignChar,
    assignKeyValueChar: settings.assignKeyValueChar,
    bundling: settings.bundling,
    caseSensitive: {
      shortName: isCaseSensitive(settings, 'shortName'),
      longName: isCaseSensitive(settings, 'longName'),
      subCommand: isCaseSensitive(settings, 'subCommand'),
    },
    completionCommand: settings.completionCommand,
    endOfNamedArgs: settings.endOfNamedArgs,
    flagsTakeValue: settings.flagsTakeValue,
    helpCommand: settings.helpCommand,
    longNamePrefix: settings.longNamePrefix,
    responseFiles: settings.responseFiles,
    shortNamePrefix: settings.shortNamePrefix,
  };
}

function recordCommand(command: Command, facts: ProgramFacts, callsRun: boolean): StoredCommand {
  const { subcommands, policy, parent, rules } = command;
  const ids = idsOf(command);
  const idOf = (argument: Argument): string => ids.get(argument) ?? '';
  const positionals = command.positions.list.map(({ argument }) => argument);
  const others = command.arguments.filter(({ kind }) => kind !== 'positional');
  others.sort((one, other) => inStableOrder(idOf(one), idOf(other)));
  const lacksRun = subcommands && callsRun && !hasRun(command);
  const groups = rules.groups
    .filter(({ spec }) => spec.together || spec.required)
    .map(({ spec: { together, required }, members }) => ({ members: members.map(idOf).sort(), together, required }));
  return {
    path: pathOf(command),
    aliases: parent && command.aliases.toSorted(),
    isDefault: parent?.subcommands?.default?.name === command.name,
    needsCommand: subcommands?.required ? 'to-parse' : lacksRun ? 'to-run' : undefined,
    unknownArguments: policy === 'fail' ? undefined : policy,
    versionNames: versionNamesOf(command),
    bypassRequired: command.spec.bypassRequired,
    hasOwnValidation: command.validations.length > 0,
    arguments: [...positionals, ...others].map((argument) =>
      recordArgument(argument, command, idOf, facts.hasLiteralDefault(command, argument)),
    ),
    groups: groups.sort((one, other) => inStableOrder(JSON.stringify(one), JSON.stringify(other))),
    configFiles: command.configFiles.map((argument) => {
      const { explorer, parse, unknownKeys = 'fail', relativeTo = 'cwd' } = argument.spec.configFile ?? {};
      const reader = explorer ? 'explorer' : parse ? 'parse' : 'json';
      return { argument: idOf(argument), reader, unknownKeys, relativeTo };
    }),
  };
}

function versionNamesOf(command: Command): string[] {
  const spec = lineage(command).findLast((each) => each.spec.version !== undefined)?.spec;
  if (!spec) return [];
  return spec.versionNames?.length ? spec.versionNames.toSorted() : ['version'];
}

/** In these members, `false` and an empty list say something. */
const KEPT_WHOLE = ['grammar', 'default', 'value', 'choiceValues', 'path'];

function withoutEmptyMembers<Data>(data: Data): Data {
  if (Array.isArray(data)) return data.map(withoutEmptyMembers) as Data;
  if (typeof data !== 'object' || data === null) return data;
  const members = Object.entries(data).flatMap(([key, member]: [string, unknown]) => {
    if (member === undefined) return [];
    if (KEPT_WHOLE.includes(key)) return [[key, member]];
    const isEmpty = member === false || (Array.isArray(member) && member.length === 0 && key !== 'arguments');
    return isEmpty ? [] : [[key, withoutEmptyMembers(member)]];
  });
  return Object.fromEntries(members) as Data;
}
