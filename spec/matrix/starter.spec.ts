// examples/starter, set up as its README says.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { folder, output, PLAIN_ENV, ROOT, run } from '../support/files';
import { newHome, openTerminal } from '../support/terminal';
import { npm, TARBALL } from './installation';

const cwd = folder();
const prefix = folder();
const home = newHome({ '.config/timelog.json': '{ "report": { "by": "day" } }' });
const env = { PATH: `${prefix}/bin:${PLAIN_ENV.PATH}`, HOME: home, TZ: 'UTC' };
const timelog = (line: string) => output('timelog', line.split(' '), { cwd: `${home}/in-home`, env });

test('a copy installs the packed package, and passes its own tests', () => {
  cpSync(join(ROOT, 'examples/starter'), cwd, { recursive: true, filter: (path) => !/node_modules$/.test(path) });
  npm(cwd, 'install', '--save-dev', '--prefer-offline', TARBALL);
  expect(npm(cwd, 'test')).toMatch(/Tests.*12 passed/);
  expect(npm(cwd, 'run', 'dev', '--', 'publish', '--help')).toContain('Usage: timelog publish');
});

test('packing builds it without a warning, and its package runs without the project', () => {
  const { stdout, stderr } = run('npm', ['pack', '--silent'], { cwd, env: process.env });
  expect(stderr).not.toMatch(/warning/i);
  npm(cwd, 'install', '--global', '--prefer-offline', '--prefix', prefix, join(cwd, stdout.trim()));
  expect(readFileSync(`${prefix}/lib/node_modules/timelog/dist/timelog.schema.json`, 'utf8')).toContain('"report"');
  rmSync(cwd, { recursive: true });
  timelog('start website Fix the *menu* --at 2026-03-02T09:00');
  expect(timelog('stop --at 2026-03-02T10:30')).toBe('Stopped website after 1:30.\n');
  expect(timelog('report')).toBe('  1:30  2026-03-02\n');
  timelog('publish sheet.html');
  expect(readFileSync(join(home, 'in-home/sheet.html'), 'utf8')).toContain('<em>menu</em>');
  expect(timelog('help report')).toMatch(/--by <project\|day> +What each row stands for/);
});

test('its completion installs, and answers from tables and from the journal', async () => {
  timelog('completion install --zsh');
  const terminal = await openTerminal('zsh', home, [], 'timelog', { home, path: `${prefix}/bin` });
  const shown = await terminal.type('timelog rep\t--by p\t-p w\t\r', /1:30 +\S+\s|Error/).finally(terminal.close);
  expect(shown).toContain('1:30  website');
});
