import { cac } from 'cac';

let parsed;
const cli = cac('tool').option('-v, --verbose', 'Say more.').option('-c, --config <file>', 'Config file.').help();
cli
  .command('build <...entries>', 'Bundle the entry files.')
  .option('-j, --jobs <n>', 'Parallel jobs.', { default: 1 })
  .option('--format <format>', 'Module format.', { default: 'esm' })
  .option('-o, --out <dir>', 'Output directory.', { default: 'dist' })
  .option('--minify', 'Minify.')
  .action((entries, { jobs, format, out, minify, verbose }) => {
    parsed = ['build', entries, jobs, format, out, minify, verbose];
  });
cli
  .command('serve', 'Serve the output.')
  .option('-p, --port <n>', 'Port.', { default: 8000 })
  .option('--host <host>', 'Host.', { default: 'localhost' })
  .option('--open', 'Open a browser.');
cli.command('clean', 'Remove the output.').option('--dry-run', 'Only list.');

export function parse(argv) {
  cli.parse(['node', 'tool'].concat(argv));
  return parsed;
}
