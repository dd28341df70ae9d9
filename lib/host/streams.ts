import { fileSystem, pause } from './files';
import { codeOf, isWindows, setExitCode, type StreamName, theProcess } from './process';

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
  guardStream(name);
  stream.write(text);
  if (!stream.errored) return undefined;
  reported.add(stream.errored);
  return failureOf(stream.errored);
}

/** The reader has gone away, as `head` does. Windows under Node 20 says EOF, and a socket may say ECONNRESET. */
export const isClosedPipe = (error: unknown): boolean => ['EPIPE', 'EOF', 'ECONNRESET'].includes(codeOf(error) ?? '');

const failureOf = (error: unknown): string | undefined =>
  isClosedPipe(error) ? undefined : (codeOf(error) ?? 'error');

/** Words the failure of a write that nobody waited for. It is that of the latest run that has written or caught signals. */
export const lateFailure: { textFor?: (code: string) => string } = {};

/** Keeps a failed write from ending the process with a stack trace. */
export function guardStream(name: StreamName): void {
  const [stream, listener] = [theProcess()[name], name === 'stdout' ? reportOutputError : ignore];
  if (stream && !stream.listeners('error').includes(listener)) stream.on('error', listener);
}

/** Where stderr fails, there is nowhere left to say so. */
const ignore = (): void => undefined;

/** The errors that have been handed to whoever wrote. */
export const reported = new WeakSet<Error>();

let hasReportedOutputError = false;

/** Whether stdout has lost text that its reader wanted. A terminal that has hung up gives EIO, and has no reader. */
export const isOutputFailure = (error: unknown): boolean =>
  !isClosedPipe(error) && !(codeOf(error) === 'EIO' && processStream('stdout').isTTY);

function reportOutputError(error: Error): void {
  if (!isOutputFailure(error) || reported.has(error)) return;
  const text = lateFailure.textFor?.(codeOf(error) ?? 'error');
  if (text !== undefined && !hasReportedOutputError) print('stderr', text);
  hasReportedOutputError = true;
  setExitCode(1);
}
