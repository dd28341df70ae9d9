import { Command, Option } from 'commander';

let parsed;
const program = new Command('tool').option('-v, --verbose', 'Say more.').option('-c, --config <file>', 'Config file.');
program
  .command('build')
  .description('Bundle the entry files.')
  .argument('<entries...>', 'Files to bundle.')
  .option('-j, --jobs <n>', 'Parallel jobs.', (text) => Number(text), 1)
  .addOption(new Option('--format <format>', 'Module format.').choices(['esm', 'cjs']).default('esm'))
  .option('-o, --out <dir>', 'Output directory.', 'dist')
  .option('--minify', 'Minify.')
  .action((entries, { jobs, format, out, minify }) => {
    parsed = ['build', entries, jobs, format, out, minify, program.opts().verbose];
  });
program
  .command('serve')
  .description('Serve the output.')
  .option('-p, --port <n>', 'Port.', (text) => Number(text), 8000)
  .option('--host <host>', 'Host.', 'localhost')
  .option('--open', 'Open a browser.');
program.command('clean').description('Remove the output.').option('--dry-run', 'Only list.');

export function parse(argv) {
  program.parse(argv, { from: 'user' });
  return parsed;
}
