// Lends the terminal to clack for one question, and leaves it as it was found, however the question ends.
import type { Writable } from 'node:stream';
import { screenForClack, setVariablesForClack } from './clack-screen';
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
  /** While `prompt` runs, each typed character reaches it as the one that `translate` gives. */
  readonly withKeys: <Value>(translate: (char: string) => string, prompt: () => Promise<Value>) => Promise<Value>;
  /**
   * If a letter has given the answer, waits a moment for the rest of one of these `words` and for an Enter, and drops
   * them. Resolves to false if the user cancels meanwhile.
   */
  readonly dropRestOfAnswer: (words: readonly string[]) => Promise<boolean>;
  /** If a signal has ended the question and the program does not listen for it, the process ends here. */
  readonly giveBack: () => Promise<void>;
}

type KeyPress = [
  text: string | undefined,
  key: { readonly ctrl?: boolean; readonly name?: string; readonly sequence?: string } | undefined,
];

/** How long after `y` or `n` a further key still belongs to that answer. */
const SAME_ANSWER_MS = 400;

const CTRL_C = '\x03';

export function borrowTerminal({ input, output }: Terminal): BorrowedTerminal {
  const flowing = input.readableFlowing;
  const ended = new AbortController();
  const end = (): void => ended.abort();
  const earlyKeys: KeyPress[] = [];
  let isEnterAlone = true;
  let lastKey: KeyPress[1];
  let stop: { readonly signal: StopSignal; readonly isHandled: boolean } | undefined;

  function onKey(...press: KeyPress): void {
    const [, key] = press;
    if (!input.isRaw) return void earlyKeys.push(press);
    lastKey = key;
    isEnterAlone &&= key?.name === 'return';
    // In raw mode Ctrl-D is a key like any other. If readline takes it for the end, it pauses the input.
    if (key?.ctrl && key.name === 'd') setImmediate(() => input.isPaused() && end());
  }
  /** For keys that are meant for whoever reads next. */
  function handOn(presses: readonly KeyPress[]): void {
    if (presses.length > 0) input.unshift(textOf(presses));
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
  const shownOutput = screenForClack(output);
  const restoreVariables = setVariablesForClack();

  return {
    input,
    output: shownOutput,
    signal: ended.signal,
    exitCodeOfCancel: () => exitCodeOf(stop?.signal ?? 'SIGINT'),
    wasEnterAlone: () => isEnterAlone,
    replayEarlyKeys: () => earlyKeys.splice(0).forEach((press) => input.emit('keypress', ...press)),
    hasUnreadText: () => earlyKeys.some(([text]) => text?.trim()),
    async withKeys(translate, prompt) {
      const emit = input.emit.bind(input) as (event: string | symbol, ...args: unknown[]) => boolean;
      // clack has no option for its keys, and a listener cannot change what the later ones get.
      input.emit = (event: string | symbol, ...args: unknown[]): boolean => {
        const [char] = args;
        const meant = event === 'keypress' && input.isRaw && typeof char === 'string' ? translate(char) : char;
        return meant === char ? emit(event, ...args) : emit(event, meant, { name: meant, sequence: char });
      };
      try {
        return await prompt();
      } finally {
        Reflect.deleteProperty(input, 'emit');
      }
    },
    async dropRestOfAnswer(words) {
      if (lastKey?.name === 'return') return true;
      const letter = lastKey?.sequence ?? '';
      const taken: KeyPress[] = [];
      for (;;) {
        const next = earlyKeys.shift() ?? (await nextKey(input, SAME_ANSWER_MS));
        if (ended.signal.aborted || next?.[1]?.sequence === CTRL_C) return false;
        if (!next || next[1]?.name === 'return') return (handOn(earlyKeys.splice(0)), true);
        taken.push(next);
        const typed = (letter + textOf(taken)).toLowerCase();
        const isInWord = words.some((word) => word.toLowerCase().startsWith(typed));
        if (!isInWord) return (handOn([...taken, ...earlyKeys.splice(0)]), true);
      }
    },
    async giveBack() {
      restoreVariables();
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

const textOf = (presses: readonly KeyPress[]): string => presses.map(([, key]) => key?.sequence).join('');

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
