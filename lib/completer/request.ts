// Answers one request for candidates, in the form that its sender reads.
import { marked, REQUEST } from '../../completion/reply';
import { SHELL_NAMES } from '../../completion/shells';
import type { Task } from '../contract/task';
import { fileSystem } from '../host/files';
import type { Command } from '../model/model';
import { messages } from '../program/parts';
import { answerFor } from './candidates';
import { printed, type Printout } from './printout';
import { replyFor, type Request, wordsOf } from './shell-exchange';

export function* answerRequest(program: Command, request: Request): Task<Printout> {
  const { env } = program.settings;
  const native = request.reply ? SHELL_NAMES.find((name) => name === env[REQUEST.shell]) : undefined;
  const words = wordsOf(env, request, native);
  try {
    const answer = yield* answerFor(program, words, native !== undefined);
    const text = replyFor(answer, request, native, words.at(-1) ?? '', env);
    if (env.CLASSARGS_DEBUG)
      log(env.CLASSARGS_DEBUG, () => messages().debugEntry?.(program, words, text, answer.errors));
    return printed(native ? marked(text) : text);
  } catch (error) {
    if (env.CLASSARGS_DEBUG) log(env.CLASSARGS_DEBUG, () => messages().debugEntry?.(program, [], '', [error]));
    throw error;
  }
}

function log(path: string, entry: () => string | undefined): void {
  try {
    const text = entry();
    if (!CLASSARGS_BROWSER && text) fileSystem().appendFileSync(path, text, { mode: 0o600 });
  } catch {
    // A log that cannot be written must not cost the TAB its answer.
  }
}
