// Keeps a process from ending with 0 while a file is still waiting for its new content.
import { setExitCode } from '../process';
import { standIn } from '../stand-in';
import { lateFailure, printNow } from '../streams';

/** They share one listener on the process, because Node warns of more than ten. */
const exitListeners = /* @__PURE__ */ new Set<(code: number) => void>();

const callExitListeners = (code: number): void => exitListeners.forEach((listener) => listener(code));

/** Until the returned function is called, an exit with 0 prints the error and becomes one with 1. */
export function failExitUntil(errorOf: () => Error): () => void {
  function failExit(code: number): void {
    if (code !== 0) return;
    const error = errorOf();
    printNow('stderr', lateFailure.textOfError?.(error) ?? `${String(error)}\n`);
    setExitCode(1);
  }
  const listeners = standIn()?.exitListeners ?? exitListeners;
  if (listeners === exitListeners && listeners.size === 0) process.on('exit', callExitListeners);
  listeners.add(failExit);
  return () => {
    listeners.delete(failExit);
    if (exitListeners.size === 0) process.off('exit', callExitListeners);
  };
}
