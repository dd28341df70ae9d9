import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from '@stricli/core';

let parsed;
const flag = (brief) => ({ kind: 'boolean', brief, default: false });
const value = (brief, parse, initial) => ({ kind: 'parsed', brief, parse, default: initial });
const command = (brief, flags, aliases, func, positional) =>
  buildCommand({
    docs: { brief },
    func,
    parameters: {
      flags: { verbose: flag('Say more.'), config: value('Config file.', String, ''), ...flags },
      aliases: { v: 'verbose', c: 'config', ...aliases },
      positional,
    },
  });
const routes = {
  build: command(
    'Bundle the entry files.',
    {
      jobs: value('Parallel jobs.', numberParser, '1'),
      format: { kind: 'enum', brief: 'Module format.', values: ['esm', 'cjs'], default: 'esm' },
      out: value('Output directory.', String, 'dist'),
      minify: flag('Minify.'),
    },
    { j: 'jobs', o: 'out' },
    ({ jobs, format, out, minify, verbose }, ...entries) =>
      void (parsed = ['build', entries, jobs, format, out, minify, verbose]),
    { kind: 'array', minimum: 1, parameter: { brief: 'Files to bundle.', parse: String } },
  ),
  serve: command(
    'Serve the output.',
    {
      port: value('Port.', numberParser, '8000'),
      host: value('Host.', String, 'localhost'),
      open: flag('Open a browser.'),
    },
    { p: 'port' },
    () => {},
  ),
  clean: command('Remove the output.', { dryRun: flag('Only list.') }, {}, () => {}),
};
const tool = buildApplication(buildRouteMap({ routes, docs: { brief: 'A tool.' } }), { name: 'tool' });

/** stricli parses asynchronously alone. */
export const parse = (argv) => run(tool, argv, { process }).then(() => parsed);
