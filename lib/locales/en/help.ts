// Help. The manuals show the same sections and notes.
import type { Bounds, Flag, OneOf, Parts } from '../parts';
import { values } from './grammar';

const RULES = {
  exclusive: ['at most one', 'exactly one'],
  together: ['all or none', 'all required'],
  any: ['', 'at least one'],
};

export const helpTexts = {
  usageLabel: 'Usage:',
  /** The last line of a usage error, and of a brief help. */
  seeHelp: ({ command }: Parts<'command'>) => `Run ${command} for more.`,
  /** These five stand in a usage line, in brackets. */
  placeholderOptions: 'options',
  placeholderCommand: 'command',
  placeholderValue: 'value',
  placeholderKey: 'key',
  /** An element of a tuple. `type` is as in `describe()`. */
  placeholderType: ({ type }: Parts<'type'>) => type,

  /** One of the titles below, or the author's. */
  heading: ({ title }: Parts<'title'>) => `${title}:`,
  titleCommands: 'Available commands',
  titleRequired: 'Required arguments',
  titleOptional: 'Optional arguments',
  titleInherited: 'Inherited arguments',
  titleDefaultCommand: ({ name }: Parts<'name'>) => `Arguments of the default command ${name}`,
  titleConfigKeys: 'Keys that only a config file can give',
  titleExamples: 'Examples',
  /** A group with a rule. The rule `any` is always required. */
  titleWithRule: (parts: Parts<'title'> & OneOf<'rule', 'exclusive' | 'together' | 'any'> & Flag<'isRequired'>) =>
    `${parts.title} (${RULES[parts.rule][Number(parts.isRequired)]})`,
  commandIsDeprecated: ({ advice }: Parts<never, 'advice'>) =>
    `This command is deprecated${advice ? `: ${advice}` : ''}`,
  seeDefaultCommandHelp: ({ command, mark }: Parts<'command' | 'mark'>) =>
    `${command} shows which of those with ${mark} take a value.`,

  noteRequired: 'required',
  noteDefaultCommand: 'default',
  noteDefault: ({ value }: Parts<'value'>) => `default: ${value}`,
  noteChoices: ({ choices }: Parts<'choices'>) => `values: ${choices}`,
  noteVariables: ({ variables }: Parts<'variables'>) => `env: ${variables}`,
  noteIgnoreCase: 'in any letter case',
  noteLocal: 'only before a command',
  noteRepeatable: 'may be repeated',
  noteImplies: ({ others }: Parts<'others'>) => `implies ${others}`,
  noteRequires: ({ others }: Parts<'others'>) => `requires ${others}`,
  noteConflicts: ({ others }: Parts<'others'>) => `not with ${others}`,
  /** One of the others that an argument implies, if it takes that one's value away. */
  argumentUnset: ({ name }: Parts<'name'>) => `that ${name} is unset`,
  noteDeprecated: ({ advice }: Parts<never, 'advice'>) => `deprecated${advice ? `: ${advice}` : ''}`,
  /** These four are for `verboseHelp`. */
  noteType: ({ type }: Parts<'type'>) => `type: ${type}`,
  noteValueCount: (bounds: Bounds) => `takes ${values(bounds)}`,
  noteBareValue: ({ value }: Parts<'value'>) => `without a value: ${value}`,
  noteBypassRequired: 'lifts requirements',
};
