// The messages for what the scanner could not read.
import { UsageError } from '../../contract/errors';
import { itemAt } from '../../contract/lists';
import { withDefaults } from '../../model/model';
import { HELP } from '../../model/texts';
import { hasHelpCommand } from '../../parse/scan/help-command';
import type { ScanProblem } from '../../parse/problem';
import type { Use } from '../../parse/scan/use';
import { countText, sentenceList } from '../../text/phrases';
import { printable, quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import { echoCommandName, echoMeantValue, echoWord, isSecretUse, maskNote } from '../secrets/echo';
import { choiceList, commandList, visibleSubcommands } from '../mention';
import { lateCommandHint, strayEndHint } from './order-hints';
import { mayAccept, suggestionFor } from '../suggestions';
import { unknownName } from './unknown-names';

export function scanError(problem: ScanProblem, context: MessageContext): UsageError {
  switch (problem.kind) {
    case 'unknown':
      return unknownName(problem.name, problem, context);
    case 'ambiguous': {
      const options = sentenceList(problem.options.map(quoted), 'or');
      const message = `Ambiguous argument ${quoted(problem.name)}: it could be ${options}.`;
      return new UsageError(message, { code: 'ambiguous-argument', argument: problem.name });
    }
    case 'dash': {
      const dash = problem.name.replaceAll('-', '').charAt(0);
      const code = dash.charCodeAt(0).toString(16).toUpperCase();
      const message = `${quoted(problem.name)} has a typographic dash ('${dash}', U+${code}) in place of a hyphen.`;
      return new UsageError(message, { code: 'typographic-dash', argument: problem.meant, suggestion: problem.meant });
    }
    case 'short-prefix': {
      const { name, meant, taker, rest } = problem;
      const message = `Unclear argument ${quoted(name)}: write ${quoted(meant)} for the long name, or ${quoted(`${taker} ${rest}`)} for a value.`;
      return new UsageError(message, { code: 'unknown-argument', argument: name, suggestion: meant });
    }
    case 'unexpected-value': {
      const { argument, negated, name } = problem.use;
      const message = `Argument ${quoted(negated ? name : argument.label)} takes no value.`;
      return new UsageError(message, { code: 'unexpected-value', argument: argument.label });
    }
    case 'missing-value':
      return missingValue(problem, context);
    case 'surplus':
      return surplus(problem, context);
  }
}

function missingValue(
  { use, hasNext, at, command }: Extract<ScanProblem, { kind: 'missing-value' }>,
  context: MessageContext,
): UsageError {
  const { argument, name } = use;
  const attach = (value: string): string => printable(name + command.settings.assignChar + value);
  let message = `Missing value for argument '${argument.label}'.${choiceList(argument)}`;
  if (argument.spec.attachedOnly) {
    message += `\nGive it in the same word: ${attach('VALUE')}`;
  } else if (hasNext && mayAccept(argument, itemAt(context.scan.line, at))) {
    const next = echoMeantValue(context, use, at);
    message +=
      next === undefined
        ? `\nIf the next word is its value, write ${attach('VALUE')}`
        : `\nIf ${quoted(next)} is its value, write ${attach(next)}`;
  }
  return new UsageError(message, { code: 'missing-value', argument: argument.label });
}

function surplus(
  { ended, after, at, command }: Extract<ScanProblem, { kind: 'surplus' }>,
  context: MessageContext,
): UsageError {
  const typed = itemAt(context.scan.line, at);
  const misplaced = ended ? strayEndHint(context.scan) : lateCommandHint(context, at);
  const counted = misplaced || (after && !ended ? countHint(after) : '');
  if (after && isSecretUse(after)) {
    const message = `Unexpected value after argument '${after.argument.label}'.${counted}`;
    return new UsageError(message, { code: 'surplus-value', argument: after.argument.label });
  }
  if (command.subcommands && !ended) {
    const names = withDefaults(command)
      .flatMap(visibleSubcommands)
      .flatMap(({ name, aliases }) => [name, ...aliases]);
    const suggestion = misplaced
      ? undefined
      : suggestionFor(typed, hasHelpCommand(command) ? [...names, HELP.name] : names);
    const shown = echoCommandName(context, at, suggestion);
    const message = `Unknown command ${quoted(shown)}.${maskNote(context, shown, at)}${counted}${suggestion || misplaced ? '' : commandList(command)}`;
    return new UsageError(message, { code: 'unknown-command', argument: shown, suggestion });
  }
  const word = echoWord(context, at);
  const attachable =
    after?.values.length === 0 &&
    after.argument.presence !== 'none' &&
    !after.negated &&
    !ended &&
    !misplaced &&
    mayAccept(after.argument, typed);
  const hint = attachable
    ? `\nIf it is the value of '${after.argument.label}', write ${printable(after.name + command.settings.assignChar + (word === typed ? word : 'VALUE'))}`
    : counted;
  return new UsageError(`Unexpected value ${quoted(word)}.${maskNote(context, word, at)}${hint}`, {
    code: 'surplus-value',
    argument: word,
  });
}

/** Why the collection before a surplus word did not take it. */
function countHint({ argument, values, at, end }: Use): string {
  const { label, several, shape, min, max } = argument;
  if (values.length === 0) return '';
  if (!several) return shape === 'single' ? '' : `\nArgument '${label}' takes one word for each use.`;
  if (at === end && values.length < max) return `\nArgument '${label}' takes no further word after a value in its own.`;
  return `\nArgument '${label}' takes ${countText(min, max)}.`;
}
