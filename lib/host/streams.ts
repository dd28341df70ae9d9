import { fileSystem, pause } from './files';
import { codeOf, isWindows, type StreamName, theProcess } from './process';

const DESCRIPTORS = { stdout: 1, stderr: 2 };

export const processStream = (name: StreamName): { isTTY?: boolean; columns?: number } => theProcess()[name] ?? {};

/** Such a console would show the bytes of `printNow` in a legacy code page. Only the process's stream converts them. */
export const isWindowsConsole = (name: StreamName): boolean => isWindows() && processStream(name).isTTY === true;

/** Resolves once the text is written. */
export function printToConsole(name: StreamName, text: string): Promise<unknown> {
  return new Promise((resolve) => theProcess()[name]?.write(text, resolve));
}

/** Writes all of `text` before it returns, so that the process may end right after. Returns what `print` does. */
export function printNow(name: StreamName, text: string): string | undefined {
  const { writeSync } = fileSystem();
  let rest = Buffer.from(text);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(DESCRIPTORS[name], rest));
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') return failureOf(error);
      pause();
    }
  }
  return undefined;
}

/** Prints to one of the process's streams. Returns the error's code if a file has refused the text, as a full disk does. */
export function print(name: StreamName, text: string): string | undefined {
  const stream = theProcess()[name];
  if (!stream) return void console[name === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, ''));
  guardAgainstClosedPipe(stream);
  stream.write(text);
  if (!stream.errored) return undefined;
  reported.add(stream.errored);
  return failureOf(stream.errored);
}

/** A reader that has gone away, as `head` does, is no failure. */
const failureOf = (error: unknown): string | undefined =>
  codeOf(error) === 'EPIPE' ? undefined : (codeOf(error) ?? 'error');

export function guardAgainstClosedPipe(stream: NodeJS.WriteStream): void {
  if (!stream.listeners('error').includes(throwIfUnreported)) stream.on('error', throwIfUnreported);
}

const reported = new WeakSet<Error>();

function throwIfUnreported(error: Error): void {
  // A terminal that has hung up gives EIO, and there is nowhere left to say so.
  if (failureOf(error) && codeOf(error) !== 'EIO' && !reported.has(error)) throw error;
}
