// Where each shell looks for completions.
import { type ShellName, shellNamed } from '../../../completion/shells';
import type { Environment } from '../../contract/config';
import type { NonEmpty } from '../../contract/lists';
import { fileSystem, homeDirectory, pathKind, paths } from '../../host/files';
import { theProcess } from '../../host/process';

export interface ShellFiles {
  /** The script's path in the folder from which the shell loads completions by itself. */
  readonly autoloaded?: string;
  /** The shell is set up to load that folder. */
  readonly loadsIt?: boolean;
  /** Where the shell does not load that folder: its start-up file, and the line there that loads a script. */
  readonly startUp?: { readonly path: string; readonly lineFor: (script: string) => string };
}

export const dataFolder = (env: Environment): string =>
  env.XDG_DATA_HOME || paths().join(homeDirectory(env), '.local', 'share');

export function shellFilesOf(shell: ShellName, commandName: string, env: Environment): ShellFiles {
  const { join } = paths();
  const home = homeDirectory(env);
  const config = env.XDG_CONFIG_HOME || join(home, '.config');
  const isMac = theProcess().platform === 'darwin';
  const startUp = (options: NonEmpty<string>, line: (script: string) => string): ShellFiles => ({
    startUp: {
      path: options.find((path) => pathKind(path) !== 'missing') ?? options[0],
      lineFor: (script) => line(shellNamed(shell).quote(script)),
    },
  });
  const posixLine = (script: string): string => `if [ -r ${script} ]; then . ${script}; fi`;
  switch (shell) {
    case 'fish':
      return { autoloaded: join(config, 'fish', 'completions', `${commandName}.fish`), loadsIt: true };
    case 'bash': {
      const folder = env.BASH_COMPLETION_USER_DIR?.split(':')[0] || join(dataFolder(env), 'bash-completion');
      // Terminals on macOS start login shells.
      const own: NonEmpty<string> = isMac
        ? [join(home, '.bash_profile'), join(home, '.profile')]
        : [join(home, '.bashrc')];
      return {
        ...startUp(own, posixLine),
        autoloaded: join(folder, 'completions', commandName),
        loadsIt: loadsBashCompletion([...own, '/etc/bash.bashrc']),
      };
    }
    case 'zsh':
      return startUp([join(env.ZDOTDIR || home, '.zshrc')], posixLine);
    case 'tcsh':
      return startUp([join(home, '.tcshrc'), join(home, '.cshrc')], (script) => `if ( -r ${script} ) source ${script}`);
    case 'nu': {
      const folder = isMac && !env.XDG_CONFIG_HOME ? join(home, 'Library', 'Application Support') : config;
      return startUp(
        [join(folder, 'nushell', 'config.nu')],
        (script) => `source (if (${script} | path exists) { ${script} } else { null })`,
      );
    }
    case 'elvish':
      return startUp(
        [join(config, 'elvish', 'rc.elv'), join(home, '.elvish', 'rc.elv')],
        (script) => `try { eval (slurp < ${script}) } catch { }`,
      );
  }
}

/**
 * Whether a start-up file loads an installed bash-completion. A wrong "no" is harmless, because a line of our own
 * always works.
 */
function loadsBashCompletion(startUpFiles: readonly string[]): boolean {
  return startUpFiles
    .filter((path) => pathKind(path) === 'file')
    .flatMap((path) => fileSystem().readFileSync(path, 'latin1').split('\n'))
    .flatMap(
      (line) =>
        /^[^#]*(?:^|\s)(?:\.|source)\s+["']?(\/[^\s"';]*bash_completion(?:\.sh)?)(?=["';\s]|$)/.exec(line)?.[1] ?? [],
    )
    .some((path) => pathKind(path) === 'file');
}
