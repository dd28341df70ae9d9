// Where `stream()` puts the content of an ordinary file: straight into it, unless a read needs the old content.
import { fileSystem } from '../../host/files';
import { holdSignals } from '../../host/hold-signals';
import { bytesOfAll, type Chunk, nextTurn } from '../../host/io/chunks';
import { copyRange } from '../../host/io/copy-range';
import { sizeOf } from '../../host/io/identity';
import type { Sink } from '../../host/io/sinks';
import { createTemporaryFor } from '../../host/io/temporary-file';
import { writeWhole } from '../../host/write-whole';
import { type FileContext, signalFor } from './file-context';
import { GatheredContent, type OrdinaryFile } from './gathered-content';
import { type DirectStream, directStreams, isInput, isYetToBeRead } from './reads';

/** A file that no input names yet may still be read while its stream is open. Up to this size, a copy costs little. */
const MAX_SIZE_KEPT_UNASKED = 64 * 1024 * 1024;

/** `empty` is the old content of a file that had none, and `lost` that of a file of which no copy was made. */
type OldContent = { readonly descriptor: number } | 'empty' | 'lost';

interface Direct {
  readonly kind: 'direct';
  readonly descriptor: number;
  readonly old: OldContent;
}

type State = Direct | { readonly kind: 'gathering'; readonly content: GatheredContent };

/** Its writes are synchronous, so that none is under way when a read begins. */
export class FileSink implements Sink, DirectStream {
  readonly context: FileContext;
  readonly #file: OrdinaryFile;
  readonly #signal: AbortSignal | undefined;
  #state: State;
  #size = 0;
  #isReleased = false;
  #finishing: Promise<void> | undefined;

  constructor(file: OrdinaryFile) {
    const { location, context } = file;
    this.context = context;
    this.#file = file;
    this.#signal = signalFor(context);
    const isNeeded = sizeOf(location) > 0 && isYetToBeRead(location, context);
    this.#state = isNeeded ? { kind: 'gathering', content: new GatheredContent(file) } : openDirectly(location);
    if (!isNeeded) directStreams.add(this, location);
  }

  /** Whether the file gets its content only at the stream's end. */
  get isGathering(): boolean {
    return this.#state.kind === 'gathering';
  }

  write(chunks: readonly Chunk[]): Promise<void> {
    const state = this.#state;
    const bytes = bytesOfAll(chunks);
    writeWhole(state.kind === 'direct' ? state.descriptor : state.content.descriptor, bytes, this.#size);
    this.#size += bytes.length;
    return nextTurn();
  }

  finish(): Promise<void> {
    directStreams.delete(this);
    if (this.#state.kind === 'direct') return Promise.resolve();
    return (this.#finishing = this.#state.content.commit(() => {
      this.#signal?.throwIfAborted();
      if (this.#isReleased) throw new Error('The stream has been destroyed.');
    }));
  }

  async release(hasFailed = false): Promise<void> {
    this.#isReleased = true;
    directStreams.delete(this);
    if (this.#finishing) await this.#finishing.catch(() => undefined);
    if (this.#state.kind === 'gathering') this.#state.content.discard();
    else if (hasFailed && typeof this.#state.old === 'object' && isInput(this.#file.location)) restore(this.#state);
    else closeDirect(this.#state);
  }

  giveWay(): boolean {
    const direct = this.#state;
    if (direct.kind !== 'direct') return true;
    if (direct.old === 'lost') return false;
    const content = new GatheredContent(this.#file);
    try {
      withFile(this.#file.location, (current) => copyRange(current, content.descriptor, 0, this.#size));
    } catch (error) {
      content.discard();
      throw error;
    }
    this.#state = { kind: 'gathering', content };
    directStreams.delete(this);
    restore(direct);
    return true;
  }
}

/** Empties the file. Its content is kept aside for a read that may still begin, and for an input, in case the stream fails. */
function openDirectly(location: string): State {
  const size = sizeOf(location);
  const isWorthKeeping = size <= MAX_SIZE_KEPT_UNASKED || isInput(location);
  const old = size === 0 ? 'empty' : isWorthKeeping ? copyAside(location) : 'lost';
  try {
    return { kind: 'direct', descriptor: fileSystem().openSync(location, 'w'), old };
  } catch (error) {
    if (typeof old === 'object') fileSystem().closeSync(old.descriptor);
    throw error;
  }
}

/** The copy has no name, so nothing of it stays, however the process ends. A disk without room for it is no error yet. */
function copyAside(location: string): OldContent {
  const { closeSync, rmSync } = fileSystem();
  let descriptor: number | undefined;
  try {
    const copy = createTemporaryFor(location);
    descriptor = copy.descriptor;
    rmSync(copy.path);
    withFile(location, (original) => copyRange(original, copy.descriptor, 0, sizeOf(original)));
    return { descriptor };
  } catch {
    if (descriptor !== undefined) closeSync(descriptor);
    return 'lost';
  }
}

function withFile(path: string, read: (descriptor: number) => void): void {
  const descriptor = fileSystem().openSync(path, 'r');
  try {
    read(descriptor);
  } finally {
    fileSystem().closeSync(descriptor);
  }
}

/** Gives the file its old content back, and closes it. */
function restore(direct: Direct): void {
  const { descriptor, old } = direct;
  try {
    holdSignals();
    fileSystem().ftruncateSync(descriptor, 0);
    if (typeof old === 'object') copyRange(old.descriptor, descriptor, 0, sizeOf(old.descriptor));
  } finally {
    closeDirect(direct);
  }
}

function closeDirect({ descriptor, old }: Direct): void {
  if (typeof old === 'object') fileSystem().closeSync(old.descriptor);
  fileSystem().closeSync(descriptor);
}
