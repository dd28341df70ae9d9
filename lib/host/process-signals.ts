// Catches what asks a process to stop, and ends the process as that would have.
import { builtin, theProcess } from './process';
import { exitCodeOf, isSignal, STOP_SIGNALS, type StopCause } from './stop-causes';
import { guardStream, isClosedPipe, isOutputFailure } from './streams';

/** The runs that are catching signals now. */
const catchers = new Set<(cause: StopCause) => void>();

/** The signal of the run that catches the process's signals now. */
export const caught: { signal?: AbortSignal | undefined } = {};

/** What must be done even if the process dies of a signal, which fires no `exit` event. */
export const lastDuties = new Set<() => void>();

/** Returns the function that stops catching. A stdout that is closed or fails ends the process from then on. */
export function catchSignals(catcher: (cause: StopCause) => void): () => void {
  const { stdout } = theProcess();
  if (CLASSARGS_BROWSER || !stdout) return () => undefined;
  const listeners = STOP_SIGNALS.map((signal) => [signal, () => catcher(signal)] as const);
  for (const [signal, listener] of listeners) process.on(signal, listener);
  catchers.add(catcher);
  guardStream('stdout');
  guardStream('stderr');
  if (!stdout.listeners('error').includes(onOutputError)) stdout.on('error', onOutputError);
  return () => {
    for (const [signal, listener] of listeners) process.off(signal, listener);
    catchers.delete(catcher);
  };
}

function onOutputError(error: unknown): void {
  const cause = isClosedPipe(error) ? 'SIGPIPE' : isOutputFailure(error) ? 'output-failure' : undefined;
  if (!cause) return;
  if (catchers.size === 0) process.exit(exitCodeOf(cause));
  for (const catcher of catchers) catcher(cause);
}

/**
 * A signal reaches its listeners only when the event loop polls, and is lost if they are removed before that. From any
 * phase of the loop, two immediates have a poll before the second.
 */
export async function seePendingSignals(): Promise<void> {
  const timers = builtin('node:timers/promises') as typeof import('node:timers/promises') | undefined;
  await timers?.setImmediate();
  await timers?.setImmediate();
}

/** How long a signal that the process sends itself may take to end it. */
const DYING_MS = 100;

/** Dying of the signal makes the calling shell stop too. Where a listener or Windows prevents that, an exit code stands in. */
export async function dieOf(cause: StopCause): Promise<never> {
  for (const duty of lastDuties) duty();
  if (isSignal(cause) && process.platform !== 'win32') {
    leaveRawMode();
    process.kill(process.pid, cause);
    await new Promise((resolve) => setTimeout(resolve, DYING_MS));
  }
  process.exit(exitCodeOf(cause));
}

/** For a process that goes on after its run with the terminal raw, as it does while a readline interface is open. */
export function leaveRawModeAtSignal(): void {
  if (!isTerminalRaw()) return;
  for (const signal of STOP_SIGNALS)
    process.prependOnceListener(signal, () => void (process.listenerCount(signal) === 0 && dieOf(signal)));
}

const isTerminalRaw = (): boolean =>
  (builtin('node:tty') as typeof import('node:tty') | undefined)?.isatty(0) === true && process.stdin.isRaw;

/** Node resets the terminal when a signal ends it, but no longer once that signal has had a listener. */
function leaveRawMode(): void {
  // A terminal that has hung up refuses the change with an error event.
  if (isTerminalRaw()) process.stdin.once('error', () => undefined).setRawMode(false);
}
