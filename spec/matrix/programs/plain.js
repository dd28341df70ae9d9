import {
  CLI,
  Command,
  decorate,
  Include,
  Integer,
  MutuallyExclusive,
  NamedArgument,
  PositionalArgument,
  SubCommands,
} from 'classargs';

class Logging {
  log = 'none';
}

class Step {
  retries = 0;
  silenced = false;
  quiet() {
    this.silenced = true;
  }
}
decorate(Step, { quiet: NamedArgument, retries: NamedArgument });

class Build extends Step {
  entries = [];
  jobs = 1;
  format = 'esm';
  json = false;
  yaml = false;
}
const style = MutuallyExclusive();
decorate(
  Build,
  {
    entries: PositionalArgument.Description('Files to bundle.'),
    jobs: NamedArgument('jobs', 'j').Type(Integer).EnvFallback('TOOL_JOBS'),
    format: NamedArgument.AllowedValues('esm', 'cjs'),
    out: NamedArgument('out', 'o').Type(String),
    json: [style, NamedArgument],
    yaml: [style, NamedArgument],
    logging: Include(Logging),
  },
  Command('build', 'b').Description('Bundle the entry files.'),
);

class Clean extends Step {
  dryRun = false;
}
decorate(Clean, { dryRun: NamedArgument });

class Tool {
  verbose = 0;
}
decorate(
  Tool,
  {
    verbose: NamedArgument('verbose', 'v').Counter(),
    config: NamedArgument.ConfigFile(),
    command: SubCommands(Build, Clean).Required(),
  },
  Command('tool').Version('1.0.0'),
);

CLI(Tool, { completionCommand: true }).main((tool) => console.log(JSON.stringify(tool)));
