import { CommandError } from '../../contract/errors';
import type { DefinedType } from '../../contract/type-definition';
import { HalfWritten } from '../../host/io/replacement';
import { descriptorSink, type Sink, writableOver } from '../../host/io/sinks';
import { NoTemporaryFile } from '../../host/io/temporary-file';
import { processKey } from '../../host/stand-in';
import { exitCodeOf } from '../../host/stop-causes';
import { isClosedPipe } from '../../host/streams';
import { quoted } from '../../text/printable';
import { defineOurType } from '../define-type';
import { checkOutput } from './checks';
import { reasonOf, wordingIn, writeFailure } from './failures';
import { DASH, type FileContext, locationOf, signalFor, waitingRun } from './file-context';
import { FileSink } from './file-sink';
import { GatheredContent, notEnded, type OrdinaryFile } from './gathered-content';
import { awaitAtEndOf, settleAtEndOf } from './open-streams';
import { notePath, releasePath } from './output-claims';
import { claimTarget, type Target } from './output-target';
import { checkContent, type Content, ContentFailed, pour } from './pour';
import type { Writable } from './stream-types';

/** A file to write, or standard output for `-`. A failure to write is a `CommandError` that names the file. */
export interface OutputFile {
  /** The path as the user wrote it. */
  readonly path: string;
  /**
   * Writes the whole content of the file, so call it only once. An ordinary file keeps its old content until all the
   * new content has come.
   */
  write(data: string | Uint8Array | AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>): Promise<void>;
  /**
   * Opens the file as a stream, which empties an ordinary file at once. If an `InputFile` has yet to read that file,
   * the file is replaced only when the stream ends.
   */
  stream(): Writable;
}

export interface OutputFileType extends DefinedType<OutputFile> {
  /**
   * Standard output, for use as a field's default. As a default it follows the `stdout` setting.
   * @example
   * ```ts
   * class Save {@NamedArgument.Type(OutputFile) out = OutputFile.stdout}
   * ```
   */
  readonly stdout: OutputFile;
  /**
   * Returns the file at this path, for a field's default or for a handler. The file is not checked until it is written.
   * @example
   * ```ts
   * class Save {@NamedArgument.Type(OutputFile) out = OutputFile.at('out.txt')}
   * ```
   */
  readonly at: (path: string) => OutputFile;
}

class Output implements OutputFile {
  readonly #context: FileContext;
  readonly #location: string;
  /** By `processKey()`, since an output that is made outside a parse serves many runs in a test. */
  readonly #uses = new WeakMap<object, 'write' | 'stream'>();

  constructor(
    readonly path: string,
    context: FileContext = {},
  ) {
    this.#context = context;
    this.#location = locationOf(path, context);
  }

  /** The copy makes its folders if the original does, whatever the context says. */
  static copyOf(original: Output, context: FileContext): Output {
    return new Output(original.path, original.#context.withParents ? { ...context, withParents: true } : context);
  }

  write(data: Content): Promise<void> {
    const run = waitingRun(this.#context);
    return run ? awaitAtEndOf(run, this.#write(data), data) : this.#write(data);
  }

  async #write(data: Content): Promise<void> {
    checkContent(data);
    const target = this.#claim('write');
    const signal = signalFor(this.#context);
    let isTouched = target.kind === 'fifo';
    try {
      if (target.kind === 'file') await replace(target.file, data, signal);
      else
        await pour(
          data,
          watched(target.sink, () => (isTouched = true)),
          signal,
        );
    } catch (error) {
      if (!isTouched && !(error instanceof HalfWritten)) this.#release(target);
      if (error instanceof ContentFailed) throw error.cause;
      throw signal?.aborted && error === signal.reason ? error : this.#explained(error, target);
    }
  }

  stream(): Writable {
    const target = this.#claim('stream');
    const run = waitingRun(this.#context);
    const sink = target.kind === 'file' ? this.#open(target) : target.sink;
    const stream = writableOver(sink, (error) => this.#explained(error, target));
    const ifNotEnded = (): Error | undefined =>
      target.kind === 'file' && sink instanceof FileSink && sink.isGathering ? notEnded(target.file) : undefined;
    if (run && target.kind !== 'configured') settleAtEndOf(run, stream, ifNotEnded);
    return stream;
  }

  toString(): string {
    return this.path;
  }

  toJSON(): string {
    return this.path;
  }

  /** A second use would take the place of what the first has written. Standard output may have several streams. */
  #claim(use: 'write' | 'stream'): Target {
    const usedBy = this.#uses.get(processKey());
    const isHarmless = this.path === DASH && use === 'stream' && usedBy !== 'write';
    if (usedBy && !isHarmless) throw this.#failure(wordingIn(this.#context).outputWrittenTwice);
    try {
      const target = claimTarget(this.path, this.#location, this.#context);
      this.#uses.set(processKey(), use);
      return target;
    } catch (error) {
      throw this.#explained(error, undefined);
    }
  }

  /** After a failure that has written nothing, the handler may try again. */
  #release(target: Target): void {
    this.#uses.delete(processKey());
    if (target.kind === 'file') releasePath(target.file.location, this.#context.run);
  }

  #open(target: Extract<Target, { kind: 'file' }>): FileSink {
    try {
      const sink = new FileSink(target.file);
      notePath(target.file.location, this.#context.run);
      return sink;
    } catch (error) {
      this.#release(target);
      throw this.#explained(error, target);
    }
  }

  #explained(error: unknown, target: Target | undefined): Error {
    if (error instanceof CommandError) return error;
    // A reader such as `head` has had all that it wants. The run ends in silence, as SIGPIPE ends other tools.
    const isStdout = target?.kind === 'stdout' || target?.kind === 'configured';
    if (isStdout && isClosedPipe(Object(error)))
      return new CommandError('', { exitCode: exitCodeOf('SIGPIPE'), cause: error });
    const say = wordingIn(this.#context);
    if (error instanceof NoTemporaryFile)
      return this.#failure(say.outputNoTemporaryFile({ directory: quoted(error.directory) }), error.cause);
    if (!(error instanceof HalfWritten)) return this.#failure(reasonOf(error, this.#context), error);
    const reason = reasonOf(error.cause, this.#context);
    return this.#failure(say.outputDamaged({ reason, copy: quoted(error.keptAt) }), error.cause);
  }

  #failure(reason: string, cause?: unknown): CommandError {
    return writeFailure(this.path, this.#context, reason, cause);
  }
}

async function replace(file: OrdinaryFile, data: Content, signal: AbortSignal | undefined): Promise<void> {
  const content = new GatheredContent(file);
  try {
    await pour(data, descriptorSink(content.descriptor), signal);
    await content.commit(() => signal?.throwIfAborted());
    notePath(file.location, file.context.run);
  } finally {
    content.discard();
  }
}

const watched = (sink: Sink, onWrite: () => unknown): Sink => ({
  ...sink,
  write: (chunks) => (onWrite(), sink.write(chunks)),
});

function outputFileType(withParents: boolean): OutputFileType {
  const type = defineOurType<OutputFile>(withParents ? 'output-file-with-parents' : 'output-file', {
    name: 'output file',
    parse: (path, { config, isSecret }, run) => (
      checkOutput(path, { config, withParents }),
      new Output(path, { config, run, isSecret, withParents })
    ),
    format: ({ path }) => path,
    complete: 'file',
    jsonSchema: { type: 'string' },
    initial: (file, config, run, argument) =>
      file instanceof Output ? Output.copyOf(file, { config, run, withParents, ...argument }) : file,
  });
  return { ...type, stdout: new Output(DASH), at: (path) => new Output(path, { withParents }) };
}

interface WithParents {
  /**
   * The same type for a file whose folders may be missing. The folders are made when the file is written.
   * @example
   * ```ts
   * class Save {@NamedArgument.Type(OutputFile.withParents) out?: OutputFile} // --out new/a.svg
   * ```
   */
  readonly withParents: OutputFileType;
}

const bothTypes = (): OutputFileType & WithParents => ({ ...outputFileType(false), withParents: outputFileType(true) });

/**
 * As an argument's type, it checks that the file could be written, and changes nothing until your handler writes.
 * @example
 * ```ts
 * class Save {@NamedArgument.Type(OutputFile) out = OutputFile.stdout}
 * CLI(Save).main(({ out }) => out.write('Hello\n'));
 * ```
 */
export const OutputFile: OutputFileType & WithParents = /* @__PURE__ */ bothTypes();
