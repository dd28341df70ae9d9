import { defineCommand, parseArgs } from 'citty';

const shared = {
  verbose: { type: 'boolean', alias: 'v', description: 'Say more.' },
  config: { type: 'string', alias: 'c', description: 'Config file.' },
};
const command = (description, args) => defineCommand({ meta: { description }, args: { ...shared, ...args } });
const tool = defineCommand({
  meta: { name: 'tool' },
  subCommands: {
    build: command('Bundle the entry files.', {
      jobs: { type: 'string', alias: 'j', default: '1', description: 'Parallel jobs.' },
      format: { type: 'enum', options: ['esm', 'cjs'], default: 'esm', description: 'Module format.' },
      out: { type: 'string', alias: 'o', default: 'dist', description: 'Output directory.' },
      minify: { type: 'boolean', description: 'Minify.' },
    }),
    serve: command('Serve the output.', {
      port: { type: 'string', alias: 'p', default: '8000', description: 'Port.' },
      host: { type: 'string', default: 'localhost', description: 'Host.' },
      open: { type: 'boolean', description: 'Open a browser.' },
    }),
    clean: command('Remove the output.', { 'dry-run': { type: 'boolean', description: 'Only list.' } }),
  },
});

export function parse([name, ...rest]) {
  const { _, jobs, format, out, minify, verbose } = parseArgs(rest, tool.subCommands[name].args);
  return [name, _, Number(jobs), format, out, minify, verbose];
}
