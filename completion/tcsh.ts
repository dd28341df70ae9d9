import { identifierFor, initCommand, isPlainWord, type ScriptRequest, type Shell } from './shell';
import { splitLine } from './split';

// Spaces stand outside the quotes, so that they survive an `eval` that splits the script and joins it again.
function quote(text: string): string {
  if (isPlainWord(text)) return text;
  return `'${text.replace(/[' \t!\\]/g, "'\\$&'").replaceAll('\n', '\\\n')}'`;
}

const split = (line: string): string[] => splitLine(line, { '"': '', "'": '' });

export const tcsh: Shell = { quote, split, script };

function script(request: ScriptRequest): string {
  const { commandName, completer } = request;
  const id = identifierFor(commandName);
  const header = `TAB completion for ${commandName}. Source this script, or eval its text in .tcshrc. It comes from`;
  return [
    `: ${header} ${initCommand(request, '--tcsh', quote)} ;`,
    // The path goes through a variable, because the pattern below is parsed twice. tcsh cannot drop stderr alone.
    `set ${id} = ( ${['/bin/sh', '-c', 'exec "$0" "$@" 2>/dev/null', ...completer].map(quote).join(' ')} ) ;`,
    `complete ${commandName} 'C@~*@f@' 'p@*@\`$${id}:q complete --tcsh --reply\`@' ;\n`,
  ].join('\n');
}

/** The words of `COMMAND_LINE` as tcsh sets it: the last command up to the cursor, with its quotes already taken off. */
export const splitTcshLine = (line: string): string[] => line.trimStart().split(/[ \t]+/);

/** tcsh splits this text at white space and expands braces, `~` and `=1` in it, so such candidates are left out. */
export function tcshReply(candidates: readonly string[]): string {
  const words = candidates.filter((word) => !/[\s{]|^~|^=[\d-]/.test(word));
  // A second word with the same start keeps tcsh from adding a space after a directory.
  if (words.length === 1 && /[/=]$/.test(words[0]!)) words.push(`${words[0]}.`);
  return words.map((word) => `${word}\n`).join('');
}
