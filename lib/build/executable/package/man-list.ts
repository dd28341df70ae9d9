import { resolve } from 'node:path';
import { type OwnPackage, pathIn } from './own-package';

/** npm installs only the pages that package.json lists. `written` has the paths of all files that the build writes. */
export function manListWarning({ folder, manifest }: OwnPackage, written: readonly string[]): string | undefined {
  if (manifest.man === undefined) return undefined;
  const inPackage = (path: string): string => pathIn(folder, resolve(folder, path)) ?? path;
  const pages = written.filter((path) => /man1[\\/][^\\/]+\.1$/.test(path)).map((path) => inPackage(resolve(path)));
  const pagesFolder = pages[0]?.replace(/[^/]+$/, '');
  if (pagesFolder === undefined) return undefined;
  const listed = [manifest.man].flat().map(String).map(inPackage);
  const wanted = [...pages, ...listed.filter((path) => !path.startsWith(pagesFolder))];
  if (listed.toSorted().join() === wanted.toSorted().join()) return undefined;
  return `"man" in package.json does not list the pages of this build, and npm installs only those that it lists. Write:\n"man": ${JSON.stringify(wanted)}`;
}
