// The warnings of a line that was understood.
import type { Text } from '../contract/steps';
import type { Task } from '../contract/task';
import { type Command, commandAt, fullPath } from '../model/model';
import { textOf, withProgram } from '../model/texts';
import type { ParseProgress } from '../parse/parse';
import type { Warning } from '../parse/problem';
import type { Input } from '../parse/bind/value-source';
import { quoted } from '../text/printable';
import { type MessageContext, worded } from './context';
import { echoPlaced, echoSiblingName } from './secrets/echo';
import { fileError, noSettingsWarning } from './errors/file-errors';
import { fileName, mention, named } from './mention';
import { type Explanation, inOneLine } from './explanation';
import type { ErrorWording } from './wording';
import { scanError } from './errors/scan-errors';

export const warningTexts = (warnings: readonly Warning[], progress: ParseProgress): Task<string[]> =>
  worded(progress, (context) => warnings.map((warning) => warningFor(warning, context)));

function warningFor(warning: Warning, context: MessageContext): string {
  const { say, scan } = context;
  switch (warning.kind) {
    case 'deprecated-command': {
      const { command } = warning;
      return say.deprecatedCommand({ name: named(command.name), advice: adviceOf(command.spec.deprecated, command) });
    }
    case 'deprecated-argument': {
      const { argument, origin } = warning;
      const advice = adviceOf(argument.spec.deprecated, commandAt(scan.level.command, argument.depth));
      return say.deprecatedArgument({ name: mention(say, argument, origin), advice });
    }
    case 'former-name':
      return formerNameWarning(say, warning.input);
    case 'sibling':
      return siblingWarning(warning, context);
    case 'no-settings':
      return noSettingsWarning(warning, context);
    case 'config-file':
    case 'config-key':
      return asWarning(say, fileError(warning, context));
    default:
      return asWarning(say, scanError(warning, context));
  }
}

/** A warning has no hints, but keeps the suggestion. */
function asWarning(say: ErrorWording, { sentence, suggestion }: Explanation): string {
  return inOneLine(sentence, suggestion && say.didYouMean({ suggestion: quoted(suggestion) }));
}

const adviceOf = (advice: Text | undefined, owner: Command): string | undefined =>
  withProgram(textOf(advice), fullPath(owner)) || undefined;

function formerNameWarning(say: ErrorWording, { origin, name, renamed }: Input): string {
  const { currentName = '', isIgnored } = renamed ?? {};
  const names = { name: quoted(name), newName: quoted(currentName) };
  const sentence =
    origin.source === 'config'
      ? say.renamedKey({ ...names, file: fileName(origin.path) })
      : origin.source === 'env'
        ? say.renamedVariable(names)
        : say.renamedArgument(names);
  return isIgnored ? inOneLine(sentence, say.hintFormerIgnored) : sentence;
}

function siblingWarning(
  { command, enteredAt, at }: Extract<Warning, { kind: 'sibling' }>,
  context: MessageContext,
): string {
  const { line } = context.scan;
  const word = echoSiblingName(context, at);
  const between = line.slice(enteredAt, at).map((_, offset) => shellWord(echoPlaced(context, enteredAt + offset)));
  return context.say.commandReadAsValue({
    value: quoted(word),
    command: named(command.name),
    asCommand: quoted([word, ...between].join(' ')),
    asValue: quoted([command.name, ...between, word].join(' ')),
  });
}

const shellWord = (word: string): string => (/\s|^$/.test(word) ? `"${word}"` : word);
