// Asks the `prompt` setting for the arguments that no source has given. Loads on demand.
import type { Answer, Question } from '../contract/config';
import { refuse } from '../contract/errors';
import { itemAt } from '../contract/lists';
import { awaited, type Task } from '../contract/task';
import { declaredCompletion } from '../model/arguments/declared-completion';
import { type Argument, converterAt, fullPath } from '../model/model';
import { firstParagraph, textOf, withProgram } from '../model/texts';
import { applyFile, applySource, type Interview } from '../parse/bind/bind';
import { checkGiven, depthOfBypass, hasFoundFile, unmetRequirements } from '../parse/check/check';
import { completionContext } from '../parse/scan/completion-context';
import { useOfText } from '../parse/bind/environment';
import type { Invocation } from '../parse/bind/invocation';
import { COMMAND_LINE } from '../parse/bind/origin';
import type { ParseProgress } from '../parse/parse';
import { type Problem, ProblemFound } from '../parse/problem';
import { usedRival } from '../parse/check/rules';
import { type Input, inputOfUse, splitValues } from '../parse/bind/value-source';
import type { ReadBudget } from '../parse/files/text-file';
import { currentWords } from './current-words';
import { help, messages } from './parts';
import { freeForImplying } from '../parse/bind/implications';
import { standingOf } from '../parse/bind/precedence';
import { isJsonChosen } from './output/json-field';

/** The questions of one run. */
interface Questions {
  readonly progress: ParseProgress;
  readonly budget: ReadBudget;
  readonly asked: Set<Argument>;
  /** The answers that have been accepted. */
  readonly answers: Pick<Input, 'argument' | 'values'>[];
}

export function startInterview(progress: ParseProgress, budget: ReadBudget): Interview {
  const questions: Questions = { progress, budget, asked: new Set(), answers: [] };
  return {
    askAndApplyFile: (argument) => askAndApplyFile(argument, questions),
    askForMissing: () => askForMissing(questions),
  };
}

/**
 * A config file's path is asked for in that file's turn, so that the answer's file beats the lower ones. An explorer
 * searches before the question, and a default path is read only if no other is given.
 */
function* askAndApplyFile(argument: Argument, questions: Questions): Task<void> {
  const { progress, budget, answers } = questions;
  const searches = argument.spec.configFile?.explorer !== undefined;
  if (searches) yield* applyFile(argument, progress.invocations, budget);
  if (openQuestions(questions).includes(argument) && isSoundSoFar(progress))
    yield* askUntilAccepted(argument, questions);
  if (!searches && answers.at(-1)?.argument !== argument) yield* applyFile(argument, progress.invocations, budget);
}

/** False also where a lower file may yet add the values that a list lacks. */
function isSoundSoFar({ invocations }: ParseProgress): boolean {
  try {
    checkGiven(invocations);
    return true;
  } catch (error) {
    if (error instanceof ProblemFound) return false;
    throw error;
  }
}

function* askForMissing(questions: Questions): Task<void> {
  checkGiven(questions.progress.invocations);
  for (let [next] = openQuestions(questions); next; [next] = openQuestions(questions))
    yield* askUntilAccepted(next, questions);
}

/** What the commands still lack, apart from those whose requirements `BypassRequired` has lifted. */
const unmetIn = (invocations: readonly Invocation[]): Problem[] =>
  bindingOf(invocations).flatMap((invocation) => unmetRequirements(invocation, invocations));

const bindingOf = (invocations: readonly Invocation[]): Invocation[] =>
  invocations.slice(Math.max(depthOfBypass(invocations), 0));

/** What may be asked next. Nothing may under `--json`, or if the line has a fault that no answer can mend. */
function openQuestions({ progress, asked }: Questions): Argument[] {
  const { invocations } = progress;
  if (isJsonChosen(progress)) return [];
  const unmet = unmetIn(invocations);
  const missing = unmet.flatMap(missingIn);
  const open = bindingOf(invocations).flatMap((invocation) =>
    invocation.command.arguments.filter(
      (argument) =>
        (missing.includes(argument) || argument.spec.prompt !== undefined) &&
        argument.kind !== 'key' &&
        !asked.has(argument) &&
        !hasFoundFile(invocation, argument) &&
        !invocation.givenFor(argument) &&
        !usedRival(invocation, argument) &&
        standingOf(invocation, argument) === 'open',
    ),
  );
  // A config file may give all the others.
  const files = open.filter(({ spec }) => spec.configFile).reverse();
  const mendable = files.length > 0 ? [...open, ...missing.filter(({ kind }) => kind === 'key')] : open;
  if (!unmet.every((problem) => mayBeMended(problem, mendable))) return [];
  return files.length > 0 ? files : open;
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

function questionFor(argument: Argument, { progress: { scan, invocations }, answers }: Questions): Question {
  const invocation = itemAt(invocations, argument.depth);
  const { command } = invocation;
  const { prompt, complete = argument.shape === 'map' ? undefined : argument.converter.definition?.complete } =
    argument.spec;
  const described = help().describeArgument(command, argument, command.rules.groups);
  const summary = firstParagraph(described.description);
  return {
    argument: described,
    message:
      withProgram(textOf(prompt), fullPath(command)) || (summary ? `${summary} (${argument.label})` : argument.label),
    problem: undefined,
    required: unmetIn(invocations).flatMap(missingIn).includes(argument),
    current: currentWords(argument, invocation.valueAt(argument)),
    ...(command.settings.messages && { messages: command.settings.messages }),
    async candidates() {
      if (typeof complete === 'function') return [...(await complete('', completionContext(scan, argument, answers)))];
      if (typeof complete === 'object') return [...complete];
      const [{ literals, describedValues = literals ?? [] } = {}] = described.valueType.items;
      return literals && argument.shape !== 'map' ? [...describedValues] : [];
    },
  };
}

function* askUntilAccepted(argument: Argument, questions: Questions): Task<void> {
  const { progress, budget, asked, answers } = questions;
  const { invocations } = progress;
  const invocation = itemAt(invocations, argument.depth);
  const { command } = invocation;
  const refused = new Set<string>();
  asked.add(argument);
  let question = questionFor(argument, questions);
  for (;;) {
    const answer = yield* awaited(command.settings.prompt?.(question), argument.place, "the config's prompt");
    if (answer === undefined) return;
    const undo = invocations.map((each) => each.checkpoint());
    try {
      const values = wordsOf(answer, argument);
      yield* applyAnswer(argument, values, invocations);
      if (argument.spec.configFile && invocation.givenFor(argument)) yield* applyFile(argument, invocations, budget);
      answers.push({ argument, values });
      return;
    } catch (error) {
      if (!(error instanceof ProblemFound) || refused.has(JSON.stringify(answer))) throw error;
      refused.add(JSON.stringify(answer));
      const { message: problem } = yield* messages().errorFor(error.problem, progress);
      question = { ...question, problem };
      for (const each of undo) each();
    }
  }
}

function wordsOf(answer: NonNullable<Answer>, argument: Argument): readonly string[] {
  const words: readonly unknown[] = Array.isArray(answer) ? answer : [answer];
  if (!words.every((word) => ['string', 'boolean', 'number'].includes(typeof word)))
    refuse(argument.place, "the config's prompt must answer with a word, a list of words or undefined.");
  // A terminal adds a space to a file that is dropped on it, and no shell is there to take that away.
  return words.map((word, at) => (isPathAt(argument, at) ? String(word).trim() : String(word)));
}

function isPathAt(argument: Argument, at: number): boolean {
  const source = declaredCompletion(argument, converterAt(argument, at % (argument.elements?.length ?? 1)));
  return source === 'file' || source === 'directory' || argument.spec.configFile !== undefined;
}

function inputsOf(argument: Argument, words: readonly string[]): Input[] {
  const { shape, elements, label: name } = argument;
  const isCollection = shape !== 'single' || argument.boundsPerUse;
  if (words.length === 0 && (argument.required || !isCollection))
    throw new ProblemFound({ kind: 'missing-arguments', missing: [argument] });
  if (!isCollection || words.length === 1)
    return words.map((word) => inputOfUse(useOfText(argument, word), COMMAND_LINE, name));
  const inputOf = (values: readonly string[]): Input =>
    inputOfUse({ argument, negated: false, values }, COMMAND_LINE, name);
  const values = splitValues(argument, words);
  if (shape !== 'list' || !elements) return [inputOf(values)];
  if (values.length === 0) return [{ kind: 'empty-list', argument, origin: COMMAND_LINE, name, values }];
  // In a list of tuples, each tuple is a use of its own.
  const { length } = elements;
  return Array.from({ length: Math.ceil(values.length / length) }, (_, at) =>
    inputOf(values.slice(at * length, (at + 1) * length)),
  );
}

/** The answer goes through the steps and rules as the words of the line did. */
function* applyAnswer(argument: Argument, words: readonly string[], invocations: readonly Invocation[]): Task<void> {
  const invocation = itemAt(invocations, argument.depth);
  const inputs = inputsOf(argument, words);
  function* inputsThenPrecedence(): Iterable<Input> {
    yield* inputs;
    freeForImplying(invocation, argument);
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
