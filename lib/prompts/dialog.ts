// One question in the terminal, which may take several of clack's prompts.
import type { Answer, Question } from '../contract/config';
import { CommandError, refuse } from '../contract/errors';
import { translated } from '../contract/messages';
import { borrowTerminal, type BorrowedTerminal } from '../host/borrowed-terminal';
import { codeOf } from '../host/process';
import type { Terminal } from '../host/terminal';
import { promptTexts } from '../locales/en/prompts';
import { escapeControlsInLines, stripAnsi } from '../text/printable';

type Clack = typeof import('@clack/prompts');

/** What each of clack's prompts takes. */
type CommonOptions = Pick<BorrowedTerminal, 'input' | 'output' | 'signal'> & { readonly message: string };

export interface Dialog {
  readonly question: Question;
  readonly say: typeof promptTexts;
  readonly clack: Clack;
  /** Shows one prompt. It throws if the user cancels. */
  readonly show: <Value>(prompt: (common: CommonOptions) => Promise<Value>) => Promise<Exclude<Value, symbol>>;
  /** Whether the user has pressed no key but Enter. */
  readonly wasEnterAlone: () => boolean;
  readonly withKeys: BorrowedTerminal['withKeys'];
  /** A letter answers yes or no at once. The rest of the word, and the Enter after it, must not answer the next question. */
  readonly dropRestOfAnswer: (words: readonly string[]) => Promise<void>;
}

export async function withDialog(
  terminal: Terminal,
  question: Question,
  converse: (dialog: Dialog) => Promise<Answer>,
): Promise<Answer> {
  const say = translated(promptTexts, question.messages);
  const borrowed = borrowTerminal(terminal);
  const { input, output, signal, wasEnterAlone, withKeys } = borrowed;

  function cancel(): never {
    throw new CommandError('', { exitCode: borrowed.exitCodeOfCancel() });
  }

  async function dropRestOfAnswer(words: readonly string[]): Promise<void> {
    if (!(await borrowed.dropRestOfAnswer(words))) cancel();
  }

  async function show<Value>(prompt: (common: CommonOptions) => Promise<Value>): Promise<Exclude<Value, symbol>> {
    const shown = prompt({ input, output, signal, message: plain(question.message) });
    borrowed.replayEarlyKeys();
    const value = await shown;
    if (typeof value === 'symbol') cancel();
    return value as Exclude<Value, symbol>;
  }

  try {
    const clack = await loadClack();
    if (question.problem !== undefined) clack.log.error(plain(question.problem), { output });
    const answer = await converse({ question, say, clack, show, wasEnterAlone, withKeys, dropRestOfAnswer });
    if (borrowed.hasUnreadText()) clack.log.warn(say.promptPasteUnused, { output });
    return answer;
  } finally {
    await borrowed.giveBack();
  }
}

/** It stands outside any `try`, where a bundler would let a missing package pass. */
const importClack = (): Promise<Clack> => import('@clack/prompts');

async function loadClack(): Promise<Clack> {
  try {
    return await importClack();
  } catch (error) {
    if (!codeOf(error)?.endsWith('MODULE_NOT_FOUND')) throw error;
    refuse('ask', 'it needs the package @clack/prompts. Install it with: npm install @clack/prompts');
  }
}

export const plain = (text: string): string => escapeControlsInLines(stripAnsi(text));

/**
 * The answer that leaves the value as it is. An optional argument gets none, since an answer would count as a use and
 * set off its rules.
 */
export const keepingAnswer = ({ required, current }: Question): Answer => (required ? current : undefined);
