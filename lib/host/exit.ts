// Ends the process, with nothing left unwritten.
import { fileSystem, pause } from './files';
import { codeOf, type StreamName } from './process';
import { ignoreClosedPipe } from './streams';

/** Writes all of `text` before it returns, so that the process may end right after. */
export function printNow(name: StreamName, text: string): void {
  const { writeSync } = fileSystem();
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(name === 'stdout' ? 1 : 2, rest));
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') return ignoreClosedPipe(error);
      pause();
    }
  }
}

export const exit = (code: number): never => process.exit(code);
