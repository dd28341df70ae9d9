// Whether text for one of the program's streams gets colour.
import type { Settings } from '../contract/config';
import type { StreamName } from '../host/process';
import { processStream } from '../host/streams';

/** `chosen` is the value of the program's `ColorArgument`, if it has one. */
export function usesColor(name: StreamName, settings: Settings, chosen: unknown): boolean {
  const { stylingMode, env } = settings;
  if (chosen === 'always' || chosen === 'never') return chosen === 'always';
  if (stylingMode !== 'auto') return stylingMode === 'on';
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  if (env.NODE_DISABLE_COLORS) return false;
  if (env.CLICOLOR_FORCE && env.CLICOLOR_FORCE !== '0') return true;
  const { isTTY = false } = settings[name] ?? processStream(name);
  return isTTY && env.CLICOLOR !== '0' && env.TERM !== 'dumb';
}
