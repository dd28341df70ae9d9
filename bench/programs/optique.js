import {
  argument,
  choice,
  command,
  constant,
  integer,
  multiple,
  object,
  option,
  optional,
  or,
  parse as run,
  string,
  withDefault,
} from '@optique/core';

const shared = { verbose: option('-v', '--verbose'), config: optional(option('-c', '--config', string())) };
const subcommand = (name, fields) => command(name, object({ name: constant(name), ...shared, ...fields }));
const tool = or(
  subcommand('build', {
    jobs: withDefault(option('-j', '--jobs', integer()), 1),
    format: withDefault(option('--format', choice(['esm', 'cjs'])), 'esm'),
    out: withDefault(option('-o', '--out', string()), 'dist'),
    minify: option('--minify'),
    entries: multiple(argument(string()), { min: 1 }),
  }),
  subcommand('serve', {
    port: withDefault(option('-p', '--port', integer()), 8000),
    host: withDefault(option('--host', string()), 'localhost'),
    open: option('--open'),
  }),
  subcommand('clean', { dryRun: option('--dry-run') }),
);

export function parse(argv) {
  const { name, entries, jobs, format, out, minify, verbose } = run(tool, argv).value;
  return [name, entries, jobs, format, out, minify, verbose];
}
