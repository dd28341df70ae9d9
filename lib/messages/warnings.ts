// The warnings of a line that was understood.
import type { UsageError } from '../contract/errors';
import type { Text } from '../contract/steps';
import type { Task } from '../contract/task';
import { type Command, commandAt, fullPath } from '../model/model';
import { textOf, withProgram } from '../model/texts';
import type { ParseProgress } from '../parse/parse';
import type { Warning } from '../parse/problem';
import type { Input } from '../parse/bind/value-source';
import { quoted } from '../text/printable';
import { type MessageContext, worded } from './context';
import { echoConfigPath, echoPlaced, echoSiblingName } from './secrets/echo';
import { keyError } from './errors/file-errors';
import { fileName, mention } from './mention';
import { scanError } from './errors/scan-errors';

export const warningTexts = (warnings: readonly Warning[], progress: ParseProgress): Task<string[]> =>
  worded(progress, (context) => warnings.map((warning) => warningFor(warning, context)));

function warningFor(warning: Warning, context: MessageContext): string {
  switch (warning.kind) {
    case 'deprecated-command':
      return deprecated(`Command '${warning.command.name}'`, warning.command.spec.deprecated, warning.command);
    case 'deprecated-argument':
      return deprecated(
        `Argument ${mention(warning.argument, warning.origin)}`,
        warning.argument.spec.deprecated,
        commandAt(context.scan.level.command, warning.argument.depth),
      );
    case 'former-name':
      return formerNameWarning(warning.input);
    case 'sibling':
      return siblingWarning(warning, context);
    case 'no-settings':
      return `Config file ${quoted(echoConfigPath(context, warning.argument, warning.path, false))} gives no settings.${/\.[cm]?[jt]s$/.test(warning.path) ? ' A module gives them as its default export.' : ''}`;
    case 'config-key':
      return inOneLine(keyError(warning, context));
    default:
      return inOneLine(scanError(warning, context));
  }
}

function inOneLine({ message, suggestion }: UsageError): string {
  const sentence = message.replace(/\n[^]*/, '');
  return suggestion ? `${sentence} Did you mean ${quoted(suggestion)}?` : sentence;
}

function deprecated(subject: string, advice: Text | undefined, owner: Command): string {
  const text = withProgram(textOf(advice), fullPath(owner));
  return text ? `${subject} is deprecated: ${text}` : `${subject} is deprecated.`;
}

function formerNameWarning({ origin, name, renamed }: Input): string {
  const { currentName = '', isIgnored } = renamed ?? {};
  const subject =
    origin.source === 'config'
      ? `Key ${quoted(name)} in config ${fileName(origin.path)}`
      : `${origin.source === 'env' ? 'Environment variable' : 'Argument'} ${quoted(name)}`;
  const note = isIgnored ? ' Both are given, so the former name is ignored.' : '';
  return `${subject} has been renamed to ${quoted(currentName)}.${note}`;
}

function siblingWarning(
  { command, enteredAt, at }: Extract<Warning, { kind: 'sibling' }>,
  context: MessageContext,
): string {
  const { line } = context.scan;
  const word = echoSiblingName(context, at);
  const between = line.slice(enteredAt, at).map((_, offset) => shellWord(echoPlaced(context, enteredAt + offset)));
  const [asCommand, asValue] = [
    [word, ...between],
    [command.name, ...between, word],
  ].map((words) => quoted(words.join(' ')));
  return `${quoted(word)} was read as a value of the default command '${command.name}'. Write ${asCommand} for that command, or ${asValue} for the value.`;
}

const shellWord = (word: string): string => (/\s|^$/.test(word) ? `"${word}"` : word);
