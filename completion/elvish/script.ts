import completing from './complete.elv';
import { askWords, codeFor, identifierFor, initCommand, type ScriptRequest } from '../script';
import { shellNamed } from '../shells';

export function elvishScript(request: ScriptRequest): string {
  const { commandName, target } = request;
  const { quote: quoted } = shellNamed('elvish');
  const list = (words: readonly string[]): string => `[${words.map(quoted).join(' ')}]`;
  return [
    `# TAB completion for ${commandName}. Add to rc.elv:`,
    `#   eval (${initCommand(request, 'elvish')} | slurp)`,
    codeFor(request, completing),
    `${identifierFor(commandName)}_register ${quoted(commandName)} ${list(askWords(request))} ${list(target.words)}\n`,
  ].join('\n');
}
