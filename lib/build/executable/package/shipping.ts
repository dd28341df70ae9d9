// Whether what a module looks for will be there once its package has been packed and installed.
import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, join, relative, resolve, sep } from 'node:path';
import type * as Esbuild from 'esbuild';
import { TYPESCRIPT_FILE } from '../../annotate/quick-look';
import { packedFiles } from '../../packed-files';
import { COMPUTED_IMPORT_ADVICE } from '../advice';
import type { Lookup } from '../lookups/find-lookups';
import type { OwnPlaceUse } from '../lookups/own-place';
import { type OwnPackage, pathIn } from './own-package';
import { importsOfScript } from './script-imports';

type FileLookup = Extract<Lookup, { kind: 'file' }>;

/** Gives a function that says what is wrong with a lookup, as the rest of a sentence about the module. */
export function shippingChecker(
  own: OwnPackage,
  outdir: string,
  esbuild: typeof Esbuild,
): (lookup: Lookup | OwnPlaceUse) => string | undefined {
  let packed: { readonly files: readonly string[] | undefined } | undefined;

  function isLeftOut(path: string): boolean {
    // The build has yet to write its own folder.
    if (!existsSync(path) || pathIn(outdir, path) !== undefined || pathIn(path, outdir) !== undefined) return false;
    const inPackage = pathIn(own.folder, path);
    if (inPackage === undefined) return true;
    const { files } = (packed ??= { files: packedFiles(own.folder) });
    return files !== undefined && !files.some((file) => `${file}/`.startsWith(`${inPackage}/`));
  }

  function typeScriptProblem({ path, purpose }: FileLookup): string | undefined {
    const typeScript = typeScriptAt(path);
    if (purpose === 'import' && (typeScript ?? namesIn(path).some((name) => TYPESCRIPT_FILE.test(name))))
      return `imports TypeScript from ${shown(path)} by a computed path, which the bundle does not have. ${COMPUTED_IMPORT_ADVICE}`;
    const isShippedText = purpose === 'read' && typeScript === path && !isLeftOut(path);
    if (!typeScript || isShippedText) return undefined;
    return `looks for ${shown(typeScript)}, which is TypeScript, and which the build neither compiles nor carries. If it is run, as a worker is, write it in JavaScript and list it under "files" in package.json.`;
  }

  function passageProblem({ written }: FileLookup): string | undefined {
    const passed = foldersLeftBy(written).find(isLeftOut);
    if (passed === undefined) return undefined;
    return `makes a path that goes through ${shown(passed)}, which npm pack would leave out. Make the path with join() or new URL(), which take out each '..'.`;
  }

  function targetProblem({ path, purpose }: FileLookup): string | undefined {
    const target = ['', '.js', '.json'].map((ending) => path + ending).find((each) => existsSync(each));
    if (target === undefined || purpose === 'write') return undefined;
    if (isLeftOut(target))
      return `looks for ${shown(target)}, which npm pack would leave out. ${adviceForLeftOut(target, own)}.`;
    if (purpose === 'run') return scriptProblem(target);
    const dropped = pathIn(target, outdir) === undefined ? neverPackedIn(target) : undefined;
    return dropped && `looks for ${shown(target)}, but npm never packs ${shown(dropped.path)}. ${dropped.advice}.`;
  }

  function scriptProblem(script: string): string | undefined {
    const { files, packages } = importsOfScript(esbuild, script);
    const file = files.find(isLeftOut);
    const problem = file
      ? `imports ${shown(file)}, which npm pack would leave out. ${adviceForLeftOut(file, own)}.`
      : packages.map((name) => packageProblem(name, own)).find(Boolean);
    return problem && `runs ${shown(script)}, and that script ${problem}`;
  }

  return (lookup) => {
    switch (lookup.kind) {
      case 'import':
        return undefined;
      case 'package':
        return packageProblem(lookup.name, own);
      case 'ending':
        return 'asks for the ending of its own path, but that is the ending of its source in the built tool too. Tell the two apart in another way.';
      case 'existing':
        return isLeftOut(lookup.path)
          ? `gives ${shown(lookup.path)} to ${lookup.needer}, but npm pack would leave that out. Use a module's own path only to make others, with join() or new URL().`
          : undefined;
      case 'file':
        // A program looks for .git to learn whether it runs from a checkout.
        if (!lookup.isDefinite || basename(lookup.path) === '.git') return undefined;
        return typeScriptProblem(lookup) ?? passageProblem(lookup) ?? targetProblem(lookup);
    }
  };
}

const shown = (path: string): string => relative('.', path) || '.';

function adviceForLeftOut(path: string, own: OwnPackage): string {
  if (/[\\/]node_modules(?:[\\/]|$)/.test(sep + relative(own.folder, path)))
    return 'List the package under "dependencies", and find its file with createRequire(import.meta.url).resolve()';
  if (pathIn(own.folder, path) === undefined) return 'Move it into the package';
  return `List ${/\.[cm]?js$/.test(path) ? 'it, and all that it imports,' : 'it'} under "files" in package.json`;
}

function packageProblem(specifier: string, { dependencies, manifest }: OwnPackage): string | undefined {
  const [name = ''] = /^(?:@[^/]+\/)?[^/]*/.exec(specifier) ?? [];
  if (/^[#/.]|^$|:/.test(name) || isBuiltin(name) || name === manifest.name || dependencies.includes(name))
    return undefined;
  return `looks for the package ${name} when it runs, but that is not installed with this one. List it under "dependencies".`;
}

/** None for anything but a folder. */
const namesIn = (folder: string, recursive = false): string[] =>
  statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder, { recursive, encoding: 'utf8' })
    : [];

/** A folder of templates often has these. */
function neverPackedIn(folder: string): { path: string; advice: string } | undefined {
  for (const path of namesIn(folder, true).map((name) => join(folder, name))) {
    if (['.gitignore', '.npmignore', '.npmrc'].includes(basename(path)))
      return { path, advice: 'Give that file another name' };
    if (lstatSync(path).isSymbolicLink()) return { path, advice: 'Put a copy in place of that link' };
  }
  return undefined;
}

/** From the source, tsx also finds `worker.ts` under the name `worker.js`. */
function typeScriptAt(path: string): string | undefined {
  const source = existsSync(path) ? path : path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
  return TYPESCRIPT_FILE.test(source) && statSync(source, { throwIfNoEntry: false })?.isFile() ? source : undefined;
}

/** The system enters each folder that a `..` leads out of. */
function foldersLeftBy(path: string): string[] {
  return [...path.matchAll(/[\\/]\.\.(?=[\\/]|$)/g)].map(({ index }) => resolve(path.slice(0, index)));
}
