import type { Surroundings } from '../surroundings';
import { type Undo, whenAborted } from '../waiting';

/** A queue of runs, since a process has one environment and one working directory. */
export class Turns {
  /** The caller's variables and working directory, while a run has its turn. */
  setAside: Surroundings | undefined;
  #last: Promise<unknown> = Promise.resolve();

  /** Resolves once all runs that have queued so far have ended. */
  get idle(): Promise<unknown> {
    return this.#last;
  }

  /** Resolves to the function that gives the turn up, or to undefined if the signal aborts first. */
  async take(signal: AbortSignal | undefined): Promise<Undo | undefined> {
    const earlier = this.#last;
    let leave!: Undo;
    const left = new Promise<void>((resolve) => (leave = resolve));
    this.#last = earlier.then(() => left);
    let stopWatching!: Undo;
    await Promise.race([earlier, new Promise<void>((resolve) => (stopWatching = whenAborted(signal, resolve)))]);
    stopWatching();
    if (signal?.aborted) return void leave();
    return () => {
      this.setAside = undefined;
      leave();
    };
  }
}
