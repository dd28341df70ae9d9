// The places that an output's chunks go to.
import type { Writable } from 'node:stream';
import { fileSystem } from '../files';
import { codeOf, type StreamName } from '../process';
import { caught } from '../process-signals';
import { DESCRIPTORS, goesStraightToFile, guardStream, reported } from '../streams';
import { outliveSizeLimit, writeWhole } from '../write-whole';
import { bytesOfAll, type Chunk, streamModule } from './chunks';

export interface Sink {
  /** Gives a promise if the next chunks must wait. */
  write(chunks: readonly Chunk[]): Promise<unknown> | undefined;
  /** Resolves once all has been written. */
  finish(): Promise<void>;
  /** Gives up what the sink holds, after success or failure. */
  release?(hasFailed?: boolean): Promise<void>;
}

/** `explain` turns each failure into the stream's error. */
export function writableOver(sink: Sink, explain: (error: unknown) => Error): Writable {
  function settle(work: () => Promise<unknown> | undefined, done: (error?: Error) => void): void {
    let waiting;
    try {
      waiting = work();
    } catch (error) {
      return done(explain(error));
    }
    if (!waiting) return done();
    waiting.then(
      () => done(),
      (error: unknown) => done(explain(error)),
    );
  }
  return new (streamModule().Writable)({
    decodeStrings: false,
    highWaterMark: 65_536,
    write: (chunk: Chunk, encoding, done) => settle(() => sink.write([decoded({ chunk, encoding })]), done),
    writev: (chunks, done) => settle(() => sink.write(chunks.map(decoded)), done),
    final: (done) => settle(() => sink.finish(), done),
    destroy: (error, done) =>
      settle(
        () => sink.release?.(error !== null),
        (failure) => done(error ?? failure),
      ),
  });
}

const decoded = ({ chunk, encoding }: { chunk: Chunk; encoding: BufferEncoding }): Chunk =>
  typeof chunk === 'string' && encoding !== 'utf8' ? Buffer.from(chunk, encoding) : chunk;

/** For a descriptor that stays open. */
export function descriptorSink(descriptor: number): Sink {
  return { write: (chunks) => writeAll(descriptor, chunks), finish: () => Promise.resolve() };
}

/** A FIFO opens only once it has a reader, which the process must not block for. */
export function deviceSink(path: string, flags: 'w' | 'a'): Sink {
  const opened = new Promise<number>((resolve, reject) =>
    fileSystem().open(path, flags, (error, fd) => (error ? reject(error) : resolve(fd))),
  );
  // The descriptor is closed only after the last write has ended, since its number may be given to another file.
  let lastWrite: Promise<unknown> = opened.catch(() => undefined);
  return {
    write(chunks) {
      const writing = opened.then((descriptor) => writeAll(descriptor, chunks));
      lastWrite = writing.catch(() => undefined);
      return writing;
    },
    finish: async () => void (await opened),
    release: async () => fileSystem().closeSync(await lastWrite.then(() => opened)),
  };
}

/** How long to wait for the reader of a full, non-blocking pipe. */
const RETRY_MS = 2;

async function writeAll(descriptor: number, chunks: readonly Chunk[]): Promise<void> {
  const bytes = bytesOfAll(chunks);
  outliveSizeLimit();
  for (let at = 0; at < bytes.length;) {
    at += await new Promise<number>((resolve, reject) => {
      fileSystem().write(descriptor, bytes, at, bytes.length - at, null, (error, count) => {
        if (!error) resolve(count);
        else if (codeOf(error) === 'EAGAIN') setTimeout(resolve, RETRY_MS, 0);
        else reject(error);
      });
    });
  }
}

/** What it is given stays in order with what `console.log` prints. */
export function processSink(name: StreamName): Sink {
  guardStream(name);
  if (goesStraightToFile(name)) return straightSink(DESCRIPTORS[name]);
  // Under `signals` the failure stops the run, which then prints nothing that the handler throws.
  return streamSink(process[name], (error) => caught.signal ?? reported.add(error));
}

/** Writes each batch before it returns. */
function straightSink(descriptor: number): Sink {
  return { write: (chunks) => void writeWhole(descriptor, bytesOfAll(chunks)), finish: () => Promise.resolve() };
}

/** The stream stays open. */
function streamSink(stream: Writable, onFailure?: (error: Error) => unknown): Sink {
  let failure: Error | undefined;
  let unfinished = 0;
  let onFinished: (() => void) | undefined;
  function afterWrite(error?: Error | null): void {
    if (error) onFailure?.(error);
    failure ??= error ?? undefined;
    if (--unfinished === 0 || error) onFinished?.();
  }
  async function finish(): Promise<void> {
    if (unfinished > 0 && !failure) await new Promise<void>((resolve) => (onFinished = resolve));
    if (failure) throw failure;
  }
  return {
    write(chunks) {
      if (failure) throw failure;
      unfinished += chunks.length;
      const hasRoom = chunks.map((chunk) => stream.write(chunk, afterWrite)).every(Boolean);
      return hasRoom && !stream.errored ? undefined : finish();
    },
    finish,
  };
}

/** For the `stdout` setting: a stream of Node's, or any object with a `write` method. */
export function configuredSink(output: { write(chunk: Chunk): unknown }): Sink {
  if (output === process.stdout) return processSink('stdout');
  if (output instanceof streamModule().Writable) return streamSink(output);
  return { write: (chunks) => void chunks.forEach((chunk) => output.write(chunk)), finish: () => Promise.resolve() };
}
