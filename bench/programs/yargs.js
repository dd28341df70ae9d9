import yargs from 'yargs';

const parser = yargs()
  .scriptName('tool')
  .option('verbose', { alias: 'v', type: 'boolean', describe: 'Say more.' })
  .option('config', { alias: 'c', type: 'string', describe: 'Config file.' })
  .command('build <entries..>', 'Bundle the entry files.', {
    jobs: { alias: 'j', type: 'number', default: 1, describe: 'Parallel jobs.' },
    format: { choices: ['esm', 'cjs'], default: 'esm', describe: 'Module format.' },
    out: { alias: 'o', type: 'string', default: 'dist', describe: 'Output directory.' },
    minify: { type: 'boolean', describe: 'Minify.' },
  })
  .command('serve', 'Serve the output.', {
    port: { alias: 'p', type: 'number', default: 8000, describe: 'Port.' },
    host: { type: 'string', default: 'localhost', describe: 'Host.' },
    open: { type: 'boolean', describe: 'Open a browser.' },
  })
  .command('clean', 'Remove the output.', { 'dry-run': { type: 'boolean', describe: 'Only list.' } })
  .demandCommand()
  .strict();

export function parse(argv) {
  const { _, entries, jobs, format, out, minify, verbose } = parser.parseSync(argv);
  return [_[0], entries, jobs, format, out, minify, verbose];
}
