import { bashScript } from './bash/script';
import { elvishScript } from './elvish/script';
import { fishScript } from './fish/script';
import { nuScript } from './nu/script';
import { powershellScript } from './powershell/script';
import type { ScriptRequest } from './script';
import type { ShellName } from './shells';
import { tcshScript } from './tcsh/script';
import { zshScript } from './zsh/script';

/** What writes each shell's script. */
export const SCRIPT_WRITERS: Readonly<Record<ShellName, (request: ScriptRequest) => string>> = {
  bash: bashScript,
  zsh: zshScript,
  tcsh: tcshScript,
  fish: fishScript,
  nu: nuScript,
  elvish: elvishScript,
  powershell: powershellScript,
};

/** The shells whose scripts can hold tables. */
export const HAS_TABLES: readonly ShellName[] = ['bash', 'zsh', 'fish'];
