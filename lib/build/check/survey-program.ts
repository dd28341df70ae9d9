// Bundles a program as the build does, but with its defaults marked, and runs it as far as `main`.
import { realpathSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { bundle } from '../executable/bundle';
import type { EntryOptions } from '../executable/entry-options';
import { inspect } from '../executable/inspect';
import { bundleIntoOneFile } from '../executable/one-file';
import { packageOf, pathIn } from '../executable/package/own-package';
import { scratchOutdir } from '../executable/trial-folder';
import { packageFoldersAbove } from '../manifests';
import { BuildProblem } from '../peers';
import { ExamplePlaces } from './source/example-places';
import { defaultMarks } from './source/mark-defaults';
import type { Survey } from './survey';

export async function surveyProgram(
  options: EntryOptions,
  helpPaths: readonly (readonly string[])[],
): Promise<{ survey: Survey; examplePlaces: ExamplePlaces }> {
  const entry = realpathSync(options.entry);
  const outfile = resolve(scratchOutdir(projectFolderOf(entry)), options.name ?? parse(options.entry).name);
  const ownPackage = options.package ? packageOf(entry) : undefined;
  const examplePlaces = new ExamplePlaces();
  const built = await bundle(
    {
      entry,
      outfile,
      ownPackage,
      external: options.external,
      tsconfig: options.tsconfig,
      without: [],
      minify: false,
      sourcemap: false,
      isQuiet: true,
      changesInClasses: (checked) => (examplePlaces.noteAllIn(checked), defaultMarks(checked)),
    },
    bundleIntoOneFile,
  );
  const { survey } = await inspect(built, { entry, outfile, ownPackage }, { wants: 'survey', helpPaths });
  if (survey) return { survey, examplePlaces };
  throw new BuildProblem(
    `The program uses another version of classargs than this command, ${CLASSARGS_VERSION}. Run the project's own: npx classargs check`,
  );
}

/** The working directory, unless that lies outside the entry's package, where the program would not find its dependencies. */
function projectFolderOf(entry: string): string {
  const [folder] = packageFoldersAbove(entry);
  return folder === undefined || pathIn(folder, process.cwd()) !== undefined ? '.' : packageOf(entry).folder;
}
