import { CLI, Command, Integer, NamedArgument, PositionalArgument, SubCommands } from 'classargs';

@(Command('build').Description('Bundle the entry files.'))
class Build {
  @PositionalArgument.Description('Files to bundle.') entries: string[] = [];
  @(NamedArgument('jobs', 'j').Type(Integer).Description('Parallel jobs.')) jobs = 1;
  @(NamedArgument.AllowedValues('esm', 'cjs').Description('Module format.')) format: 'esm' | 'cjs' = 'esm';
  @(NamedArgument('out', 'o').Description('Output directory.')) out = 'dist';
  @NamedArgument.Description('Minify.') minify = false;
}

@(Command('serve').Description('Serve the output.'))
class Serve {
  @(NamedArgument('port', 'p').Type(Integer).Description('Port.')) port = 8000;
  @NamedArgument.Description('Host.') host = 'localhost';
  @NamedArgument.Description('Open a browser.') open = false;
}

@(Command('clean').Description('Remove the output.'))
class Clean {
  @NamedArgument.Description('Only list.') dryRun = false;
}

@Command('tool')
class Tool {
  @(NamedArgument('verbose', 'v').Description('Say more.')) verbose = false;
  @(NamedArgument('config', 'c').Description('Config file.')) config = '';
  @(SubCommands(Build, Serve, Clean).Required()) command!: Build | Serve | Clean;
}

const cli = CLI(Tool);

export function parse(argv: string[]): unknown[] {
  const result = cli.parseArgs(argv);
  if (result.status !== 'ok') throw new Error(result.output);
  const { entries, jobs, format, out, minify } = result.command as Build;
  return [result.path[0], entries, jobs, format, out, minify, result.args.verbose];
}
