import { Readable } from 'node:stream';
import { misuse } from '../check-options';
import { chunksOf, isWholeInput } from '../input';
import type { RunOptions } from '../types';

/** A run's standard input, as a stream and for synchronous reads. Each byte is read once, in either way. */
export class VirtualInput {
  readonly #given: RunOptions['stdin'];
  /** Undefined for an iterable. */
  #unread: Buffer | undefined;
  #stream: Readable | undefined;

  constructor(stdin: RunOptions['stdin'] = '') {
    this.#given = stdin;
    this.#unread = isWholeInput(stdin) ? Buffer.from(stdin) : undefined;
  }

  /** It has the members of a pipe that programs use. */
  get stream(): Readable {
    const same = (): unknown => this.#stream;
    const members = { fd: 0, ref: same, unref: same };
    return (this.#stream ??= Object.assign(Readable.from(this.#chunks(), { objectMode: false }), members));
  }

  /** The stream, while the program's listeners or a pipe are taking its data. */
  get flowing(): Readable | undefined {
    const stream = this.#stream;
    return stream?.readableFlowing && stream.readable ? stream : undefined;
  }

  readNow(most = Infinity): Buffer {
    const unread =
      this.#unread ?? misuse("the program reads its input synchronously, so 'stdin' must be text or bytes.");
    const size = Math.min(most, unread.length);
    this.#unread = unread.subarray(size);
    return unread.subarray(0, size);
  }

  close(): void {
    this.#stream?.destroy();
  }

  async *#chunks(): AsyncGenerator<Buffer, void> {
    yield* chunksOf(this.#unread ? this.readNow() : this.#given);
  }
}
