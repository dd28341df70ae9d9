import { flushOutput, mayHoldOutput, onHandledSignal } from '../../host/flush';
import { exitCodeOf, type StopCause } from '../../host/stop-causes';
import type { ExitCode } from '../report-error';

/** What may stop a run: the process's signals, or the signal given to `execute`. */
export type StoppedBy = 'process' | AbortSignal | undefined;

/** Like `running`, but it settles only when all that was printed has left the process, or a signal has ended the wait. */
export async function withOutputFlushed(
  running: Promise<number>,
  { exitCode, stoppedBy }: { readonly exitCode: ExitCode; readonly stoppedBy: StoppedBy },
): Promise<number> {
  let code: number;
  let cause: StopCause | undefined;
  try {
    code = await running;
  } finally {
    if (!CLASSARGS_BROWSER && mayHoldOutput()) cause = await flushUnlessStopped(stoppedBy);
  }
  return cause ? exitCode.set(exitCodeOf(cause)) : code;
}

/** Resolves to the reason if some of the output has not been written. */
async function flushUnlessStopped(stoppedBy: StoppedBy): Promise<StopCause | undefined> {
  if (typeof stoppedBy === 'object' && stoppedBy.aborted) return undefined;
  let stopWatching: (() => void) | undefined;
  const stopped = new Promise<StopCause>((resolve) => {
    if (stoppedBy === 'process') stopWatching = onHandledSignal(resolve);
    else if (stoppedBy) stopWatching = onAbort(stoppedBy, () => resolve('SIGINT'));
  });
  const flushed = flushOutput().then((isWritten) => (isWritten ? undefined : 'output-failure'));
  return Promise.race([flushed, stopped]).finally(stopWatching);
}

function onAbort(signal: AbortSignal, listener: () => void): () => void {
  signal.addEventListener('abort', listener);
  return () => signal.removeEventListener('abort', listener);
}
