// The time of one TAB: a call of the script's function in the real shell.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { medians, printRatio, printTable, printTarget } from './report.mjs';
import { wideClassargs } from './wide-programs.mjs';

const HOME = resolve('dist/home');
const env = { PATH: `${HOME}/bin:${process.env.PATH}`, HOME, LC_ALL: 'C.UTF-8' };
const INSTALLED = {
  bash: '.local/share/classargs/tool.bash',
  zsh: '.local/share/classargs/tool.zsh',
  fish: '.config/fish/completions/tool.fish',
};

// Outside a terminal zsh has no completion system, so its share of a TAB is left out of both kinds.
const SHELLS = {
  bash: {
    tab: (line) =>
      `COMP_LINE='${line}' COMP_POINT=${line.length} _classargs_tool tool '${line.split(' ').at(-1)}'; echo "\${COMPREPLY[*]}"`,
    timed: (body, count) =>
      `start=$EPOCHREALTIME; for ((i = 0; i < ${count}; i++)); do ${body}; done; echo $start $EPOCHREALTIME`,
  },
  zsh: {
    setUp: 'zmodload zsh/datetime; typeset -A compstate; compdef() {}; _describe() { print -r -- $whole }',
    tab: (line) =>
      `words=(${line}) CURRENT=${line.split(' ').length} PREFIX='${line.split(' ').at(-1)}'; _classargs_tool`,
    timed: (body, count) => `start=$EPOCHREALTIME; repeat ${count} { ${body} }; echo $start $EPOCHREALTIME`,
  },
  fish: {
    // Or it would load the installed script over the one that is timed.
    setUp: 'set fish_complete_path',
    tab: (line) => `complete -C '${line}'`,
    timed: (body, count) =>
      `set rounds (seq ${count}); set start (date +%s.%N); for i in $rounds; ${body}; end; echo $start (date +%s.%N)`,
  },
};

function timeIn(shell, script, body, count, expected) {
  const { setUp = '', timed } = SHELLS[shell];
  writeFileSync('dist/timed', [setUp, script, timed(body, count)].join('\n'));
  const lines = execFileSync(shell, ['dist/timed'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    env,
  })
    .trimEnd()
    .split('\n');
  const [start, end] = lines.pop().split(' ').map(Number);
  if (lines.filter((line) => line.includes(expected)).length !== count)
    throw new Error(`${shell} did not offer ${expected}`);
  return ((end - start) * 1000) / count;
}

/** Puts the program on the PATH of a new home. */
function installProgram(count) {
  rmSync(HOME, { recursive: true, force: true });
  mkdirSync(`${HOME}/.local/share/fish/generated_completions`, { recursive: true });
  writeFileSync(`${HOME}/package.json`, '{}');
  const outfile = `${HOME}/bin/tool`;
  const stdin = { contents: `${wideClassargs(count, '{ completionCommand: true }')}; cli.main();`, resolveDir: '.' };
  buildSync({
    stdin,
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
    tsconfigRaw: {},
    banner: { js: '#!/usr/bin/env node' },
  });
  chmodSync(outfile, 0o755);
}

/** How many processes a new shell starts before its first command, as strace counts them. */
function processesOf(shell) {
  execFileSync(
    'strace',
    [
      '-f',
      '-o',
      'dist/trace',
      '-e',
      'trace=clone,clone3,fork,vfork',
      shell,
      '-ic',
      shell === 'fish' ? `source ~/${INSTALLED.fish} 2>/dev/null; true` : 'true',
    ],
    { env, stdio: 'ignore' },
  );
  return readFileSync('dist/trace', 'utf8')
    .split('\n')
    .filter((line) => /(?:clone3?|fork)\(/.test(line) && !line.includes('CLONE_THREAD')).length;
}

export function completion() {
  writeFileSync('dist/one-line.cjs', "#!/usr/bin/env node\nconsole.log('done');\n", { mode: 0o755 });
  for (const [count, line, expected] of [
    [3, 'tool build --format e', 'esm'],
    [200, 'tool command198 --option1', '--option19'],
    [200, 'tool ', 'command198'],
  ]) {
    installProgram(count);
    for (const [shell, { tab }] of Object.entries(SHELLS)) {
      const before = processesOf(shell);
      execFileSync('tool', ['completion', 'install', `--${shell}`], { env });
      const added = processesOf(shell) - before;
      const dynamic = execFileSync('tool', ['completion', shell], { env, encoding: 'utf8' });
      const fixed = readFileSync(`${HOME}/${INSTALLED[shell]}`, 'utf8');
      const time = medians(
        {
          'a script of one line': () => timeIn(shell, '', 'dist/one-line.cjs', 5, 'done'),
          'dynamic TAB': () => timeIn(shell, dynamic, tab(line), 5, expected),
          'static TAB': () => timeIn(shell, fixed, tab(line), 50, expected),
        },
        5,
      );
      printTable(`${shell}, ${count} subcommands, '${line}'`, time, 'ms');
      printTarget('processes added to a new shell', added, 0);
      printRatio('dynamic to one line', time['dynamic TAB'] / time['a script of one line']);
      printTarget('static to dynamic', time['static TAB'] / time['dynamic TAB'], 0.1);
    }
  }
}
