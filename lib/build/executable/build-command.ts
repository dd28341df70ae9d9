// `classargs build`, declared with the library itself.
import { readFileSync, realpathSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import type { OptionalPart } from '../../contract/left-out';
import { Command } from '../../declare/command';
import { NamedArgument, PositionalArgument } from '../../declare/plain';
import { holdSignals } from '../../host/hold-signals';
import { existingFile, matches } from '../../values/validators';
import { type Bundle, bundle } from './bundle';
import { inspect, MainNotCalled } from './inspect';
import { bundleIntoOneFile } from './one-file';
import { save, withChunks } from './outputs';
import { manListWarning } from './package/man-list';
import { type OwnPackage, packageOf } from './package/own-package';
import { bundleIntoChunks, chunkFolderOf } from './split';
import { BuildProblem } from '../peers';

const SOURCE_MAP_NOTE =
  'Note: Node reads the source map of one file only under --enable-source-maps, which may stand in NODE_OPTIONS. With --split it needs no flag.';

const GUARD_IS_FALSE =
  'The entry never calls main. Under --package its own path is still that of its source, so a guard that compares it with process.argv[1] is false.\n' +
  'Call main without a guard, from a file that nothing imports. Or write if (import.meta.main), for which the source needs Node 22.18 or later.';

@(Command('build')
  .Description(
    'Bundle a program and its completer into two executables.\n\n' +
      'Fields get their types and descriptions from the TypeScript source. ' +
      'The entry is run as far as its call of main, to check every command; the handler is not called.',
  )
  .Example('%(PROG) src/app.ts --outdir dist', 'Write dist/app and dist/app-completer.'))
export class Build {
  @(PositionalArgument.Description('The file that calls main.').Validation(existingFile()))
  entry = '';

  @(NamedArgument.Placeholder('<dir>').Description('Where to write.').Complete('directory'))
  outdir = 'dist';

  @(NamedArgument.Type(String)
    .Validation(matches(/^\w[\w.+-]*$/))
    .Description("The executable's name.")
    .DefaultDescription("the entry's")
    .Complete([]))
  name?: string;

  @NamedArgument.Description('Build for an npm package: leave its dependencies out, and keep the paths to its files.')
  package = false;

  @NamedArgument.Description("Also write man pages, a Markdown manual and the config file's JSON Schema.")
  manual = false;

  @NamedArgument.Description('Write small launchers and a folder of chunks, which load only when used.')
  split = false;

  @NamedArgument.Description('Minify the executables.')
  minify = false;

  @NamedArgument.Description('Put a source map into each executable.')
  sourcemap = false;

  @(NamedArgument.Placeholder('<package>').Description('Leave this package out of the bundle.').Complete([]))
  external: string[] = [];

  @(NamedArgument.AllowedValues('completer', 'files', 'metadata')
    .Separator(',')
    .Placeholder('<part>')
    .Description('Leave this part of classargs out of the program.'))
  without: OptionalPart[] = [];

  @(NamedArgument.Type(String)
    .Placeholder('<file>')
    .Validation(existingFile())
    .Description('Use this tsconfig.json, not the nearest.'))
  tsconfig?: string;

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
    const manuals = await inspect(built, join(this.outdir, name), this.manual).catch((error: unknown) => {
      throw error instanceof MainNotCalled && hasPathGuard(entry, ownPackage)
        ? new BuildProblem(GUARD_IS_FALSE)
        : error;
    });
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

const hasPathGuard = (entry: string, ownPackage: OwnPackage | undefined): boolean =>
  ownPackage !== undefined && /\bimport\.meta\b(?!\.main)|\b__filename\b/.test(readFileSync(entry, 'utf8'));
