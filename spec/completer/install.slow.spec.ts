import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { SHELL_NAMES, type ShellName } from '../../completion/shells';
import { describeWith, executable, folder, PLAIN_ENV, project, run, writeFiles } from '../support/files';
import { newHome, openTerminal } from '../support/terminal';

const built = project({
  'app.js': `
    const { CLI, Command, decorate, PositionalArgument } = require('classargs');
    const { appendFileSync, writeFileSync } = require('node:fs');
    if (process.argv.includes('--reply')) appendFileSync(process.env.HOME + '/asked', '.');
    const Tool = decorate(class { word = '' }, { word: PositionalArgument.Optional().AllowedValues('is-RELEASE') }, Command('tool'));
    CLI(Tool, { completionCommand: true, unknownArguments: 'collect' }).main(({ word }) => {
      writeFileSync(process.env.HOME + '/words', word && word + '\\0');
      console.log('RAN' + 'NOW');
    });`,
});
const CODE = readFileSync(executable(join(built, 'app.js'), join(built, 'app')), 'utf8');
const release = (name: string) => CODE.replace('RELEASE', name);
const asked = (home: string) => existsSync(join(home, 'asked'));

/** A package in a node_modules folder, and a `.bin` with a link to it. */
function installed(name: string, packageName = 'tool-package') {
  const root = folder({
    [`node_modules/${packageName}/cli.js`]: release(name),
    [`node_modules/${packageName}/package.json`]: JSON.stringify({ name: packageName }),
    'node_modules/.bin/': '',
  });
  symlinkSync(`../${packageName}/cli.js`, join(root, 'node_modules/.bin/tool'));
  return { bin: join(root, 'node_modules/.bin'), file: join(root, 'node_modules', packageName, 'cli.js') };
}

const completion = (bin: string, home: string, line: string, env = {}) =>
  run('tool', ['completion', ...line.split(' ')], { env: { HOME: home, PATH: `${bin}:${PLAIN_ENV.PATH}`, ...env } });

const contentsOf = (home: string) =>
  Object.fromEntries(
    readdirSync(home, { recursive: true })
      .map(String)
      .filter((name) => !name.startsWith('.cache') && statSync(join(home, name)).isFile())
      .map((name) => [name, readFileSync(join(home, name), 'latin1')]),
  );

const { bin } = installed('one');

describe.each(SHELL_NAMES)('install for %s', (shell) => {
  describeWith(shell, 'script')('in a real shell', () => {
    test('makes TAB work, changes nothing the second time, and is taken back byte for byte', async () => {
      const home = newHome({ '.bashrc': '# no last break', '.tcshrc': '# é\n' });
      const before = contentsOf(home);
      const env = { SHELL: `/bin/${shell}` };
      expect([completion(bin, home, 'install --dry-run', env).stdout, contentsOf(home)]).toEqual([
        expect.stringMatching(/^Would write /),
        before,
      ]);
      expect(completion(bin, home, 'install', env)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/^Wrote \//),
      });
      const after = contentsOf(home);
      expect([completion(bin, home, 'install', env).stdout, contentsOf(home)]).toEqual([
        expect.stringContaining('already set up'),
        after,
      ]);
      expect(completion(bin, home, 'uninstall', env).stdout).toContain('Removed ');
      expect([completion(bin, home, 'uninstall', env).stdout, contentsOf(home)]).toEqual([
        expect.stringContaining('is not set up'),
        before,
      ]);

      completion(bin, home, 'install', env);
      const terminal = await openTerminal(shell, home, [], 'tool', { home, path: bin });
      expect(await terminal.enter(`tool is\t${shell === 'elvish' ? '\r' : ''}`).finally(terminal.close)).toEqual([
        'is-one',
      ]);
      expect(asked(home)).toBe(!['bash', 'zsh', 'fish'].includes(shell));
    });
  });
});

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';

describeWith(
  'bash',
  'script',
  BASH_COMPLETION,
)('install beside bash-completion', () => {
  test('uses the folder of bash-completion where .bashrc loads that', async () => {
    const home = newHome({ '.bashrc': `. ${BASH_COMPLETION}\n` });
    expect(completion(bin, home, 'install --bash').stdout).toMatch(
      /^Wrote \S*bash-completion\/completions\/tool\nStart/,
    );
    const terminal = await openTerminal('bash', home, [], 'tool', { home, path: bin });
    expect(await terminal.enter('tool is\t').finally(terminal.close)).toEqual(['is-one']);
  });
});

describe('install', () => {
  test("keeps a link, the file's mode, its other bytes and what is added later", () => {
    const home = folder({ 'dotfiles/rc': Buffer.from('caf\xe9\r\n', 'latin1') });
    symlinkSync('dotfiles/rc', join(home, '.zshrc'));
    chmodSync(join(home, 'dotfiles/rc'), 0o640);
    completion(bin, home, 'install --zsh');
    writeFileSync(join(home, '.zshrc'), 'later\n', { flag: 'a' });
    expect(contentsOf(home)['dotfiles/rc']).toMatch(/^caf\xe9\r\nif .* # classargs completion for tool\nlater\n$/);
    completion(bin, home, 'uninstall --zsh');
    expect([
      lstatSync(join(home, '.zshrc')).isSymbolicLink(),
      statSync(join(home, '.zshrc')).mode & 0o777,
      contentsOf(home)['dotfiles/rc'],
    ]).toEqual([true, 0o640, 'caf\xe9\r\nlater\n']);
  });

  test('neither replaces nor removes a file that is not its own', () => {
    const files = { '.config/fish/completions/tool.fish': 'mine' };
    const home = folder(files);
    expect(completion(bin, home, 'install --fish')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('left as it is'),
    });
    completion(bin, home, 'uninstall --fish');
    expect(contentsOf(home)).toEqual(files);
  });

  test('loses nothing when a write fails', () => {
    const files = { '.zshrc': '# a long file\n'.repeat(20_000) };
    const home = folder(files);
    const result = run('sh', ['-c', `ulimit -f 100; ${bin}/tool completion install --zsh`], { env: { HOME: home } });
    expect([result.status, result.stderr, contentsOf(home)]).toEqual([
      1,
      expect.stringContaining('(EFBIG). Nothing was changed.'),
      files,
    ]);
  });

  test.each([
    [{}, 'SHELL is not set'],
    [{ SHELL: '/bin/ksh' }, "no completion for 'ksh'"],
  ])('with %j says what to give', (env, cause) => {
    expect(completion(bin, folder(), 'install', env).stderr).toMatch(new RegExp(`${cause}.* Give --bash`));
  });
});

for (const shell of ['bash', 'zsh', 'fish'] as ShellName[]) {
  describeWith(shell, 'script')(`an installed script in ${shell}`, () => {
    /** Installs from `path`, and gives what TAB then offers after each change. */
    async function answersAfter(path: string, ...changes: (string | (() => void))[]) {
      const home = newHome({ '.zshrc': 'autoload -Uz compinit; compinit -u -D\n' });
      expect(completion(path, home, `install --${shell}`).stderr).toBe('');
      const terminal = await openTerminal(shell, home, [], 'tool', { home, path });
      const answers: string[] = [];
      for (const change of changes) {
        if (typeof change === 'function') change();
        rmSync(join(home, 'asked'), { force: true });
        const screen = await terminal.discard(`${typeof change === 'string' ? change : 'tool'} is\t`);
        answers.push(
          `${/(?<=-)(?:one|two|three)\b/.exec(stripVTControlCharacters(screen))} ${asked(home) ? 'asked' : 'tables'}`,
        );
      }
      await terminal.close();
      return answers;
    }

    test('is right after an upgrade, and after a downgrade to an older file', async () => {
      const { bin: path, file } = installed('one');
      const downgrade = () => (writeFileSync(file, release('three')), utimesSync(file, 1e9, 1e9));
      expect(await answersAfter(path, 'tool', () => writeFileSync(file, release('two')), downgrade)).toEqual([
        'one tables',
        'two asked',
        'three asked',
      ]);
    });

    test('is right where an archive gives every release the same time', async () => {
      const { bin: path, file } = installed('one');
      const unpack = (name: string) => (
        rmSync(file),
        writeFileSync(file, release(name), { mode: 0o755 }),
        utimesSync(file, 499162500, 499162500)
      );
      unpack('one');
      expect(await answersAfter(path, 'tool', () => unpack('two'))).toEqual(['one tables', 'two asked']);
    });

    test("follows a package manager's shim to a new versioned path, and leaves a version manager's to the completer", async () => {
      const shim = (version: string) =>
        `#!/bin/sh\nbasedir=$(dirname "$0")\nexec node "$basedir/../${version}/cli.js" "$@"\n`;
      const root = folder({
        '1/cli.js': release('one'),
        '2/cli.js': release('two'),
        'bin/tool': shim('1'),
        version: '1',
      });
      writeFiles(root, { 'managed/tool': `#!/bin/sh\nexec node "${root}/$(cat ${root}/version)/cli.js" "$@"\n` });
      expect(await answersAfter(join(root, 'bin'), 'tool', () => writeFiles(root, { 'bin/tool': shim('2') }))).toEqual([
        'one tables',
        'two asked',
      ]);
      expect(await answersAfter(join(root, 'managed'), 'tool', () => writeFiles(root, { version: '2' }))).toEqual([
        'one asked',
        'two asked',
      ]);
    });

    test('asks a typed path only if it is in a package of the recorded name', async () => {
      const typed = [installed('two'), installed('three', 'other')].map((each) => `${each.bin}/tool`);
      expect(await answersAfter(bin, ...typed)).toEqual(['two asked', 'one asked']);
    });
  });
}
