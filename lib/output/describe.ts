// Turns the model into plain data.
import { saysSomething } from '../model/argument';
import { type Argument, type Command, type CommandHead, type Group, lineage } from '../model/model';
import { entriesOf, isBuiltIn } from '../model/names';
import { spellingOf } from '../values/types';
import type {
  ArgumentDescription,
  CommandDescription,
  CommandSummary,
  CommandTree,
  GroupDescription,
} from './description';
import { escapeControls } from './echo';
import { listSyntax, namesIn } from './syntax';
import { descriptionOf, summaryOf, textOf } from './text';
import { fullPath, usageOf } from './usage';

export function describeTree(command: Command): CommandTree {
  const subcommands = (command.subcommands?.list ?? []).map((subcommand) => describeTree(subcommand.command()));
  return { ...describeAlone(command, true), subcommands };
}

/** What help shows of one command. It builds no subcommand, and calls no description of anything hidden. */
export function describeCommand(command: Command): CommandDescription {
  const visible = (command.subcommands?.list ?? []).filter(({ spec }) => !spec.hidden);
  const subcommands = visible.map((subcommand) => summarize(subcommand, command));
  if (command.settings.completionCommand && !command.parent) subcommands.push(COMPLETION);
  return { ...describeAlone(command, false), subcommands };
}

export const COMPLETION: CommandSummary = {
  name: 'completion',
  aliases: [],
  shortDescription: 'Set up TAB completion for your shell.',
  hidden: false,
  deprecated: null,
  isDefault: false,
};

function summarize(head: CommandHead, parent: Command | undefined): CommandSummary {
  const { name, aliases, spec } = head;
  return {
    name,
    aliases: [...aliases],
    shortDescription: summaryOf(head),
    hidden: spec.hidden ?? false,
    deprecated: spec.deprecated === undefined ? null : textOf(spec.deprecated),
    isDefault: parent?.subcommands?.default?.name === name,
  };
}

function describeAlone(command: Command, withHidden: boolean): Omit<CommandDescription, 'subcommands'> {
  const { spec, positions, trailing } = command;
  const describeAll = (all: readonly Argument[]): ArgumentDescription[] =>
    all
      .filter((argument) => (withHidden || !argument.spec.hidden) && namesIn(command, argument).length > 0)
      .map((argument) => describeArgument(command, argument));
  const named = (owner: Command): Argument[] => owner.arguments.filter(({ kind }) => kind === 'named');
  const builtIns = new Set(
    entriesOf(command.names)
      .map(({ argument }) => argument)
      .filter(isBuiltIn),
  );
  const own = [
    ...positions.list.map(({ argument }) => argument),
    ...(trailing ? [trailing] : []),
    ...named(command),
    ...builtIns,
  ];
  return {
    ...summarize(command, command.parent),
    path: fullPath(command),
    usage: usageOf(command),
    description: descriptionOf(spec),
    version: versionOf(command) ?? null,
    arguments: describeAll(own),
    inherited: describeAll(lineage(command).slice(0, -1).reverse().flatMap(named)),
    groups: command.rules.groups.filter(({ members }) => withHidden || labels(members).length > 0).map(describeGroup),
    examples: (spec.examples ?? []).map(({ line, text }) => ({
      line: line.replaceAll('%(PROG)', () => fullPath(command).join(' ')),
      text: textOf(text),
    })),
    epilog: textOf(spec.epilog),
  };
}

/** The nearest version at or above the command. */
export function versionOf(command: Command): string | undefined {
  const owner = lineage(command).findLast(({ spec }) => spec.version !== undefined);
  return owner && textOf(owner.spec.version);
}

const labels = (all: readonly Argument[] = []): string[] =>
  all.filter(({ spec }) => !spec.hidden).map(({ label }) => label);

function describeGroup({ spec, members }: Group): GroupDescription {
  return {
    title: spec.title ?? null,
    description: textOf(spec.description),
    rule: spec.exclusive ? 'exclusive' : spec.together ? 'together' : null,
    required: spec.required ?? false,
    members: labels(members),
  };
}

function describeArgument(command: Command, argument: Argument): ArgumentDescription {
  const { spec, converter, flag } = argument;
  const { rules } = lineage(command)[argument.depth]!;
  const groups = rules.groups.filter(({ members }) => members.includes(argument));
  const isGroupRival = (rival: Argument): boolean =>
    groups.some((group) => group.spec.exclusive && group.members.includes(rival));
  const max = argument.presence === 'none' ? 0 : argument.shape !== 'single' || spec.parseAll ? argument.max : 1;
  return {
    kind: spec.kind,
    field: isBuiltIn(argument) ? null : argument.field,
    names: namesIn(command, argument),
    syntax: listSyntax(command, argument),
    description: descriptionOf(spec),
    type: typeName(argument),
    values: { min: argument.presence === 'required' ? argument.min : 0, max: max === Infinity ? null : max },
    required: argument.required,
    hidden: spec.hidden ?? false,
    secret: spec.secret ?? false,
    deprecated: spec.deprecated === undefined ? null : textOf(spec.deprecated),
    allowedValues: converter.choices && !flag ? [...converter.choices.keys()] : null,
    default: defaultOf(argument) || null,
    env: spec.env ?? null,
    constraints: [...(spec.preValidations ?? []), ...(spec.validations ?? [])].flatMap(
      (check) => check.description ?? [],
    ),
    requires: labels(rules.requires.get(argument)),
    conflictsWith: labels(rules.rivals.get(argument)?.filter((rival) => !isGroupRival(rival))),
    group: groups.find((group) => group.spec.title !== undefined)?.spec.title ?? null,
  };
}

function typeName({ spec, presence, shape, converter }: Argument): string {
  if (presence === 'none') return spec.counter ? 'counter' : 'flag';
  const scalar = converter.type !== 'custom' ? converter.type : converter.choices ? 'choice' : 'value';
  return { single: '', list: 'list of ', lists: 'list of lists of ', map: 'map of ' }[shape] + scalar;
}

function defaultOf(argument: Argument): string | undefined {
  const { spec, initial, converter } = argument;
  if (spec.defaultDescription !== undefined) return textOf(spec.defaultDescription);
  if (spec.secret || argument.required || argument.method || argument.presence === 'none') return undefined;
  const show = (value: unknown): string | undefined => {
    if (value instanceof Date) return value.toJSON() ?? undefined;
    if (value instanceof Map)
      return show([...(value as Map<unknown, unknown>)].map(([key, item]) => `${String(key)}=${show(item) ?? ''}`));
    if (Array.isArray(value)) return value.flatMap((item) => show(item) ?? []).join(', ');
    const { toString } = Object(value) as { toString?: unknown };
    if (typeof value === 'function' || !toString || toString === Object.prototype.toString) return undefined;
    const text = spellingOf(value, converter) ?? String(value);
    return text.trim() === text ? escapeControls(text) : `'${escapeControls(text)}'`;
  };
  return saysSomething(initial) || (initial !== '' && spellingOf(initial, converter) !== undefined)
    ? show(initial)
    : undefined;
}
