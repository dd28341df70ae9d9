// A cache on the disk: one file of JSON lines, each behind its hash. A process that has learned something puts a new file
// in place, and then appends to its own file alone. So processes need no lock, and a reader finds whole lines or none.
// Nothing here throws, since a cache that cannot be used only makes a run slower.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { hashOf } from '../changes/observe';

/** A project has one file for each folder that it is run from, each set of conditions and each version of its tools. */
const MOST_FILES = 8;

const HASH_LENGTH = 64;

/** A test may have replaced these by the time that it imports a command. */
const { appendFileSync, closeSync, existsSync, mkdirSync, openSync, readdirSync, readFileSync } = fs;
const { renameSync, rmSync, statSync } = fs;

/** The file for this key, in the nearest node_modules. Undefined where there is none. */
export function cacheFileFor<Line>(directory: string, key: string): CacheFile<Line> | undefined {
  const packages = join(directory, 'node_modules');
  if (existsSync(packages)) return new CacheFile(join(packages, '.cache', 'classargs', hashOf(key).slice(0, 16)));
  return dirname(directory) === directory ? undefined : cacheFileFor(dirname(directory), key);
}

export class CacheFile<Line> {
  #descriptor: number | undefined;

  constructor(readonly path: string) {}

  /** The lines before the first that is damaged or unfinished. */
  read(): Line[] {
    const lines: Line[] = [];
    try {
      const bytes = readFileSync(this.path);
      for (let start = 0, end; (end = bytes.indexOf('\n', start)) >= 0; start = end + 1) {
        const json = bytes.subarray(start + HASH_LENGTH, end);
        if (hashOf(json) !== bytes.toString('latin1', start, start + HASH_LENGTH)) break;
        lines.push(JSON.parse(json.toString()) as Line);
      }
    } catch {
      // It is missing, or not ours to read.
    }
    return lines;
  }

  /** Puts a new file with this line in place. Gives whether it could. */
  start(line: Line): boolean {
    const draft = `${this.path}-${randomUUID()}`;
    try {
      this.close();
      mkdirSync(dirname(this.path), { recursive: true });
      this.#descriptor = openSync(draft, 'ax');
      if (this.append(line)) renameSync(draft, this.path);
      removeOldFiles(dirname(this.path));
    } catch {
      this.close();
    }
    return this.#descriptor !== undefined;
  }

  /** Gives whether it could. After a failure no further line is written, since each builds on those before it. */
  append(line: Line): boolean {
    const json = JSON.stringify(line);
    try {
      if (this.#descriptor !== undefined) appendFileSync(this.#descriptor, `${hashOf(json)}${json}\n`);
    } catch {
      this.close();
    }
    return this.#descriptor !== undefined;
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

/** That includes the drafts of processes that were killed. */
function removeOldFiles(folder: string): void {
  const paths = readdirSync(folder).map((name) => join(folder, name));
  const files = paths.map((path) => ({ path, time: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }));
  for (const { path } of files.sort((a, b) => b.time - a.time).slice(MOST_FILES))
    rmSync(path, { force: true, recursive: true });
}
