// TypeScript 7 ends its compiler's process with SIGTERM, upon which that process now and then prints "context canceled"
// on the user's stderr. It writes no file, so a signal that it cannot answer does no harm.
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';

/** Calls `start`. A process that this spawns gets SIGKILL, whenever it is told to end. */
export function withSilentEnd<Result>(start: () => Result): Result {
  subscribe('child_process', makeEndSilent);
  try {
    return start();
  } finally {
    unsubscribe('child_process', makeEndSilent);
  }
}

function makeEndSilent(message: unknown): void {
  const { process: child } = message as { process: ChildProcess };
  const kill = child.kill.bind(child);
  child.kill = () => kill('SIGKILL');
}
