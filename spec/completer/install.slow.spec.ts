import {
  chmodSync,
  existsSync,
  linkSync,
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
import { commandOf, newHome, openTerminal } from '../support/terminal';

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
      .filter((name) => !/^\.cache|^\.local\/share\/powershell/.test(name) && statSync(join(home, name)).isFile())
      .map((name) => [name, readFileSync(join(home, name), 'latin1')]),
  );

const { bin } = installed('one');

describe.each(SHELL_NAMES)('install for %s', (shell) => {
  describeWith(commandOf(shell), 'script')('in a real shell', () => {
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

/** Runs the completer as if on another system. */
function completionOn(platform: string, home: string, line: string, env = {}) {
  const preload = join(
    folder({ 'p.js': `Object.defineProperty(process, 'platform', { value: '${platform}' });` }),
    'p.js',
  );
  return completion(bin, home, line, { NODE_OPTIONS: `--require ${preload}`, ...env });
}

async function tabIn(shell: ShellName, home: string, start?: string) {
  const terminal = await openTerminal(shell, home, [], 'tool', { home, path: bin, start });
  return terminal.enter(`tool is\t${shell === 'elvish' ? '\r' : ''}`).finally(terminal.close);
}

describeWith(
  'bash',
  'zsh',
  'elvish',
  'dash',
  'script',
)('install finds the file that the shell reads', () => {
  // /etc/profile resets PATH.
  const own = `PATH=${bin}:${PLAIN_ENV.PATH}\n`;

  test.each(['.bash_login', '.profile'])('on macOS with only %s, which other shells can still read', async (name) => {
    const home = newHome({ [name]: own });
    completionOn('darwin', home, 'install --bash');
    expect(existsSync(join(home, '.bash_profile'))).toBe(false);
    if (name === '.profile')
      expect(run('dash', ['-uc', '. ~/.profile; echo ok'], { env: { HOME: home } }).stdout).toBe('ok\n');
    expect(await tabIn('bash', home, 'bash -l')).toEqual(['is-one']);
  });

  test("a .bash_profile that an earlier release made, which hides the user's file, is taken back", async () => {
    const made = 'if [ -r /x ]; then . /x; fi # classargs completion for tool (and this file)\n';
    const files = { '.bash_login': own, '.bash_profile': made };
    const [repaired, removed] = [newHome(files), newHome(files)];
    completionOn('darwin', repaired, 'install --bash');
    completionOn('darwin', removed, 'uninstall --bash');
    expect([repaired, removed].filter((home) => existsSync(join(home, '.bash_profile')))).toEqual([]);
    expect(await tabIn('bash', repaired, 'bash -l')).toEqual(['is-one']);
  });

  test("beside a bash-completion that has no folder for a user's files", async () => {
    const old = folder({ bash_completion: 'BASH_COMPLETION_DIR=/usr/local/etc/bash_completion.d\n' });
    const home = newHome({ '.bash_profile': `${own}. ${old}/bash_completion\n` });
    completionOn('darwin', home, 'install --bash');
    expect(await tabIn('bash', home, 'bash -l')).toEqual(['is-one']);
  });

  test('with a ZDOTDIR that is not exported', async () => {
    const home = newHome({ '.zshenv': 'printf hello; ZDOTDIR=~/zsh\n', 'zsh/.zshrc': '' });
    const before = contentsOf(home);
    completion(bin, home, 'install --zsh');
    completion(bin, home, 'uninstall --zsh');
    expect(contentsOf(home)).toEqual(before);
    completion(bin, home, 'install --zsh');
    expect(await tabIn('zsh', home)).toEqual(['is-one']);
  });

  test('a zsh that does not answer is given up on', () => {
    const home = newHome({ '.zshenv': 'ZDOTDIR=~/zsh; exec sleep 60\n' });
    expect(completion(bin, home, 'install --zsh').stderr).toContain('zsh did not say which start-up file it reads');
  });

  test('an alias of bash gets TAB from the line that the manual gives', async () => {
    const home = newHome({ '.bashrc': 'alias t=tool; eval "$(tool completion bash --commandName t)"\n' });
    const terminal = await openTerminal('bash', home, [], 'tool', { home, path: bin });
    expect(await terminal.enter('t is\t').finally(terminal.close)).toEqual(['is-one']);
  });

  test('with both rc.elv files', async () => {
    const home = newHome({ '.elvish/rc.elv': '', '.config/elvish/rc.elv': '' });
    completion(bin, home, 'install --elvish');
    expect(await tabIn('elvish', home)).toEqual(['is-one']);
  });

  test.each(['bash', 'zsh'] as const)('a read-only file of %s is refused, with a line that works', async (shell) => {
    const home = newHome({ '.bashrc': '' });
    const path = join(home, `.${shell}rc`);
    chmodSync(path, 0o444);
    const { status, stderr } = completion(bin, home, `install --${shell}`);
    expect([status, readFileSync(path, 'utf8')]).toEqual([1, '']);
    chmodSync(path, 0o644);
    writeFileSync(path, /start-up file:\n(.*)/.exec(stderr)![1]);
    expect(await tabIn(shell, home)).toEqual(['is-one']);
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

  test('keeps a hard link', () => {
    const home = folder({ 'dotfiles/rc': '# mine\n' });
    linkSync(join(home, 'dotfiles/rc'), join(home, '.zshrc'));
    completion(bin, home, 'install --zsh');
    expect(contentsOf(home)['dotfiles/rc']).toContain('classargs completion for tool');
    completion(bin, home, 'uninstall --zsh');
    expect([contentsOf(home)['dotfiles/rc'], statSync(join(home, '.zshrc')).nlink]).toEqual(['# mine\n', 2]);
  });

  test('follows a link through a linked folder and ..', () => {
    const home = folder({ 'dotfiles/rc': '', 'dotfiles/inner/': '' });
    symlinkSync('dotfiles/inner', join(home, 'shortcut'));
    symlinkSync('shortcut/../rc', join(home, '.zshrc'));
    completion(bin, home, 'install --zsh');
    expect(readFileSync(join(home, 'dotfiles/rc'), 'utf8')).toContain('classargs completion for tool');
  });

  test('makes the folder of a file that a link leads to', () => {
    const home = folder();
    symlinkSync('dotfiles/zsh/rc', join(home, '.zshrc'));
    completion(bin, home, 'install --zsh');
    expect(contentsOf(home)['dotfiles/zsh/rc']).toContain('classargs completion for tool');
  });

  test("keeps a file's byte-order mark when our line is its first", () => {
    const home = newHome({ '.zshrc': '' });
    const zshrc = () => readFileSync(join(home, '.zshrc'), 'utf8');
    completion(bin, home, 'install --zsh');
    const marked = `\ufeff${zshrc()}# mine\n`;
    writeFiles(home, { '.zshrc': marked });
    completion(bin, home, 'install --zsh');
    expect(zshrc()).toBe(marked);
    completion(bin, home, 'uninstall --zsh');
    expect(zshrc()).toBe('\ufeff# mine\n');
  });

  test("asks Windows PowerShell without PowerShell 7's module path", () => {
    const standIn = '#!/bin/sh\necho "$PSMODULEPATH" > "$0.saw"\n';
    const shells = folder({ pwsh: standIn, powershell: standIn });
    const env = { PATH: `${shells}:${bin}:${PLAIN_ENV.PATH}`, PSMODULEPATH: 'b' };
    completionOn('win32', folder(), 'install --powershell', env);
    expect(['pwsh', 'powershell'].map((name) => readFileSync(join(shells, `${name}.saw`), 'utf8'))).toEqual([
      'b\n',
      '\n',
    ]);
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

test.each([
  '--inspect-port 9230',
  '--inspect-port=9230',
  '--cpu-prof --cpu-prof-dir profiles',
  '--inspect-publish-uid http',
])('a script that is printed under %s has nothing of that', (flags) => {
  const scriptUnder = (words: string[]) =>
    run('node', [...words, '--no-warnings', join(built, 'app.js'), 'completion', 'init', '--bash'], { cwd: folder() })
      .stdout;
  expect(scriptUnder(flags.split(' '))).toBe(scriptUnder([]));
  expect(scriptUnder([])).toContain('--no-warnings');
});
