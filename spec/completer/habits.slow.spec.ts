// TAB in shells as people have set them up.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ShellName } from '../../completion/shells';
import { describeWith, executable, folder, output, project, ROOT, run, writeFiles } from '../support/files';
import { openTerminal, type Terminal } from '../support/terminal';

const built = project({
  'app.ts': `
    import { CLI, Command, NamedArgument as N, PositionalArgument as P } from 'classargs';
    console.log('word\\tLOGGED\\nLOGGED');
    @Command('tool') class Tool {
      @N('v') verbose = false;
      @N('V') loud = false;
      @(N.AllowedValues('debug', 'info', 'warn', 'error').Description('How much to say')) level = 'info';
      @(N.AllowedValues('Fast', 'Slow').IgnoreCase()) speed = 'Fast';
      @N('o') out = '';
      @N.Complete('directory') dir = '';
      @N.Complete((_, { values }) => (console.log('LOGGED'), console.error('LOGGED'), ['seen' + values.get('out')![0].replaceAll('/', '_')])) echo = '';
      @(P.Optional().AllowedValues('deploy')) what = '';
    }
    process.on('exit', () => console.log('word\\tLOGGED'));
    CLI(Tool).mainComplete();`,
});
const completer = executable(join(built, 'app.ts'), join(built, 'tool-completer'));
const cwd = folder({
  'Readme.md': '',
  'main.c': '',
  'main.o': '',
  'only/.hidden': '',
  'my dir/sub/': '',
  'my dir/some.txt': '',
});
const COMPINIT = 'autoload -Uz compinit; compinit -u -D';

function scriptFor(shell: ShellName, ...flags: string[]) {
  const text = output(completer, ['init', `--${shell}`, ...flags], { env: { HOME: folder() } });
  return join(folder({ script: text.replace(/^(?:word\t)?LOGGED\n/gm, '') }), 'script');
}

type Row = [keys: string, words: string[] | ((home: string) => string[])];

function testTyping(
  title: string,
  shell: ShellName,
  setUp: () => string[],
  rows: Row[],
  more?: (terminal: () => Terminal) => void,
) {
  describeWith(shell, 'script')(`${shell} ${title}`, () => {
    let terminal: Terminal;
    beforeAll(async () => void (terminal = await openTerminal(shell, cwd, setUp())));
    afterAll(() => terminal.close());
    test.each(rows)('%j', async (keys, expected) => {
      expect(await terminal.enter(keys)).toEqual(typeof expected === 'function' ? expected(terminal.home) : expected);
    });
    more?.(() => terminal);
  });
}

const BASICS: Row[] = [
  ['tool \t', ['deploy']],
  ['tool --lev\tw\t', ['--level', 'warn']],

  ['tool -o Rea\t', ['-o', 'Readme.md']],
  ['tool -o ~/x --echo \t', (home) => ['-o', `${home}/x`, '--echo', `seen${home.replaceAll('/', '_')}_x`]],
];
const WITH_VARIABLES: Row[] = [
  ...BASICS,
  ['tool -o $word/x --echo \t', ['-o', 'mine/x', '--echo', 'seenmine_x']],
  ['tool --level 2>/dev/null d\t', ['--level', 'debug']],
  ['tool --speed sl\t', ['--speed', 'Slow']],
  ['tool -V\t', ['-V']],
];

const keepsOrder = (keys: string) => (terminal: () => Terminal) =>
  test('values keep their order', async () => {
    expect(await terminal().type(`tool --level ${keys}`, /(?=[^]*warn)[^]*error/)).toMatch(
      /debug[^]*info[^]*warn[^]*error/,
    );
    await terminal().discard('');
  });

const leavesState = (print: string) => (terminal: () => Terminal) =>
  test('options and variables are as they were', async () => {
    await terminal().enter(`${print} > ~/before; tool`);
    await terminal().enter('tool --level w\t-o ~/in\tn\t--echo \t');
    await terminal().enter(`${print} > ~/after; tool`);
    const [before, after] = ['before', 'after'].map((name) => readFileSync(join(terminal().home, name), 'utf8'));
    expect([after, before.length > 100]).toEqual([before, true]);
  });

for (const flags of [[], ['--static']]) {
  const hostile =
    'set -aeuf -o pipefail -o noclobber; shopt -s nocasematch failglob extglob; IFS=:; alias read=false printf=false local=false';
  testTyping(
    `${flags} with options and aliases`,
    'bash',
    () => ['word=mine', hostile, `source ${scriptFor('bash', ...flags)}`],
    WITH_VARIABLES,
    (terminal) => {
      keepsOrder('\t\t')(terminal);
      leavesState('{ shopt; set -o; alias; compgen -v | grep -v "^BASH\\|^PIPESTATUS\\|^_$"; }')(terminal);
    },
  );

  const options =
    'setopt sh_glob ignore_braces ksh_arrays no_unset rc_quotes sh_word_split warn_create_global; alias local=false read=false';
  testTyping(
    `${flags} with options and aliases`,
    'zsh',
    () => [COMPINIT, 'word=mine', `${options}; source ${scriptFor('zsh', ...flags)}; unalias local read`],
    WITH_VARIABLES,
    (terminal) => {
      keepsOrder('\t')(terminal);
      leavesState('(setopt; alias)')(terminal);
    },
  );

  testTyping(
    `${flags} with a matcher-list`,
    'zsh',
    () => [
      `source ${scriptFor('zsh', ...flags)}; ${COMPINIT}`,
      "zstyle ':completion:*' matcher-list 'm:{a-zA-Z}={A-Za-z} l:|=*'",
    ],
    [
      ['tool --level WA\t', ['--level', 'warn']],
      ['tool --level rro\t', ['--level', 'error']],
    ],
  );

  testTyping(
    `${flags}`,
    'fish',
    () => ['set word mine', `source ${scriptFor('fish', ...flags)}`],
    [...WITH_VARIABLES, ['tool --level dbg\t', ['--level', 'debug']]],
    keepsOrder('\t'),
  );
}

for (const flags of [[], ['--static']]) {
  testTyping(`without compinit ${flags}`, 'zsh', () => [`source ${scriptFor('zsh', ...flags)}`], [
    ...BASICS,
    ['tool --level Rea\t', ['--level', 'Rea']],
    ['tool deploy Rea\t', ['deploy', 'Rea']],
    ['tool --dir m\ts\t', ['--dir', 'my dir/sub']],
    ['tool -o=Rea\t', ['-o=Readme.md']],
    ['tool -o=my\tso\t', ['-o=my dir/some.txt']],
    ['tool --dir=m\ts\t', ['--dir=my dir/sub/']],
    ['tool -o only/.\t', ['-o', 'only/.hidden']],
    ['tool -o ~/in-h\tn\t', (home) => ['-o', `${home}/in-home/notes.txt`]],
  ]);
}

testTyping('with a program that logs', 'tcsh', () => [`source ${scriptFor('tcsh')}`], [...BASICS, ['tool L\t', ['L']]]);

testTyping(
  "with readline's settings for paths",
  'bash',
  () => [`source ${scriptFor('bash', '--static')}`, "bind 'set completion-ignore-case on'; FIGNORE=.o; here=$PWD"],
  [
    ['tool -o rea\t', ['-o', 'Readme.md']],
    ['tool --level W\t', ['--level', 'warn']],
    ['tool -o mai\t', ['-o', 'main.c']],
    ['tool -o only/\t', ['-o', 'only/.hidden']],
    ['tool -o ${HOME}/in-h\tn\t', (home) => ['-o', `${home}/in-home/notes.txt`]],
    ['tool -o$here/Rea\t', [`-o${cwd}/Readme.md`]],
    ['tool -o "$here/my\tso\t', ['-o', `${cwd}/my dir/some.txt`]],
    ['tool --dir $here/my\ts\t', ['--dir', `${cwd}/my dir/sub/`]],
    ['tool --dir $HOME/in-home/\t', (home) => ['--dir', `${home}/in-home/`]],
    ['tool --dir ~bin/s\t', ['--dir', '/bin/s']],
    ["bind 'set match-hidden-files off'; tool", []],
    ['tool -o only/\t', ['-o', 'only/']],
  ],
);

testTyping(
  'as it comes',
  'nu',
  () => [`source ${scriptFor('nu')}`],
  [
    ...BASICS,
    ['tool --speed sl\t', ['--speed', 'Slow']],
    ['tool --dir my\t', ['--dir', 'my dir/']],
    ['tool --dir my\ts\t', ['--dir', 'my dir/sub/']],
  ],
  (terminal) => {
    test('lists descriptions', async () => {
      expect(await terminal().type('tool --\t', /How much/)).not.toContain('LOGGED');
    });
  },
);

testTyping(
  'as it comes',
  'elvish',
  () => [`eval (slurp < ${scriptFor('elvish')})`],
  // Where the candidate needs quotes, TAB opens a menu, and Enter takes its choice.
  [...BASICS, ['tool --dir my\t\r', ['--dir', 'my dir/']]],
  (terminal) => {
    test('lists descriptions', async () => {
      expect(await terminal().type('tool --\t', /How much/)).not.toContain('LOGGED');
    });
  },
);

describe('across releases', () => {
  const bin = folder();
  executable('spec/support/fixtures/completer.ts', join(bin, 'tool-completer'));
  // What a released completer sees of a new script's request.
  writeFiles(bin, { released: `#!/bin/sh\nunset CLASSARGS_REPLY; exec ${bin}/tool-completer "$@"\n` });
  const saved = join(ROOT, 'spec/support/fixtures/released-scripts');

  async function expectTab(shell: ShellName, script: string) {
    const terminal = await openTerminal(
      shell,
      cwd,
      [...(shell === 'zsh' ? [COMPINIT] : []), `source ${script}`],
      'tool',
      { path: bin },
    );
    const words = await terminal.enter('tool bui\t--format=e\t--branch main\x7fnt\t Rea\t').finally(terminal.close);
    expect(words).toEqual(['build', '--format=esm', '--branch', 'maint/1.x', 'Readme.md']);
  }

  describeWith(
    'bash',
    'zsh',
    'fish',
    'tcsh',
  )('TAB works', () => {
    test.each(readdirSync(saved))('through the saved script %s', (name) =>
      expectTab(name.split('.')[1] as ShellName, join(saved, name)),
    );

    test.each(['bash', 'zsh', 'fish', 'tcsh'] as const)(
      'through a new %s script and a completer that ignores its wishes',
      (shell) =>
        expectTab(
          shell,
          join(
            folder({ script: output(join(bin, 'tool-completer'), [shell, '--completerPath', 'released']) }),
            'script',
          ),
        ),
    );
  });
});

describeWith(
  'shellcheck',
  'zsh',
  'fish',
  'nu',
  'elvish',
)('the shell code, as it stands', () => {
  const LINTERS = {
    sh: ['shellcheck', '-Swarning'],
    bash: ['shellcheck', '-Swarning'],
    zsh: ['zsh', '-n'],
    fish: ['fish_indent', '--check'],
    nu: ['nu', '-n'],
  };
  const files = readdirSync(join(ROOT, 'completion'), { recursive: true }).map(String);

  test.each(files.filter((file) => file.split('.')[1] in LINTERS))('%s passes its linter', (file) => {
    const [linter, flag] = LINTERS[file.split('.')[1]];
    expect(run(linter, [flag, join(ROOT, 'completion', file)])).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});
