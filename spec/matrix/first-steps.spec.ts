// Follows the README's quick start and the tutorial from an empty folder, with the packages that `init` names.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folder, output, PLAIN_ENV, run, writeFiles } from '../support/files';
import { newHome, openTerminal } from '../support/terminal';
import { emptyFolder, filesOf, QUICK_START, replayTranscripts } from './empty-folder';
import { NODES, TARBALL } from './installation';

const SET_UPS = Object.keys(NODES).flatMap((node, at) => [
  [node, 'npm', at % 2 ? '5.2' : 'newest'],
  [node, 'pnpm', at % 2 ? 'newest' : '5.2'],
]);

test.each(SET_UPS)('the quick start works under %s, with %s and TypeScript %s', async (node, manager, typescript) => {
  const { cwd, shell } = emptyFolder(NODES[node]);
  const steps =
    manager === 'npm'
      ? QUICK_START
      : QUICK_START.replace('npm install --', 'pnpm add --')
          .replace('npx', 'pnpm exec')
          .replace(/^npm install$/m, 'pnpm install');
  expect(shell(steps)).not.toMatch(/classargs@.*prepare/);
  if (typescript !== 'newest') shell(`${manager} add --save-dev typescript@~${typescript}`);
  const dev = `${manager} run --silent dev ${manager === 'npm' ? '--' : ''}`;
  expect(shell(`${dev} sum 1 2.5`)).toBe('3.5\n');
  const tested = shell(`${manager} test; ${manager} run build`);
  expect(tested).toMatch(/pass 2/);
  expect(tested).not.toMatch(/Warning/i);
  expect(shell(`${dev} greet --help`)).toBe(shell('dist/my-tool greet --help'));

  const [prefix, home] = [folder(), newHome()];
  shell(`npm install --global --prefix '${prefix}' "./$(npm pack --silent)"`);
  rmSync(cwd, { recursive: true });
  const path = `${prefix}/bin:${dirname(NODES[node])}`;
  output('my-tool', ['completion', 'install', '--bash'], { env: { PATH: `${path}:${PLAIN_ENV.PATH}`, HOME: home } });
  const terminal = await openTerminal('bash', home, [], 'my-tool', { home, path });
  expect(await terminal.type('my-tool gr\tAda --la\td\t\r', /Ada!|Error/).finally(terminal.close)).toContain(
    'Hallo, Ada!',
  );
});

test("the README's program fails under Node alone as the manual says, and runs with its command", () => {
  const { cwd, shell } = emptyFolder();
  shell(QUICK_START);
  writeFiles(cwd, filesOf('README.md'));
  for (const [name, node] of Object.entries(NODES)) {
    const error = name === 'Node 20' ? 'Unknown file extension ".ts"' : 'SyntaxError: Invalid or unexpected token';
    expect(run(node, ['greet.ts'], { cwd }).stderr).toContain(error);
    expect(run(node, ['--import', 'classargs/register', 'greet.ts', 'Ada', '--language=de'], { cwd })).toEqual({
      status: 0,
      stdout: 'Hallo, Ada!\n',
      stderr: '',
    });
  }
});

test('the tutorial works as it is written', () => {
  const { cwd, shell } = emptyFolder();
  shell(`${QUICK_START.replace('classargs init', 'classargs init jot')} rm src/commands/*`);
  writeFiles(cwd, filesOf('docs/tutorial.md'));
  replayTranscripts('docs/tutorial.md', shell);
});

test('where npm has installed classargs into a parent folder, the steps that init gives mend that', () => {
  const { cwd, env, shell } = emptyFolder();
  writeFiles(dirname(cwd), { 'package.json': '{}' });
  shell(`npm install ${TARBALL}`);
  expect(run('npx', ['classargs', 'init'], { cwd, env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('parent folder'),
  });
  expect(existsSync(join(cwd, 'src'))).toBe(false);
  shell(`(cd .. && npm uninstall classargs); npm init -y; npm install ${TARBALL}; npx classargs init`);
  expect(JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')).type).toBe('module');
});
