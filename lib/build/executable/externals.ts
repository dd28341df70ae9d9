// Loads what stays outside the bundle: Node's own modules, and the packages of `--external`.
//
// esbuild would write an import statement for each. One file can have none, and in a chunk they would all run first.
// So each import goes to a small module that loads the package at the place where the source imports it.
import { createRequire, isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import type * as Esbuild from 'esbuild';
import { isEsModule } from './module-type';
import { VIRTUAL, virtualModules, virtualSpecifier } from './virtual-modules';

/** The source of those small modules for a package, by kind. */
const LOADERS: Readonly<Record<string, (name: string) => string>> = {
  required: (name) => `module.exports = require(${quoted(name)});`,
  // The names of a package are not known before it loads. esbuild looks up those of a CommonJS module at run time,
  // so the package's exports are put on an empty CommonJS module, and handed on from there.
  imported: (name) => `
    export { default } from ${quoted(virtualSpecifier('awaited', name))};
    export * from ${quoted(virtualSpecifier('exports', name))};`,
  exports: () => 'module.exports = {};',
  awaited: (name) => `
    import exported from ${quoted(virtualSpecifier('exports', name))};
    const loaded = await import(${quoted(name)});
    for (const key of Object.keys(loaded)) Object.defineProperty(exported, key, { get: () => loaded[key], enumerable: true });
    export default loaded.default;`,
};

/** Marks this plugin's own call of `resolve`, which is to find the package's file. */
const OWN_REQUEST = 'classargs-externals';

const quoted = (text: string): string => JSON.stringify(text);

export function externalsPlugin(patterns: readonly string[]): Esbuild.Plugin {
  const isPackage = (name: string): boolean => !isAbsolute(name) && !name.startsWith(VIRTUAL);
  const isExternal = (name: string): boolean =>
    isBuiltin(name) || (isPackage(name) && patterns.some((pattern) => matches(pattern, name)));
  return {
    name: 'classargs-externals',
    setup(build) {
      for (const [kind, sourceFor] of Object.entries(LOADERS)) virtualModules(build, kind, sourceFor);
      build.onResolve({ filter: /^[^./#]/ }, async (request) => {
        const { path, kind } = request;
        if (!isExternal(path) || request.pluginData === OWN_REQUEST) return undefined;
        if (kind !== 'import-statement') return { path, external: true };
        const isRequired = isBuiltin(path) || (await loadsAsCommonJs(build, request));
        return { path, namespace: VIRTUAL + (isRequired ? 'required' : 'imported') };
      });
    },
  };
}

/** A pattern is a package's name, which covers its files too, and may have `*` for any text. */
function matches(pattern: string, name: string): boolean {
  const source = pattern.replace(/\W/g, (char) => (char === '*' ? '.*' : `\\${char}`));
  return new RegExp(`^${source}(?:/|$)`).test(name);
}

/** Whether `require` gives what the importer would get unbundled. Of a package that is not installed, the importer's type decides. */
async function loadsAsCommonJs(
  build: Esbuild.PluginBuild,
  { path, kind, importer, resolveDir }: Esbuild.OnResolveArgs,
): Promise<boolean> {
  const required = requiredFile(path, importer);
  const imported = (await build.resolve(path, { kind, resolveDir, pluginData: OWN_REQUEST })).path || undefined;
  if (required === undefined) return imported === undefined && !isEsModule(importer);
  return !isEsModule(required) && (required === imported || !isEsModule(importer));
}

function requiredFile(name: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(name);
  } catch {
    return undefined;
  }
}
