import { join } from 'node:path';
import { manifestIn, packageFoldersAbove } from '../../manifests';
import type { OwnPackage } from './own-package';

/** A private package, such as a neighbour in a workspace, is in no registry from which users could install it. */
export function privateDependencyWarnings({ folder, manifest, dependencies }: OwnPackage): string[] {
  const carried = manifest.bundleDependencies ?? manifest.bundledDependencies;
  if (manifest.private === true || carried === true) return [];
  const folders = [...packageFoldersAbove(join(folder, 'package.json'))];
  const isPrivate = (name: string): boolean =>
    folders.some((above) => manifestIn(join(above, 'node_modules', name)).private === true);
  return dependencies
    .filter((name) => isPrivate(name) && ![carried].flat().includes(name))
    .map(
      (name) =>
        `The dependency ${name} is private, so users cannot install it. List it under "devDependencies", so that it is bundled.`,
    );
}
