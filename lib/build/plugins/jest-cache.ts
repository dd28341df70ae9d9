// jest caches a file by its own text, but an annotation also depends on the types that the file imports.
// So the files that those came from, and their background, are listed on disk. Their state is part of the transformer's version.
import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backgroundOf } from '../changes/background';
import { hashOf, stateOf, type Subject } from '../changes/observe';
import { keyOf, type Read } from '../compiler/reads';

declare const CLASSARGS_VERSION: string;

const shortHashOf = (text: string): string => hashOf(text).slice(0, 16);

const listPath = (): string =>
  join(tmpdir(), `classargs-jest-${shortHashOf(`${process.getuid?.()} ${process.cwd()}`)}`);

/**
 * A new list starts with a random line. If the list was deleted, the version thus changes, and jest drops what it had
 * cached.
 */
function listed(): string[] {
  if (!existsSync(listPath())) appendFileSync(listPath(), `${randomUUID()}\n`, { mode: 0o600 });
  return [...new Set(readFileSync(listPath(), 'utf8').split('\n'))].sort();
}

export function cacheVersion(): string {
  const states = listed().map((line) => {
    const [, kind, path] = /^(\w+) (.*)/.exec(line) ?? [];
    return path === undefined ? line : `${line} ${stateOf({ kind, path } as Subject)}`;
  });
  return `${CLASSARGS_VERSION}-${shortHashOf(states.join('\n'))}`;
}

export function noteSources(sources: readonly string[], reads: readonly Read[]): void {
  const known = new Set(listed());
  const subjects = [...sources.map((path) => ({ kind: 'file', path })), ...backgroundOf(reads)];
  const lines = subjects.map(keyOf).filter((line) => !known.has(line));
  appendFileSync(listPath(), lines.map((line) => `${line}\n`).join(''));
}
