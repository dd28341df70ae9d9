// Loads what stays outside the bundle: Node's own modules, and the packages of `--external`.
//
// esbuild would write an import statement for each. One file can have none, and in a chunk they would all run first.
// So each import goes to a small module that loads the package at the place where the source imports it.
import { createRequire, isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import type * as Esbuild from 'esbuild';
import { isEsModule, packagesMappedFrom } from '../manifests';
import { VIRTUAL, virtualModules, virtualSpecifier } from './virtual-modules';
import { literalPattern } from '../../text/literal-pattern';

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
  const isListed = (name: string): boolean => patterns.some((pattern) => matches(pattern, name));
  return {
    name: 'classargs-externals',
    setup(build) {
      for (const [kind, sourceFor] of Object.entries(LOADERS)) virtualModules(build, kind, sourceFor);
      build.onResolve({ filter: /^[^./]/ }, async (request) => {
        if (request.pluginData === OWN_REQUEST || !isPackage(request.path)) return undefined;
        const path = await externalName(build, request, isListed);
        if (path === undefined) return undefined;
        if (request.kind !== 'import-statement') return { path, external: true };
        const isRequired = isNodes(path) || (await loadsAsCommonJs(build, { ...request, path }));
        return { path, namespace: VIRTUAL + (isRequired ? 'required' : 'imported') };
      });
    },
  };
}

/** The Node that builds may lack a module of the Node that runs, as Node 20 lacks `node:sqlite`. */
const isNodes = (name: string): boolean => name.startsWith('node:') || isBuiltin(name);

/** The name under which an import is loaded at run time. Undefined if it goes into the bundle. */
async function externalName(
  build: Esbuild.PluginBuild,
  request: Esbuild.OnResolveArgs,
  isListed: (name: string) => boolean,
): Promise<string | undefined> {
  const { path } = request;
  if (isNodes(path) || isListed(path)) return path;
  const resolved = await resolvedByEsbuild(build, request);
  if (resolved.external) return resolved.path;
  // esbuild tells only the file that a `#name` leads to. So each package that the name may stand for is resolved too.
  for (const name of packagesMappedFrom(path, request.importer).filter(isListed)) {
    if ((await resolvedByEsbuild(build, { ...request, path: name })).path === resolved.path) return name;
  }
  return undefined;
}

const resolvedByEsbuild = (
  build: Esbuild.PluginBuild,
  { path, kind, importer, resolveDir }: Esbuild.OnResolveArgs,
): Promise<Esbuild.ResolveResult> => build.resolve(path, { kind, importer, resolveDir, pluginData: OWN_REQUEST });

/** A pattern is a package's name, which covers its files too, and may have `*` for any text. */
function matches(pattern: string, name: string): boolean {
  const source = pattern.split('*').map(literalPattern).join('.*');
  return new RegExp(`^${source}(?:/|$)`).test(name);
}

/** Whether `require` gives what the importer would get unbundled. Of a package that is not installed, the importer's type decides. */
async function loadsAsCommonJs(build: Esbuild.PluginBuild, request: Esbuild.OnResolveArgs): Promise<boolean> {
  const { path, importer } = request;
  const required = requiredFile(path, importer);
  const imported = (await resolvedByEsbuild(build, request)).path || undefined;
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
