// Where each shell looks for completions.
import type { ShellName } from '../../../completion/shells';
import type { Environment } from '../../contract/config';
import { fileSystem, homeDirectory, pathKind, paths } from '../../host/files';
import { isWindows, theProcess } from '../../host/process';
import { quoted } from '../../text/printable';
import { askShell } from './ask-shell';
import { Obstacle } from './obstacle';

export interface ShellFiles {
  /** The script's path in the folder from which the shell loads completions by itself. */
  readonly autoloaded?: string;
  /** The shell is set up to load that folder. */
  readonly loadsIt?: boolean;
  /** The start-up files that the shell reads. There are two where both editions of PowerShell are installed. */
  readonly startUp: readonly string[];
  /** Every other file into which an `install` of any release may have put its line. */
  readonly others: readonly string[];
  /** Why no line would work. */
  readonly obstacle?: Obstacle | undefined;
}

export function dataFolder(env: Environment): string {
  return env.XDG_DATA_HOME || paths().join(homeDirectory(env), '.local', 'share');
}

/** `isUsers` tells whether a file exists and has more in it than the line that `install` made it for. */
export function shellFilesOf(
  shell: ShellName,
  commandName: string,
  env: Environment,
  isUsers: (path: string) => boolean,
): ShellFiles {
  const { isAbsolute, join } = paths();
  const home = homeDirectory(env);
  const config = env.XDG_CONFIG_HOME || join(home, '.config');
  const isMac = theProcess().platform === 'darwin';

  /** The shell reads the first of these that exists. */
  function firstOf(preferred: string, ...others: string[]): ShellFiles {
    const all = [preferred, ...others];
    return { startUp: [all.find(isUsers) ?? preferred], others: all };
  }

  /** `likely` counts where the shell gives no answer, unless `doubt` names a file that may change that place. */
  function asked(name: 'zsh' | 'nu' | 'elvish', likely: string, others: string[], doubt?: string): ShellFiles {
    const answer = askShell(name, name, env);
    if (answer && isAbsolute(answer)) return { startUp: [join(answer)], others: [likely, ...others] };
    const obstacle = doubt
      ? new Obstacle((say) => say.setupStartUpUnknown({ shell: name, file: quoted(doubt) }))
      : undefined;
    return { startUp: [likely], others, obstacle };
  }

  switch (shell) {
    case 'fish':
      return {
        startUp: [],
        others: [],
        autoloaded: join(config, 'fish', 'completions', `${commandName}.fish`),
        loadsIt: true,
      };
    case 'bash': {
      const folder = env.BASH_COMPLETION_USER_DIR?.split(':')[0] || join(dataFolder(env), 'bash-completion');
      // Terminals on macOS start login shells.
      const files = isMac
        ? firstOf(join(home, '.bash_profile'), join(home, '.bash_login'), join(home, '.profile'))
        : firstOf(join(home, '.bashrc'));
      const loadsIt = loadsUsersCompletions([...files.startUp, ...(isMac ? [] : ['/etc/bash.bashrc'])]);
      return { ...files, autoloaded: join(folder, 'completions', commandName), loadsIt };
    }
    case 'zsh': {
      const first = join(env.ZDOTDIR || home, '.zshenv');
      const doubt = textOf(first).includes('ZDOTDIR') ? first : undefined;
      return asked('zsh', join(env.ZDOTDIR || home, '.zshrc'), [join(home, '.zshrc')], doubt);
    }
    case 'tcsh':
      return firstOf(join(home, '.tcshrc'), join(home, '.cshrc'));
    case 'nu': {
      const folder = isMac && !env.XDG_CONFIG_HOME ? join(home, 'Library', 'Application Support') : config;
      return asked('nu', join(folder, 'nushell', 'config.nu'), []);
    }
    case 'elvish': {
      // Elvish reads the older file up to version 0.20, and the newer one from 0.21.
      const older = join(home, '.elvish', 'rc.elv');
      return asked('elvish', join(config, 'elvish', 'rc.elv'), [older], isUsers(older) ? older : undefined);
    }
    case 'powershell':
      return powershellProfiles(env);
  }
}

function powershellProfiles(env: Environment): ShellFiles {
  const editions = (isWindows() ? ['pwsh', 'powershell'] : ['pwsh']).flatMap((program) => {
    const [policy = '', path] = askShell('powershell', program, env)?.split(' ') ?? [];
    return path ? [{ policy, path: decodeURIComponent(path) }] : [];
  });
  const others = editions.map(({ path }) => path);
  const startUp = editions.filter(({ policy }) => !/^(?:Restricted|AllSigned)$/.test(policy)).map(({ path }) => path);
  const policy = editions[0]?.policy;
  const command = "'Set-ExecutionPolicy -Scope CurrentUser RemoteSigned'";
  const obstacle = new Obstacle((say) =>
    policy === undefined ? say.setupProfileUnknown : say.setupPolicyForbids({ policy, command }),
  );
  return { startUp, others, obstacle: startUp.length > 0 ? undefined : obstacle };
}

const textOf = (path: string): string => (pathKind(path) === 'file' ? fileSystem().readFileSync(path, 'latin1') : '');

/**
 * Whether these start-up files load a bash-completion that has a folder for a user's files, which version 1 lacks, and
 * leave that folder where it is. A wrong "no" is harmless, because a line of our own always works.
 */
function loadsUsersCompletions(startUpFiles: readonly string[]): boolean {
  const sourcedBy = (path: string): string[] =>
    textOf(path)
      .split('\n')
      .flatMap(
        (line) =>
          /^[^#]*(?:^|\s)(?:\.|source)\s+["']?(\/[^\s"';]*bash_completion(?:\.sh)?)(?=["';\s]|$)/.exec(line)?.[1] ?? [],
      );
  const mentionsFolder = (path: string): boolean => /BASH_COMPLETION_USER_DIR|XDG_DATA_HOME/.test(textOf(path));
  const loaded = startUpFiles.flatMap(sourcedBy);
  return !startUpFiles.some(mentionsFolder) && [...loaded, ...loaded.flatMap(sourcedBy)].some(mentionsFolder);
}
