// Types into a real, interactive shell. util-linux's `script` gives it a pseudo-terminal.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ShellName } from '../../completion/shells';
import { folder, PLAIN_ENV, writeFiles } from './files';

/** The command of a shell. */
export const commandOf = (shell: ShellName) => START[shell].split(' ')[0];

export const LEFT = '\x02';

const START = {
  bash: 'bash --noprofile',
  zsh: 'zsh -d',
  tcsh: 'tcsh',
  fish: 'fish',
  nu: 'nu --no-history',
  elvish: 'elvish',
  powershell: 'pwsh -NoLogo',
};

// Spelled in two parts, so that the echo of these lines is not taken for the prompt.
const PROMPT = {
  bash: `PS1='READY''> '`,
  zsh: `PS1='READY''> '; bindkey -e`,
  tcsh: `set prompt='READY''> '; set autolist`,
  fish: `function fish_prompt; echo -n 'READY''> '; end; set -g fish_autosuggestion_enabled 0`,
  nu: `$env.PROMPT_COMMAND = {|| 'READY' + '>' }; $env.PROMPT_COMMAND_RIGHT = ''`,
  elvish: `set edit:prompt = { put READY'> ' }; set edit:rprompt = { }`,
  powershell: `function prompt { 'READY' + '> ' }; Set-PSReadLineOption -PredictionSource None`,
};

/** A home directory in which each shell starts without questions. */
export const newHome = (files: Record<string, string> = {}) =>
  folder({
    '.zshrc': '',
    '.config/nushell/config.nu': '',
    'in-home/notes.txt': '',
    // Without this directory, fish starts reading every man page in the background.
    '.local/share/fish/generated_completions/': '',
    ...files,
  });

/** The shell's `command` is a stand-in that records the words that reach it, unless `path` has another. */
export async function openTerminal(
  shell: ShellName,
  cwd: string,
  setUp: string[],
  command = 'tool',
  { home = newHome(), path = '', start = START[shell] } = {},
) {
  writeFiles(home, {
    [`bin/${command}`]: `#!/bin/sh\nfor word do printf '%s\\0' "$word"; done > "$HOME/words"; echo RAN''NOW\n`,
  });
  const PATH = [path, `${home}/bin`, PLAIN_ENV.PATH].filter(Boolean).join(':');
  const env = { ...PLAIN_ENV, HOME: home, PATH, TERM: 'vt100', SHELL: '/bin/sh' };
  const child = spawn('script', ['-qfec', `stty cols 200 rows 100; exec ${start}`, '/dev/null'], { cwd, env });
  let screen = '';
  // A shell may still ask where the cursor is while it is being closed.
  child.stdin.on('error', () => {});
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    screen += text;
    // Nushell and PowerShell ask where the cursor is.
    child.stdin.write('\x1b[1;1R'.repeat(text.split('\x1b[6n').length - 1));
  });

  /** Types, and returns what the terminal has shown once that matches. */
  async function type(keys: string, awaited: RegExp) {
    screen = '';
    child.stdin.write(keys);
    for (const deadline = Date.now() + 20_000; !awaited.test(screen);) {
      if (Date.now() > deadline) {
        const shown = screen;
        child.stdin.write('\x03');
        await new Promise((resolve) => setTimeout(resolve, 500));
        throw new Error(`After ${JSON.stringify(keys)} the terminal shows ${JSON.stringify(shown)}`);
      }
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    return screen;
  }

  const ran = /RANNOW[^]*READY>/;
  // These drop what is typed before their first prompt. For root, Elvish's ends in `#`.
  if (['nu', 'elvish', 'powershell'].includes(shell)) await type('', shell === 'elvish' ? /[>#] / : /> /);
  await type(`${PROMPT[shell]}\r`, /READY>/);
  for (const line of setUp) await type(`${line}; ${command}\r`, ran);
  return {
    home,
    type,
    /** Types the keys and Enter, and returns the words that the command got. */
    async enter(keys: string) {
      await type(`${keys}\r`, ran);
      return readFileSync(join(home, 'words'), 'utf8').split('\0').slice(0, -1);
    },
    /** Types the keys, then runs the bare command in place of the line. Returns all that was shown. */
    discard: (keys: string) => type(`${keys}\x05\x15${command}\r`, ran),
    close: () => new Promise((resolve) => child.on('close', resolve).kill('SIGKILL')),
  };
}

export type Terminal = Awaited<ReturnType<typeof openTerminal>>;
