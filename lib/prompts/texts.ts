// The questions whose answers are typed: one line, or one line for each item of a collection.
import type { Answer, Question } from '../contract/config';
import { escapeControls } from '../text/printable';
import { type Dialog, keepingAnswer, plain } from './dialog';

export interface Suggestion {
  readonly value: string;
  readonly description?: string | undefined;
}

const SUGGESTIONS_TIME_LIMIT_MS = 5000;

/** A `Complete` function that fails or takes too long suggests nothing, as at a TAB. */
export async function suggestionsFor(question: Question): Promise<Suggestion[]> {
  if (question.argument.secret) return [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise<[]>((resolve) => (timer = setTimeout(() => resolve([]), SUGGESTIONS_TIME_LIMIT_MS)));
  try {
    const byValue = new Map<string, Suggestion>();
    for (const each of await Promise.race([question.candidates(), timeUp])) {
      const { value, description } = typeof each === 'object' ? each : { value: each, description: undefined };
      if (value !== '' && !byValue.has(String(value)))
        byValue.set(String(value), { value: String(value), description });
    }
    return [...byValue.values()];
  } catch {
    return [];
  } finally {
    clearTimeout(timer);
  }
}

interface Line {
  readonly message: string;
  /** What Enter alone does, in words for the user; undefined if the line must not be empty. */
  readonly ifEmpty: string | undefined;
  readonly suggestions: readonly Suggestion[];
}

export async function askText(dialog: Dialog, suggestions: readonly Suggestion[]): Promise<Answer> {
  const { question } = dialog;
  const ifEmpty = mayKeep(question) ? keptText(question, ' ') : undefined;
  return (await askLine(dialog, { message: question.message, ifEmpty, suggestions })) || keepingAnswer(question);
}

/** A tuple's values stand on one line. The parser splits that at white space, unless double quotes join words. */
export async function askTuple(dialog: Dialog, suggestions: readonly Suggestion[]): Promise<Answer> {
  const { question } = dialog;
  const current = question.current?.map((word) => (/\s|^$/.test(word) ? `"${word}"` : word));
  const ifEmpty = mayKeep(question) ? keptText({ ...question, current }, ' ') : undefined;
  const typed = await askLine(dialog, { message: question.message, ifEmpty, suggestions });
  if (typed === '') return keepingAnswer(question);
  const words = [...typed.matchAll(/"([^"]*)"(?!\S)|\S+/g)];
  return words.some(([, quoted]) => quoted !== undefined) ? words.map(([word, quoted]) => quoted ?? word) : typed;
}

/** The items replace the collection. An empty line ends them. */
export async function askItems(dialog: Dialog, suggestions: readonly Suggestion[]): Promise<Answer> {
  const { question, say } = dialog;
  const { shape, items: elements, maxItems } = question.argument.valueType;
  const isTuples = shape === 'lists' && elements.length > 1;
  const words: string[] = [];
  while (isTuples || words.length < (maxItems ?? Infinity)) {
    const item = Math.floor(words.length / elements.length) + 1;
    const element = words.length % elements.length;
    const syntax = shape === 'map' ? question.argument.syntax : undefined;
    const message = isTuples
      ? say.promptElement({ question: question.message, item, element: element + 1, count: elements.length })
      : say.promptItem({ question: question.message, item, syntax });
    const kept = keptText(question, ', ');
    const ifNoItems = mayKeep(question) ? kept && say.promptKeepItems({ value: kept }) : undefined;
    const word = await askLine(dialog, {
      message: words.length === 0 && question.problem !== undefined ? `${message} ${say.promptItemsAgain}` : message,
      ifEmpty: words.length === 0 ? ifNoItems : element === 0 ? say.promptNoMoreItems : undefined,
      suggestions: suggestions.filter(({ value }) => isTuples || !words.includes(value)),
    });
    if (word === '') break;
    words.push(word);
  }
  return words.length > 0 ? words : keepingAnswer(question);
}

/** The initializer of a `Required` argument is no default. One that only a rule needs can be confirmed. */
const mayKeep = ({ required, argument, current }: Question): boolean =>
  !required || (!argument.required && argument.default !== null && current !== undefined && current.join('') !== '');

/** For display only. */
const keptText = ({ argument, current }: Question, separator: string): string =>
  plain(current?.join(separator) || (argument.default ?? ''));

/** Resolves to `''` for Enter alone. */
async function askLine(dialog: Dialog, line: Line): Promise<string> {
  if (line.suggestions.length > 0) return askWithSuggestions(dialog, line);
  const { question, say, clack, show } = dialog;
  const { ifEmpty } = line;
  const message = plain(line.message);
  let typed = '';
  function validate(text: string | undefined): string | undefined {
    typed = text ?? '';
    return typed === '' && ifEmpty === undefined ? say.promptValueRequired : undefined;
  }
  // clack leaves its `defaultValue` on the screen, and also resolves to it. So the answer is taken from `validate`.
  const hint = ifEmpty ? { placeholder: ifEmpty, defaultValue: ifEmpty } : {};
  await show((common) =>
    question.argument.secret
      ? clack.password({ ...common, message, validate })
      : clack.text({ ...common, message, validate, ...hint }),
  );
  return typed;
}

/** The value of the row that stands for the typed text. The other rows have the indexes of their suggestions. */
const AS_TYPED = -1;

/** The typed text is the first row and has the cursor, so Enter gives a suggestion only if the user has moved to it. */
async function askWithSuggestions(
  { say, clack, show }: Dialog,
  { message, ifEmpty, suggestions }: Line,
): Promise<string> {
  let typed = '';
  const rows = suggestions.map(({ value, description }, index) => ({
    value: index,
    label: escapeControls(value),
    ...(description && { hint: plain(String(description)).replace(/\s+/g, ' ') }),
  }));
  const emptyLabel = ifEmpty === undefined ? say.promptTypeOrPick : ifEmpty || say.promptLeaveUnset;
  const picked = await show((common) =>
    clack.autocomplete<number>({
      ...common,
      message: plain(message),
      options() {
        typed = this.userInput;
        const matches = rows.filter(
          ({ label }) => label !== typed && label.toLowerCase().includes(typed.toLowerCase()),
        );
        return [{ value: AS_TYPED, label: escapeControls(typed) || emptyLabel }, ...matches];
      },
      filter: () => true,
      validate: (value) =>
        value === AS_TYPED && typed === '' && ifEmpty === undefined ? say.promptValueRequired : undefined,
    }),
  );
  return suggestions[picked]?.value ?? typed;
}
