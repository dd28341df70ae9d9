// What an input or output file knows of the parse that has made it.
import type { Settings } from '../../contract/config';
import { mainRun } from '../../contract/open-outputs';
import type { Run } from '../../contract/type-definition';
import { hasFiles, homeDirectory } from '../../host/files';
import { pinned } from '../../host/io/destination';
import { processEnvironment } from '../../host/process';
import { caught } from '../../host/process-signals';
import { standIn } from '../../host/stand-in';
import { meansHome } from '../path-checks';

/** Empty outside a parse. */
export interface FileContext {
  readonly config?: Settings;
  readonly run?: Run | undefined;
  /** Errors do not show the path. */
  readonly isSecret?: boolean;
  /** The field has this file because no source gave it another. */
  readonly isDefault?: boolean;
  /** An output's missing folders are made when it is written. */
  readonly withParents?: boolean;
}

/** The word for standard input and output. */
export const DASH = '-';

/**
 * Where the path leads. In a parse, a relative path starts from the working directory of now. Outside one, from that of
 * the moment of use.
 */
export function locationOf(path: string, { config, run }: FileContext): string {
  if (path === DASH || !hasFiles()) return path;
  if (meansHome(path)) return homeDirectory(config?.env.HOME ? config.env : processEnvironment()) + path.slice(1);
  return run ? pinned(path) : path;
}

/** Runs in one process know as little of each other as two processes do. A file from outside a parse belongs to all. */
export const areOfOneRun = (one: FileContext, other: FileContext): boolean =>
  !one.run || !other.run || one.run === other.run;

/** The run that waits at its end for what is begun with this file now. */
export const waitingRun = ({ run }: FileContext): Run | undefined => run ?? mainRun.current;

/**
 * The signal that stops a read or write which starts now. One that starts after the run has been stopped is a clean-up,
 * and goes through.
 */
export function signalFor({ run }: FileContext): AbortSignal | undefined {
  const signal = run?.signal ?? caught.signal ?? standIn()?.signal;
  return signal?.aborted ? undefined : signal;
}

/** Like `work`, but it rejects as soon as the signal aborts. */
export function untilAborted<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason as Error);
    if (signal.aborted) stop();
    void work.then(resolve, reject).finally(onAbort(signal, stop));
  });
}

/** Returns the undoing. */
export function onAbort(signal: AbortSignal | undefined, stop: () => void): () => void {
  const stops = signal && stopsOf(signal).add(stop);
  return () => stops?.delete(stop);
}

const stopsBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

/** All reads and writes share one listener, because Node warns of a signal that has more than ten. */
function stopsOf(signal: AbortSignal): Set<() => void> {
  const known = stopsBySignal.get(signal);
  if (known) return known;
  const stops = new Set<() => void>();
  stopsBySignal.set(signal, stops);
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()), { once: true });
  return stops;
}
