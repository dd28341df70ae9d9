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
