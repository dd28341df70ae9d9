// The terminal in which questions are asked.
import { processEnvironment, theProcess } from './process';

export interface Terminal {
  readonly input: NodeJS.ReadStream;
  /** stderr, so that stdout stays the program's own. */
  readonly output: NodeJS.WriteStream;
}

/** Undefined where nobody may be there to answer: in a pipe, or under CI. */
export function attendedTerminal(): Terminal | undefined {
  if (processEnvironment().CI) return undefined;
  const { stderr: output } = theProcess();
  const input = output?.isTTY ? theProcess().stdin : undefined;
  return output && input?.isTTY ? { input, output } : undefined;
}

/** Calls `listener` when the input ends, as it does for Ctrl-D on an empty line. Returns the function that stops watching. */
export function onEndOfInput({ input }: Terminal, listener: () => void): () => void {
  function onKey(_: unknown, key: { ctrl?: boolean; name?: string } | undefined): void {
    // In raw mode Ctrl-D is a key like any other. If readline takes it for the end, it pauses the input.
    if (key?.ctrl && key.name === 'd') setImmediate(() => input.isPaused() && listener());
  }
  input.on('keypress', onKey).on('end', listener).on('error', listener);
  return () => void input.off('keypress', onKey).off('end', listener).off('error', listener);
}
