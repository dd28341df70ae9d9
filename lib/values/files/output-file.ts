import { CommandError } from '../../contract/errors';
import type { DefinedType } from '../../contract/type-definition';
import { pathKind } from '../../host/files';
import { destinationOf } from '../../host/io/destination';
import { HalfWritten, NoTemporaryFile, replaceFile } from '../../host/io/replace-file';
import {
  configuredSink,
  descriptorSink,
  deviceSink,
  fileSink,
  processSink,
  type Sink,
  writableOver,
} from '../../host/io/sinks';
import { exitCodeOf } from '../../host/stop-causes';
import { isClosedPipe } from '../../host/streams';
import { quoted } from '../../text/printable';
import { defineType } from '../define-type';
import { checkOutput, whyUnwritable } from './checks';
import { reasonOf, wordingIn, writeFailure } from './failures';
import { DASH, type FileContext, locationOf, signalFor } from './file-context';
import { checkContent, ContentFailed, pour } from './pour';
import type { Writable } from './stream-types';
import { isUsable } from '../../host/io/descriptors';
import { filesOf, isUnreadInput } from './run-files';

/** A file to write, or standard output for `-`. A failure is a `CommandError` that names it. */
export interface OutputFile {
  /** As the user wrote it. */
  readonly path: string;
  /** Gives the file its whole content, once. An ordinary file changes only when all of that has come. */
  write(data: string | Uint8Array | AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>): Promise<void>;
  /** A plain stream. It empties an ordinary file when it is called. */
  stream(): Writable;
}

export interface OutputFileType extends DefinedType<OutputFile> {
  /** Standard output, as an initializer. Outside a parse it is the process's. */
  readonly stdout: OutputFile;
  /** The file at this path, as an initializer. It is not checked before it is written. */
  readonly at: (path: string) => OutputFile;
}

/** An ordinary file, which may not exist yet, or anything that is written directly. */
type Target =
  { readonly file: string } | { readonly file?: undefined; readonly sink: Sink; readonly isStdout: boolean };

class Output implements OutputFile {
  readonly #context: FileContext;
  readonly #location: string;
  #usedBy: 'write' | 'stream' | undefined;

  constructor(
    readonly path: string,
    context: FileContext = {},
  ) {
    this.#context = context;
    this.#location = locationOf(path, context);
  }

  async write(data: Parameters<OutputFile['write']>[0]): Promise<void> {
    checkContent(data);
    this.#claim('write');
    const signal = signalFor(this.#context);
    let target: Target | undefined;
    try {
      target = this.#target();
      if (target.file === undefined) await pour(data, target.sink, signal);
      else await replaceFile(target.file, (descriptor) => pour(data, descriptorSink(descriptor), signal), signal);
    } catch (error) {
      if (error instanceof ContentFailed) throw error.cause;
      throw signal?.aborted && error === signal.reason ? error : this.#explained(error, target);
    }
  }

  stream(): Writable {
    this.#claim('stream');
    try {
      const target = this.#target();
      if (target.file !== undefined) this.#refuseUnreadInput(target.file);
      const sink = target.file === undefined ? target.sink : fileSink(target.file);
      return writableOver(sink, (error) => this.#explained(error, target));
    } catch (error) {
      throw this.#explained(error, undefined);
    }
  }

  toString(): string {
    return this.path;
  }

  toJSON(): string {
    return this.path;
  }

  /** A second use would take the place of what the first has written. Standard output may have several streams. */
  #claim(use: 'write' | 'stream'): void {
    const isHarmless = this.path === DASH && use === 'stream' && this.#usedBy !== 'write';
    if (this.#usedBy && !isHarmless) throw this.#failure(wordingIn(this.#context).outputWrittenTwice);
    this.#usedBy = use;
  }

  #target(): Target {
    const { config, run } = this.#context;
    if (this.path === DASH)
      return config?.stdout ? { sink: configuredSink(config.stdout), isStdout: true } : this.#descriptorTarget(1);
    const reason = whyUnwritable(this.#location, this.#context);
    if (reason !== undefined) throw this.#failure(reason);
    const destination = destinationOf(this.#location);
    if (destination.descriptor !== undefined) return this.#descriptorTarget(destination.descriptor);
    if (pathKind(this.#location) === 'stream') return { sink: deviceSink(this.#location, 'w'), isStdout: false };
    const { written } = filesOf(run);
    if (written.has(destination.path)) throw this.#failure(wordingIn(this.#context).outputWrittenTwice);
    written.add(destination.path);
    return { file: destination.path };
  }

  #descriptorTarget(descriptor: number): Target {
    this.#refuseUnreadInput(descriptor);
    if (descriptor === 1) return { sink: processSink('stdout'), isStdout: true };
    if (descriptor === 2) return { sink: processSink('stderr'), isStdout: false };
    return {
      sink: isUsable(descriptor) ? descriptorSink(descriptor) : deviceSink(this.#location, 'a'),
      isStdout: false,
    };
  }

  /** A direct write would empty such a file before it is read, or under `>>` feed it without end. */
  #refuseUnreadInput(file: string | number): void {
    if (isUnreadInput(this.#context.run, file)) throw this.#failure(wordingIn(this.#context).outputIsInput);
  }

  #explained(error: unknown, target: Target | undefined): Error {
    if (error instanceof CommandError) return error;
    // A reader such as `head` has had all that it wants. The run ends in silence, as SIGPIPE ends other tools.
    if (target?.file === undefined && target?.isStdout && isClosedPipe(Object(error)))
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

function outputFileType(): OutputFileType {
  const type = defineType<OutputFile>({
    name: 'output file',
    parse: (path, { config, isSecret }, run) => (
      checkOutput(path, { config }),
      new Output(path, { config, run, isSecret })
    ),
    format: ({ path }) => path,
    complete: 'file',
    jsonSchema: { type: 'string' },
    initial: (file, config, run) => (file instanceof Output ? new Output(file.path, { config, run }) : file),
  });
  return { ...type, stdout: new Output(DASH), at: (path) => new Output(path) };
}

/** The type of a file to write: `Type(OutputFile)`. The parse checks that it could be written, and touches nothing. */
export const OutputFile: OutputFileType = /* @__PURE__ */ outputFileType();
