// The npm package that `--package` builds for.
import { isAbsolute, relative, sep } from 'node:path';
import { type Manifest, manifestIn, packageFoldersAbove } from '../../manifests';
import { BuildProblem } from '../../peers';

export interface OwnPackage {
  readonly folder: string;
  readonly manifest: Manifest;
  /** The packages that are installed with it. */
  readonly dependencies: readonly string[];
}

/** A package.json that only gives a folder its `type` counts only if there is no named one above it. */
export function packageOf(entry: string): OwnPackage {
  const folders = [...packageFoldersAbove(entry)];
  const isMarker = (folder: string): boolean => Object.keys(manifestIn(folder)).join() === 'type';
  const folder = isMarker(folders[0] ?? '')
    ? (folders.find((each) => manifestIn(each).name) ?? folders[0])
    : folders[0];
  if (folder === undefined)
    throw new BuildProblem("--package needs a package.json above the entry. Make one with 'npm init'.");
  const manifest = manifestIn(folder);
  const sections = [manifest.dependencies, manifest.peerDependencies, manifest.optionalDependencies];
  return { folder, manifest, dependencies: sections.flatMap((section) => Object.keys(section ?? {})) };
}

/** The path from a folder to what is in it, with slashes. Undefined for anything outside it. */
export function pathIn(folder: string, path: string): string | undefined {
  const steps = relative(folder, path).split(sep);
  return steps[0] === '..' || isAbsolute(steps.join(sep)) ? undefined : steps.join('/');
}

/** Whether a module is the package's own, and not that of a dependency or of another package in its workspace. */
export const isOwnModule = ({ folder }: OwnPackage, path: string): boolean =>
  pathIn(folder, path)?.split('/').includes('node_modules') === false;
