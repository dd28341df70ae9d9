// The warnings of a line that was understood.
import { itemAt } from '../contract/lists';
import type { Text } from '../contract/steps';
import { textOf } from '../model/texts';
import type { Progress } from '../parse/parse';
import type { Warning } from '../parse/problem';
import { quoted } from '../text/printable';
import { echoPlaced, MASK, type Telling, tellingOf } from './echo';
import { mention } from './mention';
import { scanError } from './scan-errors';

export function warningTexts(warnings: readonly Warning[], progress: Progress): string[] {
  const telling = tellingOf(progress);
  return warnings.map((warning) => warningFor(warning, telling));
}

function warningFor(warning: Warning, telling: Telling): string {
  switch (warning.kind) {
    case 'deprecated-command':
      return deprecated(`Command '${warning.command.name}'`, warning.command.spec.deprecated);
    case 'deprecated-argument':
      return deprecated(`Argument ${mention(warning.argument, warning.origin)}`, warning.argument.spec.deprecated);
    case 'sibling':
      return siblingWarning(warning, telling);
    default: {
      const { message, suggestion } = scanError(warning, telling);
      const sentence = message.replace(/\n[^]*/, '');
      return suggestion ? `${sentence} Did you mean ${quoted(suggestion)}?` : sentence;
    }
  }
}

function deprecated(subject: string, advice: Text | undefined): string {
  const text = textOf(advice);
  return text ? `${subject} is deprecated: ${text}` : `${subject} is deprecated.`;
}

function siblingWarning({ command, enteredAt, at }: Extract<Warning, { kind: 'sibling' }>, telling: Telling): string {
  const { line, levels } = telling.scan;
  const isSecret = levels.some((level) => level.command.positions.list.some(({ argument }) => argument.spec.secret));
  const word = isSecret ? MASK : itemAt(line, at);
  const between = line.slice(enteredAt, at).map((_, offset) => shellWord(echoPlaced(telling, enteredAt + offset)));
  const [asCommand, asValue] = [
    [word, ...between],
    [command.name, ...between, word],
  ].map((words) => quoted(words.join(' ')));
  return `${quoted(word)} was read as a value of the default command '${command.name}'. Write ${asCommand} for that command, or ${asValue} for the value.`;
}

const shellWord = (word: string): string => (/\s|^$/.test(word) ? `"${word}"` : word);
