// Decides when a run has ended, and with which code.
import type { Settings } from '../../contract/config';
import { exitCodeOfSignal } from '../child';
import { clearTimeout, nextTurn, setTimeout, whenAborted } from '../waiting';
import { exitCodeOf } from './callbacks';
import { asShellSeesIt } from './exit';
import { UndoList } from './replace';
import type { VirtualProcess } from './virtual-process';

/** How long the `AfterRun` hooks of an aborted run get after the time of grace, and the code that has caught an exit. */
const LAST_CHANCE_MS = 1000;

/** The longest time that a timer can wait. */
const MAX_TIMER_MS = 2 ** 31 - 1;

const graceOf = ({ signals }: Settings): number => (typeof signals === 'object' ? signals.graceMs : undefined) ?? 1000;

/** `running` is the promise of `main`. Rejects with an error that `main` has let through, or that nothing has caught. */
export async function untilEnd(
  virtual: VirtualProcess,
  running: Promise<number>,
  abort: AbortSignal | undefined,
): Promise<number> {
  const watches = new UndoList();

  /** Resolves some time after the signal has aborted. */
  function after(signal: AbortSignal | undefined, delayMs: number): Promise<void> {
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      watches.add(whenAborted(signal, () => (timer = setTimeout(resolve, Math.min(delayMs, MAX_TIMER_MS)))));
      watches.add(() => clearTimeout(timer));
    });
  }

  const patienceMs = graceOf(virtual.settings) + LAST_CHANCE_MS;
  try {
    await Promise.race([
      // In the further turn, a logger writes what it has queued.
      running.then(() => untilInputIsTaken(virtual)).then(nextTurn),
      after(virtual.signal, patienceMs),
      after(abort, patienceMs).then(() => virtual.stop('SIGINT', abort?.reason)),
      after(virtual.exitSignal, LAST_CHANCE_MS),
      after(virtual.unwoundSignal, 0),
      after(virtual.outer?.endSignal, 0),
    ]);
  } catch (error) {
    if (!virtual.hasExited) throw error;
  } finally {
    watches.undoAll();
    await endInnerRuns(virtual);
  }
  // exit.ts watches for the thrown error until the next turn.
  if (virtual.hasExited) await nextTurn();
  if (virtual.exitedWith !== undefined) return virtual.exitedWith;
  if (virtual.uncaught) throw virtual.uncaught.error;
  return virtual.stoppedBy ? exitCodeOfSignal(virtual.stoppedBy) : asShellSeesIt(exitCodeOf(virtual));
}

/** A handler may return and leave the work to its listeners on `process.stdin`. */
async function untilInputIsTaken({ input, signal }: VirtualProcess): Promise<void> {
  while (input.flowing && !signal.aborted) {
    const stream = input.flowing;
    await new Promise((resolve) => stream.once('close', resolve).once('pause', resolve));
    await nextTurn();
  }
}

/** They have changed the process after this run did, so they must put it back first. */
function endInnerRuns(virtual: VirtualProcess): Promise<unknown> {
  virtual.announceEnd();
  return virtual.innerTurns.idle;
}
