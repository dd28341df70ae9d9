// Lends the terminal to clack for one question, and leaves it as it was found, however the question ends.
import type { Writable } from 'node:stream';
import { dieOf } from './process-signals';
import { exitCodeOf, STOP_SIGNALS, type StopSignal } from './stop-causes';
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
  /** Whether text has come that no prompt has read. */
  readonly hasUnreadText: () => boolean;
  /** If another key has given the answer, waits a moment for an Enter, and drops it. Resolves to false if the user cancels meanwhile. */
  readonly dropEnter: () => Promise<boolean>;
  /** If a signal has ended the question and the program does not listen for it, the process ends here. */
  readonly giveBack: () => Promise<void>;
}

type KeyPress = [
  text: string | undefined,
  key: { readonly ctrl?: boolean; readonly name?: string; readonly sequence?: string } | undefined,
];

/** How long after `y` or `n` an Enter still belongs to that answer. */
const HABITUAL_ENTER_MS = 400;

const CTRL_C = '\x03';

export function borrowTerminal({ input, output }: Terminal): BorrowedTerminal {
  const flowing = input.readableFlowing;
  const ended = new AbortController();
  const end = (): void => ended.abort();
  const earlyKeys: KeyPress[] = [];
  let isEnterAlone = true;
  let isEnterLast = false;
  let stop: { readonly signal: StopSignal; readonly isHandled: boolean } | undefined;

  function onKey(...press: KeyPress): void {
    const [, key] = press;
    if (!input.isRaw) return void earlyKeys.push(press);
    isEnterLast = key?.name === 'return';
    isEnterAlone &&= isEnterLast;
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
    hasUnreadText: () => earlyKeys.some(([text]) => text?.trim()),
    async dropEnter() {
      if (isEnterLast) return true;
      const first = earlyKeys.shift() ?? (await nextKey(input, HABITUAL_ENTER_MS));
      if (ended.signal.aborted || first?.[1]?.sequence === CTRL_C) return false;
      const others = [...(first && first[1]?.name !== 'return' ? [first] : []), ...earlyKeys.splice(0)];
      // They are meant for whoever reads next.
      if (others.length > 0) input.unshift(others.map(([, key]) => key?.sequence).join(''));
      return true;
    },
    async giveBack() {
      stopForcingStyles();
      input.off('keypress', onKey).off('end', end).off('error', end);
      process.off('exit', end);
      for (const [signal, listener] of signalListeners) process.off(signal, listener);
      if (flowing) input.resume();
      else if (flowing === null) resumeForNextReader(input);
      if (stop && !stop.isHandled) await dieOf(stop.signal);
      // Bun stops reading only in the next turn of its loop, and would then also stop a reader that the handler has begun.
      await new Promise((resolve) => setImmediate(resolve));
    },
  };
}

function nextKey(input: NodeJS.ReadStream, limitMs: number): Promise<KeyPress | undefined> {
  return new Promise((resolve) => {
    const onKey = (...press: KeyPress): void => finish(press);
    const timer = setTimeout(() => finish(undefined), limitMs);
    function finish(press: KeyPress | undefined): void {
      clearTimeout(timer);
      input.off('keypress', onKey).setRawMode(false).pause();
      resolve(press);
    }
    input.setRawMode(true).on('keypress', onKey).resume();
  });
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
