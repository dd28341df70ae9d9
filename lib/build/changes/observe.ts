// Notes the state of a file or folder, and tells later whether it is still the same.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { isInPackages, mayNeedAnnotation } from '../annotate/quick-look';
import type { Read } from '../compiler/reads';

/**
 * What is looked at. Beside the kinds of a compiler's reads:
 * - `globals`: a file's content, if it may declare names for other files without an import.
 * - `declarations`: which declaration files and subfolders a folder has.
 */
export interface Subject {
  readonly kind: Read['kind'] | 'globals' | 'declarations';
  readonly path: string;
}

export interface Observation extends Subject {
  /** While this is the same, nothing need be read. It is missing where a further change might leave it the same. */
  readonly stamp?: string | undefined;
  /** It is missing for a file of an installed package, where another stamp counts as a change. */
  readonly digest?: string | undefined;
}

/** The coarsest clock of a file system, which is FAT's. */
const CLOCK_STEP_MS = 2000;

const MISSING = 'missing';

export const hashOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** No program can set a file's `ctime`, so an edit that keeps its size and its time of modification still shows. */
const stampOf = (stats: Stats | undefined): string =>
  stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : MISSING;

/** `changedAt` is when it was last changed, or 0. */
export function observe({ kind, path }: Subject): { observation: Observation; changedAt: number } {
  const stats = statsOf(path);
  const changedAt = stats?.ctimeMs ?? 0;
  const stamp = Date.now() - changedAt > CLOCK_STEP_MS ? stampOf(stats) : undefined;
  const isStampEnough = stamp !== undefined && (!stats || (kind === 'file' && isInPackages(path)));
  return {
    observation: { kind, path, stamp, digest: isStampEnough ? undefined : digestOf({ kind, path }) },
    changedAt,
  };
}

export const hasSameStamp = ({ path, stamp }: Observation): boolean => stamp === stampOf(statsOf(path));

export const isUnchanged = (observation: Observation): boolean =>
  hasSameStamp(observation) || (observation.digest !== undefined && observation.digest === digestOf(observation));

/** A text that is the same for as long as the subject is. */
export const stateOf = (subject: Subject): string =>
  subject.kind === 'file' && isInPackages(subject.path) ? stampOf(statsOf(subject.path)) : digestOf(subject);

function digestOf({ kind, path }: Subject): string {
  try {
    return CONTENTS[kind](path);
  } catch {
    return MISSING;
  }
}

const RESOLVABLE = /\.(?:[cm]?[jt]sx?|json)$/;

const CONTENTS: Record<Subject['kind'], (path: string) => string> = {
  file: (path) => hashOf(readFileSync(path)),
  candidate: (path) => String(mayNeedAnnotation(readFileSync(path, 'utf8'))),
  folder: (path) => listing(path, RESOLVABLE, { withFolders: false }),
  tree: (path) => listing(path, RESOLVABLE, { withFolders: true }),
  declarations: (path) => listing(path, /\.d\.[cm]?ts$/, { withFolders: true }),
  globals(path) {
    const text = readFileSync(path, 'utf8');
    const isPlainModule = /^\s*(?:import|export)\b/m.test(text) && !/\bdeclare\s+(?:global|module)\b/.test(text);
    return isPlainModule ? '' : hashOf(text);
  },
};

/** The real path is part of it, since a link to a package may be pointed at another version. */
function listing(folder: string, files: RegExp, { withFolders }: { withFolders: boolean }): string {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => files.test(entry.name) || (withFolders && !entry.isFile() && !entry.name.startsWith('.')))
    .map(({ name }) => name);
  return hashOf([realpathSync.native(folder), ...names.sort()].join('\0'));
}
