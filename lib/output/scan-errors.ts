// The messages for what the scanner could not read.
import { UsageError } from '../errors';
import { type Command, withDefaults } from '../model/model';
import { entriesOf, findName } from '../model/names';
import type { Mistake, Problem, Use } from '../parse/scan';
import { readWord } from '../parse/word';
import { printable, quoted, sentenceList } from './echo';
import { commandList, visibleCommands } from './rule-errors';
import { closest } from './suggest';

export function scanError({ mistake, command }: Problem): UsageError {
  switch (mistake.kind) {
    case 'unknown':
      return unknownName(mistake.name, command);
    case 'ambiguous': {
      const options = sentenceList(mistake.options.map(quoted), 'or');
      return new UsageError(`Ambiguous argument ${quoted(mistake.name)}: it could be ${options}.`, {
        code: 'ambiguous-argument',
        argument: mistake.name,
      });
    }
    case 'dash': {
      const dash = /[^-]/.exec(mistake.name)![0];
      const code = dash.charCodeAt(0).toString(16).toUpperCase();
      return new UsageError(
        `${quoted(mistake.name)} has a typographic dash ('${dash}', U+${code}) in place of a hyphen.`,
        {
          code: 'typographic-dash',
          argument: mistake.meant,
          suggestion: mistake.meant,
        },
      );
    }
    case 'unexpected-value': {
      const { argument, negated, name } = mistake.use;
      const message = `Argument ${quoted(negated ? name : argument.label)} takes no value.`;
      return new UsageError(message, { code: 'unexpected-value', argument: argument.label });
    }
    case 'missing-value':
      return missingValue(mistake.use, mistake.next, command);
    case 'surplus':
      return surplus(mistake, command);
  }
}

export function unknownNameWarning(problem: Problem): string {
  const { message, suggestion } = scanError(problem);
  return suggestion ? `${message} Did you mean ${quoted(suggestion)}?` : message;
}

function unknownName(typed: string, command: Command): UsageError {
  const entries = withDefaults(command).flatMap(({ names }) => entriesOf(names));
  const name = withoutSecret(typed, command);
  const negates = name.includes('no-');
  const options = entries.filter((entry) => entry.listed && !entry.argument.spec.hidden && (negates || !entry.negated));
  const suggestion = closest(
    name,
    options.map((entry) => entry.spelling),
  );
  return new UsageError(`Unknown argument ${quoted(name)}.`, { code: 'unknown-argument', argument: name, suggestion });
}

/** In a bundle that went wrong, what follows a secret's letter is that secret. */
function withoutSecret(name: string, command: Command): string {
  const { shortNamePrefix, longNamePrefix } = command.settings;
  if (name.startsWith(longNamePrefix) && longNamePrefix !== shortNamePrefix) return name;
  const tables = withDefaults(command).map(({ names }) => names);
  for (let at = shortNamePrefix.length; at < name.length - 1; at++) {
    if (tables.some((names) => findName(names, shortNamePrefix + name[at]!)?.argument.spec.secret))
      return `${name.slice(0, at + 1)}***`;
  }
  return name;
}

function missingValue({ argument, name }: Use, next: string | undefined, command: Command): UsageError {
  const attach = (value: string): string => printable(name + command.settings.assignChar + value);
  let message = `Missing value for argument '${argument.label}'.`;
  if (argument.spec.attachedOnly) {
    message += `\nGive it in the same word: ${attach('VALUE')}`;
  } else if (next !== undefined) {
    const reading = readWord(command, next);
    const holdsSecret = reading.kind === 'names' && reading.matches.some(({ entry }) => entry.argument.spec.secret);
    message +=
      argument.spec.secret || holdsSecret || withoutSecret(next, command) !== next
        ? `\nIf the next word is its value, write ${attach('VALUE')}`
        : `\nIf ${quoted(next)} is its value, write ${attach(next)}`;
  }
  return new UsageError(message, { code: 'missing-value', argument: argument.label });
}

function surplus({ word, ended, after }: Extract<Mistake, { kind: 'surplus' }>, command: Command): UsageError {
  const { assignChar } = command.settings;
  if (after?.argument.spec.secret) {
    const message = `Unexpected value after argument '${after.argument.label}'.`;
    return new UsageError(message, { code: 'surplus-value', argument: after.argument.label });
  }
  if (command.subcommands && !ended) {
    const names = withDefaults(command)
      .flatMap(visibleCommands)
      .flatMap(({ name, aliases }) => [name, ...aliases]);
    const suggestion = closest(word, names);
    const message = `Unknown command ${quoted(word)}.${suggestion ? '' : commandList(command)}`;
    return new UsageError(message, { code: 'unknown-command', argument: word, suggestion });
  }
  const attachable = after?.values.length === 0 && after.argument.presence !== 'none' && !after.negated && !ended;
  const hint = attachable
    ? `\nIf it is the value of '${after.argument.label}', write ${printable(after.name + assignChar + word)}`
    : '';
  return new UsageError(`Unexpected value ${quoted(word)}.${hint}`, { code: 'surplus-value', argument: word });
}
