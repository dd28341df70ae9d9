// Calls the `BeforeRun` and `AfterRun` methods around the handler.
import type { ParseSuccess, RunEnd } from '../contract/result';
import { standIn } from '../host/stand-in';
import type { Invocation } from '../parse/bind/invocation';
import type { Interruption } from './interruption';

/** What has come of the handler and the hooks so far. */
export interface Ending {
  /** The exit code that the handler returned. */
  readonly returned: number | undefined;
  /** The first counts. What the handler throws after an interruption is not among them. */
  readonly errors: readonly unknown[];
}

export interface HookedRun {
  readonly result: ParseSuccess<unknown>;
  readonly handler: () => Promise<number | undefined>;
  readonly interruption: Interruption | undefined;
  readonly runEndOf: (ending: Ending) => RunEnd;
}

export async function withHooks(invocations: readonly Invocation[], run: HookedRun): Promise<Ending> {
  const { result, handler, interruption, runEndOf } = run;
  /** For each instance that has been reached, its `AfterRun` methods. */
  const cleanUps: ((end: RunEnd) => unknown)[][] = [];
  const errors: unknown[] = [];
  let returned: number | undefined;
  // In a test, `process.exit` only throws. Nothing may run after it there either.
  const inTest = standIn();
  const isStopped = (): boolean | undefined => interruption?.signal.aborted || inTest?.hasExited;

  async function start(): Promise<number | undefined> {
    for (const invocation of invocations) {
      for (const hooks of invocation.command.hooks) {
        if (isStopped()) return undefined;
        const instance = invocation.instanceAt(hooks) as Record<string, (...args: unknown[]) => unknown>;
        const own = hooks.after.map((method) => (end: RunEnd) => instance[method]?.(result, end));
        // They are noted first, so that they also run after a `BeforeRun` that outlasts the time of grace.
        cleanUps.push(own);
        try {
          for (const method of hooks.before) await instance[method]?.(result);
        } catch (error) {
          own.length = 0;
          throw error;
        }
      }
    }
    return isStopped() ? undefined : handler();
  }

  try {
    returned = await (interruption ? interruption.limit(start()) : start());
  } catch (error) {
    if (!interruption?.signal.aborted) errors.push(error);
  }
  for (const cleanUp of cleanUps.flat().reverse()) {
    if (inTest?.hasExited) break;
    try {
      await cleanUp(runEndOf({ returned, errors }));
    } catch (error) {
      errors.push(error);
    }
  }
  return { returned, errors };
}
