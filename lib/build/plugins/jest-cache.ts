// jest caches a file by its own text, but an annotation also depends on the types that the file imports.
// So the files that those came from are listed on disk, and their state is part of the transformer's version.
import { createHash, randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

declare const CLASSARGS_VERSION: string;

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

const listPath = (): string => join(tmpdir(), `classargs-jest-${hashOf(`${process.getuid?.()} ${process.cwd()}`)}`);

/**
 * A new list starts with a random line. If the list was deleted, the version thus changes, and jest drops what it had
 * cached.
 */
function listed(): string[] {
  if (!existsSync(listPath())) appendFileSync(listPath(), `${randomUUID()}\n`, { mode: 0o600 });
  return [...new Set(readFileSync(listPath(), 'utf8').split('\n'))].sort();
}

export function cacheVersion(): string {
  const states = listed().map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.ctimeMs}`);
  return `${CLASSARGS_VERSION}-${hashOf(states.join('\n'))}`;
}

export function noteSources(paths: readonly string[]): void {
  const known = new Set(listed());
  appendFileSync(
    listPath(),
    paths
      .filter((path) => !known.has(path))
      .map((path) => `${path}\n`)
      .join(''),
  );
}
