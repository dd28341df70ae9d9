// The new content of an ordinary file, which takes the place of the old only when it is whole.
import { signalsReleased } from '../../host/hold-signals';
import { sizeOf } from '../../host/io/identity';
import { Replacement } from '../../host/io/replacement';
import { failExitUntil } from '../../host/io/unfinished-files';
import { wordingIn, writeFailure } from './failures';
import type { FileContext } from './file-context';
import { readsOf } from './reads';

/** An ordinary file that is an output. It may not exist yet. */
export interface OrdinaryFile {
  /** As the user wrote it. */
  readonly path: string;
  /** With its links followed. */
  readonly location: string;
  readonly context: FileContext;
}

export const notEnded = ({ path, context }: OrdinaryFile): Error =>
  writeFailure(path, context, wordingIn(context).outputNotEnded);

/** Write to `descriptor`, and commit. Always call `discard` last. */
export class GatheredContent {
  readonly #file: OrdinaryFile;
  readonly #replacement: Replacement;
  readonly #allowExit: () => void;

  constructor(file: OrdinaryFile) {
    this.#file = file;
    this.#replacement = new Replacement(file.location);
    this.#allowExit = failExitUntil(() => notEnded(file));
  }

  get descriptor(): number {
    return this.#replacement.descriptor;
  }

  /** `checkWanted` is called at the last moment. If it throws, the file stays as it is. */
  async commit(checkWanted: () => void): Promise<void> {
    const { location, context } = this.#file;
    await this.#replacement.flush();
    checkWanted();
    const [reads, oldSize] = [readsOf(location, context), sizeOf(location)];
    try {
      if (this.#replacement.commit() === 'in-place') for (const read of reads) read.overwrittenAt ??= oldSize;
      this.#allowExit();
    } finally {
      await signalsReleased();
    }
  }

  discard(): void {
    this.#allowExit();
    this.#replacement.discard();
  }
}
