// The lookups of a bundle's modules, with the paths that one module hands to another, as a file `paths.ts` does.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type * as Esbuild from 'esbuild';
import type { Bundler } from '../bundle';
import { type ExportedPaths, lookupsIn, type ModuleLookups } from './find-lookups';
import { markedCodeOf } from './location-uses';

const COMPUTED_IMPORT = /\bimport\(\s*[\w$`]/;

const NONE: ModuleLookups = { lookups: [], ownPlaceUses: [], exported: new Map() };

/**
 * Gives a function from an input of the metafile to its lookups. `scripts` are the inputs to look at, and `placeOf` says
 * where a module takes itself to be.
 */
export function lookupFinder(
  { esbuild, sources }: Bundler,
  { inputs }: Esbuild.Metafile,
  scripts: ReadonlySet<string>,
  placeOf: (path: string) => string,
): (input: string) => Promise<ModuleLookups> {
  const found = new Map<string, ModuleLookups>();

  async function find(input: string): Promise<ModuleLookups> {
    const known = scripts.has(input) ? found.get(input) : NONE;
    if (known) return known;
    // In an import circle, the module has nothing yet.
    found.set(input, NONE);
    const path = resolve(input);
    const imported = await importsOf(input);
    const usedCode = (await sources.locationUsesOf(path))?.markedCode;
    const text = await readFile(path, 'utf8');
    if (usedCode === undefined && imported.size === 0 && !COMPUTED_IMPORT.test(text)) return NONE;
    const code = usedCode ?? (await markedCodeOf(esbuild, text, path));
    const result = lookupsIn(code, placeOf(path), imported);
    found.set(input, result);
    return result;
  }

  async function importsOf(input: string): Promise<Map<string, ExportedPaths>> {
    const imported = new Map<string, ExportedPaths>();
    for (const { path, original = path } of inputs[input]?.imports ?? []) {
      const { exported } = await find(path);
      if (exported.size > 0) imported.set(original, exported);
    }
    return imported;
  }

  return find;
}
