// `classargs build`, declared with the library itself.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { Command } from '../declare/command';
import { NamedArgument, PositionalArgument } from '../declare/plain';
import { manPages, markdown } from '../help/manual/manuals';
import { existingFile, matches } from '../values/validators';
import { bundle } from './bundle';
import { inspect } from './inspect';
import { BuildProblem } from './peers';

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

  @NamedArgument.Description('Also write man pages and a Markdown manual.')
  manual = false;

  @NamedArgument.Description('Minify the executables.')
  minify = false;

  @NamedArgument.Description('Put a source map into each executable.')
  sourcemap = false;

  @(NamedArgument.Placeholder('<package>')
    .Description('Leave this package out of the bundle. May be repeated.')
    .Complete([]))
  external: string[] = [];

  @(NamedArgument.Type(String)
    .Placeholder('<file>')
    .Validation(existingFile())
    .Description('Use this tsconfig.json, not the nearest.'))
  tsconfig?: string;

  async run(): Promise<number> {
    try {
      for (const [file, text] of await this.outputs()) {
        const path = join(this.outdir, file);
        save(path, text);
        console.log(path);
      }
      return 0;
    } catch (error) {
      if (!(error instanceof BuildProblem)) throw error;
      console.error(`Error: ${error.message}`);
      return 1;
    }
  }

  /** Everything is made before anything is written, so a failed build leaves the last good one. */
  private async outputs(): Promise<Map<string, string>> {
    const name = this.name ?? parse(this.entry).name;
    const [entry, outfile] = [resolve(this.entry), resolve(this.outdir, name)];
    if (entry === outfile)
      throw new BuildProblem('The executable would replace the entry. Give another --outdir or --name.');
    const script = await bundle({ ...this, entry, outfile, tsconfig: this.tsconfig });
    const tree = inspect(script, outfile);
    const program = { describe: () => tree };
    return new Map([
      [name, script('')],
      [`${name}-completer`, script('const ARGPARSE_COMPLETION = true;')],
      ...(this.manual
        ? [
            [`${name}.md`, markdown(program)] as const,
            ...[...manPages(program)].map(([file, text]) => [join('man', 'man1', file), text] as const),
          ]
        : []),
    ]);
  }
}

function save(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    if (text.startsWith('#!')) chmodSync(path, 0o755);
  } catch (error) {
    throw new BuildProblem(`Cannot write ${path}: ${(error as Error).message}`);
  }
}
