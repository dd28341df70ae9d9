import type { Answer, Config, Settings } from '../../contract/config';
import { misuse } from '../check-options';
import type { RunResult } from '../types';

/** The option `answers`, as a function for the `prompt` setting. */
export class ScriptedAnswers {
  readonly questions: string[] = [];
  /** Undefined without the option, so that nothing is asked. */
  readonly prompt: Config['prompt'];
  readonly #answers: readonly Answer[];
  #unanswered: Error | undefined;

  constructor(answers: readonly Answer[] | undefined, settings: Settings) {
    if (answers && !settings.prompt)
      misuse("'answers' is given, but the program never asks. Give CLI() a prompt, or leave 'answers' out.");
    this.#answers = [...(answers ?? [])];
    this.prompt = answers && (({ message, problem }) => this.#answer(message, problem));
  }

  #answer(message: string, problem: string | undefined): Answer {
    const count = this.questions.push(message);
    if (count <= this.#answers.length) return this.#answers[count - 1];
    const why = problem === undefined ? '' : ` It has refused the last answer: ${problem}`;
    throw (this.#unanswered = new Error(
      `runCli(): the program asks ${JSON.stringify(message)}, but 'answers' has nothing left for question ${count}.${why}`,
    ));
  }

  /** Throws unless each question had an answer and each answer a question. An answer may be a secret, so none is shown. */
  check({ exitCode, stderr }: RunResult, wasStopped: boolean): void {
    if (this.#unanswered) throw this.#unanswered;
    const left = this.#answers.length - this.questions.length;
    if (left === 0 || wasStopped) return;
    const asked = this.questions.length > 0 ? `only ${JSON.stringify(this.questions)}` : 'nothing';
    const summary = `runCli(): ${left} of the 'answers' ${left === 1 ? 'is' : 'are'} left over. The program asked ${asked}, and ended with ${exitCode}.`;
    throw new Error(`${summary}\n${stderr}`.trimEnd());
  }
}
