// Without a word, a program that reads a terminal by default would seem to hang.
import { isWindows, theProcess } from '../../host/process';
import { print, processStream } from '../../host/streams';
import { wordingIn } from './failures';
import type { FileContext } from './file-context';

/** Says on stderr that the program waits for standard input, if a user sits at both. */
export function tellOfWaiting(context: FileContext): void {
  const { stdin, stderr } = context.config ?? {};
  if (!(stderr ?? processStream('stderr')).isTTY) return;
  const input = (stdin ?? theProcess().stdin) as { readonly isTTY?: boolean } | undefined;
  if (!input?.isTTY) return;
  const line = `${wordingIn(context).inputWaiting({ isWindows: isWindows() })}\n`;
  if (stderr) stderr.write(line);
  else print('stderr', line);
}
