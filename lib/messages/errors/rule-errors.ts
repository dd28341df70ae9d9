// The messages for broken rules.
import { messageOf, UsageError, type UsageErrorOptions } from '../../contract/errors';
import type { NonEmpty } from '../../contract/lists';
import { keyInFile, valueSpelling } from '../../help/syntax';
import { type Argument, commandAt, type FieldValue, lineage } from '../../model/model';
import { entriesOf } from '../../model/arguments/names';
import type { RuleProblem } from '../../parse/problem';
import { namesAt, readWord } from '../../parse/scan/word';
import { sentenceList } from '../../text/phrases';
import { printable, quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import { echoForeignMessage, echoTakenWord, echoWord, WITHHELD } from '../secrets/echo';
import { choiceList, commandList, mention, mentionAll } from '../mention';
import { strayEndHint } from './order-hints';
import { suggestionFor } from '../suggestions';

export function ruleError(problem: RuleProblem, context: MessageContext): UsageError {
  const mentionGiven = (argument: Argument): string =>
    mention(argument, context.invocations[argument.depth]?.givenFor(argument)?.origin);
  switch (problem.kind) {
    case 'missing-arguments':
      return missingArguments(problem.missing, context);
    case 'missing-member': {
      const { spec, members } = problem.group;
      const visible = members.filter((member) => !member.spec.hidden);
      const message = `${spec.exclusive ? 'One' : 'At least one'} of ${mentionAll(visible.length > 0 ? visible : members, 'or')} is required.`;
      return withNearMiss(message, members, { code: 'missing-argument', argument: members[0].label }, context);
    }
    case 'missing-command':
      return new UsageError(`A command is required.${strayEndHint(context.scan)}${commandList(problem.command)}`, {
        code: 'missing-command',
      });
    case 'missing-dependency': {
      const message = `Argument ${mentionGiven(problem.argument)} requires ${mentionAll(problem.absent, 'and')}.`;
      return withNearMiss(
        message,
        problem.absent,
        { code: 'missing-dependency', argument: problem.argument.label },
        context,
      );
    }
    case 'conflict': {
      const message = `Argument ${mentionGiven(problem.argument)} cannot be used with ${mentionGiven(problem.rival)}.`;
      return new UsageError(message, { code: 'conflict', argument: problem.argument.label });
    }
    case 'required-value':
    case 'forbidden-value': {
      const { argument, kind } = problem;
      const command = commandAt(context.scan.level.command, argument.depth);
      const values = problem.values.map(
        (each) => quoted(valueSpelling(command, each)) + (kind === 'forbidden-value' ? sourceNote(each, context) : ''),
      );
      const verb = kind === 'required-value' ? 'requires' : 'cannot be used with';
      const message = `Argument ${mentionGiven(argument)} ${verb} ${sentenceList(values, 'and')}.`;
      return new UsageError(message, {
        code: kind === 'required-value' ? 'missing-dependency' : 'conflict',
        argument: argument.label,
      });
    }
    case 'invalid-command':
      return invalidCommand(problem, context);
  }
}

/** A value that the user never typed needs its source named. */
function sourceNote({ argument }: FieldValue, { invocations }: MessageContext): string {
  if (!argument) return '';
  const given = invocations[argument.depth]?.givenFor(argument);
  return given ? mention(argument, given.origin).slice(mention(argument).length) : ' (the default)';
}

function missingArguments(missing: NonEmpty<Argument>, context: MessageContext): UsageError {
  const { command } = context.scan.level;
  const rivalsOf = (argument: Argument): readonly Argument[] =>
    commandAt(command, argument.depth).rules.rivals.get(argument) ?? [];
  // Of several required arguments that exclude each other, only the first is reported, with the others as alternatives.
  const distinct = missing.filter(
    (argument, at) => !missing.slice(0, at).some((other) => rivalsOf(argument).includes(other)),
  );
  const names = distinct.map((argument) => {
    const rivals = rivalsOf(argument).filter(({ spec }) => !spec.hidden);
    const ways = [
      ...(rivals.length > 0 ? [`use ${mentionAll(rivals, 'or')}`] : []),
      ...argument.variables.slice(0, 1).map((name) => `set ${name}`),
    ];
    if (argument.kind === 'key') return `${quoted(keyInFile(command, argument))} (a key of the config file)`;
    return mention(argument) + (ways.length > 0 ? ` (or ${ways.join(', or ')})` : '');
  });
  const details =
    (missing.length === 1 ? choiceList(missing[0]) : '') + (takerHint(missing, context) || strayEndHint(context.scan));
  const message = `Missing required argument${names.length > 1 ? 's' : ''} ${sentenceList(names, 'and')}.${details}`;
  return withNearMiss(message, missing, { code: 'missing-argument', argument: missing[0].label }, context);
}

/** Where a positional is missing, names the argument that may have taken its word as an optional value. */
function takerHint(missing: readonly Argument[], context: MessageContext): string {
  const { scan } = context;
  const lacking = missing.find(({ kind }) => kind === 'positional');
  const taker = scan.uses.findLast(
    ({ argument, values, at, end }) =>
      end > at &&
      !argument.spec.greedy &&
      (argument.presence === 'optional' || (argument.several && values.length > argument.min)),
  );
  if (!lacking || !taker) return '';
  const { assignChar, endOfNamedArgs } = scan.named.settings;
  const taken = echoTakenWord(context, taker);
  const word = taken === undefined ? 'the word after it' : quoted(taken);
  const separate = scan.level.command.trailing
    ? `put '${lacking.label}' first`
    : `put '${endOfNamedArgs}' before '${lacking.label}'`;
  return `\nArgument '${taker.argument.label}' took ${word} as a value. Write ${printable(taker.name + assignChar)}VALUE, or ${separate}.`;
}

/**
 * Under a policy that lets unknown names pass, one of those names may be a slip of the missing argument. The error then
 * suggests that.
 */
function withNearMiss(
  message: string,
  wanted: readonly Argument[],
  options: UsageErrorOptions,
  context: MessageContext,
): UsageError {
  const { line, level, named, unrecognized, collects } = context.scan;
  const { command } = level;
  const spellings = entriesOf(namesAt(command, named))
    .filter(({ argument, listed, negated }) => wanted.includes(argument) && listed && !negated)
    .map(({ spelling }) => spelling);
  const isLenient = collects || unrecognized.length > 0 || lineage(command).some(({ policy }) => policy !== 'fail');
  for (const [at, word] of isLenient ? line.entries() : []) {
    if (word === command.settings.endOfNamedArgs) break;
    const reading = readWord(command, word, named);
    const suggestion = reading.kind === 'unknown' ? suggestionFor(reading.name, spellings) : undefined;
    if (reading.kind === 'unknown' && suggestion) {
      const name = quoted(echoWord(context, at, reading.name));
      return new UsageError(`${message}\nThe line has the unknown argument ${name}.`, { ...options, suggestion });
    }
  }
  return new UsageError(message, options);
}

function invalidCommand(
  { command, refusal, wasThrown }: Extract<RuleProblem, { kind: 'invalid-command' }>,
  context: MessageContext,
): UsageError {
  const general = `Invalid arguments for command '${command.name}'`;
  const said = refusal === false || refusal === '' ? `${general}.` : messageOf(refusal);
  const checks = wasThrown ? [] : command.validations.map(({ check }) => check);
  const { text = `${general}: ${WITHHELD}.`, mayKeepCause } = echoForeignMessage(context, said, checks);
  if (!(refusal instanceof UsageError))
    return new UsageError(text, { code: 'invalid-command', cause: wasThrown && mayKeepCause ? refusal : undefined });
  const { code, argument, suggestion } = refusal;
  return mayKeepCause ? refusal : new UsageError(text, { code, argument, suggestion });
}
