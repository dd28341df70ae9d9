import { codeOf, type StreamName, theProcess } from './process';

export const processStream = (name: StreamName): { isTTY?: boolean; columns?: number } => theProcess()[name] ?? {};

/** Prints to one of the process's streams. A reader that has gone away, as `head` does, is no error. */
export function print(name: StreamName, text: string): void {
  const stream = theProcess()[name];
  if (!stream) return console[name === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, ''));
  if (!stream.listeners('error').includes(ignoreClosedPipe)) stream.on('error', ignoreClosedPipe);
  stream.write(text);
}

export function ignoreClosedPipe(error: unknown): void {
  if (codeOf(error) !== 'EPIPE') throw error;
}
