import { parseArgs } from 'node:util';

// parseArgs has no subcommands and no numbers.
const options = {
  verbose: { type: 'boolean', short: 'v' },
  config: { type: 'string', short: 'c' },
  jobs: { type: 'string', short: 'j' },
  format: { type: 'string' },
  out: { type: 'string', short: 'o' },
  minify: { type: 'boolean' },
  port: { type: 'string', short: 'p' },
  host: { type: 'string' },
  open: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
};

export function parse(args) {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  return [
    positionals.shift(),
    positionals,
    Number(values.jobs),
    values.format,
    values.out,
    values.minify,
    values.verbose,
  ];
}
