import { fileSystem, pause } from './files';
import { codeOf, type StreamName, theProcess } from './process';

const DESCRIPTORS = { stdout: 1, stderr: 2 };

export const processStream = (name: StreamName): { isTTY?: boolean; columns?: number } => theProcess()[name] ?? {};

/** Writes all of `text` before it returns, so that the process may end right after. */
export function printNow(name: StreamName, text: string): void {
  const { writeSync } = fileSystem();
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(DESCRIPTORS[name], rest));
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') return ignoreClosedPipe(error);
      pause();
    }
  }
}

/** Prints to one of the process's streams. A reader that has gone away, as `head` does, is no error. */
export function print(name: StreamName, text: string): void {
  const stream = theProcess()[name];
  if (!stream) return console[name === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, ''));
  if (!stream.listeners('error').includes(ignoreClosedPipe)) stream.on('error', ignoreClosedPipe);
  stream.write(text);
}

function ignoreClosedPipe(error: unknown): void {
  if (codeOf(error) !== 'EPIPE') throw error;
}
