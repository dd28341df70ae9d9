// A `prompt` for the config, on the optional peer @clack/prompts.
import type { Answer, Question } from '../contract/config';
import { CommandError, refuse } from '../contract/errors';
import { builtin, codeOf } from '../host/process';
import { attendedTerminal, onEndOfInput, type Terminal } from '../host/terminal';
import { escapeControls, stripAnsi } from '../text/printable';

type Clack = typeof import('@clack/prompts');

/**
 * Asks in the terminal, in the way that suits the argument. It answers undefined unless stdin and stderr are terminals
 * and `CI` is unset. Ctrl-C, Esc and the end of input end the run with 130.
 * @example CLI(Tool, { prompt: ask }).main();
 */
export async function ask(question: Question): Promise<Answer> {
  const terminal = attendedTerminal();
  // clack needs `styleText`, which Node has from 20.12.
  if (!terminal || !Reflect.has(builtin('node:util') ?? {}, 'styleText')) return undefined;
  const clack = await loadClack();
  const ended = new AbortController();
  const stopWatching = onEndOfInput(terminal, () => ended.abort());
  if (question.problem !== undefined) clack.log.error(plain(question.problem), { output: terminal.output });
  const answer = await show(clack, question, { ...terminal, signal: ended.signal }).finally(stopWatching);
  if (typeof answer === 'symbol') throw new CommandError('', { exitCode: 130 });
  if (typeof answer === 'boolean') return String(answer);
  // An empty answer keeps the default.
  return answer === '' ? undefined : answer;
}

async function loadClack(): Promise<Clack> {
  try {
    return await import('@clack/prompts');
  } catch (error) {
    if (!codeOf(error)?.endsWith('MODULE_NOT_FOUND')) throw error;
    refuse('ask', 'it needs the package @clack/prompts. Install it with: npm install @clack/prompts');
  }
}

/** Resolves to a symbol if the user cancels. */
function show(
  clack: Clack,
  { argument, message: text }: Question,
  streams: Terminal & { readonly signal: AbortSignal },
): Promise<string | string[] | boolean | symbol | undefined> {
  const { type, allowedValues, secret, required, default: shownDefault } = argument;
  const common = { ...streams, message: plain(text) };
  const validate = (typed: string | undefined): string | undefined =>
    required && !typed ? 'A value is required.' : undefined;
  if (type === 'flag' || type === 'boolean') return clack.confirm({ ...common, initialValue: shownDefault === 'true' });
  if (secret) return clack.password({ ...common, validate });
  if (!allowedValues || /^(?:map|record) of/.test(type))
    return clack.text({ ...common, validate, ...(shownDefault !== null && { placeholder: plain(shownDefault) }) });
  const options = allowedValues.map((value) => ({ value, label: escapeControls(value) }));
  const defaults = allowedValues.filter((value) => shownDefault?.split(', ').includes(value));
  if (/^(?:list|set) of/.test(type))
    return clack.multiselect({ ...common, options, required, initialValues: defaults });
  return clack.select({ ...common, options, ...(defaults[0] !== undefined && { initialValue: defaults[0] }) });
}

const plain = (text: string): string => stripAnsi(text).split('\n').map(escapeControls).join('\n');
