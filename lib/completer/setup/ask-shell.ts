// Asks a shell where its start-up file is. Each question is fixed code that reads no interactive start-up file.
import type { Environment } from '../../contract/config';
import { builtin, codeOf } from '../../host/process';
import { loginShellName } from '../../host/shell-name';

const TIME_LIMIT_MS = 5000;

/** Stands before the answer, because a start-up file such as .zshenv may print too. */
const MARK = 'classargs-answer:';

const questions = (): Record<'zsh' | 'nu' | 'elvish' | 'powershell', string[]> => ({
  zsh: ['-c', `\\builtin print -r -- $'\\n'"${MARK}\${ZDOTDIR:-$HOME}/.zshrc"`],
  nu: ['--no-config-file', '-c', `print ('${MARK}' + $nu.config-path)`],
  elvish: ['-c', `use runtime; echo '${MARK}'$runtime:rc-path`],
  // The answer is the execution policy, a space and the percent-encoded path.
  powershell: [
    '-NoProfile',
    '-NonInteractive',
    '-Command',
    `'${MARK}' + (Get-ExecutionPolicy) + ' ' + [Uri]::EscapeDataString($PROFILE)`,
  ],
});

/** Undefined if the program is not there, fails, or takes too long. */
export function askShell(
  shell: keyof ReturnType<typeof questions>,
  program: string,
  env: Environment,
): string | undefined {
  const { spawnSync } = builtin('node:child_process') as typeof import('node:child_process');
  const isLoginShell = loginShellName(env) === program;
  for (const path of isLoginShell && env.SHELL ? [env.SHELL, program] : [program]) {
    const { stdout, error } = spawnSync(path, questions()[shell], {
      env: environmentFor(program, env),
      stdio: ['ignore', 'pipe', 'ignore'],
      encoding: 'utf8',
      timeout: TIME_LIMIT_MS,
      killSignal: 'SIGKILL',
    });
    if (error && codeOf(error) === 'ENOENT') continue;
    const lines = (stdout ?? '').split(/\r?\n/);
    return lines.findLast((line) => line.startsWith(MARK))?.slice(MARK.length);
  }
  return undefined;
}

/** Under PowerShell 7's `PSModulePath`, Windows PowerShell 5.1 cannot load the module that has `Get-ExecutionPolicy`. */
function environmentFor(program: string, env: Environment): Record<string, string | undefined> {
  const isKept = (name: string): boolean => program !== 'powershell' || name.toLowerCase() !== 'psmodulepath';
  return Object.fromEntries(Object.entries(env).filter(([name]) => isKept(name)));
}
