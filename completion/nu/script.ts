import completing from './complete.nu';
import { askWords, codeFor, identifierFor, initCommand, type ScriptRequest } from '../script';
import { shellNamed } from '../shells';

export function nuScript(request: ScriptRequest): string {
  const { commandName, target } = request;
  const { quote: quoted } = shellNamed('nu');
  const list = (words: readonly string[]): string => `[${words.map(quoted).join(' ')}]`;
  return [
    `# TAB completion for ${commandName}. Save this script, and source that file in config.nu. It comes from`,
    `#   ${initCommand(request, 'nu')}`,
    codeFor(request, completing),
    `${identifierFor(commandName)}_register ${quoted(commandName)} ${list(askWords(request))} ${list(target.words)}\n`,
  ].join('\n');
}
