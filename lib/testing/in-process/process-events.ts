// The events of the process that belong to a run: its signals, and the errors that nothing in it catches.
import { isSignal, type StopCause } from '../../host/stop-causes';
import { exitCodeOfSignal } from '../child';
import { setImmediate, type Undo } from '../waiting';
import { exit, ProcessExit, realProcess } from './exit';
import { allOf, type Method, redirectMethod } from './replace';
import { runningProcess, type VirtualProcess } from './virtual-process';

const EVENTS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'uncaughtException', 'unhandledRejection'];

type Listener = (cause: unknown) => unknown;

const emitter: NodeJS.EventEmitter = process;

/** The listeners from before the outermost run began. The test runner's are among them. */
let earlier = new Set<unknown>();

/** A listener from `once` removes itself when it is called. */
const ownListenersOf = (event: string): Listener[] =>
  emitter.rawListeners(event).filter((listener) => !earlier.has(listener)) as Listener[];

export function redirectEvents(): Undo {
  earlier = new Set(EVENTS.flatMap((event) => emitter.rawListeners(event)));
  return allOf([
    removeOwnListeners,
    allowExitListeners(),
    // With this, a program passes on the Ctrl-C that readline has taken.
    redirectMethod(process, 'kill', (virtual, pid: number, given?: StopCause) => {
      const signal = given ?? 'SIGTERM';
      return pid === process.pid && isSignal(signal) ? () => (signalItself(virtual, signal), true) : undefined;
    }),
    redirectMethod(realProcess, 'emit', (virtual, event: string, error: unknown) => {
      if (event === 'uncaughtExceptionMonitor') return () => false;
      const isUncaught = event === 'uncaughtException' || event === 'unhandledRejection';
      return isUncaught ? () => (receiveUncaught(virtual, error, event), true) : undefined;
    }),
    ...(process.versions.bun ? guardTimers() : []),
  ]);
}

/** Otherwise Ctrl-C would no longer end the tests. */
function removeOwnListeners(): void {
  for (const event of EVENTS) for (const listener of ownListenersOf(event)) emitter.off(event, listener);
}

/** Each run may add a listener for `exit`, which stays. In a process of its own that is no leak, so Node must not warn of one. */
function allowExitListeners(): Undo {
  const [most, before] = [emitter.getMaxListeners(), emitter.listenerCount('exit')];
  emitter.setMaxListeners(0);
  return () => emitter.setMaxListeners(most && most + Math.max(emitter.listenerCount('exit') - before, 0));
}

function signalItself(virtual: VirtualProcess, signal: NodeJS.Signals): void {
  if (!virtual.settings.signals && ownListenersOf(signal).length === 0) exit(virtual, exitCodeOfSignal(signal));
  const reason = Object.assign(new Error(`The run was stopped by ${signal}.`), { name: 'AbortError', signal });
  receiveSignal(virtual, signal, reason);
}

/** A program that listens for the signal itself, and has no `signals` in its config, decides how it ends. */
export function receiveSignal(virtual: VirtualProcess, signal: NodeJS.Signals, reason: unknown): void {
  const own = ownListenersOf(signal);
  for (const listener of own) setImmediate(catchingUncaught(listener), signal as never);
  if (virtual.settings.signals || own.length === 0) virtual.stop(signal, reason);
}

/** As in a process, the error goes to the program's own listeners, or else ends the run. */
function receiveUncaught(virtual: VirtualProcess, error: unknown, event = 'uncaughtException'): void {
  if (error instanceof ProcessExit) return error.noteUncaught();
  const own = [event, 'uncaughtException'].map(ownListenersOf).find((listeners) => listeners.length > 0);
  if (!own) return virtual.crash(error);
  try {
    for (const listener of own) listener(error);
  } catch (further) {
    if (further instanceof ProcessExit) further.noteUncaught();
    else virtual.crash(further);
  }
}

/** `bun test` takes an uncaught error before any listener can, so there each timer of a run catches its own. */
function guardTimers(): Undo[] {
  return ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask', 'nextTick'].map((name) => {
    const owner = name === 'nextTick' ? process : globalThis;
    const start = Reflect.get(owner, name) as (callback: Method, ...more: unknown[]) => unknown;
    const guarded = (callback: Method, ...more: unknown[]): unknown => start(catchingUncaught(callback), ...more);
    return redirectMethod(owner, name, () => guarded);
  });
}

/** Gives a callback that hands the run whatever this one throws, at once or after an `await`. */
export function catchingUncaught(callback: Method): Method {
  function receive(error: unknown): void {
    const virtual = runningProcess();
    if (virtual) receiveUncaught(virtual, error);
    else if (!(error instanceof ProcessExit)) throw error;
  }
  return function (this: unknown, ...args) {
    try {
      const result = callback.apply(this, args);
      return result instanceof Promise ? result.catch(receive) : result;
    } catch (error) {
      return receive(error);
    }
  };
}
