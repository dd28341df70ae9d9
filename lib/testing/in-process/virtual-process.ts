// What one run has in place of a process of its own.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Console } from 'node:console';
import type { Writable } from 'node:stream';
import type { Settings } from '../../contract/config';
import type { StreamName } from '../../host/process';
import type { StandIn } from '../../host/stand-in';
import type { InProcessOptions } from '../types';
import { type ListenerGuard, VirtualInput } from './virtual-input';
import { virtualOutput } from './virtual-output';
import { Turns } from './turns';

/** Tells the code of a run from all other code in the process, such as the test runner. */
export const storage = new AsyncLocalStorage<VirtualProcess>();

/** The run that the calling code is part of. What an ended run has left behind counts as code of whoever started it. */
export function runningProcess(): VirtualProcess | undefined {
  let virtual = storage.getStore();
  while (virtual?.hasEnded) virtual = virtual.outer;
  return virtual;
}

export class VirtualProcess implements StandIn {
  /** The run inside which this one was started. */
  readonly outer = runningProcess();
  readonly innerTurns = new Turns();
  readonly exitListeners = new Set<(code: number) => void>();
  readonly input: VirtualInput;
  readonly stdout: Writable;
  readonly stderr: Writable;
  readonly console: Console;
  /** What `process.exitCode` is for this run. callbacks.ts keeps it. */
  exitCode: typeof process.exitCode;
  /** The signal that has asked the run to stop. */
  stoppedBy: NodeJS.Signals | undefined;
  /** The code that the program has given to `process.exit`. */
  exitedWith: number | undefined;
  /** What the program has thrown where nothing catches it. */
  uncaught: { readonly error: unknown } | undefined;
  hasEnded = false;

  readonly #stop = new AbortController();
  readonly #exit = new AbortController();
  readonly #unwound = new AbortController();
  readonly #ending = new AbortController();
  readonly #printed: Record<StreamName, Buffer[]> = { stdout: [], stderr: [] };

  constructor(
    readonly settings: Settings,
    { stdin, columns }: Pick<InProcessOptions<unknown>, 'stdin' | 'columns'>,
    readonly hideVariable: (name: string) => void,
    guardListener: ListenerGuard,
  ) {
    this.input = new VirtualInput(stdin, guardListener);
    this.stdout = virtualOutput('stdout', columns, (bytes) => printForCaller('stdout', bytes));
    this.stderr = virtualOutput('stderr', columns, (bytes) => printForCaller('stderr', bytes));
    this.console = new Console({ stdout: this.stdout, stderr: this.stderr });
  }

  get stdin(): NodeJS.ReadableStream {
    return this.input.stream;
  }

  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  /** Aborts when the program calls `process.exit`. */
  get exitSignal(): AbortSignal {
    return this.#exit.signal;
  }

  /** Aborts once nothing can catch what `process.exit`, or the program, has thrown any more. */
  get unwoundSignal(): AbortSignal {
    return this.#unwound.signal;
  }

  /** Aborts when the run is about to end. */
  get endSignal(): AbortSignal {
    return this.#ending.signal;
  }

  get hasExited(): boolean {
    return this.exitedWith !== undefined;
  }

  /** A process prints nothing after its exit. */
  print(name: StreamName, bytes: Buffer): void {
    if (!this.hasExited) this.#printed[name].push(bytes);
  }

  /** The bytes are decoded only here, since a character may be split between two writes. */
  printed(): Record<StreamName, string> {
    const { stdout, stderr } = this.#printed;
    return { stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() };
  }

  stop(signal: NodeJS.Signals, reason: unknown): void {
    this.stoppedBy ??= signal;
    this.#stop.abort(reason);
  }

  exit(code: number): void {
    this.exitedWith ??= code;
    this.#exit.abort();
  }

  crash(error: unknown): void {
    this.uncaught ??= { error };
    this.noteUnwound();
  }

  noteUnwound(): void {
    this.#unwound.abort();
  }

  announceEnd(): void {
    this.#ending.abort();
  }

  end(): void {
    this.hasEnded = true;
    this.input.close();
  }
}

/** A module may keep the stream of the run that has loaded it, and print through that in a later run, or outside all. */
function printForCaller(name: StreamName, bytes: Buffer): void {
  const virtual = runningProcess();
  if (virtual) virtual.print(name, bytes);
  else process[name].write(bytes);
}
