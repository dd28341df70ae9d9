// Hands the content of `write` to a sink, as fast as that takes it.
import { type Chunk, chunkKeeper, isChunk, nextTurn } from '../../host/io/chunks';
import type { Sink } from '../../host/io/sinks';
import { untilAborted } from './file-context';
import { isPromise } from '../../contract/task';

export type Content = Chunk | AsyncIterable<Chunk> | Iterable<Chunk>;

/** Carries what the content's own iterator has thrown, which is no failure of the file. */
export class ContentFailed extends Error {}

const notContent = (value: unknown): TypeError =>
  new TypeError(
    `write() takes text, a Uint8Array or an iterable of them, but got ${value === null ? 'null' : isPromise(value) ? 'a promise' : typeof value}.`,
  );

export function checkContent(content: unknown): void {
  const isIterable = [Symbol.asyncIterator, Symbol.iterator].some((key) => key in Object(content));
  if (!isIterable) throw notContent(content);
}

/** How much may wait for the sink, in bytes or characters. */
const BATCH_SIZE = 65_536;

/** How long content that never waits may keep the event loop from turning. */
const TURN_MS = 20;

/** Chunks that come while the sink is busy are written together afterwards. So small ones cost little, and none is held back. */
export async function pour(content: Content, sink: Sink, signal: AbortSignal | undefined): Promise<void> {
  let batch: Chunk[] = [];
  let size = 0;
  let busy: Promise<unknown> | undefined;
  let hasFailed = false;

  function flush(): Promise<unknown> | undefined {
    const chunks = batch;
    [batch, size] = [[], 0];
    busy = chunks.length > 0 ? sink.write(chunks)?.then(flush) : undefined;
    busy?.catch(() => (hasFailed = true));
    return busy;
  }

  async function pourAll(): Promise<void> {
    let lastTurn = Date.now();
    for await (const chunk of chunksOf(content)) {
      signal?.throwIfAborted();
      batch.push(chunk);
      size += chunk.length;
      if (!busy) void flush();
      if (size >= BATCH_SIZE || hasFailed) await busy;
      if (Date.now() - lastTurn < TURN_MS) continue;
      await nextTurn();
      lastTurn = Date.now();
    }
    await busy;
    await sink.finish();
  }

  try {
    await untilAborted(pourAll(), signal);
  } finally {
    // A descriptor may be closed only after its last write has ended.
    batch = [];
    await busy?.catch(() => undefined);
    await sink.release?.();
  }
}

async function* chunksOf(content: Content): AsyncGenerator<Chunk, void> {
  if (isChunk(content)) {
    yield content;
    return;
  }
  const keep = chunkKeeper();
  try {
    for await (const chunk of content) {
      if (!isChunk(chunk)) throw notContent(chunk);
      const kept = keep(chunk);
      if (kept.length > 0) yield kept;
    }
  } catch (cause) {
    throw new ContentFailed('', { cause });
  }
  const rest = keep(undefined);
  if (rest.length > 0) yield rest;
}
