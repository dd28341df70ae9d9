// The bytes of an `InputFile`, from a file, a pipe or standard input.
import { passesThrough, refuse } from '../../contract/errors';
import { pipesReadBy } from '../../host/files';
import { bytesOf, chunkKeeper, isChunk } from '../../host/io/chunks';
import { followLinks } from '../../host/io/destination';
import { type PathOrDescriptor, pipeIdentity } from '../../host/io/identity';
import { claimStandardInput, fileChunks } from '../../host/io/sources';
import { theProcess } from '../../host/process';
import { processKey } from '../../host/stand-in';
import { readFailure, reasonOf, wordingIn } from './failures';
import { DASH, type FileContext, locationOf, signalFor, untilAborted, waitingRun } from './file-context';
import { beginRead, endRead, noteInput, type Read } from './reads';
import { filesOf } from './run-files';
import { tellOfWaiting } from './waiting-notice';

export interface Reading {
  readonly chunks: AsyncGenerator<Uint8Array, void>;
  /** For a reader that gives up before its first chunk. */
  readonly abandon: () => void;
}

export class InputSource {
  readonly #path: string;
  readonly #context: FileContext;
  readonly #location: string;
  /** The `stdin` setting, where this input reads that. */
  readonly #configured: AsyncIterable<unknown> | undefined;

  constructor(path: string, context: FileContext) {
    const stdin = path === DASH ? context.config?.stdin : undefined;
    this.#path = path;
    this.#context = context;
    this.#location = locationOf(path, context);
    this.#configured = stdin && stdin !== theProcess().stdin ? stdin : undefined;
    if (!this.#configured) noteInput(this, this.#file, context);
  }

  get #file(): PathOrDescriptor {
    return this.#path === DASH ? 0 : this.#location;
  }

  /** Outputs respect the read from now on. The file is opened, and any failure is thrown, only at the first chunk. */
  read(): Reading {
    const read: Read = { context: this.#context };
    let obstacle: unknown;
    filesOf(waitingRun(this.#context)).hasRead = true;
    try {
      if (!this.#configured && !beginRead(read, this, this.#file)) obstacle = this.#failure('inputOverwritten');
    } catch (error) {
      obstacle = error;
    }
    return { chunks: this.#chunks(read, obstacle as Error | undefined), abandon: () => endRead(read) };
  }

  /** Ctrl-C also ends the writer of a pipe. A stopped run therefore gets an error, and not an input that seems whole. */
  async *#chunks(read: Read, obstacle: Error | undefined): AsyncGenerator<Uint8Array, void> {
    const signal = signalFor(this.#context);
    const keep = chunkKeeper();
    let chunks: AsyncIterator<unknown> | undefined;
    try {
      if (obstacle) throw obstacle;
      chunks = this.#open()[Symbol.asyncIterator]();
      for (let size = 0, isDone = false; !isDone && size < (read.limit ?? Infinity);) {
        const next = await this.#nextOf(chunks, signal);
        if (read.overwrittenAt !== undefined) {
          if (size < read.overwrittenAt) throw this.#failure('inputOverwritten');
          return;
        }
        isDone = next.done === true;
        const chunk = isDone ? undefined : isChunk(next.value) ? next.value : refuseChunk();
        const bytes = bytesOf(keep(chunk)).subarray(0, (read.limit ?? Infinity) - size);
        size += bytes.length;
        if (bytes.length > 0) yield bytes;
      }
    } catch (error) {
      throw signal?.aborted || passesThrough(error)
        ? error
        : readFailure(this.#path, this.#context, reasonOf(error, this.#context), error);
    } finally {
      endRead(read);
      // After an abort, the source may still be waiting for a chunk, and would end only after that.
      const ending = Promise.resolve(chunks?.return?.()).catch(() => undefined);
      if (!signal?.aborted) await ending;
    }
  }

  async #nextOf(
    chunks: AsyncIterator<unknown>,
    signal: AbortSignal | undefined,
  ): Promise<IteratorResult<unknown, unknown>> {
    const files = filesOf(waitingRun(this.#context));
    files.waitingReads++;
    try {
      return await untilAborted(Promise.resolve(chunks.next()), signal);
    } finally {
      files.waitingReads--;
    }
  }

  #open(): AsyncIterable<unknown> {
    const chunks = this.#configured ? this.#claimConfigured() : this.#claimFile();
    if (!chunks) throw this.#failure('inputReadTwice');
    if (this.#path === DASH && this.#context.isDefault) tellOfWaiting(this.#context);
    return chunks;
  }

  /** Undefined if it has been read before. */
  #claimConfigured(): AsyncIterable<unknown> | undefined {
    const files = filesOf(this.#context.run);
    if (files.hasReadStdin) return undefined;
    files.hasReadStdin = true;
    return this.#configured;
  }

  /** Undefined for a pipe or for standard input, if it has been read before. */
  #claimFile(): AsyncIterable<unknown> | undefined {
    const pipe = pipeIdentity(this.#file);
    const isStdin =
      this.#path === DASH ||
      followLinks(this.#location).descriptor === 0 ||
      (pipe !== undefined && pipe === pipeIdentity(0));
    const pipes = pipesReadBy(this.#context.run ?? (isStdin ? processKey() : this));
    if (pipe !== undefined && pipes.has(pipe)) return undefined;
    if (pipe !== undefined) pipes.add(pipe);
    return isStdin ? claimStandardInput() : fileChunks(this.#location);
  }

  #failure(reason: 'inputOverwritten' | 'inputReadTwice'): Error {
    return readFailure(this.#path, this.#context, wordingIn(this.#context)[reason]);
  }
}

const refuseChunk = (): never => refuse('CLI() config', "'stdin' must give text or bytes.");
