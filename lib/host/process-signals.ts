// Catches the signals that ask a process to stop, and ends the process as they would have.
import { codeOf, theProcess } from './process';
import { guardAgainstClosedPipe } from './streams';

const NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGPIPE: 13, SIGTERM: 15 };

/** Node ignores SIGPIPE, so that name stands for a write to a closed stdout. */
export type StopSignal = keyof typeof NUMBERS;

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const exitCodeOf = (signal: StopSignal): number => 128 + NUMBERS[signal];

/** The runs that are catching signals now. */
const catchers = new Set<(signal: StopSignal) => void>();

/** Returns the function that stops catching. A closed stdout ends the process quietly from then on. */
export function catchSignals(catcher: (signal: StopSignal) => void): () => void {
  const { stdout } = theProcess();
  if (!stdout) return () => undefined;
  const listeners = STOP_SIGNALS.map((signal) => [signal, () => catcher(signal)] as const);
  for (const [signal, listener] of listeners) process.on(signal, listener);
  catchers.add(catcher);
  for (const stream of [stdout, process.stderr]) guardAgainstClosedPipe(stream);
  if (!stdout.listeners('error').includes(onOutputError)) stdout.on('error', onOutputError);
  return () => {
    for (const [signal, listener] of listeners) process.off(signal, listener);
    catchers.delete(catcher);
  };
}

function onOutputError(error: unknown): void {
  if (codeOf(error) !== 'EPIPE') return;
  if (catchers.size === 0) process.exit(exitCodeOf('SIGPIPE'));
  for (const catcher of catchers) catcher('SIGPIPE');
}

/** Resolves once all that has been written to stdout and stderr has left the process, or has failed to. */
export async function flushOutput(): Promise<void> {
  const waiting = [process.stdout, process.stderr].filter(({ writableLength }) => writableLength > 0);
  await Promise.all(waiting.map((stream) => new Promise((resolve) => stream.write('', resolve))));
}

/** How long a signal that the process sends itself may take to end it. */
const DYING_MS = 100;

/** Dying of the signal makes the calling shell stop too. Where a listener or Windows prevents that, an exit code stands in. */
export async function dieOf(signal: StopSignal): Promise<never> {
  if (signal !== 'SIGPIPE' && process.platform !== 'win32') {
    process.kill(process.pid, signal);
    await new Promise((resolve) => setTimeout(resolve, DYING_MS));
  }
  process.exit(exitCodeOf(signal));
}
