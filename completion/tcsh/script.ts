// tcsh has no functions, so all of its work is done by ask.sh and the completer.
import { askCode, identifierFor, initCommand, type ScriptRequest } from '../script';
import { shellNamed } from '../shells';

export function tcshScript(request: ScriptRequest): string {
  const { commandName, target } = request;
  const id = identifierFor(commandName);
  const header = `TAB completion for ${commandName}. Source this script, or eval its text in .tcshrc. It comes from`;
  // An eval without quotes takes braces and wildcards as its own, so they travel as escapes for printf.
  const code = askCode(request).replace(
    /[{}[\]*?\\]/g,
    (char) => `\\0${char.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  const words = ['/bin/sh', '-c', 'eval "$(printf %b "$0")"', code, 'tcsh', '-', ...target.words];
  return [
    `: ${header} ${initCommand(request, 'tcsh')} ;`,
    // The words go through a variable, because the pattern below is parsed twice.
    `set ${id} = ( ${words.map(shellNamed('tcsh').quote).join(' ')} ) ;`,
    `complete ${commandName} 'C@~*@f@' 'p@*@\`$${id}:q complete --tcsh --reply\`@' ;\n`,
  ].join('\n');
}
