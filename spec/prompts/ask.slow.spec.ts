// Types into the prompts in a real terminal.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describeWith, folder, project, ROOT, run } from '../support/files';
import { openTerminal, type Terminal } from '../support/terminal';

const APP = `
  const { CLI, decorate, NamedArgument: N } = require('classargs');
  const { ask } = require('classargs/prompts');
  const App = decorate(class { port = 80; stage = ''; parts = []; force = false; key = '' }, {
    port: N.Prompt('Port?'),
    stage: N.Required().AllowedValues('test', 'live').Prompt('Stage?'),
    parts: N.Required().AllowedValues('api', 'web').Prompt('Parts?'),
    force: N.Prompt('Force?'),
    key: N.Required().Secret().Prompt('Key?'),
  });
  CLI(App, { prompt: ask }).main((app) => console.log(JSON.stringify({ ...app, key: app.key.length })));`;
const cwd = project({ 'app.js': APP });
const DOWN = '\x1b[B';

describeWith('bash', 'script')('in a terminal', () => {
  let terminal: Terminal;
  beforeAll(async () => void (terminal = await openTerminal('bash', cwd, [])));
  afterAll(() => terminal.close());
  const start = (line: string, awaited: RegExp) => terminal.type(`${line}; echo "CODE $?."\r`, awaited);

  test('each kind of argument has its prompt, on stderr, and a refused answer is asked again', async () => {
    await start('node app.js >out', /Port\?/);
    expect(await terminal.type('x\r', /Invalid value[^]*Port\?/)).toContain('expected a number');
    await terminal.type('\r', /Stage\?/);
    await terminal.type(`${DOWN}\r`, /Parts\?/);
    await terminal.type(`${DOWN} \r`, /Force\?/);
    await terminal.type('y', /Key\?/);
    expect(await terminal.type('hunter2\r', /CODE 0\./)).not.toContain('hunter');
    expect(run('cat', ['out'], { cwd }).stdout).toBe(
      '{"port":80,"stage":"live","parts":["web"],"force":true,"key":7}\n',
    );
  });

  test.each([
    ['Ctrl-C', '\x03'],
    ['Esc', '\x1b'],
    ['Ctrl-D', '\x04'],
  ])('%s ends the run with 130, and shows the cursor again', async (_, key) => {
    await start('node app.js', /Port\?/);
    const shown = await terminal.type(key, /CODE \d+\./);
    expect([/CODE (\d+)/.exec(shown)![1], shown.includes('\x1b[?25h'), shown.includes('Error')]).toEqual([
      '130',
      true,
      false,
    ]);
  });

  test.each(['CI=true node app.js', 'sleep 1 | node app.js', 'node app.js 2>&1 | cat'])(
    '%s asks nothing',
    async (line) => {
      expect(await start(line, /CODE \d+\./)).toContain('Missing required arguments');
    },
  );

  test('without its peer, the error says what to install', async () => {
    const alone = folder({ 'app.js': APP });
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), join(alone, 'node_modules/classargs', name), { recursive: true });
    expect(stripVTControlCharacters(await start(`node ${alone}/app.js`, /CODE \d+\./))).toContain(
      'npm install @clack/prompts',
    );
  });
});
