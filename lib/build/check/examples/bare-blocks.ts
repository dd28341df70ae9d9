// A block without a language or a prompt may hold output, a drawing or a table of commands, as well as calls.
import { callsIn, type ProgramNames, type WrittenCall } from './calls';
import { knownText } from './shell-words';

/** In `tool status    Show the status.` What stands before it is a sketch of the call. */
const DESCRIPTION = /(?<=\S) {2,}(?=\p{Lu}\p{Ll}+ )[^'"\n]*$/gmu;

export function callsInBareBlock(code: string, names: ProgramNames): WrittenCall[] {
  const calls = callsIn(code, names);
  if (calls.some(({ hasPrompt }) => hasPrompt)) return calls;
  return callsIn(code.replace(DESCRIPTION, ' ...'), names).filter((call) => !isOutput(call));
}

/** The name alone may be the top of a drawing of folders, and `tool 1.2.3` is what `--version` prints. */
function isOutput({ words }: WrittenCall): boolean {
  return /^(?:(?:version )?v?\d+\.\d+\.\d+\S*)?$/.test(words.map((word) => knownText(word) ?? word.source).join(' '));
}
