// What earlier runs have learned from the compiler. It holds as a whole or not at all: while each file and folder that the
// compiler has read is the same, apart from edits that keep a file's outline.
import { readFileSync } from 'node:fs';
import { TAKES_CLASSES, withoutMark } from '../annotate/quick-look';
import { hasSameStamp, isUnchanged, type Observation } from '../changes/observe';
import { keyOf } from '../compiler/reads';
import type { CacheFile } from './cache-file';
import { type Edit, type Entry, entryAfter } from './entry';
import { afterEdit, type Outline } from './outline';

/** A source file is compared by its text. */
export interface Basis extends Observation {
  readonly outline?: Outline | undefined;
}

/** One line of the cache's file. Its entries rest on its own bases, and on those of the lines before it. */
export interface Lesson {
  readonly bases: readonly Basis[];
  readonly entries: readonly Entry[];
}

export class AnnotationCache {
  readonly #bases = new Map<string, Basis>();
  readonly #entries = new Map<string, Entry>();
  /** The outlines from the file, even if the cache no longer holds. One is right for as long as its text is the file's. */
  readonly #earlierOutlines = new Map<string, Outline>();
  #state: 'read' | 'writing' | 'closed' = 'read';

  constructor(readonly file: CacheFile<Lesson>) {
    for (const lesson of file.read()) this.#remember(lesson);
    for (const { path, outline } of this.#bases.values()) if (outline) this.#earlierOutlines.set(path, outline);
    if (!this.#followEdits()) this.#forget();
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  get isClosed(): boolean {
    return this.#state === 'closed';
  }

  /** `text` is the file's text now. */
  find(path: string, text: string): Entry | undefined {
    return this.#bases.get(keyOf({ kind: 'file', path }))?.outline?.text === text ? this.#entries.get(path) : undefined;
  }

  earlierOutline(path: string, text: string): Outline | undefined {
    const outline = this.#earlierOutlines.get(path);
    return outline?.text === text ? outline : undefined;
  }

  /** Call this before the compiler starts. It would see an edit that has been made since the run began. */
  dropIfChanged(): void {
    if (!this.#holds()) this.#forget();
  }

  add(lesson: Lesson): void {
    // For a further program the compiler reads files anew, which may have been edited in the meantime.
    if (this.isClosed || (lesson.bases.length > 0 && !this.#holds())) return this.close();
    this.#remember(lesson);
    const isWritten =
      this.#state === 'writing'
        ? this.file.append(lesson)
        : this.file.start({ bases: [...this.#bases.values()], entries: [...this.#entries.values()] });
    this.#state = isWritten ? 'writing' : 'closed';
  }

  /** For the rest of this run, nothing is found or added. */
  close(): void {
    this.#state = 'closed';
    this.#forget();
    this.file.close();
  }

  #remember({ bases, entries }: Lesson): void {
    for (const basis of bases) this.#bases.set(keyOf(basis), basis);
    for (const entry of entries) this.#entries.set(entry.path, entry);
  }

  #forget(): void {
    this.#bases.clear();
    this.#entries.clear();
  }

  #holds(): boolean {
    return [...this.#bases.values()].every((basis) =>
      basis.outline ? textNow(basis, basis.outline) === basis.outline.text : isUnchanged(basis),
    );
  }

  /** Gives false if anything else has changed. */
  #followEdits(): boolean {
    const edits = new Map<string, Edit>();
    for (const [key, basis] of this.#bases) {
      const { kind, path, outline: old } = basis;
      if (!old) {
        if (isUnchanged(basis)) continue;
        return false;
      }
      const text = textNow(basis, old);
      if (text === old.text) continue;
      const edited = text === undefined ? undefined : this.#outlineAfterEdit(path, old, text);
      if (!edited) return false;
      edits.set(path, { old, edited });
      this.#bases.set(key, { kind, path, outline: edited });
    }
    if (edits.size > 0) for (const [path, entry] of this.#entries) this.#entries.set(path, entryAfter(edits, entry));
    return true;
  }

  #outlineAfterEdit(path: string, old: Outline, text: string): Outline | undefined {
    return afterEdit(old, text, {
      hasJsx: path.endsWith('x'),
      annotatedCalls: this.#entries.get(path)?.annotatedCalls ?? TAKES_CLASSES,
      isRunResultUsed: [...this.#entries.values()].some(({ usedRunResults }) => usedRunResults.includes(path)),
    });
  }
}

const textNow = (basis: Basis, outline: Outline): string | undefined =>
  hasSameStamp(basis) ? outline.text : readSource(basis.path);

export function readSource(path: string): string | undefined {
  try {
    return withoutMark(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}
