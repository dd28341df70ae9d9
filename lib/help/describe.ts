// Turns the model into plain data.
import type {
  ArgumentDescription,
  CommandDescription,
  CommandSummary,
  CommandTree,
  ConfigKeyDescription,
  GroupDescription,
} from '../contract/command-tree';
import {
  type Argument,
  type Command,
  commandAt,
  type CommandListing,
  type FieldValue,
  fullPath,
  type Group,
  lineage,
  pathOf,
  type SubCommand,
} from '../model/model';
import { soundDefault, withDefaults } from '../model/subcommands/defaults';
import { entriesOf, findName, isBuiltIn } from '../model/arguments/names';
import { recordedMembersOf } from '../model/members/recorded-members';
import { COMPLETION, descriptionOf, HELP, summaryOf, textOf, versionOf, withProgram } from '../model/texts';
import { isRealDefault, isRecord } from '../contract/plain-data';
import { hasHelpCommand } from '../parse/scan/help-command';
import { scalarName } from '../values/converter';
import { spellingOf } from '../values/types';
import { describeConfigFile, describeSettings } from './describe-settings';
import { valueTypeOf } from './describe-values';
import {
  asksForUnset,
  keyInFile,
  listSyntax,
  namesIn,
  positionalSyntax,
  unnamedArguments,
  valueSpelling,
  valueText,
  withFormats,
} from './syntax';
import { usageOf } from './usage';
import { lacks } from '../model/preview';
import { descriptionOfCheck } from '../values/validators';
import { helpWording, withLanguage } from './wording';

declare const CLASSARGS_FILES: boolean | undefined;

export function describeTree(command: Command): CommandTree {
  const subcommands = (command.subcommands?.list ?? []).map((subcommand) => describeTree(subcommand.command()));
  const settings =
    (typeof CLASSARGS_FILES === 'undefined' || CLASSARGS_FILES) && command.configFiles.length > 0
      ? describeSettings(command)
      : null;
  const tree = {
    ...describeAlone(command, true),
    subcommands,
    builtInCommands: builtInCommands(command),
    configFile: describeConfigFile(command),
    settings,
  };
  return withLanguage(tree, command.settings.messages);
}

/**
 * What help shows of one command. It builds no subcommand in full, and calls no description function of anything
 * hidden.
 */
export function describeCommand(command: Command): CommandDescription {
  const visible = (command.subcommands?.list ?? []).filter(({ spec }) => !spec.hidden);
  const subcommands = visible.map((subcommand) => summarize(subcommand, command, positionalsOf(subcommand)));
  return { ...describeAlone(command, false), subcommands: [...subcommands, ...builtInCommands(command)] };
}

function builtInCommands(command: Command): CommandSummary[] {
  const say = helpWording(command.settings.messages);
  const summary = ({ name, about }: typeof COMPLETION | typeof HELP, positionals: string): CommandSummary => ({
    name,
    aliases: [],
    shortDescription: say[about],
    hidden: false,
    deprecated: null,
    isDefault: false,
    category: null,
    positionals,
  });
  return [
    ...(command.settings.completionCommand && !command.parent ? [summary(COMPLETION, '')] : []),
    ...(hasHelpCommand(command) ? [summary(HELP, `[<${say.placeholderCommand}>...]`)] : []),
  ];
}

/** Previewing a subcommand runs its constructor, so that is done only if its decorators show a positional. */
function positionalsOf(subcommand: SubCommand): string {
  if (!subcommand.class) return '';
  const hasAny = recordedMembersOf(subcommand.class).some(
    ({ spec }) => spec.kind === 'positional' || spec.kind === 'trailing',
  );
  const preview = hasAny ? subcommand.preview() : undefined;
  return preview ? positionalSyntax(preview) : '';
}

function summarize(head: CommandListing, parent: Command | undefined, positionals: string): CommandSummary {
  const { name, aliases, spec } = head;
  const path = [...(parent ? fullPath(parent) : []), name];
  return {
    name,
    aliases: [...aliases],
    shortDescription: withProgram(summaryOf(head), path),
    hidden: spec.hidden ?? false,
    deprecated: spec.deprecated === undefined ? null : withProgram(textOf(spec.deprecated), path),
    isDefault: parent?.subcommands?.default?.name === name,
    category: spec.category ?? null,
    positionals,
    ...(spec.bypassRequired && { bypassRequired: true }),
  };
}

const named = (owner: Command): Argument[] => owner.arguments.filter(({ kind }) => kind === 'named');

const ownArguments = (command: Command): Argument[] => [...unnamedArguments(command), ...named(command)];

function describeAlone(command: Command, withHidden: boolean): Omit<CommandDescription, 'subcommands'> {
  const { spec } = command;
  const expanded = (text: string): string => withProgram(text, fullPath(command));
  const describeGroups = (groups: readonly Group[], owner: Command): GroupDescription[] =>
    groups
      .filter(({ members }) => withHidden || labels(members).length > 0)
      .map((group) => describeGroup(owner, group));
  const parents = lineage(command).slice(0, -1).reverse();
  const isInherited = (argument: Argument): boolean =>
    argument.kind === 'named' && namesIn(command, argument).length > 0;
  // A title that lacks some of its members here would state a wrong rule.
  const inheritedGroups = (parent: Command): Group[] =>
    parent.rules.groups.filter(({ spec: { title }, members }) => title !== undefined && members.every(isInherited));
  const shownGroups = [...command.rules.groups, ...parents.flatMap(inheritedGroups)];
  const describeAll = (all: readonly Argument[], owner = command): ArgumentDescription[] =>
    all
      .filter((argument) => (withHidden || !argument.spec.hidden) && namesIn(owner, argument).length > 0)
      .map((argument) => describeArgument(owner, argument, shownGroups));
  const defaults = withDefaults(command, soundDefault).slice(1);
  // A default subcommand's argument is not listed if this command has an argument of the same name.
  const isValidHere = (argument: Argument): boolean =>
    argument.kind !== 'named' || !findName(command.names, argument.label);
  const builtIns = new Set(
    entriesOf(command.names)
      .map(({ argument }) => argument)
      .filter(isBuiltIn),
  );
  const own = [
    ...ownArguments(command),
    ...[...builtIns].sort((a, b) => Number(a.kind !== 'help') - Number(b.kind !== 'help')),
  ];
  return {
    ...summarize(command, command.parent, positionalSyntax(command)),
    path: fullPath(command),
    usage: usageOf(command),
    description: expanded(descriptionOf(spec)),
    version: versionOf(command) ?? null,
    arguments: describeAll(own),
    inherited: describeAll(parents.flatMap(named)),
    defaults: defaults.map((each) => ({
      name: pathOf(each).slice(command.depth).join(' '),
      arguments: describeAll(ownArguments(each).filter(isValidHere), each),
    })),
    configKeys: [command, ...defaults, ...parents].flatMap(describeConfigKeys),
    groups: describeGroups(command.rules.groups, command),
    inheritedGroups: parents.flatMap((parent) => describeGroups(inheritedGroups(parent), parent)),
    examples: (spec.examples ?? []).map(({ line, text }) => ({
      line: expanded(line),
      text: expanded(textOf(text)),
    })),
    epilog: expanded(textOf(spec.epilog)),
  };
}

function describeConfigKeys(command: Command): ConfigKeyDescription[] {
  return command.arguments
    .filter(({ kind }) => kind === 'key')
    .map((argument) => ({
      key: keyInFile(command, argument),
      field: argument.field,
      description: withProgram(descriptionOf(argument.spec), fullPath(command)),
      required: argument.required,
      secret: argument.spec.secret ?? false,
    }));
}

const labels = (all: readonly Argument[] = []): string[] =>
  all.filter(({ spec }) => !spec.hidden).map(({ label }) => label);

function describeGroup(owner: Command, { spec, members }: Group): GroupDescription {
  return {
    title: spec.title ?? null,
    description: withProgram(textOf(spec.description), fullPath(owner)),
    rule: spec.exclusive ? 'exclusive' : spec.together ? 'together' : null,
    required: spec.required ?? false,
    members: labels(members),
  };
}

/** The rule of a group that is not among `shownGroups` becomes a note on each member. */
export function describeArgument(
  command: Command,
  argument: Argument,
  shownGroups: readonly Group[],
): ArgumentDescription {
  const { spec, converter, flag } = argument;
  const owner = commandAt(command, argument.depth);
  const { rules } = owner;
  const spellings = (values: readonly FieldValue[] = []): string[] =>
    values.filter((each) => each.argument && !each.argument.spec.hidden).map((each) => valueSpelling(owner, each));
  const required = rules.requiresValues.get(argument) ?? [];
  const forbidden = rules.forbidsValues.get(argument) ?? [];
  // To require that an argument is unset is to conflict with it, and the other way round.
  const unsetLabels = (values: readonly FieldValue[]): string[] =>
    labels(values.filter(asksForUnset).flatMap((each) => each.argument ?? []));
  const groups = rules.groups.filter(({ members }) => members.includes(argument));
  const isGroupRival = (rival: Argument): boolean =>
    groups.some((group) => group.spec.exclusive && shownGroups.includes(group) && group.members.includes(rival));
  const companions = groups
    .flatMap((group) => (group.spec.together && !shownGroups.includes(group) ? group.members : []))
    .filter((member) => member !== argument);
  const expanded = (text: string): string => withProgram(text, fullPath(owner));
  const bareValue = bareValueOf(argument);
  const max =
    argument.presence === 'none' ? 0 : argument.shape !== 'single' || argument.boundsPerUse ? argument.max : 1;
  return {
    // A `ConfigKey` is never described here.
    kind: spec.kind as ArgumentDescription['kind'],
    field: isBuiltIn(argument) ? null : argument.field,
    names: namesIn(command, argument),
    syntax: listSyntax(command, argument),
    description: expanded(descriptionOf(spec)),
    type: typeName(argument),
    valueType: valueTypeOf(argument, owner),
    values: { min: argument.presence === 'required' ? argument.min : 0, max: max === Infinity ? null : max },
    required: argument.required,
    hidden: spec.hidden ?? false,
    secret: spec.secret ?? false,
    deprecated: spec.deprecated === undefined ? null : expanded(textOf(spec.deprecated)),
    allowedValues: converter.choices && !flag ? [...converter.choices.keys()] : null,
    default:
      (spec.defaultDescription === undefined ? defaultOf(argument) : expanded(textOf(spec.defaultDescription))) || null,
    env: argument.variables[0] ?? null,
    variables: [...argument.variables],
    local: spec.local ?? false,
    ignoreCase: spec.ignoreCase ?? false,
    implies: spellings(rules.implies.get(argument)),
    constraints: [...(spec.preValidations ?? []), ...(spec.validations ?? [])].flatMap(
      (check) => descriptionOfCheck(check, converter, command.settings.messages) ?? [],
    ),
    requires: [
      ...labels(rules.requires.get(argument)),
      ...labels(companions),
      ...spellings(required.filter((each) => !asksForUnset(each))),
      ...unsetLabels(forbidden),
    ],
    conflictsWith: [
      ...labels(rules.rivals.get(argument)?.filter((rival) => !isGroupRival(rival))),
      ...spellings(forbidden.filter((each) => !asksForUnset(each))),
      ...unsetLabels(required),
    ],
    group: groups.find((group) => group.spec.title !== undefined)?.spec.title ?? null,
    ...(bareValue !== undefined && { bareValue }),
    ...(spec.bypassRequired && { bypassRequired: true }),
    ...repetitionOf(argument),
  };
}

/** Nothing for a list that takes all its words after one name. */
function repetitionOf(argument: Argument): Pick<ArgumentDescription, 'repeatable'> {
  const { kind, shape, flag, several, boundsPerUse, separator, max } = argument;
  if (kind !== 'named' || shape === 'single' || flag || (several && !boundsPerUse)) return {};
  const most = several || separator !== undefined ? max : 1;
  return { repeatable: { maxValues: most === Infinity ? null : most } };
}

function typeName(argument: Argument): string {
  const { spec, presence, shape, converter, container, elements } = argument;
  if (lacks(argument, 'presence')) return 'unknown';
  if (presence === 'none') return spec.counter ? 'counter' : 'flag';
  const item = elements ? `tuple of ${elements.map(scalarName).join(', ')}` : scalarName(converter);
  return container
    ? `${container} of ${item}`
    : { single: '', list: 'list of ', lists: 'list of lists of ', map: 'map of ' }[shape] + item;
}

function defaultOf(argument: Argument): string | undefined {
  const { spec, converter, container, elements } = argument;
  if (spec.secret || argument.required || argument.method || argument.presence === 'none') return undefined;
  const initial = withFormats(argument, argument.initial);
  if (container === 'record' && isRecord(initial)) return valueText(new Map(Object.entries(initial)), converter);
  if (elements && argument.shape === 'single' && Array.isArray(initial))
    return initial.map((item, at) => valueText(item, elements[at])).join(' ');
  return isRealDefault(argument.initial) || (initial !== '' && spellingOf(argument.initial, converter) !== undefined)
    ? valueText(initial, converter)
    : undefined;
}

/** What `AllowNoValue` or `ForceNoValue` stores. */
function bareValueOf(argument: Argument): string | undefined {
  const { spec, converter } = argument;
  if (!spec.noValue || spec.secret) return undefined;
  const { value } = spec.noValue;
  const text = valueText(withFormats(argument, value), converter);
  return text === '' ? (typeof value === 'string' ? "''" : '[]') : text;
}
