// Keeps a program from ending the test's process, by `process.exit` or by a signal that it sends itself.
import { runInThisContext } from 'node:vm';
import { isSignal, type StopCause } from '../../host/stop-causes';
import { exitCodeOfSignal } from '../child';
import { setImmediate, type Undo } from '../waiting';
import { allOf, type Method, redirectMethod, replaceMethod, sharedChange } from './replace';
import { storage, type VirtualProcess } from './virtual-process';

/** jest gives each test file a copy of the process. Node's own code uses the real one. */
export const realProcess = runInThisContext('process') as NodeJS.Process;

/** It is thrown so that the code after `process.exit` does not run. */
class ProcessExit extends Error {
  readonly #virtual: VirtualProcess;

  constructor(virtual: VirtualProcess) {
    super('The program has called process.exit. In a test, that throws this error.');
    this.#virtual = virtual;
  }

  noteUncaught(): void {
    this.#virtual.noteUnwound();
  }
}

/** The code as a shell sees it. */
export const asShellSeesIt = (code: typeof process.exitCode): number => Number(code ?? 0) & 255;

const UNCAUGHT_EVENTS: readonly unknown[] = ['uncaughtExceptionMonitor', 'uncaughtException', 'unhandledRejection'];

export const guardExit: () => Undo = sharedChange(() =>
  allOf([
    replaceMethod(process, 'exit', (...codes: (typeof process.exitCode)[]) => {
      const virtual = storage.getStore();
      // Node tells `exit()`, which keeps the code, from `exit(undefined)`, which is 0.
      return virtual && (() => exit(virtual, codes.length > 0 ? (codes[0] ?? 0) : undefined));
    }),
    // Thrown from a timer or a listener, the error would reach the test runner.
    replaceMethod(realProcess, 'emit', (event: unknown, error: unknown) =>
      UNCAUGHT_EVENTS.includes(event) && error instanceof ProcessExit ? () => (error.noteUncaught(), true) : undefined,
    ),
    ...(process.versions.bun ? guardTimers() : []),
  ]),
);

/** `bun test` takes an uncaught error before any listener can, so there each timer of a run catches its own exit. */
function guardTimers(): Undo[] {
  return ['setTimeout', 'setInterval', 'setImmediate'].map((name) => {
    const start = Reflect.get(globalThis, name) as (callback: Method, ...more: unknown[]) => unknown;
    const guarded = (callback: Method, ...more: unknown[]): unknown => start(catchingExit(callback), ...more);
    return redirectMethod(globalThis, name, () => guarded);
  });
}

/** Gives a callback that ends the run if this one calls `process.exit`, at once or after an `await`. */
function catchingExit(callback: Method): Method {
  function passOnOthers(error: unknown): void {
    if (!(error instanceof ProcessExit)) throw error;
    error.noteUncaught();
  }
  return function (this: unknown, ...args) {
    try {
      const result = callback.apply(this, args);
      return result instanceof Promise ? result.catch(passOnOthers) : result;
    } catch (error) {
      return passOnOthers(error);
    }
  };
}

function exit(virtual: VirtualProcess, code: typeof process.exitCode): never {
  if (!virtual.hasEnded && !virtual.hasExited) {
    // The setter refuses what `process.exit` would.
    process.exitCode = code ?? process.exitCode;
    const given = asShellSeesIt(process.exitCode);
    for (const listener of virtual.exitListeners) listener(given);
    virtual.exit(asShellSeesIt(process.exitCode));
  }
  // A rejection that nothing handles is reported only after this turn of the event loop.
  setImmediate(guardExit());
  throw new ProcessExit(virtual);
}

/** For `process.kill(process.pid, 'SIGINT')`, with which a program passes on the Ctrl-C that readline has taken. */
export function guardKill(): Undo {
  const listenersOf = (signal: NodeJS.Signals): NodeJS.SignalsListener[] => process.listeners(signal);
  const earlier = new Set((['SIGINT', 'SIGTERM', 'SIGHUP'] as const).flatMap(listenersOf));

  function receive(virtual: VirtualProcess, signal: NodeJS.Signals): true {
    const own = listenersOf(signal).filter((listener) => !earlier.has(listener));
    if (!virtual.settings.signals && own.length === 0) exit(virtual, exitCodeOfSignal(signal));
    for (const listener of own) setImmediate(listener, signal);
    const reason = Object.assign(new Error(`The run was stopped by ${signal}.`), { name: 'AbortError', signal });
    if (virtual.settings.signals) virtual.stop(signal, reason);
    return true;
  }

  return redirectMethod(process, 'kill', (virtual, pid: number, given?: StopCause) => {
    const signal = given ?? 'SIGTERM';
    return pid === process.pid && isSignal(signal) ? () => receive(virtual, signal) : undefined;
  });
}
