import { Readable } from 'node:stream';
import { misuse } from '../check-options';
import { chunksOf, isWholeInput } from '../input';
import type { RunOptions } from '../types';

/** Gives a function that hands the run whatever this one throws. */
export type ListenerGuard = (listener: (...args: never[]) => unknown) => (...args: never[]) => unknown;

/** A run's standard input, as a stream and for synchronous reads. Each byte is read once, in either way. */
export class VirtualInput {
  readonly #given: RunOptions['stdin'];
  /** Undefined for an iterable. */
  #unread: Buffer | undefined;
  #stream: Readable | undefined;

  constructor(
    stdin: RunOptions['stdin'] = '',
    readonly guardListener: ListenerGuard,
  ) {
    this.#given = stdin;
    this.#unread = isWholeInput(stdin) ? Buffer.from(stdin) : undefined;
  }

  /** It has the members of a pipe that programs use. */
  get stream(): Readable {
    const same = (): unknown => this.#stream;
    // The stream would take a listener's error for one of its source, and `bun test` for one of the test.
    const emit = this.guardListener(Reflect.get(Readable.prototype, 'emit'));
    const members = { fd: 0, ref: same, unref: same, emit };
    return (this.#stream ??= Object.assign(Readable.from(this.#chunks(), { objectMode: false }), members));
  }

  /** The stream, while the program's listeners or a pipe are taking its data. */
  get flowing(): Readable | undefined {
    const stream = this.#stream;
    return stream?.readableFlowing && stream.readable ? stream : undefined;
  }

  readNow(most = Infinity): Buffer {
    const unread = this.#unread ?? misuse("the program reads its input through fs, so 'stdin' must be text or bytes.");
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
