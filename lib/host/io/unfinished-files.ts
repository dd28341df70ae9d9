// Keeps a process from ending with 0 while a file is still waiting for its new content.
import { setExitCode } from '../process';
import { lateFailure, printNow } from '../streams';

const unfinished = /* @__PURE__ */ new Set<() => Error>();

/** Until the returned function is called, an exit with 0 prints the error and becomes one with 1. */
export function failExitUntil(errorOf: () => Error): () => void {
  if (unfinished.size === 0) process.on('exit', failExit);
  unfinished.add(errorOf);
  return () => {
    unfinished.delete(errorOf);
    if (unfinished.size === 0) process.off('exit', failExit);
  };
}

function failExit(code: number): void {
  if (code !== 0) return;
  for (const error of [...unfinished].map((errorOf) => errorOf()))
    printNow('stderr', lateFailure.textOfError?.(error) ?? `${String(error)}\n`);
  setExitCode(1);
}
