// What an input or output file knows of the parse that has made it.
import type { Settings } from '../../contract/config';
import type { Run } from '../../contract/type-definition';
import { hasFiles } from '../../host/files';
import { pinned } from '../../host/io/destination';
import { caught } from '../../host/process-signals';

/** Empty outside a parse. */
export interface FileContext {
  readonly config?: Settings;
  readonly run?: Run;
  /** Errors do not show the path. */
  readonly isSecret?: boolean;
}

/** The word for standard input and output. */
export const DASH = '-';

/** In a parse, a relative path starts from the working directory of now. Outside one, from that of the moment of use. */
export const locationOf = (path: string, { run }: FileContext): string =>
  run && path !== DASH && hasFiles() ? pinned(path) : path;

/**
 * The signal that stops a read or write which starts now. One that starts after the run has been stopped is a clean-up,
 * and goes through.
 */
export function signalFor({ run }: FileContext): AbortSignal | undefined {
  const signal = run?.signal ?? caught.signal;
  return signal?.aborted ? undefined : signal;
}

/** Like `work`, but it rejects as soon as the signal aborts. */
export function untilAborted<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason as Error);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}
