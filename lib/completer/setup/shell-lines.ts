// The line of a start-up file that sets up completion.
import { type ShellName, shellNamed } from '../../../completion/shells';

/** The line that loads a saved script, and does nothing once that is gone. */
export function loadingLine(shell: ShellName, scriptPath: string, startUpFile: string): string {
  const script = shellNamed(shell).quote(scriptPath);
  const posixLine = `if [ -r ${script} ]; then . ${script}; fi`;
  switch (shell) {
    case 'bash':
      // Other shells read .profile too, and could not parse the script.
      return startUpFile.endsWith('.profile') ? `case "\${BASH-}" in *bash) ${posixLine} ;; esac` : posixLine;
    case 'tcsh':
      return `if ( -r ${script} ) source ${script}`;
    case 'nu':
      return `source (if (${script} | path exists) { ${script} } else { null })`;
    case 'elvish':
      return `try { eval (slurp < ${script}) } catch { }`;
    case 'powershell':
      return `if (Test-Path -LiteralPath ${script}) { . ${script} }`;
    default:
      return posixLine;
  }
}

/** The line to add where `install` cannot, and any command to run first. `init` is the command that prints the script. */
export function manualSteps(
  shell: ShellName,
  init: string,
  commandName: string,
): { line: string; command: string | undefined } {
  const saved = `~/.${commandName}-completion.nu`;
  const line = {
    bash: `case "\${BASH-}" in *bash) eval "$(${init})" ;; esac`,
    zsh: `source <(${init})`,
    tcsh: `eval "\`${init}\`"`,
    fish: `${init} | source`,
    nu: `source ${saved}`,
    elvish: `eval (${init} | slurp)`,
    powershell: `& ${init} | Out-String | Invoke-Expression`,
  }[shell];
  return { line, command: shell === 'nu' ? `^${init} | save --force ${saved}` : undefined };
}
