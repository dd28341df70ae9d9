// Sources of programs with many subcommands. The first is `build`, as in programs/; the rest have 20 options each.
const options = Array.from({ length: 20 }, (_, at) => `option${at}`);
const names = (count) => Array.from({ length: count - 1 }, (_, at) => `command${at}`);

/** Decorators are applied in a loop, as commander's calls are, so that neither pays for parsing generated source. */
export const wideClassargs = (count, config = '{}') => `
  import { CLI, Command, decorate, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
  const Build = decorate(class { entries = []; jobs = 1; format = 'esm'; out = ''; minify = false }, {
    entries: PositionalArgument, jobs: NamedArgument('jobs', 'j'), format: NamedArgument.AllowedValues('esm', 'cjs'), out: NamedArgument, minify: NamedArgument,
  }, Command('build'));
  const others = ${JSON.stringify(names(count))}.map((name) => decorate(
    class { ${options.map((option) => `${option} = '';`).join(' ')} },
    { ${options.map((option) => `${option}: NamedArgument('${option}').Description('An option.')`).join(', ')} },
    Command(name).Description('A command.'),
  ));
  export const cli = CLI(decorate(class { verbose = false; command }, { verbose: NamedArgument('verbose', 'v'), command: SubCommands(Build, ...others) }, Command('tool')), ${config});
  export function parse(argv) {
    const { path, args, command } = cli.parseArgs(argv);
    return [path[0], command.entries, command.jobs, command.format, command.out, command.minify, args.verbose];
  }`;

export const wideCommander = (count) => `
  import { Command } from 'commander';
  let parsed;
  const program = new Command('tool').option('-v, --verbose');
  program.command('build').argument('<entries...>').option('-j, --jobs <n>', '', (text) => Number(text)).option('--format <f>').option('--out <o>').option('--minify')
    .action((entries, { jobs, format, out, minify }) => { parsed = ['build', entries, jobs, format, out, minify, program.opts().verbose]; });
  for (const name of ${JSON.stringify(names(count))}) {
    program.command(name).description('A command.')${options.map((option) => `.option('--${option} <value>', 'An option.')`).join('')};
  }
  export function parse(argv) {
    program.parse(argv, { from: 'user' });
    return parsed;
  }`;
