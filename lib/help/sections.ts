// Sorts a described command into the lists that help and the manuals both show.
import type {
  ArgumentDescription,
  CommandDescription,
  CommandSummary,
  CommandTree,
  GroupDescription,
} from '../contract/command-tree';
import { countText, sentenceList } from '../text/phrases';
import { escapeControls } from '../text/printable';
import { UNKNOWN_VALUE } from './syntax';

export interface Entry {
  /** What is typed: an argument's syntax, or a command's names. */
  readonly term: string;
  readonly text: string;
  /** Short facts, each shown in brackets after the text. */
  readonly notes: readonly string[];
}

export interface Section {
  readonly title: string;
  readonly kind: 'commands' | 'arguments';
  readonly text: string;
  readonly entries: readonly Entry[];
}

export function sectionsOf(command: CommandDescription | CommandTree, verbose: boolean): Section[] {
  const visible = <Item extends { readonly hidden: boolean }>(items: readonly Item[]): Item[] =>
    items.filter(({ hidden }) => !hidden);
  const own = visible(command.arguments);
  const section = (title: string, members: readonly ArgumentDescription[], text = ''): Section => ({
    title,
    kind: 'arguments',
    text,
    entries: members.map((argument) => argumentEntry(argument, title.startsWith('Required arguments'), verbose)),
  });
  const ungrouped = own.filter(({ group }) => group === null);
  const titled = command.groups.filter(({ title }) => title !== null);
  const inherited = visible(command.inherited);
  // A description that an earlier release made has no inherited groups and no config keys.
  const inheritedGroups = command.inheritedGroups ?? [];
  const isIn = (group: GroupDescription, { group: title, names }: ArgumentDescription): boolean =>
    title === group.title && names.some((name) => group.members.includes(name));
  const sections: Section[] = [
    ...commandSections(
      visible([...command.subcommands, ...('builtInCommands' in command ? command.builtInCommands : [])]),
    ),
    ...titled.map((group) =>
      section(
        groupTitle(group),
        own.filter((argument) => argument.group === group.title),
        group.description,
      ),
    ),
    section(
      'Required arguments',
      ungrouped.filter(({ required }) => required),
    ),
    section(
      'Optional arguments',
      ungrouped.filter(({ required }) => !required),
    ),
    ...command.defaults.map((each) =>
      section(`Arguments of the default command '${each.name}'`, visible(each.arguments), unknownsNote(command, each)),
    ),
    ...inheritedGroups.map((group) =>
      section(
        groupTitle(group),
        inherited.filter((argument) => isIn(group, argument)),
        group.description,
      ),
    ),
    section(
      'Inherited arguments',
      inherited.filter((argument) => !inheritedGroups.some((group) => isIn(group, argument))),
    ),
    {
      title: 'Keys that only a config file can give',
      kind: 'arguments',
      text: '',
      entries: (command.configKeys ?? []).map(({ key, description, required }) => ({
        term: key,
        text: description,
        notes: required ? ['required'] : [],
      })),
    },
  ];
  return sections.filter(({ entries }) => entries.length > 0);
}

/** One for each category, in order of first use. */
function commandSections(subcommands: readonly CommandSummary[]): Section[] {
  const categories = new Map<string, Entry[]>();
  for (const subcommand of subcommands) {
    const title = subcommand.category ?? 'Available commands';
    const entries = categories.get(title) ?? [];
    categories.set(title, entries);
    entries.push(commandEntry(subcommand));
  }
  return [...categories].map(([title, entries]) => ({ title, kind: 'commands', text: '', entries }));
}

function groupTitle({ title, rule, required }: GroupDescription): string {
  const whenRequired = { exclusive: 'exactly one', together: 'all required', none: 'at least one' };
  const otherwise = { exclusive: 'at most one', together: 'all or none', none: '' };
  const text = (required ? whenRequired : otherwise)[rule ?? 'none'];
  return text ? `${title} (${text})` : (title ?? '');
}

export const deprecationNote = (advice: string | null): string[] =>
  advice === null ? [] : [advice ? `deprecated: ${advice}` : 'deprecated'];

function commandEntry({ name, aliases, shortDescription, isDefault, deprecated, positionals }: CommandSummary): Entry {
  const notes = [...(isDefault ? ['default'] : []), ...deprecationNote(deprecated)];
  return { term: `${[name, ...aliases].join(', ')} ${positionals}`.trimEnd(), text: shortDescription, notes };
}

function argumentEntry(argument: ArgumentDescription, underRequired: boolean, verbose: boolean): Entry {
  const { syntax, allowedValues, values, requires, conflictsWith } = argument;
  const notes = [
    verbose && `type: ${argument.type}`,
    verbose &&
      values.max !== 0 &&
      argument.type !== 'boolean' &&
      `takes ${countText(values.min, values.max ?? Infinity)}`,
    argument.required && !underRequired && 'required',
    allowedValues &&
      !syntax.includes(allowedValues.join('|')) &&
      `values: ${allowedValues.map(escapeControls).join(', ')}`,
    ...argument.constraints,
    argument.default !== null && `default: ${argument.default}`,
    argument.variables.length > 0 && `env: ${argument.variables.join(', ')}`,
    argument.ignoreCase && 'in any letter case',
    argument.local && 'only before a command',
    argument.implies.length > 0 && `implies ${sentenceList(argument.implies, 'and')}`,
    requires.length > 0 && `requires ${sentenceList(requires, 'and')}`,
    conflictsWith.length > 0 && `not with ${sentenceList(conflictsWith, 'or')}`,
    ...deprecationNote(argument.deprecated),
  ];
  return { term: syntax, text: argument.description, notes: notes.filter((note) => typeof note === 'string') };
}

/** Whether a line of an author's text is to be shown as it is written. */
export const isVerbatim = (line: string): boolean => /^[ \t]+\S/.test(line);

/** Help makes no instance of an injected default command, so it may not know which of its arguments are flags. */
function unknownsNote(
  command: CommandDescription,
  { name, arguments: all }: CommandDescription['defaults'][number],
): string {
  const helpName = command.arguments.find(({ field }) => field === null)?.names.at(-1);
  if (helpName === undefined || !all.some(({ type }) => type === 'unknown')) return '';
  return `'${[...command.path, name, helpName].join(' ')}' shows which of those with ${UNKNOWN_VALUE} take a value.`;
}
