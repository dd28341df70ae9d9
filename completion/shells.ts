import { bash } from './bash';
import { fish } from './fish';
import type { Shell } from './shell';
import { tcsh } from './tcsh';
import { zsh } from './zsh';

export const SHELL_NAMES = ['bash', 'zsh', 'tcsh', 'fish'] as const;

export type ShellName = (typeof SHELL_NAMES)[number];

export const shellNamed = (name: ShellName): Shell => ({ bash, zsh, tcsh, fish })[name];
