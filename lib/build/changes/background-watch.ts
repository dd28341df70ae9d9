// A bundler can be told to watch files, but not for a file to appear, and Vite watches nothing in node_modules. So the
// background is watched here. Each annotated module depends on one signal file, which is written when that has changed.
import { randomUUID } from 'node:crypto';
import { appendFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { keyOf, type Read } from '../compiler/reads';
import { backgroundOf } from './background';
import { isUnchanged, type Observation, observe } from './observe';

const POLL_MS = 500;

export class BackgroundWatch {
  readonly #signalFile = join(tmpdir(), `classargs-watch-${randomUUID()}`);
  readonly #observations = new Map<string, Observation>();
  #timer: NodeJS.Timeout | undefined;
  #isBuilding = false;

  /** Watches these too, and gives the files that the bundler must watch for that. */
  add(reads: readonly Read[]): string[] {
    if (!this.#timer) {
      if (!this.#signal()) return [];
      this.#timer = setInterval(() => this.#poll(), POLL_MS).unref();
      process.once('exit', this.close);
    }
    for (const subject of backgroundOf(reads)) {
      if (!this.#observations.has(keyOf(subject))) this.#observations.set(keyOf(subject), observe(subject).observation);
    }
    this.#isBuilding = true;
    return [this.#signalFile];
  }

  readonly close = (): void => {
    if (!this.#timer) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#observations.clear();
    process.off('exit', this.close);
    rmSync(this.#signalFile, { force: true });
  };

  #poll(): void {
    // A bundler that has yet to look at the signal file would miss a signal now.
    if (this.#isBuilding) return void (this.#isBuilding = false);
    const changed = [...this.#observations].filter(([, observation]) => !isUnchanged(observation));
    for (const [key, subject] of changed) this.#observations.set(key, observe(subject).observation);
    if (changed.length > 0) this.#signal();
  }

  /** Gives false where no temporary file can be written. A build still works there. */
  #signal(): boolean {
    try {
      appendFileSync(this.#signalFile, '\n', { mode: 0o600 });
      return true;
    } catch {
      return false;
    }
  }
}
