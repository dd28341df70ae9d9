import type { Surroundings } from '../surroundings';
import { clearInterval, setInterval, type Undo, whenAborted } from '../waiting';

/** The shortest time-out of a test runner, which is mocha's. */
const SUSPICIOUS_MS = 2000;

/** Fake timers leave this clock alone. */
const uptimeMs = (): number => process.uptime() * 1000;

/** A queue of runs, since a process has one environment and one working directory. */
export class Turns {
  /** The caller's variables and working directory, while a run has its turn. */
  setAside: Surroundings | undefined;
  #holder: { readonly words: readonly string[]; readonly since: number; isReported?: true } | undefined;
  #last: Promise<unknown> = Promise.resolve();

  /** Resolves once all runs that have queued so far have ended. */
  get idle(): Promise<unknown> {
    return this.#last;
  }

  /** Resolves to the function that gives the turn up, or to undefined if the signal aborts first. */
  async take(signal: AbortSignal | undefined, words: readonly string[]): Promise<Undo | undefined> {
    const watch = setInterval(() => this.#warnOfStuckRun(), 250).unref();
    const earlier = this.#last;
    let leave!: Undo;
    const left = new Promise<void>((resolve) => (leave = resolve));
    this.#last = earlier.then(() => left);
    let stopWatching!: Undo;
    await Promise.race([earlier, new Promise<void>((resolve) => (stopWatching = whenAborted(signal, resolve)))]);
    stopWatching();
    clearInterval(watch);
    if (signal?.aborted) return void leave();
    this.#holder = { words, since: uptimeMs() };
    return () => {
      this.setAside = this.#holder = undefined;
      leave();
    };
  }

  /** After one test has timed out, each later one would time out too, with no sign of the cause. */
  #warnOfStuckRun(): void {
    const holder = this.#holder;
    if (!holder || holder.isReported || uptimeMs() - holder.since < SUSPICIOUS_MS) return;
    holder.isReported = true;
    process.stderr.write(
      `runCli(): waiting for the run of ${JSON.stringify(holder.words)}, which another test has started. ` +
        "If it never ends, give it a 'signal'.\n",
    );
  }
}
