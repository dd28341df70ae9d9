// Errors and warnings about a line, with the hints that follow them. A reason starts in lower case and has no full stop.
import type { Bounds, Count, Flag, OneOf, Parts } from '../parts';
import { values } from './grammar';

const deprecated = (subject: string, advice: string | undefined): string =>
  `${subject} is deprecated${advice ? `: ${advice}` : '.'}`;

const config = (file: string | undefined): string => `config ${file ? `file ${file}` : 'of an unnamed file'}`;

/** An author's reason may have its own end. */
const withReason = (start: string, reason: string | undefined): string =>
  reason ? `${start}: ${reason}${/[.!?]$/.test(reason) ? '' : '.'}` : `${start}.`;

const NUMBER_FLAWS = {
  empty: ', but the value is empty',
  infinite: ' that is finite',
  comma: ' without commas',
};

export const errorTexts = {
  warningLabel: 'Warning:',
  didYouMean: ({ suggestion }: Parts<'suggestion'>) => `Did you mean ${suggestion}?`,

  /** An argument or a value, with one of the five sources below. */
  withSource: ({ subject, source }: Parts<'subject' | 'source'>) => `${subject} (${source})`,
  sourceLine: 'from the command line',
  sourceVariable: ({ variable }: Parts<'variable'>) => `from environment variable ${variable}`,
  /** An explorer may give settings without a file. */
  sourceKey: ({ key, file }: Parts<'key', 'file'>) => `from key ${key} in ${config(file)}`,
  /** `source` is that of the argument which implies it. */
  sourceImplied: ({ name, source }: Parts<'name', 'source'>) => `implied by ${name}${source ? ` ${source}` : ''}`,
  sourceDefault: 'the default',

  unknownArgument: ({ name }: Parts<'name'>) => `Unknown argument ${name}.`,
  unknownCommand: ({ name }: Parts<'name'>) => `Unknown command ${name}.`,
  ambiguousArgument: ({ name, names }: Parts<'name' | 'names'>) => `Ambiguous argument ${name}: it could be ${names}.`,
  unclearArgument: ({ name, asName, asValue }: Parts<'name' | 'asName' | 'asValue'>) =>
    `Unclear argument ${name}: write ${asName} for the long name, or ${asValue} for a value.`,
  typographicDash: ({ name, dash, code }: Parts<'name' | 'dash' | 'code'>) =>
    `${name} has a typographic dash (${dash}, ${code}) in place of a hyphen.`,
  takesNoValue: ({ name }: Parts<'name'>) => `Argument ${name} takes no value.`,
  missingValue: ({ name }: Parts<'name'>) => `Missing value for argument ${name}.`,
  surplusValue: ({ value }: Parts<'value'>) => `Unexpected value ${value}.`,
  surplusSecret: ({ name }: Parts<'name'>) => `Unexpected value after argument ${name}.`,

  /** Stands for a value in an `example`. */
  anyValue: 'VALUE',
  hintChoices: ({ choices }: Parts<'choices'>) => `Valid argument values are: ${choices}`,
  hintCommands: ({ names }: Parts<'names'>) => `Available commands: ${names}`,
  hintSameWord: ({ example }: Parts<'example'>) => `Give it in the same word: ${example}`,
  /** `value` is withheld if it may be a secret. */
  hintNextWord: ({ value, example }: Parts<'example', 'value'>) =>
    `If ${value ?? 'the next word'} is its value, write ${example}`,
  hintValueOf: ({ name, example }: Parts<'name' | 'example'>) => `If it is the value of ${name}, write ${example}`,
  /** `end` is the `--`. */
  hintPlainValue: ({ end }: Parts<'end'>) => `If it is a value, put ${end} before it.`,
  hintStrayEnd: ({ end, name, isCommand }: Parts<'end' | 'name'> & Flag<'isCommand'>) =>
    `Every word after ${end} is a plain value. For the ${isCommand ? 'command' : 'argument'} ${name}, remove the ${end}.`,
  hintTakenWord: ({ name, value, example, lacking, end }: Parts<'name' | 'example' | 'lacking', 'value' | 'end'>) =>
    `Argument ${name} took ${value ?? 'the word after it'} as a value. Write ${example}, or put ${end ? `${end} before ${lacking}` : `${lacking} first`}.`,
  hintOneWord: ({ name }: Parts<'name'>) => `Argument ${name} takes one word for each use.`,
  hintNoFurtherWord: ({ name }: Parts<'name'>) => `Argument ${name} takes no further word after a value in its own.`,
  hintValueCount: (parts: Parts<'name'> & Bounds) => `Argument ${parts.name} takes ${values(parts)}.`,
  hintNoNegation: ({ isFlag }: Flag<'isFlag'>): string =>
    isFlag ? 'That flag has no negation.' : 'That argument takes a value, and has no negation.',
  hintOwnerAbove: ({ owner, command }: Parts<'owner' | 'command'>) =>
    `It belongs to ${owner} alone: put it before ${command}.`,
  hintOwnerBelow: ({ owners }: Parts<'owners'>) => `It belongs to the command ${owners}: put it after that name.`,
  hintDefaultSelected: ({ name, command }: Parts<'name' | 'command'>) =>
    `${name} has selected the default command ${command}.`,
  hintPutAfter: ({ name, command }: Parts<'name' | 'command'>) =>
    `For the command ${command}, put ${name} after that name.`,
  hintCommandLacks: ({ name, command }: Parts<'name' | 'command'>) => `The command ${command} has no ${name}.`,
  hintUnknownOnLine: ({ name }: Parts<'name'>) => `The line has the unknown argument ${name}.`,
  /** `position` counts the line's words from 1. */
  hintMasked: ({ position }: OneOf<'position', number | undefined>) =>
    `${position ? `Word ${position} of the line` : 'The word'} is masked, because it may hold a secret.`,

  /** `value` is withheld if it may be a secret. `reason` may be the author's. */
  invalidValue: ({ name, value, reason }: Parts<'name', 'value' | 'reason'>) =>
    withReason(`Invalid value ${value ? `${value} ` : ''}for argument ${name}`, reason),
  invalidUse: ({ name, reason }: Parts<'name', 'reason'>) => withReason(`Invalid use of argument ${name}`, reason),
  invalidCommand: ({ name, reason }: Parts<'name', 'reason'>) =>
    withReason(`Invalid arguments for command ${name}`, reason),
  reasonWithheld: 'the reason is withheld, because it may repeat a secret',
  /** `shares` lists `valueShare`s, where several sources add up. */
  wrongValueCount: (parts: Parts<'name', 'shares'> & Bounds & Count & Flag<'isPerUse'>) =>
    `Argument ${parts.name} takes ${values(parts)}${parts.isPerUse ? ' per use' : ''}, but got ${parts.count}${parts.shares ? `: ${parts.shares}` : ''}.`,
  valueShare: ({ count, source }: Parts<'source'> & Count) => `${count} ${source}`,

  /** `description` is that of the author's check. */
  expectedChecked: ({ description }: Parts<'description'>) => `expected ${description}`,
  expectedNumber: ({ isWhole, flaw }: Flag<'isWhole'> & OneOf<'flaw', 'empty' | 'infinite' | 'comma' | undefined>) =>
    `expected a ${isWhole ? 'whole ' : ''}number${flaw ? NUMBER_FLAWS[flaw] : ''}${flaw === 'comma' && !isWhole ? '; decimals follow a point' : ''}`,
  expectedBoolean: 'expected true/false, yes/no, y/n, on/off or 1/0',
  expectedCount: 'expected a count of 0 or more',
  expectedEntry: ({ sign }: Parts<'sign'>) => `expected key${sign}value`,
  expectedUrl: 'expected a whole URL, such as https://example.com/page',
  expectedDate: 'expected an ISO 8601 date, such as 2025-12-31 or 2025-12-31T18:30:00Z',
  urlWithoutScheme: 'the URL has no scheme; start it with http:// or https://',
  noSuchDay: 'the calendar has no such day',
  noSuchTime: 'the clock has no such time',
  skippedTime: 'the local clock skips that time for daylight saving; give another, or add an offset such as Z',
  numberTooLarge: 'the number is too large',
  numberTooSmall: 'the number is too close to zero to be held',

  missingArguments: ({ names, count }: Parts<'names'> & Count) =>
    `Missing required argument${count > 1 ? 's' : ''} ${names}.`,
  /** One of those names, with at least one other way to give it. */
  withAlternatives: ({ name, rivals, variable }: Parts<'name', 'rivals' | 'variable'>) =>
    `${name} (or ${[rivals && `use ${rivals}`, variable && `set ${variable}`].filter(Boolean).join(', or ')})`,
  asConfigKey: ({ key }: Parts<'key'>) => `${key} (a key of the config file)`,
  missingOneOf: ({ names, isExclusive }: Parts<'names'> & Flag<'isExclusive'>) =>
    `${isExclusive ? 'One' : 'At least one'} of ${names} is required.`,
  missingCommand: 'A command is required.',
  missingDependency: ({ name, others }: Parts<'name' | 'others'>) => `Argument ${name} requires ${others}.`,
  conflict: ({ name, others }: Parts<'name' | 'others'>) => `Argument ${name} cannot be used with ${others}.`,

  deprecatedArgument: ({ name, advice }: Parts<'name', 'advice'>) => deprecated(`Argument ${name}`, advice),
  deprecatedCommand: ({ name, advice }: Parts<'name', 'advice'>) => deprecated(`Command ${name}`, advice),
  renamedArgument: ({ name, newName }: Parts<'name' | 'newName'>) => `Argument ${name} has been renamed to ${newName}.`,
  renamedVariable: ({ name, newName }: Parts<'name' | 'newName'>) =>
    `Environment variable ${name} has been renamed to ${newName}.`,
  renamedKey: ({ name, newName, file }: Parts<'name' | 'newName', 'file'>) =>
    `Key ${name} in ${config(file)} has been renamed to ${newName}.`,
  hintFormerIgnored: 'Both are given, so the former name is ignored.',
  commandReadAsValue: ({ value, command, asCommand, asValue }: Parts<'value' | 'command' | 'asCommand' | 'asValue'>) =>
    `${value} was read as a value of the default command ${command}. Write ${asCommand} for that command, or ${asValue} for the value.`,
};
