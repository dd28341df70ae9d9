// Asks the config's `prompt` for the arguments that no source has given. Loads on demand.
import type { Answer, Question } from '../contract/config';
import { refuse } from '../contract/errors';
import { itemAt } from '../contract/lists';
import { awaited, type Task } from '../contract/task';
import { withLoading } from '../model/lazy';
import { type Argument, fullPath } from '../model/model';
import { firstParagraph, textOf, withProgram } from '../model/texts';
import { applySource } from '../parse/bind';
import { checkGiven, depthOfBypass, hasFoundFile, unmetRequirements } from '../parse/check';
import { inputOfText } from '../parse/environment';
import type { Invocation } from '../parse/invocation';
import { COMMAND_LINE } from '../parse/origin';
import type { ParseProgress } from '../parse/parse';
import { files } from '../parse/parts';
import { type Problem, ProblemFound } from '../parse/problem';
import { usedRival } from '../parse/rules';
import { type Input, splitValues } from '../parse/value-source';
import type { ReadBudget } from '../sources/text-file';
import { help, messages } from './parts';

export function* askForMissing(progress: ParseProgress, budget: ReadBudget): Task<void> {
  const { invocations } = progress;
  const asked = new Set<Argument>();
  checkGiven(invocations);
  for (let next = nextToAsk(invocations, asked); next; next = nextToAsk(invocations, asked)) {
    asked.add(next);
    yield* askUntilAccepted(next, progress);
    if (!next.spec.configFile || !itemAt(invocations, next.depth).givenFor(next)) continue;
    for (const source of files().configFileSources(next, invocations, budget)) yield* applySource(source, invocations);
  }
}

/** Undefined if nothing is left to ask, or if the line has a fault that no answer can mend. */
function nextToAsk(invocations: readonly Invocation[], asked: ReadonlySet<Argument>): Argument | undefined {
  const binding = invocations.slice(Math.max(depthOfBypass(invocations), 0));
  const unmet = binding.flatMap((invocation) => unmetRequirements(invocation, invocations));
  const missing = unmet.flatMap(missingIn);
  const open = binding.flatMap((invocation) =>
    invocation.command.arguments.filter(
      (argument) =>
        (missing.includes(argument) || argument.spec.prompt !== undefined) &&
        argument.kind !== 'key' &&
        !asked.has(argument) &&
        !hasFoundFile(invocation, argument) &&
        !invocation.isSettled(argument) &&
        !usedRival(invocation, argument) &&
        invocation.claim(argument),
    ),
  );
  // A config file may give all the others.
  const file = open.find(({ spec }) => spec.configFile);
  const mendable = file ? [...open, ...missing.filter(({ kind }) => kind === 'key')] : open;
  return unmet.every((problem) => mayBeMended(problem, mendable)) ? (file ?? open[0]) : undefined;
}

const missingIn = (problem: Problem): readonly Argument[] =>
  problem.kind === 'missing-arguments' ? problem.missing : problem.kind === 'missing-dependency' ? problem.absent : [];

/** Whether answers for the `open` arguments could meet this requirement. */
function mayBeMended(problem: Problem, open: readonly Argument[]): boolean {
  const isOpen = (argument: Argument | undefined): boolean => argument !== undefined && open.includes(argument);
  if (problem.kind === 'missing-member') return problem.group.members.some(isOpen);
  if (problem.kind === 'required-value') return problem.values.every(({ argument }) => isOpen(argument));
  return missingIn(problem).length > 0 && missingIn(problem).every(isOpen);
}

function* askUntilAccepted(argument: Argument, progress: ParseProgress): Task<void> {
  const { invocations } = progress;
  const { command } = itemAt(invocations, argument.depth);
  const described = help().describeArgument(command, argument, command.rules.groups);
  const summary = firstParagraph(described.description);
  const message =
    withProgram(textOf(argument.spec.prompt), fullPath(command)) ||
    (summary ? `${summary} (${argument.label})` : argument.label);
  const refused = new Set<string>();
  let question: Question = { argument: described, message, problem: undefined };
  for (;;) {
    const answer = yield* awaited(command.settings.prompt?.(question), argument.place, "the config's prompt");
    if (answer === undefined) return;
    const undo = invocations.map((invocation) => invocation.checkpoint());
    try {
      return yield* applyAnswer(argument, wordsOf(answer, argument), invocations);
    } catch (error) {
      if (!(error instanceof ProblemFound) || refused.has(JSON.stringify(answer))) throw error;
      refused.add(JSON.stringify(answer));
      const problem = yield* withLoading(() => messages().errorFor(error.problem, progress).message);
      question = { ...question, problem };
      for (const each of undo) each();
    }
  }
}

function wordsOf(answer: NonNullable<Answer>, { place }: Argument): readonly string[] {
  const words: readonly unknown[] = Array.isArray(answer) ? answer : [answer];
  if (!words.every((word) => ['string', 'boolean', 'number'].includes(typeof word)))
    refuse(place, "the config's prompt must answer with a word, a list of words or undefined.");
  return words.map(String);
}

/** The answer goes through the steps and rules as the words of the line did. */
function* applyAnswer(argument: Argument, words: readonly string[], invocations: readonly Invocation[]): Task<void> {
  const invocation = itemAt(invocations, argument.depth);
  const isCollection = argument.shape !== 'single' || argument.boundsPerUse;
  if (words.length === 0 && (argument.required || !isCollection))
    throw new ProblemFound({ kind: 'missing-arguments', missing: [argument] });
  const inputs: Input[] =
    isCollection && words.length !== 1
      ? [{ argument, origin: COMMAND_LINE, name: argument.label, values: splitValues(argument, words) }]
      : words.map((word) => inputOfText(argument, COMMAND_LINE, argument.label, word));
  function* inputsThenPrecedence(): Iterable<Input> {
    yield* inputs;
    // What the answer implies beats a variable and a config file, as it would on the line.
    const implied = invocation.isUsed(argument) ? (invocation.command.rules.implies.get(argument) ?? []) : [];
    for (const each of implied) if (each.argument) invocation.dropLowerSource(each.argument);
  }
  yield* applySource({ inputs: inputsThenPrecedence }, invocations);
  checkGiven(invocations);
  const isAboutAnswer = (problem: Problem): boolean =>
    problem.kind === 'required-value'
      ? problem.values.some((each) => each.argument === argument)
      : missingIn(problem).includes(argument);
  const unmet = unmetRequirements(invocation, invocations).find(isAboutAnswer);
  if (unmet) throw new ProblemFound(unmet);
}
