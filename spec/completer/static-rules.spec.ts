// A static script leaves to the completer what depends on more than the names on the line.
import { join } from 'node:path';
import { executable, output, project, testWith } from '../support/files';

testWith('bash')('rules on values, and a positional that a variable may give, hold in a static script', () => {
  const cwd = project({
    'tool.js': `
      const { CLI, Command, decorate, NamedArgument: N, PositionalArgument: P, SubCommands } = require('classargs');
      const Tool = decorate(class { cache = true; cacheDir = ''; site = ''; tags = []; quiet = false }, {
        cache: N,
        cacheDir: N.ConflictsWith({ cache: false }),
        tags: N.ForceNoValue(null),
        quiet: N.ConflictsWith('tags'),
        site: P.EnvFallback('SITE').AllowedValues('web'),
        command: SubCommands(decorate(class {}, { port: N.Type(Number) }, Command('serve'))),
      }, Command('tool'));
      CLI(Tool, { completionCommand: true }).main();`,
  });
  executable(join(cwd, 'tool.js'), join(cwd, 'tool'));
  const tab = (line: string) =>
    `COMP_LINE='${line}' COMP_POINT=99 _classargs_tool tool ${line.split(' ').at(-1)}; echo "\${COMPREPLY[*]}"`;
  const lines = ['tool --cache-', 'tool --no-cache --cache-', 'tool serve --po', 'tool --tags --qu'];
  const script = `PATH=$PWD:$PATH; eval "$(tool completion bash --static)"; ${lines.map(tab).join('; ')}`;
  expect(
    output('bash', ['-c', script], { cwd, env: { SITE: 'web' } })
      .split('\n')
      .map((each) => each.trim()),
  ).toEqual(['--cache-dir', '', '--port', '--quiet', '']);
});

testWith('fish')("a static script has values' descriptions and literals, and does not count a flag's value", () => {
  const cwd = project({
    'tool.js': `
      const { CLI, Command, decorate, NamedArgument: N, PositionalArgument: P } = require('classargs');
      const Tool = decorate(class { all = false }, {
        all: N,
        mode: N.AllowedValues({ fast: "Skip $HOME's checks.", safe: '' }),
        jobs: N['~reflect']({ type: { '~type': 'literals', of: [['auto'], Number] } }),
        first: P.AllowedValues('one'),
        second: P.AllowedValues('two'),
      }, Command('tool'));
      CLI(Tool, { completionCommand: true, flagsTakeValue: true }).main();`,
  });
  executable(join(cwd, 'tool.js'), join(cwd, 'tool'));
  const tabs = ['--mode ', '--jobs ', '--all true ', '--all one '].map((line) => `complete -C 'tool ${line}'`);
  const offered = (flag: string) =>
    output('fish', ['-Nc', `set PATH $PWD $PATH; tool completion fish ${flag} | source; ${tabs.join('; ')}`], { cwd });
  expect(offered('--static')).toBe("fast\tSkip $HOME's checks.\nsafe\nauto\tany number or auto\none\ntwo\n");
  expect(offered('')).toBe(offered('--static'));
});
