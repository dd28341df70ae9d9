import { fileSystem } from './files';
import { codeOf, isWindows, setExitCode, type StreamName, theProcess } from './process';
import { writeWhole } from './write-whole';

export const DESCRIPTORS = { stdout: 1, stderr: 2 };

export const processStream = (name: StreamName): { isTTY?: boolean; columns?: number } => theProcess()[name] ?? {};

/** Such a console would show the bytes of `printNow` in a legacy code page. Only the process's stream converts them. */
export const isWindowsConsole = (name: StreamName): boolean => isWindows() && processStream(name).isTTY === true;

/** Resolves once the text is written. */
export function printToConsole(name: StreamName, text: string): Promise<unknown> {
  return new Promise((resolve) => theProcess()[name]?.write(text, resolve));
}

/** Writes all of `text` before it returns, so that the process may end right after. Returns what `print` does. */
export function printNow(name: StreamName, text: string): string | undefined {
  try {
    writeWhole(DESCRIPTORS[name], Buffer.from(text));
    return undefined;
  } catch (error) {
    return failureOf(error);
  }
}

/** The last write to each stream that the stream could not take at once. It resolves to its error, if it has one. */
export const unfinishedWrites = new Map<StreamName, Promise<unknown>>();

/** Prints to one of the process's streams. Returns the error's code if a file has refused the text, as a full disk does. */
export function print(name: StreamName, text: string): string | undefined {
  const stream = theProcess()[name];
  if (CLASSARGS_BROWSER || !stream) return printWithoutProcess(name, text);
  guardStream(name);
  if (goesStraightToFile(name)) return printNow(name, text);
  if (hasOriginalWrite(stream)) {
    let onWritten: (error: unknown) => void = ignore;
    const written = new Promise((resolve) => (onWritten = resolve));
    if (!stream.write(text, onWritten)) unfinishedWrites.set(name, written);
  } else stream.write(text);
  if (!stream.errored) return undefined;
  reported.add(stream.errored);
  return failureOf(stream.errored);
}

/** A browser may have a stand-in for the process. */
function printWithoutProcess(name: StreamName, text: string): undefined {
  const stream = theProcess()[name];
  if (stream) stream.write(text);
  else console[name === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, ''));
}

/**
 * Whether text for this stream is to be written to its descriptor. Node's stream ignores a write of which a file or a
 * device has taken only a part. That stream holds nothing back from them, so the order with `console.log` stays.
 */
export function goesStraightToFile(name: StreamName): boolean {
  const stream = process[name];
  if (stream.isTTY || !hasOriginalWrite(stream) || stream.writableCorked > 0) return false;
  try {
    const stats = fileSystem().fstatSync(DESCRIPTORS[name]);
    return stats.isFile() || stats.isCharacterDevice() || stats.isBlockDevice();
  } catch {
    return false;
  }
}

/** False for a stream or a `write` that a test, or a library that redraws the screen, has put in place of the runtime's. */
function hasOriginalWrite(stream: NodeJS.WriteStream): boolean {
  if (!('fd' in stream) || typeof stream.fd !== 'number') return false;
  const write = Reflect.get(stream, 'write');
  const isInherited = write === Reflect.get(Object.getPrototypeOf(stream) as object, 'write');
  // Bun gives each of its streams a method of its own.
  return isInherited || (write.name === 'writeFast' && !('mock' in write));
}

/** The reader has gone away, as `head` does. Windows under Node 20 says EOF, and a socket may say ECONNRESET. */
export const isClosedPipe = (error: unknown): boolean => ['EPIPE', 'EOF', 'ECONNRESET'].includes(codeOf(error) ?? '');

const failureOf = (error: unknown): string | undefined =>
  isClosedPipe(error) ? undefined : (codeOf(error) ?? 'error');

/** Words the failure of a write that nobody waited for, in the format and language of the latest run. */
export const lateFailure: { textFor?: (code: string) => string; textOfError?: (error: Error) => string } = {};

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

export function reportOutputError(error: Error): void {
  if (!isOutputFailure(error) || reported.has(error)) return;
  const text = lateFailure.textFor?.(codeOf(error) ?? 'error');
  if (text !== undefined && !hasReportedOutputError) print('stderr', text);
  hasReportedOutputError = true;
  setExitCode(1);
}
