// tcsh has no functions, so all of its work is done by ask.sh and the completer.
import { askWords, identifierFor, initCommand, type ScriptRequest } from '../script';
import { shellNamed } from '../shells';

export function tcshScript(request: ScriptRequest): string {
  const { commandName, target } = request;
  const id = identifierFor(commandName);
  const header = `TAB completion for ${commandName}. Source this script, or eval its text in .tcshrc. It comes from`;
  const words = [...askWords(request), 'tcsh', '-', ...target.words];
  return [
    `: ${header} ${initCommand(request, 'tcsh')} ;`,
    // The words go through a variable, because the pattern below is parsed twice.
    `set ${id} = ( ${words.map(shellNamed('tcsh').quote).join(' ')} ) ;`,
    `complete ${commandName} 'C@~*@f@' 'p@*@\`$${id}:q complete --tcsh --reply\`@' ;\n`,
  ].join('\n');
}
