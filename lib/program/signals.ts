// Stops a run for Ctrl-C, a closed stdout or an aborted `execute`. Loads on demand.
import type { Settings } from '../contract/config';
import { flushOutput } from '../host/flush';
import { catchSignals, caught, dieOf, leaveRawModeAtSignal, seePendingSignals } from '../host/process-signals';
import { exitCodeOf, isSignal, type StopCause } from '../host/stop-causes';
import type { Interruption } from './interruption';

/** npm passes the terminal's Ctrl-C on, so one key press often arrives twice within this time. */
const SAME_PRESS_MS = 500;

/** The longest time that a timer can wait. */
const MAX_TIMER_MS = 2 ** 31 - 1;

const graceOf = ({ signals }: Settings): number =>
  Math.min((typeof signals === 'object' ? signals.graceMs : undefined) ?? 1000, MAX_TIMER_MS);

export function interruptionByCaller(signal: AbortSignal, settings: Settings): Interruption {
  return {
    signal,
    exitCode: () => exitCodeOf('SIGINT'),
    limit: (work) => untilAfterAbort(work, signal, graceOf(settings)),
    end: () => Promise.resolve(),
  };
}

/** Starts to catch the process's signals. */
export function interruptionByProcess(settings: Settings): Interruption {
  const controller = new AbortController();
  const { signal } = controller;
  let first: { readonly name: StopCause; readonly time: number } | undefined;
  caught.signal = signal;
  const release = catchSignals((name) => {
    if (!first) {
      first = { name, time: Date.now() };
      controller.abort(reasonFor(name));
    } else if (isSignal(name) && Date.now() - first.time > SAME_PRESS_MS) {
      release();
      void dieOf(name);
    }
  });
  return {
    signal,
    exitCode: () => exitCodeOf(first?.name ?? 'SIGINT'),
    limit: (work) => untilAfterAbort(work, signal, graceOf(settings)),
    async end() {
      await seePendingSignals();
      if (first) await untilAfterAbort(flushOutput(), signal, graceOf(settings));
      release();
      if (first) await dieOf(first.name);
      caught.signal = undefined;
      leaveRawModeAtSignal();
    },
  };
}

function reasonFor(cause: StopCause): Error {
  if (cause === 'output-failure')
    return Object.assign(new Error('The output cannot be written.'), { name: 'AbortError' });
  const message = cause === 'SIGPIPE' ? 'The output was closed.' : `The run was stopped by ${cause}.`;
  return Object.assign(new Error(message), { name: 'AbortError', signal: cause });
}

/** Resolves when `work` does, or to undefined `delayMs` after the signal has aborted. */
export async function untilAfterAbort<Result>(
  work: Promise<Result>,
  signal: AbortSignal,
  delayMs: number,
): Promise<Result | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let startTimer = (): void => undefined;
  const timeUp = new Promise<undefined>((resolve) => {
    startTimer = () => void (timer = setTimeout(() => resolve(undefined), delayMs));
  });
  if (signal.aborted) startTimer();
  else signal.addEventListener('abort', startTimer);
  try {
    return await Promise.race([work, timeUp]);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', startTimer);
  }
}
