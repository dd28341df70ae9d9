// `classargs build`, declared with the library itself.
import { realpathSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import type { OptionalPart } from '../../contract/left-out';
import { Command } from '../../declare/command';
import { NamedArgument } from '../../declare/plain';
import { holdSignals } from '../../host/hold-signals';
import type { Survey } from '../check/survey';
import { type Bundle, bundle } from './bundle';
import { EntryOptions } from './entry-options';
import { inspect } from './inspect';
import { bundleIntoOneFile } from './one-file';
import { save, withChunks } from './outputs';
import { manListWarning } from './package/man-list';
import { packageOf } from './package/own-package';
import { bundleIntoChunks, chunkFolderOf } from './split';
import { BuildProblem } from '../peers';

const SOURCE_MAP_NOTE =
  'Note: Node reads the source map of one file only under --enable-source-maps, which may stand in NODE_OPTIONS. With --split it needs no flag.';

@(Command('build')
  .Description(
    'Bundle a program and its completer into two executables.\n\n' +
      'Fields get their types and descriptions from the TypeScript source. ' +
      'The entry is run as far as its call of main, to check every command; the handler is not called.',
  )
  .Example('%(PROG) src/app.ts --outdir dist', 'Write dist/app and dist/app-completer.'))
export class Build extends EntryOptions {
  @(NamedArgument.Placeholder('<dir>').Description('Where to write.').Complete('directory'))
  outdir = 'dist';

  @NamedArgument.Description("Also write man pages, a Markdown manual and the config file's JSON Schema.")
  manual = false;

  @NamedArgument.Description('Write small launchers and a folder of chunks, which load only when used.')
  split = false;

  @NamedArgument.Description('Minify the executables.')
  minify = false;

  @NamedArgument.Description('Put a source map into each executable.')
  sourcemap = false;

  @(NamedArgument.AllowedValues('completer', 'files', 'metadata')
    .Separator(',')
    .Placeholder('<part>')
    .Description('Leave this part of classargs out of the program.'))
  without: OptionalPart[] = [];

  async run(): Promise<number> {
    try {
      const { files, chunks, folder } = await this.outputs();
      holdSignals();
      withChunks(folder, chunks, () => files.forEach((text, file) => save(join(this.outdir, file), text)));
      for (const file of files.keys()) console.log(join(this.outdir, file));
      if (chunks.size > 0) console.log(join(folder, '/'));
      if (this.sourcemap && !this.split) console.error(SOURCE_MAP_NOTE);
      return 0;
    } catch (error) {
      if (!(error instanceof BuildProblem)) throw error;
      console.error(`Error: ${error.message}`);
      return 1;
    }
  }

  /** Everything is made before anything is written, so a failed build leaves the last good one. */
  private async outputs(): Promise<{ files: Map<string, string>; chunks: Bundle['chunks']; folder: string }> {
    const name = this.name ?? parse(this.entry).name;
    const [entry, outfile] = [realpathSync(this.entry), resolve(this.outdir, name)];
    if ([entry, resolve(this.entry)].includes(outfile))
      throw new BuildProblem('The executable would replace the entry. Give another --outdir or --name.');
    if (this.without.length > 0 && this.external.includes('classargs'))
      throw new BuildProblem(
        '--without cannot leave a part out of an external classargs. Drop one of the two options.',
      );
    const ownPackage = this.package ? packageOf(entry) : undefined;
    const options = { ...this, entry, outfile, tsconfig: this.tsconfig, ownPackage };
    const built = await bundle(options, this.split ? bundleIntoChunks : bundleIntoOneFile);
    const request = { wants: 'build', withManuals: this.manual } as const;
    const { manuals, survey } = await inspect(built, { ...options, outfile: join(this.outdir, name) }, request);
    if (survey) warnOfExamples(survey, this.name, entry);
    const files = new Map([[name, built.program], [`${name}-completer`, built.completer], ...manuals]);
    const warning =
      ownPackage &&
      manListWarning(
        ownPackage,
        manuals.map(([path]) => join(this.outdir, path)),
      );
    if (warning) console.error(`Warning: ${warning}`);
    return { files, chunks: built.chunks, folder: chunkFolderOf(join(this.outdir, name)) };
  }
}

function warnOfExamples(survey: Survey, name: string | undefined, entry: string): void {
  const { exampleWarnings } = require('../check/example-warnings') as typeof import('../check/example-warnings');
  for (const warning of exampleWarnings(survey, name, entry)) console.error(`Warning: ${warning}`);
}
