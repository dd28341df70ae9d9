import type { DefinedType } from '../../contract/type-definition';
import { joinBytes, streamModule } from '../../host/io/chunks';
import { defineOurType } from '../define-type';
import { checkInput } from './checks';
import { decode, NotText } from './decode';
import { readFailure, wordingIn } from './failures';
import { DASH, type FileContext, onAbort, signalFor } from './file-context';
import { InputSource } from './input-source';
import { batchesOfLines, lineAfter, oneByOne } from './lines';
import type { Readable } from './stream-types';

/** A file to read, or standard input for `-`. A failure to read is a `CommandError` that names the file. */
export interface InputFile {
  /** The path as the user wrote it. */
  readonly path: string;
  /** Reads the whole text, which may be UTF-8, or UTF-16 with a byte-order mark. The mark is dropped. */
  text(): Promise<string>;
  /** The whole content. */
  bytes(): Promise<Uint8Array>;
  /** The text line by line, as it comes, without the line endings. */
  lines(): AsyncIterableIterator<string>;
  /** The content as a stream of bytes. */
  stream(): Readable;
}

export interface InputFileType extends DefinedType<InputFile> {
  /**
   * Standard input, for use as a field's default. As a default it follows the `stdin` setting.
   * @example
   * ```ts
   * class Count {@NamedArgument.Type(InputFile) input = InputFile.stdin}
   * ```
   */
  readonly stdin: InputFile;
  /**
   * Returns the file at this path, for a field's default or for a handler. The file is not checked until it is read.
   * @example
   * ```ts
   * class Count {@NamedArgument.Type(InputFile) input = InputFile.at('in.txt')}
   * ```
   */
  readonly at: (path: string) => InputFile;
}

class Input implements InputFile {
  readonly #context: FileContext;
  readonly #source: InputSource;

  constructor(
    readonly path: string,
    context: FileContext = {},
  ) {
    this.#context = context;
    this.#source = new InputSource(path, context);
  }

  async text(): Promise<string> {
    let text = '';
    try {
      for await (const piece of decode(this.#source.read().chunks)) text += piece;
    } catch (error) {
      throw this.#explained(error, () => lineAfter(text));
    }
    return text;
  }

  async bytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    try {
      for await (const chunk of this.#source.read().chunks) chunks.push(chunk);
      return joinBytes(chunks);
    } catch (error) {
      throw this.#explained(error, () => 0);
    }
  }

  lines(): AsyncIterableIterator<string> {
    return oneByOne(this.#batchesOfLines(this.#source.read().chunks));
  }

  stream(): Readable {
    const { chunks, abandon } = this.#source.read();
    const signal = signalFor(this.#context);
    const stream = streamModule().Readable.from(chunks, { objectMode: false });
    // `pipe` does not listen for errors, and that of a stopped run is no news.
    const silence = (): unknown => stream.on('error', () => undefined);
    const stopWatching = onAbort(signal, silence);
    return stream.once('close', () => (abandon(), stopWatching()));
  }

  toString(): string {
    return this.path;
  }

  toJSON(): string {
    return this.path;
  }

  async *#batchesOfLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string[], void> {
    let count = 0;
    try {
      for await (const batch of batchesOfLines(decode(chunks))) {
        count += batch.length;
        yield batch;
      }
    } catch (error) {
      throw this.#explained(error, () => count + 1);
    }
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

function inputFileType(): InputFileType {
  const type = defineOurType<InputFile>('input-file', {
    name: 'input file',
    parse: (path, { config, isSecret }, run) => (
      checkInput(path, { config }),
      new Input(path, { config, run, isSecret })
    ),
    format: ({ path }) => path,
    complete: 'file',
    jsonSchema: { type: 'string' },
    initial: (file, config, run, argument) =>
      file instanceof Input ? new Input(file.path, { config, run, ...argument }) : file,
  });
  return { ...type, stdin: new Input(DASH), at: (path) => new Input(path) };
}

/**
 * As an argument's type, it checks that the file can be read, and opens nothing until your handler reads.
 * @example
 * ```ts
 * class Show {@PositionalArgument.Type(InputFile) input!: InputFile}
 * CLI(Show).main(async ({ input }) => console.log(await input.text()));
 * ```
 */
export const InputFile: InputFileType = /* @__PURE__ */ inputFileType();
