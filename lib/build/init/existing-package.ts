// What `init` would change about a package that exists: how its code loads, and which of its files it ships.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { generalTexts } from '../../locales/en/general';
import { sentenceList } from '../../text/phrases';
import type { Manifest } from '../manifests';
import { packedFiles } from '../packed-files';

/** `npm init` writes "commonjs" by itself. It counts as a choice once there is code that it governs. */
export function typeObstacle(own: Manifest): string | undefined {
  if (own.type === 'module') return undefined;
  const code =
    filesBelow('.').find((path) => loadsByType(path, own.type !== undefined)) ??
    entryPointsOf(own).find((path) => path.endsWith('.js'));
  return code && `The tool needs "type": "module" in package.json, which would change how ${code} is read.`;
}

const USES_COMMONJS = /\brequire\s*[(.]|\bmodule\.exports\b|\bexport\s*=|\b__(?:dir|file)name\b/;

/** TypeScript that has only `import` and `export` runs as either kind, unless the package has chosen one. */
function loadsByType(path: string, hasType: boolean): boolean {
  const extension = extname(path);
  if (extension === '.js' || extension === '.jsx') return true;
  if (extension === '.ts' || extension === '.tsx') return hasType || USES_COMMONJS.test(readFileSync(path, 'utf8'));
  const isScript = extension === '' && statSync(path).size < 2 ** 20;
  return isScript && /^#!.*\bnode\b/.test(readFileSync(path, 'latin1'));
}

/** Folders that tools keep for themselves. */
const FOREIGN_FOLDERS = ['node_modules', '.git', '.hg', '.yarn', '.venv', '.cache', '.pnpm-store'];

/** The files of this package. A folder with a package.json of its own is another package. */
function filesBelow(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (folder !== '.' && entries.some(({ name }) => name === 'package.json')) return [];
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return FOREIGN_FOLDERS.includes(entry.name) ? [] : filesBelow(path);
    return entry.isFile() ? path : [];
  });
}

/** What npm ships in any case, and what nobody means to ship. */
const NEEDS_NO_LISTING =
  /^(?:package\.json|(?:readme|licen[cs]e|copying)(?:\.[^/]*)?|\..*|[^/]*\.tgz|pnpm-[\w-]+\.yaml|[\w-]+\.lockb?|package-lock\.json)$/i;

/** The tool needs `"files": ["dist"]`. `written` has the files that `init` writes. */
export function filesObstacle(own: Manifest, written: readonly string[]): string | undefined {
  // Without these, nothing of the package can have been packed.
  if (own.name === undefined || own.version === undefined) return undefined;
  if (Array.isArray(own.files)) return own.files.some(isDist) ? undefined : newlyShipped();
  const shipped = packedFiles('.') ?? filesBelow('.');
  const named = entryPointsOf(own).filter((path) => !path.startsWith('dist/') && path !== 'package.json');
  const dropped = [
    ...new Set([...named, ...shipped.filter((path) => !NEEDS_NO_LISTING.test(path) && !written.includes(path))]),
  ];
  if (dropped.length === 0) return undefined;
  const names = sentenceList(generalTexts, dropped, 'and');
  return `The tool needs "files" in package.json, with which npm would no longer pack ${names}. List there what the package is to ship, or write "files": [] if that is nothing.`;
}

export const isDist = (pattern: unknown): boolean => /^(?:\.?\/)?dist(?:\/(?:\*\*)?)?$/.test(String(pattern));

function newlyShipped(): string | undefined {
  const inDist = existsSync('dist') ? filesBelow('dist').map((path) => path.replaceAll('\\', '/')) : [];
  const shipped = inDist.length > 0 ? (packedFiles('.') ?? []) : [];
  const added = inDist.find((path) => !shipped.includes(path));
  return added && `The tool needs "dist" under "files" in package.json, with which npm would also pack ${added}.`;
}

/** A file that package.json names may not have been built yet. `npm init` writes `index.js` by itself. */
function entryPointsOf({ main, exports, types, bin }: Manifest): string[] {
  const pathsIn = (value: unknown): string[] =>
    typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(pathsIn);
  return pathsIn([main === 'index.js' ? undefined : main, exports, types, bin]).map((path) =>
    path.replace(/^\.\//, ''),
  );
}
