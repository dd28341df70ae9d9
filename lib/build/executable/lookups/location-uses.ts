// Finds where a module asks for its own location. esbuild tells those names from the same words in comments, strings and
// the module's own declarations.
import type * as Esbuild from 'esbuild';
import { loaderFor } from '../../annotate/quick-look';

/** What stands for each name in the marked code. */
export const MARKS = {
  'import.meta': '__classargsMeta',
  __dirname: '__classargsDirname',
  __filename: '__classargsFilename',
};

export type LocationName = keyof typeof MARKS;

export interface LocationUses {
  readonly names: readonly LocationName[];
  /** The module as plain JavaScript, with the marks in it. */
  readonly markedCode: string;
}

/** Undefined for a module that uses none of the names. A syntax error is left for the build to report. */
export async function locationUsesIn(
  esbuild: typeof Esbuild,
  text: string,
  path: string,
): Promise<LocationUses | undefined> {
  if (!/\bimport\s*\.\s*meta\b|\b__(?:dir|file)name\b/.test(text)) return undefined;
  const markedCode = await markedCodeOf(esbuild, text, path);
  const names = (Object.keys(MARKS) as LocationName[]).filter((name) => markedCode.includes(MARKS[name]));
  return names.length > 0 ? { names, markedCode } : undefined;
}

export async function markedCodeOf(esbuild: typeof Esbuild, text: string, path: string): Promise<string> {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const options = {
    loader: loaderFor(path),
    target: 'es2022',
    define: MARKS,
    tsconfigRaw,
    logLevel: 'silent',
  } as const;
  return (await esbuild.transform(text, options).catch(() => undefined))?.code ?? '';
}
