import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ShellName } from '../../completion/shells';
import { AWKWARD } from '../support/fixtures/completable';
import { describeWith, executable, folder, output, run } from '../support/files';
import { LEFT, openTerminal, type Terminal } from '../support/terminal';

const completer = executable('spec/support/fixtures/completer.ts', join(folder(), `it's a "$odd"  dir!`, 'completer'));
const cwd = folder({
  'file.txt': '',
  'my notes.txt': '',
  'pay$day.txt': '',
  'über.txt': '',
  'src/deep/inner.ts': '',
  'two words/inside.txt': '',
  'zone/': '',
  'zebra.txt': '',
});

const COMPINIT = 'autoload -Uz compinit; compinit -u -D';

function scriptFor(shell: ShellName, flags: string[], name = 'script') {
  return join(
    folder({ [name]: output(completer, ['init', `--${shell}`, ...flags], { env: { HOME: folder() } }) }),
    name,
  );
}

const EVERY_SHELL: [string, string[]][] = [
  ['tool bui\t', ['build']],
  ['tool bui\tx', ['build', 'x']],
  ['tool --verb\t', ['--verbose']],
  ['tool --no-c\t', ['--no-cache']],
  ['tool remote ad\tor\t', ['remote', 'add', 'origin']],
  ['tool remote --sort n\t', ['remote', '--sort', 'name']],
  ['tool build --format e\t', ['build', '--format', 'esm']],
  ['tool build --format=e\t', ['build', '--format=esm']],
  ['tool build -fe\t', ['build', '-fesm']],
  ['tool -vv build --targets web,n\t', ['-vv', 'build', '--targets', 'web,node']],
  ['tool build --define a=t\t', ['build', '--define', 'a=true']],
  ['tool build --json --y\t', ['build', '--json', '--y']],
  ['tool build --jobs fi\t', ['build', '--jobs', 'fi']],
  ['tool db:mig\t', ['db:migrate']],
  ['tool db:migrate up H\t', ['db:migrate', 'up', 'High']],
  ['tool exec -- le\t', ['exec', '--', 'less']],
  ['tool -o fi\t', ['-o', 'file.txt']],
  ['tool --out=fi\t', ['--out=file.txt']],
  ['tool -o pay\t', ['-o', 'pay$day.txt']],
  ['tool -o üb\t', ['-o', 'über.txt']],
  ['tool build sr\td\ti\t', ['build', 'src/deep/inner.ts']],
  ['tool --dir z\t', ['--dir', 'zone/']],
  ['tool --branch maint\t', ['--branch', 'maint/1.x']],
  ['tool --host r\t', ['--host', 'remote-host']],
  ['tool --word q:r=\t', ['--word', 'q:r=s']],
  ['tool --word d\\$\t', ['--word', 'd$HOME']],
  ['tool --word hé\t', ['--word', 'hé日本']],
  ['tool "bui\t', ['build']],
  ["tool 'build' --format 'e\t", ['build', '--format', 'esm']],
  [`tool bui --json${LEFT.repeat(7)}\t`, ['build', '--json']],
  [`tool --word é build --format e x${LEFT.repeat(2)}\t`, ['--word', 'é', 'build', '--format', 'esm', 'x']],
  ['true; tool bui\t', ['build']],
  ['echo | tool build --format=c\t', ['build', '--format=cjs']],
];

const BUT_TCSH: [string, string[]][] = [
  ['tool --word a\\ \t', ['--word', 'a b c']],
  ['tool --word "a b\t', ['--word', 'a b c']],
  ['tool --word="a b\t', ['--word=a b c']],
  ["tool --word='a b\t", ['--word=a b c']],
  ['tool --word "d\\$H\t', ['--word', 'd$HOME']],
  ["tool --word 'd$H\t", ['--word', 'd$HOME']],
  ['tool --word "bit\'\t', ['--word', "bit's"]],
  ['tool --word "x y" bui\t', ['--word', 'x y', 'build']],
  ['tool --word "" bui\t', ['--word', '', 'build']],
  ['tool -o my\t', ['-o', 'my notes.txt']],
  ['tool -o "my n\t', ['-o', 'my notes.txt']],
  ['tool -o "pay\t', ['-o', 'pay$day.txt']],
  ['tool --out=my\\ n\t', ['--out=my notes.txt']],
  ['tool -o tw\ti\t', ['-o', 'two words/inside.txt']],
  ['tool 2>/dev/null db:migrate u\t', ['db:migrate', 'up']],
];

const SET_UPS: [string, ShellName, () => string[]][] = [
  ['bash', 'bash', () => [`source ${scriptFor('bash', [])}`]],
  ['bash, static, with set -u', 'bash', () => [`set -u; source ${scriptFor('bash', ['--static'])}`]],
  ['zsh', 'zsh', () => [COMPINIT, `source ${scriptFor('zsh', [])}`]],
  [
    'zsh, static, from fpath',
    'zsh',
    () => [`fpath=(${join(scriptFor('zsh', ['--static'], '_tool'), '..')} $fpath)`, COMPINIT],
  ],
  ['fish', 'fish', () => [`source ${scriptFor('fish', [])}`]],
  ['fish, static', 'fish', () => [`source ${scriptFor('fish', ['--static'])}`]],
  ['tcsh', 'tcsh', () => [`eval "\`cat ${scriptFor('tcsh', [])}\`"`]],
];

for (const [title, shell, setUp] of SET_UPS) {
  describeWith(shell, 'script')(`TAB in ${title}`, () => {
    let terminal: Terminal;
    beforeAll(async () => void (terminal = await openTerminal(shell, cwd, setUp())));
    afterAll(() => terminal.close());

    test.each([...EVERY_SHELL, ...(shell === 'tcsh' ? [] : BUT_TCSH)])('%j', async (keys, expected) => {
      // zsh takes the slash off a directory when Enter follows.
      const trimmed = (words: string[]) => words.map((word) => word.replace(/\/$/, ''));
      expect(trimmed(await terminal.enter(keys))).toEqual(trimmed(expected));
    });

    const candidates = AWKWARD.filter((word) => shell !== 'tcsh' || !/[ {]/.test(word));
    test.each(['', '"', "'"])('every awkward candidate arrives as it is, after the opening %j', async (opening) => {
      const arrived: string[] = [];
      for (const word of candidates)
        arrived.push(...(await terminal.enter(`tool --word ${opening}${word[0]}\t`)).slice(1));
      expect(arrived).toEqual(candidates);
    });

    test('a path in the home directory keeps its meaning', async () => {
      expect(await terminal.enter('tool -o ~/in-home/no\t')).toEqual(['-o', `${terminal.home}/in-home/notes.txt`]);
    });

    test('nothing on the line, in a candidate or in a description is run', async () => {
      rmSync(join(cwd, 'pwned'), { force: true });
      await terminal.discard('tool -o $(touch pwned) `touch pwned` bui\t');
      // zsh's default TAB, expand-or-complete, expands the word at the cursor itself, for every command.
      if (shell === 'zsh') await terminal.enter("bindkey '^I' complete-word; tool");
      const substitutions = ['$(touch pwned)', '`touch pwned`', '"$(touch pwned)"', '$(touch${IFS}pwned)'];
      for (const text of substitutions) {
        for (const keys of [
          `tool -o ${text} bui\t`,
          `tool -o ${text}\t`,
          `tool -o ${text}/\t`,
          `tool --dir ${text}/x\t`,
        ])
          await terminal.discard(keys);
      }
      await terminal.discard('tool bui\t --word k\t --word i\t');
      expect(existsSync(join(cwd, 'pwned'))).toBe(false);
    });

    test('a source that throws or hangs gives nothing and prints nothing', async () => {
      expect(await terminal.discard('tool --broken \t')).not.toContain('NOISE');
      expect(await terminal.enter('tool --slow l\t')).toEqual(['--slow', 'l']);
    });

    test('several candidates are listed, except in tcsh with their descriptions', async () => {
      const described = shell !== 'tcsh';
      const keys = `tool build -\t${shell === 'bash' ? '\t' : ''}`;
      const screen = await terminal.type(keys, described ? /Output format[^]*branch|branch[^]*Output format/ : /yaml/);
      expect(screen).toContain('branch');
      expect(screen.includes('Output format')).toBe(described);
      await terminal.discard('');
    });
  });
}

describeWith('tcsh', 'script')('tcsh', () => {
  test.each([
    ['source', (path) => `source ${path}`],
    ['an eval without quotes', (path) => `eval \`cat ${path}\``],
  ])('takes the script through %s', async (_, line) => {
    const terminal = await openTerminal('tcsh', cwd, [line(scriptFor('tcsh', []))]);
    expect(await terminal.enter('tool bui\t').finally(terminal.close)).toEqual(['build']);
  });

  test('offers no candidate that it would split or expand', async () => {
    const terminal = await openTerminal('tcsh', cwd, [`source ${scriptFor('tcsh', [])}`]);
    expect(await terminal.enter('tool --word g\t --twin same\t').finally(terminal.close)).toEqual([
      '--word',
      'g',
      '--twin',
      'same$start',
    ]);
  });
});

describeWith(
  'bash',
  'script',
  '/usr/share/bash-completion/bash_completion',
)('bash', () => {
  test.each([
    ['beside bash-completion', 'source /usr/share/bash-completion/bash_completion'],
    ['without compopt, as in bash 3.2', 'enable -n compopt'],
  ])('completes %s', async (_, line) => {
    const terminal = await openTerminal('bash', cwd, [line, `source ${scriptFor('bash', ['--static'])}`]);
    const words = await terminal.enter('tool bui\t--format=e\t-o sr\td\ti\t--word a\t').finally(terminal.close);
    expect(words).toEqual(['build', '--format=esm', '-o', 'src/deep/inner.ts', '--word', 'a b c']);
  });
});

describeWith('shellcheck')('the bash script', () => {
  test.each([[[]], [['--static']]])('passes shellcheck with %j', (flags) => {
    expect(run('shellcheck', ['--severity=warning', scriptFor('bash', flags)])).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  test('uses nothing that came after bash 3.2', () => {
    const script = readFileSync(scriptFor('bash', ['--static']), 'utf8');
    expect(script).not.toMatch(
      /mapfile|readarray|(declare|local) -\w*[Agn]|\$\{\w+(,,|\^\^|@[QEPAa])|;;?&|\|&|\[-\d+\]|\[\[ -v|coproc/,
    );
  });
});

for (const shell of ['bash', 'zsh', 'fish'] as const) {
  describeWith(shell, 'script')(`a static script in ${shell}`, () => {
    test('starts the completer for a function source, and not for names, subcommands, fixed values or paths', async () => {
      const spy = join(folder({ spy: '#!/bin/sh\necho "$*" >> "$0.log"\n' }), 'spy');
      writeFileSync(`${spy}.log`, '');
      const script = scriptFor(shell, ['--static', '--completerPath', spy]);
      const terminal = await openTerminal(shell, cwd, [...(shell === 'zsh' ? [COMPINIT] : []), `source ${script}`]);
      const words = await terminal
        .enter('tool -v bui\t--form\te\t--format=c\tfi\t--branch x\t')
        .finally(terminal.close);
      expect(words).toEqual(['-v', 'build', '--format', 'esm', '--format=cjs', 'file.txt', '--branch', 'x']);
      expect(readFileSync(`${spy}.log`, 'utf8')).toMatch(/^(.* --branch x\n)+$/);
    });
  });
}
