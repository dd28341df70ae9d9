// The option `stdin`. This file shares no code with `InputFile`, since that would cost programs a further file to load.
import { types } from 'node:util';
import type { RunOptions } from './types';

/** Text or bytes, as opposed to an iterable of them. */
export const isWholeInput = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || types.isUint8Array(value);

/** Half of a surrogate pair waits for the next chunk. */
export async function* chunksOf(stdin: RunOptions['stdin'] = ''): AsyncGenerator<Buffer, void> {
  let half = '';
  for await (const chunk of isWholeInput(stdin) ? [stdin] : stdin) {
    if (!isWholeInput(chunk)) throw new TypeError("runCli(): 'stdin' must give text or bytes.");
    const text = typeof chunk === 'string' ? half + chunk : half;
    half = typeof chunk === 'string' && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield Buffer.from(text.slice(0, text.length - half.length));
    if (typeof chunk !== 'string') yield Buffer.from(chunk);
  }
  yield Buffer.from(half);
}
