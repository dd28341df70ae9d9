// Modules that are no file. Each is imported, and named in esbuild's metafile, as `classargs-virtual-KIND:NAME`.
import type { PluginBuild } from 'esbuild';

export const VIRTUAL = 'classargs-virtual-';

export const virtualSpecifier = (kind: string, name: string): string => `${VIRTUAL}${kind}:${name}`;

/** Provides the modules of one kind. */
export function virtualModules(build: PluginBuild, kind: string, sourceFor: (name: string) => string): void {
  const namespace = VIRTUAL + kind;
  build.onResolve({ filter: new RegExp(`^${namespace}:`) }, ({ path }) => ({
    path: path.slice(namespace.length + 1),
    namespace,
  }));
  build.onLoad({ filter: /^/, namespace }, ({ path }) => ({ contents: sourceFor(path), resolveDir: process.cwd() }));
}
