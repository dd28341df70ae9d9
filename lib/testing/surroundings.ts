// The variables and the working directory that a run starts with.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Environment } from '../contract/config';
import { misuse } from './check-options';
import type { RunOptions } from './types';

export interface Surroundings {
  readonly env: Environment;
  readonly cwd: string;
}

/** A developer's shell sets these, and so do test runners. */
const COLOR_VARIABLES = [
  'NO_COLOR',
  'FORCE_COLOR',
  'NODE_DISABLE_COLORS',
  'CLICOLOR',
  'CLICOLOR_FORCE',
  'COLORTERM',
  'TERM',
];

export const surroundingsNow = (): Surroundings => ({ env: { ...process.env }, cwd: process.cwd() });

/** `caller` has the test's own. A variable that is undefined in the result is unset. */
export function surroundingsOfRun(caller: Surroundings, { env, cwd }: RunOptions): Surroundings {
  const folder = resolve(caller.cwd, cwd ?? '.');
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) misuse(`'cwd' is '${folder}', which is no folder.`);
  const withoutColor = Object.fromEntries(COLOR_VARIABLES.map((name) => [name, undefined]));
  return { env: { ...caller.env, ...withoutColor, ...env }, cwd: folder };
}
