// Keeps a program from ending the test's process by `process.exit`.
import { runInThisContext } from 'node:vm';
import { setImmediate, type Undo } from '../waiting';
import { allOf, replaceMethod, sharedChange } from './replace';
import { storage, type VirtualProcess } from './virtual-process';

/** jest gives each test file a copy of the process. Node's own code uses the real one. */
export const realProcess = runInThisContext('process') as NodeJS.Process;

/** It is thrown so that the code after `process.exit` does not run. */
export class ProcessExit extends Error {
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
  ]),
);

export function exit(virtual: VirtualProcess, code: typeof process.exitCode): never {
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
