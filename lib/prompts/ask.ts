// A function for the `prompt` setting, on the optional peer @clack/prompts.
import type { Answer, Question } from '../contract/config';
import { builtin } from '../host/process';
import { attendedTerminal } from '../host/terminal';
import { askChoice, askChoices, askFlag } from './choices';
import { withDialog } from './dialog';
import { askItems, askText, askTuple, suggestionsFor } from './texts';

/**
 * Asks the user for a missing argument in the terminal. Pass it as the `prompt` setting, and install `@clack/prompts`.
 *
 * It asks only if stdin and stderr are terminals and `CI` is unset, so a script is never kept waiting. Ctrl-C, Esc and
 * the end of input end the run with the exit code 130.
 * @example
 * ```ts
 * CLI(Tool, { prompt: ask }).main();
 * ```
 */
export async function ask(
  given: Pick<Question, 'argument' | 'message' | 'problem'> & Partial<Question>,
): Promise<Answer> {
  const terminal = attendedTerminal();
  // clack needs `styleText`, which Node has from 20.12.
  if (!terminal || !Reflect.has(builtin('node:util') ?? {}, 'styleText')) return undefined;
  const { valueType, allowedValues, secret, required } = given.argument;
  const question: Question = { required, current: undefined, candidates: () => Promise.resolve([]), ...given };
  const { shape, items } = valueType;
  if (shape === 'single' && items[0]?.type === 'boolean' && !allowedValues)
    return withDialog(terminal, question, askFlag);
  if (allowedValues && !secret && shape !== 'map')
    return withDialog(terminal, question, shape === 'single' ? askChoice : askChoices);
  const suggestions = await suggestionsFor(question);
  const isOneTuple = shape === 'list' && items.length > 1;
  const askWords = shape === 'single' ? askText : isOneTuple ? askTuple : askItems;
  return withDialog(terminal, question, (dialog) => askWords(dialog, suggestions));
}
