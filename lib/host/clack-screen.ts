// What clack and readline are told about the terminal, where the truth would mislead them.
import type { Writable } from 'node:stream';

/**
 * Sets variables for the time of one question, since clack has no options for these. Returns their undoing.
 * - clack asks whether stdout has colours, though it draws on stderr. Without styles its multiple choice shows no cursor.
 * - Under `TERM=dumb`, readline takes Backspace and the other editing keys for text.
 */
export function setVariablesForClack(): () => void {
  const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM } = process.env;
  function set(variables: Record<string, string | undefined>): void {
    for (const [name, value] of Object.entries(variables)) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
  set({
    NO_COLOR: undefined,
    NODE_DISABLE_COLORS: undefined,
    FORCE_COLOR: '1',
    TERM: TERM === 'dumb' ? undefined : TERM,
  });
  return () => set({ FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM });
}

// eslint-disable-next-line no-control-regex -- it matches the terminal's colour codes
const COLOR_CODES = /\x1b\[(?:[349]\d|10\d)m/g;

/** For a terminal that reports a size of 0, as a serial line or a new container does. */
const USUAL_SIZE = { columns: 80, rows: 24 };

/** The stream with a size, and without the colours that it does not want. Dim and inverse text stay, which `NO_COLOR` allows. */
export function screenForClack(output: NodeJS.WriteStream): Writable {
  const hasColors = output.hasColors();
  const writeWithoutColors = (text: string): boolean => output.write(text.replace(COLOR_CODES, ''));
  return new Proxy(output, {
    get(target, member) {
      if (member === 'columns' || member === 'rows') return target[member] || USUAL_SIZE[member];
      const value: unknown = member === 'write' && !hasColors ? writeWithoutColors : Reflect.get(target, member);
      return typeof value === 'function' ? (value.bind(target) as unknown) : value;
    },
  });
}
