// What `classargs/testing` puts in place of the process while it runs a program. A program's own process has none.
import { theProcess } from './process';

export interface StandIn {
  /** Stops the run, in place of the process's signals. */
  readonly signal: AbortSignal;
  /** The program has called `process.exit`, which has thrown and ended nothing. */
  readonly hasExited: boolean;
  /** They are called at `process.exit`, with its code. */
  readonly exitListeners: Set<(code: number) => void>;
  /** Unsets a variable that an argument is about to read, unless the test has given it. */
  readonly hideVariable: (name: string) => void;
}

/** The stand-in is a global, so that every copy of this package finds it. */
export const STAND_IN = /* @__PURE__ */ Symbol.for('classargs.standIn');

export const standIn = (): StandIn | undefined => Reflect.get(globalThis, STAND_IN) as StandIn | undefined;

/** The key for what can happen only once in a process, such as a read of standard input. */
export const processKey = (): object => standIn() ?? theProcess();
