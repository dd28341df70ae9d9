// Sorts a described command into the lists that help and the manuals both show.
import type {
  ArgumentDescription,
  CommandDescription,
  CommandSummary,
  CommandTree,
  DescribedValue,
  GroupDescription,
} from '../contract/command-tree';
import { sentenceList, typeOrLiterals } from '../text/phrases';
import { escapeControls } from '../text/printable';
import { UNKNOWN_VALUE } from './syntax';
import type { HelpWording } from './wording';

export interface Entry {
  /** What is typed: an argument's syntax, or a command's names. */
  readonly term: string;
  readonly text: string;
  /** Short facts, each shown in brackets after the text. */
  readonly notes: readonly string[];
  /** An argument's values, where the author has described them. */
  readonly values?: readonly DescribedValue[];
}

export interface Section {
  readonly title: string;
  readonly kind: 'commands' | 'arguments';
  readonly text: string;
  readonly entries: readonly Entry[];
}

export function sectionsOf(say: HelpWording, command: CommandDescription | CommandTree, verbose: boolean): Section[] {
  const visible = <Item extends { readonly hidden: boolean }>(items: readonly Item[]): Item[] =>
    items.filter(({ hidden }) => !hidden);
  const own = visible(command.arguments);
  const section = (
    title: string,
    members: readonly ArgumentDescription[],
    text = '',
    saysRequired = false,
  ): Section => ({
    title,
    kind: 'arguments',
    text,
    entries: members.map((argument) => argumentEntry(say, argument, saysRequired, verbose)),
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
      say,
      visible([...command.subcommands, ...('builtInCommands' in command ? command.builtInCommands : [])]),
      verbose,
    ),
    ...titled.map((group) =>
      section(
        groupTitle(say, group),
        own.filter((argument) => argument.group === group.title),
        group.description,
      ),
    ),
    section(
      say.titleRequired,
      ungrouped.filter(({ required }) => required),
      '',
      true,
    ),
    section(
      say.titleOptional,
      ungrouped.filter(({ required }) => !required),
    ),
    ...command.defaults.map((each) =>
      section(
        say.titleDefaultCommand({ name: `'${each.name}'` }),
        visible(each.arguments),
        unknownsNote(say, command, each),
      ),
    ),
    ...inheritedGroups.map((group) =>
      section(
        groupTitle(say, group),
        inherited.filter((argument) => isIn(group, argument)),
        group.description,
      ),
    ),
    section(
      say.titleInherited,
      inherited.filter((argument) => !inheritedGroups.some((group) => isIn(group, argument))),
    ),
    {
      title: say.titleConfigKeys,
      kind: 'arguments',
      text: '',
      entries: (command.configKeys ?? []).map(({ key, description, required }) => ({
        term: key,
        text: description,
        notes: required ? [say.noteRequired] : [],
      })),
    },
  ];
  return sections.filter(({ entries }) => entries.length > 0);
}

/** One for each category, in order of first use. */
function commandSections(say: HelpWording, subcommands: readonly CommandSummary[], verbose: boolean): Section[] {
  const categories = new Map<string, Entry[]>();
  for (const subcommand of subcommands) {
    const title = subcommand.category ?? say.titleCommands;
    const entries = categories.get(title) ?? [];
    categories.set(title, entries);
    entries.push(commandEntry(say, subcommand, verbose));
  }
  return [...categories].map(([title, entries]) => ({ title, kind: 'commands', text: '', entries }));
}

function groupTitle(say: HelpWording, { title, rule, required }: GroupDescription): string {
  return rule || required
    ? say.titleWithRule({ title: title ?? '', rule: rule ?? 'any', isRequired: required })
    : (title ?? '');
}

/** The sentence that a deprecated command's own help has. */
export const deprecationNotice = (say: HelpWording, { deprecated }: CommandSummary): string[] =>
  deprecated === null ? [] : [say.commandIsDeprecated({ advice: deprecated || undefined })];

type Note = string | false | null | undefined;

const present = (notes: readonly Note[]): string[] => notes.filter((note): note is string => Boolean(note));

const deprecationNote = (say: HelpWording, advice: string | null): Note =>
  advice !== null && say.noteDeprecated({ advice: advice || undefined });

function commandEntry(say: HelpWording, command: CommandSummary, verbose: boolean): Entry {
  const { name, aliases, shortDescription, positionals } = command;
  const notes = present([
    command.isDefault && say.noteDefaultCommand,
    verbose && command.bypassRequired && say.noteBypassRequired,
    deprecationNote(say, command.deprecated),
  ]);
  return { term: `${[name, ...aliases].join(', ')} ${positionals}`.trimEnd(), text: shortDescription, notes };
}

/** `titleSaysRequired`: the section's title makes that note needless. */
function argumentEntry(
  say: HelpWording,
  argument: ArgumentDescription,
  titleSaysRequired: boolean,
  verbose: boolean,
): Entry {
  const { syntax, allowedValues, variables, implies, requires, conflictsWith } = argument;
  // A description that an earlier release made has no `valueType`.
  const items = argument.valueType?.items ?? [];
  const values = items.flatMap(({ describedValues = [] }) => describedValues);
  const notes = present([
    ...(verbose ? verboseNotes(say, argument) : []),
    argument.required && !titleSaysRequired && say.noteRequired,
    allowedValues &&
      values.length === 0 &&
      !syntax.includes(allowedValues.join('|')) &&
      say.noteChoices({ choices: allowedValues.map(escapeControls).join(', ') }),
    ...items.map(
      ({ type, defined, literals }) =>
        literals && say.noteChoices({ choices: typeOrLiterals(say, defined?.name ?? type, literals) }),
    ),
    argument.repeatable && say.noteRepeatable,
    ...argument.constraints,
    argument.default !== null && say.noteDefault({ value: argument.default }),
    variables.length > 0 && say.noteVariables({ variables: variables.join(', ') }),
    argument.ignoreCase && say.noteIgnoreCase,
    argument.local && say.noteLocal,
    implies.length > 0 && say.noteImplies({ others: sentenceList(say, implies, 'and') }),
    requires.length > 0 && say.noteRequires({ others: sentenceList(say, requires, 'and') }),
    conflictsWith.length > 0 && say.noteConflicts({ others: sentenceList(say, conflictsWith, 'or') }),
    deprecationNote(say, argument.deprecated),
  ]);
  return { term: syntax, text: argument.description, notes, values };
}

function verboseNotes(say: HelpWording, argument: ArgumentDescription): Note[] {
  const { type, values, repeatable, bareValue, bypassRequired } = argument;
  const max = (repeatable ? repeatable.maxValues : values.max) ?? Infinity;
  return [
    say.noteType({ type }),
    max !== 0 && type !== 'boolean' && say.noteValueCount({ min: values.min, max }),
    bareValue !== undefined && say.noteBareValue({ value: bareValue }),
    bypassRequired && say.noteBypassRequired,
  ];
}

/** Whether a line of an author's text is to be shown as it is written. */
export const isVerbatim = (line: string): boolean => /^[ \t]+\S/.test(line);

/** Help makes no instance of an injected default command, so it may not know which of its arguments are flags. */
function unknownsNote(
  say: HelpWording,
  command: CommandDescription,
  { name, arguments: all }: CommandDescription['defaults'][number],
): string {
  const helpName = command.arguments.find(({ field }) => field === null)?.names.at(-1);
  if (helpName === undefined || !all.some(({ type }) => type === 'unknown')) return '';
  return say.seeDefaultCommandHelp({
    command: `'${[...command.path, name, helpName].join(' ')}'`,
    mark: UNKNOWN_VALUE,
  });
}
