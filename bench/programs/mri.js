import mri from 'mri';

// mri changes its options, so each call needs new ones. It has no subcommands, and checks nothing.
const options = () => ({
  alias: { v: 'verbose', c: 'config', j: 'jobs', o: 'out', p: 'port' },
  boolean: ['verbose', 'minify', 'open', 'dry-run'],
  string: ['config', 'format', 'out', 'host'],
});

export function parse(argv) {
  const { _, jobs, format, out, minify, verbose } = mri(argv, options());
  return [_.shift(), _, jobs, format, out, minify, verbose];
}
