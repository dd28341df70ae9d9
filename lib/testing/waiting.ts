// Ways to wait that a test's fake timers do not stop.
import timers from 'node:timers';

export const { clearInterval, clearTimeout, setImmediate, setInterval, setTimeout } = timers;

export type Undo = () => void;

export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Calls the listener when the signal aborts, or at once if it has. */
export function whenAborted(signal: AbortSignal | undefined, listener: () => void): Undo {
  if (signal?.aborted) listener();
  else signal?.addEventListener('abort', listener, { once: true });
  return () => signal?.removeEventListener('abort', listener);
}
