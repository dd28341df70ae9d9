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
