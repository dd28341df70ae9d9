import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { SHELL_NAMES } from '../../completion/shells';
import { describeWith, output, PLAIN_ENV, project, writeFiles } from '../support/files';
import { commandOf, newHome, openTerminal } from '../support/terminal';

const deploy = (stage: string) => `
  import { decorate, NamedArgument } from 'classargs';
  export const Deploy = decorate(class { stage = '' }, { stage: NamedArgument.AllowedValues('${stage}') });`;

describe.each(SHELL_NAMES)('a Lazy command in %s', (shell) => {
  describeWith(commandOf(shell), 'script')('with an installed script', () => {
    test('is completed, also after only its own file has changed', async () => {
      const cwd = project({
        'bin/': '',
        'deploy.mjs': deploy('one'),
        'tool.mjs': `#!/usr/bin/env node
          import { writeFileSync } from 'node:fs';
          import { CLI, Command, Lazy } from 'classargs';
          CLI([Lazy(Command('deploy'), async () => (await import('./deploy.mjs')).Deploy)], { completionCommand: true }).main(({ stage }) => {
            writeFileSync(process.env.HOME + '/words', stage + '\\0');
            console.log('RAN' + 'NOW');
          });`,
      });
      const [home, path] = [newHome(), join(cwd, 'bin')];
      symlinkSync('../tool.mjs', join(path, 'tool'));
      output('tool', ['completion', 'install', `--${shell}`], {
        env: { HOME: home, PATH: `${path}:${PLAIN_ENV.PATH}` },
      });
      const terminal = await openTerminal(shell, home, [], 'tool', { home, path });
      const completed = () => terminal.enter(`tool deploy --stage o\t${shell === 'elvish' ? '\r' : ''}`);
      const before = await completed();
      writeFiles(cwd, { 'deploy.mjs': deploy('other') });
      expect([before, await completed().finally(terminal.close)]).toEqual([['one'], ['other']]);
    });
  });
});
