// What a compiler has asked the file system. Its answers stay the same for as long as the file system's do.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export interface Read {
  /**
   * - `file`: a file's content, or that it is missing.
   * - `candidate`: whether a file that is not in the program may need an annotation.
   * - `folder`: which scripts and JSON files a folder has, or that it is missing. That covers each failed look-up in it.
   * - `tree`: the same, and its subfolders, as `include` needs them.
   */
  readonly kind: 'file' | 'candidate' | 'folder' | 'tree';
  readonly path: string;
}

export const keyOf = ({ kind, path }: { kind: string; path: string }): string => `${kind} ${path}`;

export class ReadList {
  readonly #seen = new Set<string>();
  #untaken: Read[] = [];

  /** Gives false if it has been noted before. */
  note(kind: Read['kind'], path: string): boolean {
    const read = { kind, path: resolve(path) };
    if (this.#seen.has(keyOf(read))) return false;
    this.#seen.add(keyOf(read));
    this.#untaken.push(read);
    return true;
  }

  /** A folder in which the compiler looks for modules. Its package.json says where they are. */
  noteFolder(path: string): void {
    const manifest = join(path, 'package.json');
    if (this.note('folder', path) && existsSync(manifest)) this.note('file', manifest);
  }

  /** The nearest package.json of each file decides how its imports are resolved. */
  noteProgram(files: readonly string[]): void {
    for (const file of files) {
      if (!this.note('file', file)) continue;
      this.noteFolder(dirname(file));
      this.#noteManifests(dirname(file));
    }
  }

  #noteManifests(folder: string): void {
    const manifest = join(folder, 'package.json');
    const isNew = this.note('file', manifest);
    if (isNew && !existsSync(manifest) && folder !== dirname(folder)) this.#noteManifests(dirname(folder));
  }

  clear(): void {
    this.#seen.clear();
    this.#untaken = [];
  }

  /** Those that have been noted since the last call. */
  take(): Read[] {
    const taken = this.#untaken;
    this.#untaken = [];
    return taken;
  }
}
