// What the nearest package.json says of a file.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Whether Node takes a file for an ES module: by its extension, or else by its package's type. */
export function isEsModule(file: string): boolean {
  if (/\.(?:c[jt]s|json|node)$/.test(file)) return false;
  return /\.m[jt]s$/.test(file) || manifestAbove(file).type === 'module';
}

export function manifestAbove(path: string): { readonly type?: unknown; readonly sideEffects?: unknown } {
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
