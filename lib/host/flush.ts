// Waits until what has been printed has left the process. `process.exit` drops all that a pipe has not yet taken.
import { type StreamName, theProcess } from './process';
import { STOP_SIGNALS, type StopSignal } from './stop-causes';
import { isOutputFailure, reportOutputError, unfinishedWrites } from './streams';

/**
 * It does not look at the streams, because the first look makes them. That takes milliseconds, and makes a pipe
 * non-blocking for every other process that shares it.
 */
export function mayHoldOutput(): boolean {
  const isWrite = (resource: string): boolean => resource.endsWith('WriteWrap');
  return unfinishedWrites.size > 0 || (theProcess().getActiveResourcesInfo?.().some(isWrite) ?? false);
}

/** Resolves once stdout and stderr hold nothing that was written before the call: to false if stdout has failed. */
export async function flushOutput(): Promise<boolean> {
  const error = await flush('stdout');
  const hasFailed = error !== undefined && isOutputFailure(error);
  if (hasFailed) reportOutputError(error);
  await flush('stderr');
  return !hasFailed;
}

/** Resolves to the error of a write that has failed. */
async function flush(name: StreamName): Promise<Error | undefined> {
  const stream = process[name];
  const unfinished = unfinishedWrites.get(name);
  unfinishedWrites.delete(name);
  // Only the program can uncork its stream.
  if (stream.writableCorked > 0) return undefined;
  // An empty write ends after all before it. It goes past a `write` that has been replaced, which may never call back.
  const { write } = Object.getPrototypeOf(stream) as { write: (text: string, done: (error: unknown) => void) => void };
  const holdsData = stream.writable && stream.writableLength > 0;
  const last = holdsData ? new Promise((resolve) => write.call(stream, '', resolve)) : unfinished;
  return ((await last) ?? undefined) as Error | undefined;
}

/** Watches those signals for which the program has a listener. Any other ends the process by itself. Returns the undoing. */
export function onHandledSignal(listener: (signal: StopSignal) => void): () => void {
  const handled = STOP_SIGNALS.filter((signal) => process.listenerCount(signal) > 0);
  const listeners = handled.map((signal) => [signal, () => listener(signal)] as const);
  // It is gone before the others are called. Some of them end the process only if they find no further listener.
  for (const [signal, each] of listeners) process.prependOnceListener(signal, each);
  return () => listeners.forEach(([signal, each]) => process.off(signal, each));
}
