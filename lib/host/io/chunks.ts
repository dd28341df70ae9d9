// Content as it passes through streams.
import { needed } from '../files';

export type Chunk = string | Uint8Array;

export const streamModule = (): typeof import('node:stream') => needed('node:stream') as typeof import('node:stream');

/** It also holds for bytes from another realm, as in a test runner. */
export const isChunk = (value: unknown): value is Chunk =>
  typeof value === 'string' || Object.prototype.toString.call(value) === '[object Uint8Array]';

export const bytesOf = (chunk: Chunk): Uint8Array => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk);

export const joinBytes = (parts: readonly Uint8Array[]): Uint8Array => Buffer.concat(parts);

export function bytesOfAll(chunks: readonly Chunk[]): Uint8Array {
  const isText = chunks.every((chunk) => typeof chunk === 'string');
  return isText ? bytesOf(chunks.join('')) : joinBytes(chunks.map(bytesOf));
}

/**
 * Gives a function that makes each chunk safe to keep and to encode by itself. Bytes are copied, since their giver may
 * use its buffer again, and half a surrogate pair waits for the next chunk. Call it with undefined at the end.
 */
export function chunkKeeper(): (chunk: Chunk | undefined) => Chunk {
  let half = '';
  return (chunk) => {
    const start = half;
    half = '';
    if (typeof chunk !== 'string') return chunk ? Buffer.concat([Buffer.from(start), chunk]) : start;
    const text = start + chunk;
    const last = text.charCodeAt(text.length - 1);
    if (last >= 0xd800 && last <= 0xdbff) half = text.slice(-1);
    return half === '' ? text : text.slice(0, -1);
  };
}

/** Lets the event loop turn, so that a signal which has come is seen. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Calls back after a moment, for which the process does not stay alive. */
export function shortPause(callback: () => void): void {
  (needed('node:timers') as typeof import('node:timers')).setTimeout(callback, 2).unref();
}
