import { Cli, Command, Option } from 'clipanion';

class Shared extends Command {
  verbose = Option.Boolean('-v,--verbose', false, { description: 'Say more.' });
  config = Option.String('-c,--config', { description: 'Config file.' });
}
class Build extends Shared {
  static paths = [['build']];
  entries = Option.Rest({ required: 1 });
  jobs = Option.String('-j,--jobs', '1', { description: 'Parallel jobs.' });
  format = Option.String('--format', 'esm', { description: 'Module format.' });
  out = Option.String('-o,--out', 'dist', { description: 'Output directory.' });
  minify = Option.Boolean('--minify', false, { description: 'Minify.' });
}
class Serve extends Shared {
  static paths = [['serve']];
  port = Option.String('-p,--port', '8000', { description: 'Port.' });
  host = Option.String('--host', 'localhost', { description: 'Host.' });
  open = Option.Boolean('--open', false, { description: 'Open a browser.' });
}
class Clean extends Shared {
  static paths = [['clean']];
  dryRun = Option.Boolean('--dry-run', false, { description: 'Only list.' });
}
const cli = Cli.from([Build, Serve, Clean], { binaryName: 'tool' });

export function parse(argv) {
  const { path, entries, jobs, format, out, minify, verbose } = cli.process(argv);
  return [path[0], entries, Number(jobs), format, out, minify, verbose];
}
