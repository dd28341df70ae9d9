import { passesThrough, refuse } from '../../contract/errors';
import type { DefinedType } from '../../contract/type-definition';
import { bytesOf, chunkKeeper, isChunk, joinBytes, streamModule } from '../../host/io/chunks';
import { destinationOf } from '../../host/io/destination';
import { claimStandardInput, fileChunks } from '../../host/io/sources';
import { theProcess } from '../../host/process';
import { defineType } from '../define-type';
import { checkInput } from './checks';
import { decode, NotText } from './decode';
import { readFailure, reasonOf, wordingIn } from './failures';
import { DASH, type FileContext, locationOf, signalFor, untilAborted } from './file-context';
import { batchesOfLines, LINE_ENDING, oneByOne } from './lines';
import type { Readable } from './stream-types';
import { statsOf } from '../../host/io/descriptors';
import { filesOf } from './run-files';

/** A file to read, or standard input for `-`. A failure is a `CommandError` that names it. */
export interface InputFile {
  /** As the user wrote it. */
  readonly path: string;
  /** The whole text: UTF-8, or UTF-16 with a byte-order mark. The mark is dropped. */
  text(): Promise<string>;
  /** The whole content. */
  bytes(): Promise<Uint8Array>;
  /** The text line by line, as it comes, without the line endings. */
  lines(): AsyncIterableIterator<string>;
  /** The content as a stream of bytes. */
  stream(): Readable;
}

export interface InputFileType extends DefinedType<InputFile> {
  /** Standard input, as an initializer. Outside a parse it is the process's. */
  readonly stdin: InputFile;
  /** The file at this path, as an initializer. It is not checked before it is read. */
  readonly at: (path: string) => InputFile;
}

class Input implements InputFile {
  readonly #context: FileContext;
  readonly #location: string;
  #wasRead = false;

  constructor(
    readonly path: string,
    context: FileContext = {},
  ) {
    this.#context = context;
    this.#location = locationOf(path, context);
    if (path !== DASH || !context.config?.stdin)
      filesOf(context.run).unread.set(this, path === DASH ? 0 : this.#location);
  }

  async text(): Promise<string> {
    let text = '';
    try {
      for await (const piece of decode(this.#chunks())) text += piece;
    } catch (error) {
      throw this.#explained(error, () => text.split(LINE_ENDING).length);
    }
    return text;
  }

  async bytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    try {
      for await (const chunk of this.#chunks()) chunks.push(chunk);
      return joinBytes(chunks);
    } catch (error) {
      throw this.#explained(error, () => 0);
    }
  }

  lines(): AsyncIterableIterator<string> {
    return oneByOne(this.#batchesOfLines());
  }

  stream(): Readable {
    return streamModule().Readable.from(this.#chunks(), { objectMode: false });
  }

  toString(): string {
    return this.path;
  }

  toJSON(): string {
    return this.path;
  }

  async *#batchesOfLines(): AsyncGenerator<string[], void> {
    let count = 0;
    try {
      for await (const batch of batchesOfLines(decode(this.#chunks()))) {
        count += batch.length;
        yield batch;
      }
    } catch (error) {
      throw this.#explained(error, () => count + 1);
    }
  }

  /** Ctrl-C also ends the writer of a pipe. A stopped run therefore gets an error, and not an input that seems whole. */
  async *#chunks(): AsyncGenerator<Uint8Array, void> {
    const signal = signalFor(this.#context);
    const keep = chunkKeeper();
    let chunks: AsyncIterator<unknown> | undefined;
    try {
      chunks = this.#open()[Symbol.asyncIterator]();
      for (let isDone = false; !isDone;) {
        const next: IteratorResult<unknown, unknown> = await untilAborted(Promise.resolve(chunks.next()), signal);
        isDone = next.done === true;
        const chunk = isDone ? undefined : isChunk(next.value) ? next.value : refuseChunk();
        const bytes = bytesOf(keep(chunk));
        if (bytes.length > 0) yield bytes;
      }
    } catch (error) {
      throw signal?.aborted || passesThrough(error)
        ? error
        : readFailure(this.path, this.#context, reasonOf(error, this.#context), error);
    } finally {
      filesOf(this.#context.run).unread.delete(this);
      // After an abort, the source may still be waiting for a chunk, and would end only after that.
      const ending = Promise.resolve(chunks?.return?.()).catch(() => undefined);
      if (!signal?.aborted) await ending;
    }
  }

  #open(): AsyncIterable<unknown> {
    const { config, run } = this.#context;
    const again = (): never => {
      throw readFailure(this.path, this.#context, wordingIn(this.#context).inputReadTwice);
    };
    if (this.path === DASH && config?.stdin && run && config.stdin !== theProcess().stdin) {
      if (filesOf(run).hasReadStdin) again();
      filesOf(run).hasReadStdin = true;
      return config.stdin;
    }
    if (this.path === DASH || destinationOf(this.#location).descriptor === 0) return claimStandardInput() ?? again();
    if (this.#wasRead && statsOf(this.#location)?.isFIFO()) again();
    this.#wasRead = true;
    return fileChunks(this.#location);
  }

  #explained(error: unknown, line: () => number): unknown {
    const say = wordingIn(this.#context);
    if (error instanceof RangeError) return readFailure(this.path, this.#context, say.inputTooLarge, error);
    if (!(error instanceof NotText)) return error;
    const reason =
      error.fault === 'UTF-32'
        ? say.textIsUtf32
        : error.fault === 'unmarked-UTF-16'
          ? say.inputUnmarkedUtf16
          : say.textInvalid({ encoding: error.fault, line: line() });
    return readFailure(this.path, this.#context, reason);
  }
}

const refuseChunk = (): never => refuse('CLI() config', "'stdin' must give text or bytes.");

function inputFileType(): InputFileType {
  const type = defineType<InputFile>({
    name: 'input file',
    parse: (path, { config, isSecret }, run) => (
      checkInput(path, { config }),
      new Input(path, { config, run, isSecret })
    ),
    format: ({ path }) => path,
    complete: 'file',
    jsonSchema: { type: 'string' },
    initial: (file, config, run) => (file instanceof Input ? new Input(file.path, { config, run }) : file),
  });
  return { ...type, stdin: new Input(DASH), at: (path) => new Input(path) };
}

/** The type of a file to read: `Type(InputFile)`. The parse checks that it can be read, and opens nothing. */
export const InputFile: InputFileType = /* @__PURE__ */ inputFileType();
