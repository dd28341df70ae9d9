// Lends the terminal to clack for one question, and leaves it as it was found, however the question ends.
import type { Writable } from 'node:stream';
import { dieOf, exitCodeOf, STOP_SIGNALS, type StopSignal } from './process-signals';
import type { Terminal } from './terminal';

export interface BorrowedTerminal {
  readonly input: NodeJS.ReadStream;
  readonly output: Writable;
  /** Aborts at the end of the input, and when a signal asks the process to stop. */
  readonly signal: AbortSignal;
  readonly exitCodeOfCancel: () => number;
  readonly wasEnterAlone: () => boolean;
  /** Hands an open prompt the keys that came after the last one had closed, as the later lines of a paste do. */
  readonly replayEarlyKeys: () => void;
  /** If a signal has ended the question and the program does not listen for it, the process ends here. */
  readonly giveBack: () => Promise<void>;
}

type KeyPress = [text: string | undefined, key: { readonly ctrl?: boolean; readonly name?: string } | undefined];

export function borrowTerminal({ input, output }: Terminal): BorrowedTerminal {
  const flowing = input.readableFlowing;
  const ended = new AbortController();
  const end = (): void => ended.abort();
  const earlyKeys: KeyPress[] = [];
  let isEnterAlone = true;
  let stop: { readonly signal: StopSignal; readonly isHandled: boolean } | undefined;

  function onKey(...press: KeyPress): void {
    const [, key] = press;
    if (!input.isRaw) return void earlyKeys.push(press);
    if (key?.name !== 'return') isEnterAlone = false;
    // In raw mode Ctrl-D is a key like any other. If readline takes it for the end, it pauses the input.
    if (key?.ctrl && key.name === 'd') setImmediate(() => input.isPaused() && end());
  }
  const signalListeners = STOP_SIGNALS.map((signal) => {
    const listener = (): void => {
      stop = { signal, isHandled: process.listenerCount(signal) > 0 };
      end();
    };
    // First, so that the cursor is back before a listener of the program's ends the process.
    process.prependOnceListener(signal, listener);
    return [signal, listener] as const;
  });
  input.on('keypress', onKey).on('end', end).on('error', end);
  process.on('exit', end);
  const shownOutput = output.hasColors() ? output : withoutColors(output);
  const stopForcingStyles = forceStyles();

  return {
    input,
    output: shownOutput,
    signal: ended.signal,
    exitCodeOfCancel: () => exitCodeOf(stop?.signal ?? 'SIGINT'),
    wasEnterAlone: () => isEnterAlone,
    replayEarlyKeys: () => earlyKeys.splice(0).forEach((press) => input.emit('keypress', ...press)),
    async giveBack() {
      stopForcingStyles();
      input.off('keypress', onKey).off('end', end).off('error', end);
      process.off('exit', end);
      for (const [signal, listener] of signalListeners) process.off(signal, listener);
      if (flowing) input.resume();
      else if (flowing === null) resumeForNextReader(input);
      if (stop && !stop.isHandled) await dieOf(stop.signal);
    },
  };
}

/** readline leaves the input paused, and a paused stream does not start for a new listener, as an untouched one does. */
function resumeForNextReader(input: NodeJS.ReadStream): void {
  function onListener(event: string): void {
    if (event !== 'data' && event !== 'keypress') return;
    input.off('newListener', onListener).resume();
  }
  input.on('newListener', onListener);
}

/**
 * clack asks whether stdout has colours, though it draws on stderr, and without styles its multiple choice shows no
 * cursor. It has no option for this, so Node's variables are set for the time of the question. Returns their undoing.
 */
function forceStyles(): () => void {
  const { FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS } = process.env;
  function set(variables: Record<string, string | undefined>): void {
    for (const [name, value] of Object.entries(variables)) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
  set({ NO_COLOR: undefined, NODE_DISABLE_COLORS: undefined, FORCE_COLOR: '1' });
  return () => set({ FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS });
}

// eslint-disable-next-line no-control-regex -- it matches the terminal's colour codes
const COLOR_CODES = /\x1b\[(?:[349]\d|10\d)m/g;

/** Dim and inverse text stay, which `NO_COLOR` allows. */
function withoutColors(output: NodeJS.WriteStream): Writable {
  const write = (text: string): boolean => output.write(text.replace(COLOR_CODES, ''));
  return new Proxy(output, {
    get(target, member) {
      const value: unknown = member === 'write' ? write : Reflect.get(target, member);
      return typeof value === 'function' ? (value.bind(target) as unknown) : value;
    },
  });
}
