import {
  CLI,
  Command,
  Include,
  Integer,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
  SubCommands,
} from 'classargs';

class Logging {
  @NamedArgument log = 'none';
}

class Step {
  @NamedArgument quiet() {
    this.silenced = true;
  }
  @NamedArgument retries = 0;
  silenced = false;
}

const style = MutuallyExclusive();

@(Command('build', 'b').Description('Bundle the entry files.'))
class Build extends Step {
  @PositionalArgument.Description('Files to bundle.') entries: string[] = [];
  @(NamedArgument('jobs', 'j').Type(Integer).EnvFallback('TOOL_JOBS')) jobs = 1;
  @NamedArgument.AllowedValues('esm', 'cjs') format: 'esm' | 'cjs' = 'esm';
  @(NamedArgument('out', 'o').Type(String)) out?: string;
  @style @NamedArgument json = false;
  @style @NamedArgument yaml = false;
  @Include(Logging) logging!: Logging;
}

@Command('clean')
class Clean extends Step {
  @NamedArgument dryRun = false;
}

@(Command('tool').Version('1.0.0'))
class Tool {
  @(NamedArgument('verbose', 'v').Counter()) verbose = 0;
  @NamedArgument.ConfigFile() config?: string;
  @(SubCommands(Build, Clean).Required()) command!: Build | Clean;
}

void CLI(Tool, { completionCommand: true }).main((tool) => console.log(JSON.stringify(tool)));
