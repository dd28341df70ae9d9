// Keeps a signal from ending the process in the middle of synchronous work.
import { dieOf, leaveRawModeAtSignal, seePendingSignals } from './process-signals';
import { STOP_SIGNALS, type StopSignal } from './stop-causes';

let holds = 0;
let held: StopSignal | undefined;
let released: Promise<void> | undefined;

const listeners = /* @__PURE__ */ STOP_SIGNALS.map((signal) => [signal, () => void (held ??= signal)] as const);

/** SIGINT, SIGTERM and SIGHUP wait until the caller's synchronous work has ended, and then do what they would have done. */
export function holdSignals(): void {
  // A signal that has a listener waits for the event loop anyway.
  for (const [signal, listener] of listeners) if (process.listenerCount(signal) === 0) process.on(signal, listener);
  holds++;
  released = release();
}

/** Resolves when no signal is held back any more. If one has come, the process ends before that. */
export const signalsReleased = (): Promise<void> | undefined => released;

async function release(): Promise<void> {
  await seePendingSignals();
  if (--holds > 0) return released;
  for (const [signal, listener] of listeners) process.off(signal, listener);
  if (held) await dieOf(held);
  leaveRawModeAtSignal();
}
