// The messages for broken rules.
import { messageOf, UsageError } from '../../contract/errors';
import type { NonEmpty } from '../../contract/lists';
import { asksForUnset, keyInFile, valueSpelling } from '../../help/syntax';
import { type Argument, commandAt, type FieldValue, lineage } from '../../model/model';
import { entriesOf } from '../../model/arguments/names';
import type { RuleProblem } from '../../parse/problem';
import { namesAt, readWord } from '../../parse/scan/word';
import { sentenceList } from '../../text/phrases';
import { printable, quoted } from '../../text/printable';
import type { MessageContext } from '../context';
import type { Explanation, Hint } from '../explanation';
import { echoForeignMessage, echoTakenWord, echoWord } from '../secrets/echo';
import { choiceList, commandList, mention, mentionAll, named, withOrigin } from '../mention';
import { strayEndHint } from './order-hints';
import { suggestionFor } from '../suggestions';

type CommandRefusal = Extract<RuleProblem, { kind: 'invalid-command' }>;

export function ruleError(problem: Exclude<RuleProblem, CommandRefusal>, context: MessageContext): Explanation {
  const { say } = context;
  const mentionGiven = (argument: Argument): string =>
    mention(say, argument, context.invocations[argument.depth]?.givenFor(argument)?.origin);
  const requires = (argument: Argument, others: string): Explanation => ({
    sentence: say.missingDependency({ name: mentionGiven(argument), others }),
    code: 'missing-dependency',
    argument: argument.label,
  });
  const conflicts = (argument: Argument, others: string): Explanation => ({
    sentence: say.conflict({ name: mentionGiven(argument), others }),
    code: 'conflict',
    argument: argument.label,
  });
  switch (problem.kind) {
    case 'missing-arguments':
      return missingArguments(problem.missing, context);
    case 'missing-member': {
      const { spec, members } = problem.group;
      const visible = members.filter((member) => !member.spec.hidden);
      const names = mentionAll(say, visible.length > 0 ? visible : members, 'or');
      const sentence = say.missingOneOf({ names, isExclusive: spec.exclusive ?? false });
      return withNearMiss({ sentence, code: 'missing-argument', argument: members[0].label }, members, context);
    }
    case 'missing-command':
      return {
        sentence: say.missingCommand,
        hints: [strayEndHint(context), commandList(say, problem.command)],
        code: 'missing-command',
      };
    case 'missing-dependency':
      return withNearMiss(requires(problem.argument, mentionAll(say, problem.absent, 'and')), problem.absent, context);
    case 'conflict':
      return conflicts(problem.argument, mentionGiven(problem.rival));
    case 'required-value':
    case 'forbidden-value': {
      const { argument, kind } = problem;
      const command = commandAt(context.scan.level.command, argument.depth);
      // To require that a field is unset is to conflict with it, and the other way round.
      const unset = problem.values.filter(asksForUnset);
      const isConflict = (kind === 'forbidden-value') === (unset.length === 0);
      const values = (unset.length > 0 ? unset : problem.values).map((each) => {
        const spelling = quoted(unset.length > 0 ? (each.argument?.label ?? each.field) : valueSpelling(command, each));
        return isConflict ? withItsSource(spelling, each, context) : spelling;
      });
      const explanation = (isConflict ? conflicts : requires)(argument, sentenceList(say, values, 'and'));
      return { ...explanation, code: kind === 'required-value' ? 'missing-dependency' : 'conflict' };
    }
  }
}

/** A value that the user never typed needs its source named. */
function withItsSource(subject: string, { argument }: FieldValue, { invocations, say }: MessageContext): string {
  if (!argument) return subject;
  const given = invocations[argument.depth]?.givenFor(argument);
  return given ? withOrigin(say, subject, given.origin) : say.withSource({ subject, source: say.sourceDefault });
}

function missingArguments(missing: NonEmpty<Argument>, context: MessageContext): Explanation {
  const { say } = context;
  const { command } = context.scan.level;
  const rivalsOf = (argument: Argument): readonly Argument[] =>
    commandAt(command, argument.depth).rules.rivals.get(argument) ?? [];
  // Of several required arguments that exclude each other, only the first is reported, with the others as alternatives.
  const distinct = missing.filter(
    (argument, at) => !missing.slice(0, at).some((other) => rivalsOf(argument).includes(other)),
  );
  const names = distinct.map((argument) => {
    if (argument.kind === 'key') return say.asConfigKey({ key: quoted(keyInFile(command, argument)) });
    const others = rivalsOf(argument).filter(({ spec }) => !spec.hidden);
    const rivals = mentionAll(say, others, 'or') || undefined;
    const [name, variable] = [named(argument.label), argument.variables[0]];
    return (rivals ?? variable) ? say.withAlternatives({ name, rivals, variable }) : name;
  });
  const explanation: Explanation = {
    sentence: say.missingArguments({ names: sentenceList(say, names, 'and'), count: names.length }),
    hints: [
      missing.length === 1 ? choiceList(say, missing[0]) : undefined,
      takerHint(missing, context) ?? strayEndHint(context),
    ],
    code: 'missing-argument',
    argument: missing[0].label,
  };
  return withNearMiss(explanation, missing, context);
}

/** Where a positional is missing, names the argument that may have taken its word as an optional value. */
function takerHint(missing: readonly Argument[], context: MessageContext): Hint {
  const { scan, say } = context;
  const lacking = missing.find(({ kind }) => kind === 'positional');
  const taker = scan.uses.findLast(
    ({ argument, values, at, end }) =>
      end > at &&
      !argument.spec.greedy &&
      (argument.presence === 'optional' || (argument.several && values.length > argument.min)),
  );
  if (!lacking || !taker) return undefined;
  const { assignChar, endOfNamedArgs } = scan.named.settings;
  const taken = echoTakenWord(context, taker);
  return say.hintTakenWord({
    name: named(taker.argument.label),
    value: taken === undefined ? undefined : quoted(taken),
    example: printable(taker.name + assignChar) + say.anyValue,
    lacking: named(lacking.label),
    end: scan.level.command.trailing ? undefined : named(endOfNamedArgs),
  });
}

/**
 * Under a policy that lets unknown names pass, one of those names may be a slip of the missing argument. The error then
 * suggests that.
 */
function withNearMiss(explanation: Explanation, wanted: readonly Argument[], context: MessageContext): Explanation {
  const { line, level, named: deepestNamed, unrecognized, collects } = context.scan;
  const { command } = level;
  const spellings = entriesOf(namesAt(command, deepestNamed))
    .filter(({ argument, listed, negated }) => wanted.includes(argument) && listed && !negated)
    .map(({ spelling }) => spelling);
  const isLenient = collects || unrecognized.length > 0 || lineage(command).some(({ policy }) => policy !== 'fail');
  for (const [at, word] of isLenient ? line.entries() : []) {
    if (word === command.settings.endOfNamedArgs) break;
    const reading = readWord(command, word, deepestNamed);
    const suggestion = reading.kind === 'unknown' ? suggestionFor(reading.name, spellings) : undefined;
    if (reading.kind === 'unknown' && suggestion) {
      const hint = context.say.hintUnknownOnLine({ name: quoted(echoWord(context, at, reading.name)) });
      return { ...explanation, hints: [...(explanation.hints ?? []), hint], suggestion };
    }
  }
  return explanation;
}

/** For what a command's `Validation` has returned or thrown. The author's own `UsageError` passes as it is, if it may. */
export function commandRefusal({ command, refusal, wasThrown }: CommandRefusal, context: MessageContext): UsageError {
  const { say } = context;
  const name = named(command.name);
  const said = refusal === false || refusal === '' ? say.invalidCommand({ name }) : messageOf(refusal);
  const checks = wasThrown ? [] : command.validations.map(({ check }) => check);
  const { text = say.invalidCommand({ name, reason: say.reasonWithheld }), mayKeepCause } = echoForeignMessage(
    context,
    said,
    checks,
  );
  if (!(refusal instanceof UsageError))
    return new UsageError(text, { code: 'invalid-command', cause: wasThrown && mayKeepCause ? refusal : undefined });
  const { code, argument, suggestion } = refusal;
  return mayKeepCause ? refusal : new UsageError(text, { code, argument, suggestion });
}
