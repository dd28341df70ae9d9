// The questions whose answers are picked and not typed.
import type { ArgumentDescription } from '../contract/command-tree';
import type { Answer } from '../contract/config';
import { firstParagraph } from '../model/texts';
import { escapeControls } from '../text/printable';
import { type Dialog, keepingAnswer, plain } from './dialog';

export async function askFlag(dialog: Dialog): Promise<Answer> {
  const { question, say, clack, show, wasEnterAlone, withKeys, dropRestOfAnswer } = dialog;
  const [yes, no] = [say.promptYes, say.promptNo];
  const initialValue = question.current?.[0] === 'true';
  const isYes = await withKeys(
    (char) => clackKeyFor(char, yes, no),
    () => show((common) => clack.confirm({ ...common, initialValue, active: yes, inactive: no })),
  );
  await dropRestOfAnswer([plain(yes), plain(no), 'yes', 'no']);
  return wasEnterAlone() && !question.required ? undefined : String(isYes);
}

/**
 * clack answers on `y` and `n` alone, so the first letters of the answers shown become those. It also moves on `h`, `j`,
 * `k`, `l` and a space, which would turn a typed "keep it" into yes, so those become a key that does nothing.
 */
function clackKeyFor(char: string, yes: string, no: string): string {
  const starts = (answer: string): boolean => /\p{L}/u.exec(plain(answer))?.[0].toLowerCase() === char.toLowerCase();
  if (starts(yes) !== starts(no)) return starts(yes) ? 'y' : 'n';
  return /^[hjkl ]$/i.test(char) ? '.' : char;
}

interface Row {
  readonly label: string;
  readonly answer: string | undefined;
}

/** clack shows a hint beside the row that has the cursor. */
function hintFor({ valueType }: ArgumentDescription, value: string | undefined): { hint?: string } {
  const description = valueType.items[0]?.describedValues?.find((each) => each.value === value)?.description;
  return description ? { hint: plain(firstParagraph(description)).replace(/\s+/g, ' ') } : {};
}

export async function askChoice({ question, say, clack, show, wasEnterAlone }: Dialog): Promise<Answer> {
  const { argument, required } = question;
  const allowed = argument.allowedValues ?? [];
  const current = question.current?.[0];
  const rows: Row[] = allowed.map((answer) => ({ label: escapeControls(answer), answer }));
  const offWord = ['false', 'no', 'off'].find((word) => !allowed.some((each) => each.toLowerCase() === word));
  if (argument.valueType.negatable && offWord && (!required || argument.required))
    rows.push({ label: say.promptNone, answer: offWord });
  if (!required && !rows.some(({ answer }) => answer === current)) {
    const label = argument.default === null ? say.promptLeaveUnset : say.promptKeep({ value: plain(argument.default) });
    rows.unshift({ label, answer: undefined });
  }
  const options = rows.map(({ label, answer }, value) => ({ label, value, ...hintFor(argument, answer) }));
  const initialValue = Math.max(
    rows.findIndex(({ answer }) => answer === current),
    0,
  );
  const picked = await show((common) => clack.select({ ...common, options, initialValue }));
  return wasEnterAlone() && !required ? undefined : rows[picked]?.answer;
}

export async function askChoices({ question, clack, show }: Dialog): Promise<Answer> {
  const { argument, required, current = [] } = question;
  const allowed = argument.allowedValues ?? [];
  const options = allowed.map((value) => ({ value, label: escapeControls(value), ...hintFor(argument, value) }));
  const initialValues = [...new Set(current)].filter((word) => allowed.includes(word));
  const picked = await show((common) => clack.multiselect({ ...common, options, required, initialValues }));
  const isUnchanged = picked.length === initialValues.length && picked.every((word) => initialValues.includes(word));
  return isUnchanged ? keepingAnswer(question) : picked;
}
