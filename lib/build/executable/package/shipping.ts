// Whether what a module looks for will be there once its package has been packed and installed.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { TYPESCRIPT_FILE } from '../../annotate/quick-look';
import { packedFiles } from '../../packed-files';
import { COMPUTED_IMPORT_ADVICE } from '../advice';
import type { Lookup } from '../lookups/find-lookups';
import { type OwnPackage, pathIn } from './own-package';

/** Gives a function that says what is wrong with a lookup, as the rest of a sentence about the module. */
export function shippingChecker(own: OwnPackage, outdir: string): (lookup: Lookup) => string | undefined {
  let packed: { readonly files: readonly string[] | undefined } | undefined;
  const shown = (path: string): string => relative('.', path) || '.';

  function isLeftOut(path: string): boolean {
    // The build has yet to write its own folder.
    if (!existsSync(path) || pathIn(outdir, path) !== undefined || pathIn(path, outdir) !== undefined) return false;
    const inPackage = pathIn(own.folder, path);
    if (inPackage === undefined) return true;
    const { files } = (packed ??= { files: packedFiles(own.folder) });
    return files !== undefined && !files.some((file) => `${file}/`.startsWith(`${inPackage}/`));
  }

  return (lookup) => {
    if (lookup.kind === 'package') return packageProblem(lookup.name, own);
    // A program looks for .git to learn whether it runs from a checkout.
    if (lookup.kind === 'import' || !lookup.isDefinite || basename(lookup.path) === '.git') return undefined;
    const typeScript = typeScriptAt(lookup.path);
    if (lookup.isImported && (typeScript ?? namesIn(lookup.path).some((name) => TYPESCRIPT_FILE.test(name))))
      return `imports TypeScript from ${shown(lookup.path)} by a computed path, which the bundle does not have. ${COMPUTED_IMPORT_ADVICE}`;
    if (typeScript)
      return `looks for ${shown(typeScript)}, which is TypeScript, and which the build neither compiles nor carries. If it is run, as a worker is, write it in JavaScript and list it under "files" in package.json.`;
    const passed = foldersLeftBy(lookup.written).find(isLeftOut);
    if (passed !== undefined)
      return `makes a path that goes through ${shown(passed)}, which npm pack would leave out. Make the path with join() or new URL(), which take out each '..'.`;
    const target = ['', '.js', '.json'].map((ending) => lookup.path + ending).find((path) => existsSync(path));
    if (target === undefined) return undefined;
    if (!isLeftOut(target)) {
      const [dropped] = pathIn(target, outdir) !== undefined ? [] : neverPackedIn(target);
      return (
        dropped && `looks for ${shown(target)}, but npm never packs ${shown(dropped)}. Give that file another name.`
      );
    }
    const listed = /\.[cm]?js$/.test(target) ? 'it, and all that it imports,' : 'it';
    const advice =
      pathIn(own.folder, target) === undefined
        ? 'Move it into the package'
        : `List ${listed} under "files" in package.json`;
    return `looks for ${shown(target)}, which npm pack would leave out. ${advice}.`;
  };
}

function packageProblem(specifier: string, { dependencies, manifest }: OwnPackage): string | undefined {
  const [name = ''] = /^(?:@[^/]+\/)?[^/]*/.exec(specifier) ?? [];
  if (/^[#/]|^$|:/.test(name) || name === manifest.name || dependencies.includes(name)) return undefined;
  return `looks for the package ${name} when it runs, but that is not installed with this one. List it under "dependencies".`;
}

/** None for anything but a folder. */
const namesIn = (folder: string, recursive = false): string[] =>
  statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder, { recursive, encoding: 'utf8' })
    : [];

/** A folder of templates often has these. */
function neverPackedIn(folder: string): string[] {
  return namesIn(folder, true)
    .filter((name) => ['.gitignore', '.npmignore', '.npmrc'].includes(basename(name)))
    .map((name) => join(folder, name));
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
