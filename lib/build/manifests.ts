// What the nearest package.json says of a file.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Whether Node takes a file for an ES module: by its extension, or else by its package's type. */
export function isEsModule(file: string): boolean {
  if (/\.(?:c[jt]s|json|node)$/.test(file)) return false;
  return /\.m[jt]s$/.test(file) || manifestAbove(file).type === 'module';
}

/** The packages that the `imports` of a file's package may give for a `#name`, under any condition. */
export function packagesMappedFrom(name: string, file: string): string[] {
  if (!name.startsWith('#')) return [];
  const targetsIn = (value: unknown): string[] =>
    typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(targetsIn);
  return Object.entries(manifestAbove(file).imports ?? {}).flatMap(([key, value]) => {
    const [start = '', end] = key.split('*');
    const isMatch = end === undefined ? key === name : name.startsWith(start) && name.endsWith(end);
    const starred = name.slice(start.length, name.length - (end?.length ?? 0));
    const packages = isMatch ? targetsIn(value).filter((target) => !target.startsWith('.')) : [];
    return packages.map((target) => target.replaceAll('*', () => starred));
  });
}

export type Manifest = Readonly<Record<string, unknown>>;

export function manifestAbove(path: string): Manifest {
  const [folder] = packageFoldersAbove(path);
  return folder === undefined ? {} : manifestIn(folder);
}

/** The folders above a path that have a package.json, the nearest first. */
export function* packageFoldersAbove(path: string): Generator<string, void> {
  for (let inner = path, folder = dirname(path); folder !== inner; [inner, folder] = [folder, dirname(folder)])
    if (existsSync(join(folder, 'package.json'))) yield folder;
}

export function manifestIn(folder: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim())) as Manifest;
  } catch {
    // esbuild reports a package.json that cannot be read.
    return {};
  }
}

/** The name of the package that a file belongs to. */
export function packageNameOf(path: string): string | undefined {
  for (const folder of packageFoldersAbove(path)) {
    const { name } = manifestIn(folder);
    if (typeof name === 'string') return name;
  }
  return /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(path)?.[1];
}
