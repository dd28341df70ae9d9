import type { Settings } from '../../contract/config';
import { itemAt } from '../../contract/lists';
import type { Screen } from '../../help/screen';
import type { StreamName } from '../../host/process';
import { variableFor } from '../../model/arguments/variables';
import { usesColor } from '../../model/colors';
import { useOfText } from '../../parse/bind/environment';
import type { Outcome } from '../../parse/parse';
import { predictions } from '../../parse/parts';
import { escapeControlsInLines } from '../../text/printable';
import { generalWording } from '../../values/wording';
import { help, mayLoadMessages, messages } from '../parts';
import type { Format } from './format';

/** `outcome` is undefined where the line has not been parsed. */
export function textFormat(settings: Settings, outcome?: Outcome): Format {
  const screenOf = (stream: StreamName): Screen => help().screenFor(stream, settings, outcome && chosenColor(outcome));
  return {
    usageError: (error, command) =>
      mayLoadMessages() ? messages().errorText(error, command, screenOf('stderr')) : plainErrorText(error, settings),
    commandError: (error) =>
      mayLoadMessages() ? messages().failureText(error, screenOf('stderr')) : plainErrorText(error, settings),
    crash: (stack) => `${stack}\n`,
    warnings: (warnings) => messages().warningText(warnings, screenOf('stderr')),
    help: (command, isBrief) => (isBrief ? help().briefHelpFor : help().helpFor)(command, screenOf('stdout')),
    version: (version) => `${version}\n`,
    result: () => '',
    hasColors: (stream) => usesColor(stream, settings, outcome && chosenColor(outcome)),
  };
}

/** An error without colour, wrapping or a usage line, which needs nothing but the core. */
function plainErrorText({ message }: Error, settings: Settings): string {
  return `${generalWording(settings.messages).errorLabel} ${escapeControlsInLines(message)}\n`;
}

/** Help and errors come before the fields are filled, so `--color` is read from the scan. */
function chosenColor({ status, scan: { uses, levels, named }, invocations }: Outcome): unknown {
  const argument = levels.flatMap(({ command }) => command.arguments).findLast(({ spec }) => spec.color);
  if (!argument) return undefined;
  if (status === 'ok') return itemAt(invocations, argument.depth).valueAt(argument);
  const variable = variableFor(argument, named.settings);
  const use = uses.findLast((each) => each.argument.spec.color) ?? (variable && useOfText(argument, variable.text));
  if (!use) return argument.initial;
  const prediction = predictions().predict(use);
  if (prediction.kind === 'refused') return undefined;
  // Where the author's code has the last word, the user is still taken to mean what they wrote.
  return prediction.kind === 'value' ? prediction.value : prediction.soFar;
}
