// The messages for broken rules.
import { messageOf, UsageError, type UsageErrorOptions } from '../contract/errors';
import { itemAt, type NonEmpty } from '../contract/lists';
import { valueSpelling } from '../help/syntax';
import { type Argument, commandAt, type FieldValue, lineage } from '../model/model';
import { entriesOf } from '../model/names';
import type { RuleProblem } from '../parse/problem';
import { namesAt, readWord } from '../parse/word';
import { closest } from '../text/closest';
import { sentenceList } from '../text/phrases';
import { printable, quoted } from '../text/printable';
import { echoWord, isWrittenIn, secretsRead, type Telling, WITHHELD, withoutSecrets } from './echo';
import { choiceList, commandList, mention, mentionAll } from './mention';

export function ruleError(problem: RuleProblem, telling: Telling): UsageError {
  const mentionGiven = (argument: Argument): string =>
    mention(argument, telling.fillings[argument.depth]?.given[argument.index]?.origin);
  switch (problem.kind) {
    case 'missing-arguments':
      return missingArguments(problem.missing, telling);
    case 'missing-member': {
      const { spec, members } = problem.group;
      const visible = members.filter((member) => !member.spec.hidden);
      const message = `${spec.exclusive ? 'One' : 'At least one'} of ${mentionAll(visible.length > 0 ? visible : members, 'or')} is required.`;
      return withNearMiss(message, members, { code: 'missing-argument', argument: members[0].label }, telling);
    }
    case 'missing-command':
      return new UsageError(`A command is required.${commandList(problem.command)}`, { code: 'missing-command' });
    case 'missing-dependency': {
      const message = `Argument ${mentionGiven(problem.argument)} requires ${mentionAll(problem.absent, 'and')}.`;
      return withNearMiss(
        message,
        problem.absent,
        { code: 'missing-dependency', argument: problem.argument.label },
        telling,
      );
    }
    case 'conflict': {
      const message = `Argument ${mentionGiven(problem.argument)} cannot be used with ${mentionGiven(problem.rival)}.`;
      return new UsageError(message, { code: 'conflict', argument: problem.argument.label });
    }
    case 'required-value':
    case 'forbidden-value': {
      const { argument, kind } = problem;
      const command = commandAt(telling.scan.level.command, argument.depth);
      const values = problem.values.map(
        (each) => quoted(valueSpelling(command, each)) + (kind === 'forbidden-value' ? sourceNote(each, telling) : ''),
      );
      const verb = kind === 'required-value' ? 'requires' : 'cannot be used with';
      const message = `Argument ${mentionGiven(argument)} ${verb} ${sentenceList(values, 'and')}.`;
      return new UsageError(message, {
        code: kind === 'required-value' ? 'missing-dependency' : 'conflict',
        argument: argument.label,
      });
    }
    case 'invalid-command':
      return invalidCommand(problem, telling);
  }
}

/** A value that the user never typed needs its source named. */
function sourceNote({ argument }: FieldValue, { fillings }: Telling): string {
  if (!argument) return '';
  const given = fillings[argument.depth]?.given[argument.index];
  return given ? mention(argument, given.origin).slice(mention(argument).length) : ' (the default)';
}

function missingArguments(missing: NonEmpty<Argument>, telling: Telling): UsageError {
  const { command } = telling.scan.level;
  const rivalsOf = (argument: Argument): readonly Argument[] =>
    commandAt(command, argument.depth).rules.rivals.get(argument) ?? [];
  // Of several that exclude each other, one is missing.
  const distinct = missing.filter(
    (argument, at) => !missing.slice(0, at).some((other) => rivalsOf(argument).includes(other)),
  );
  const names = distinct.map((argument) => {
    const rivals = rivalsOf(argument).filter(({ spec }) => !spec.hidden);
    const ways = [
      ...(rivals.length > 0 ? [`use ${mentionAll(rivals, 'or')}`] : []),
      ...argument.variables.slice(0, 1).map((name) => `set ${name}`),
    ];
    return mention(argument) + (ways.length > 0 ? ` (or ${ways.join(', or ')})` : '');
  });
  const details = (missing.length === 1 ? choiceList(missing[0]) : '') + takerHint(missing, telling);
  const message = `Missing required argument${names.length > 1 ? 's' : ''} ${sentenceList(names, 'and')}.${details}`;
  return withNearMiss(message, missing, { code: 'missing-argument', argument: missing[0].label }, telling);
}

/** Names the argument that took a word which it could have done without, and which a positional lacks. */
function takerHint(missing: readonly Argument[], telling: Telling): string {
  const { scan } = telling;
  const lacking = missing.find(({ kind }) => kind === 'positional');
  const taker = scan.uses.findLast(
    ({ argument, values, at, end }) =>
      end > at &&
      !argument.spec.greedy &&
      (argument.presence === 'optional' || (argument.several && values.length > argument.min)),
  );
  if (!lacking || !taker) return '';
  const { assignChar, endOfNamedArgs } = scan.named.settings;
  const word = telling.secrets ? 'the word after it' : quoted(itemAt(scan.line, taker.end));
  const separate = scan.level.command.trailing
    ? `put '${lacking.label}' first`
    : `put '${endOfNamedArgs}' before '${lacking.label}'`;
  return `\nArgument '${taker.argument.label}' took ${word} as a value. Write ${printable(taker.name + assignChar)}VALUE, or ${separate}.`;
}

/** Where unknown names are let through, one of them may be the argument that is missing. */
function withNearMiss(
  message: string,
  wanted: readonly Argument[],
  options: UsageErrorOptions,
  telling: Telling,
): UsageError {
  const { line, level, named, unrecognized, collects } = telling.scan;
  const { command } = level;
  const spellings = entriesOf(namesAt(command, named))
    .filter(({ argument, listed, negated }) => wanted.includes(argument) && listed && !negated)
    .map(({ spelling }) => spelling);
  const isLenient = collects || unrecognized.length > 0 || lineage(command).some(({ policy }) => policy !== 'fail');
  for (const [at, word] of isLenient ? line.entries() : []) {
    if (word === command.settings.endOfNamedArgs) break;
    const reading = readWord(command, word, named);
    const suggestion = reading.kind === 'unknown' ? closest(reading.name, spellings) : undefined;
    if (reading.kind === 'unknown' && suggestion) {
      const name = quoted(echoWord(telling, at, reading.name));
      return new UsageError(`${message}\nThe line has the unknown argument ${name}.`, { ...options, suggestion });
    }
  }
  return new UsageError(message, options);
}

function invalidCommand(
  { command, refusal, wasThrown }: Extract<RuleProblem, { kind: 'invalid-command' }>,
  telling: Telling,
): UsageError {
  const secrets = secretsRead(telling);
  if (refusal instanceof UsageError && secrets.length === 0) return refusal;
  const general = `Invalid arguments for command '${command.name}'`;
  const said = refusal === false || refusal === '' ? `${general}.` : messageOf(refusal);
  const isFixed = !wasThrown && command.validations.some(({ check }) => isWrittenIn(check, said));
  const message = isFixed ? said : (withoutSecrets(said, secrets) ?? `${general}: ${WITHHELD}.`);
  if (refusal instanceof UsageError)
    return new UsageError(message, { code: refusal.code, argument: refusal.argument, suggestion: refusal.suggestion });
  return new UsageError(message, {
    code: 'invalid-command',
    cause: wasThrown && secrets.length === 0 ? refusal : undefined,
  });
}
