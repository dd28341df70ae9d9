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

export function manifestAbove(
  path: string,
): Readonly<Partial<Record<'name' | 'type' | 'sideEffects' | 'imports', unknown>>> {
  const folder = dirname(path);
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return folder === path ? {} : manifestAbove(folder);
  try {
    return Object(JSON.parse(readFileSync(manifest, 'utf8').trim())) as object;
  } catch {
    // esbuild reports a package.json that cannot be read.
    return {};
  }
}
