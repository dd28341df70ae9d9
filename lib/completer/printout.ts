import type { StreamName } from '../host/process';

/** What the completer prints, and its exit code. */
export interface Printout {
  readonly stream: StreamName;
  readonly text: string;
  readonly code: number;
}

export const printed = (text: string): Printout => ({ stream: 'stdout', text, code: 0 });
