// A run's stdout or stderr.
import type { EventEmitter } from 'node:events';
import { clearLine, clearScreenDown, cursorTo, moveCursor } from 'node:readline';
import { Writable } from 'node:stream';
import { WriteStream } from 'node:tty';
import type { StreamName } from '../../host/process';
import { isWholeInput } from '../input';

type Method = (...args: unknown[]) => unknown;

const ROWS = 24;

/** With `columns`, it is a terminal. */
export function virtualOutput(name: StreamName, columns: number | undefined, print: (bytes: Buffer) => void): Writable {
  const stream = new Writable({ emitClose: false });
  const members = { fd: name === 'stdout' ? 1 : 2, ...writingMethods(stream, print, () => true) };
  return Object.assign(stream, members, columns === undefined ? {} : terminalMembers(stream, columns));
}

/**
 * `write`, `end` and `destroy` for a standard stream, which stays usable after the last two. `pipeline` calls those, and
 * waits for their events. Only the listeners for which `isOfRun` holds get the events.
 */
export function writingMethods(
  stream: EventEmitter,
  print: (bytes: Buffer) => void,
  isOfRun: (listener: unknown) => boolean,
): Record<'write' | 'end' | 'destroy', Method> {
  function announce(...events: readonly string[]): void {
    for (const event of events)
      for (const listener of stream.listeners(event).filter(isOfRun)) {
        stream.off(event, listener as Method);
        listener.call(stream);
      }
  }

  function write(chunk: unknown, ...rest: unknown[]): true {
    if (!isWholeInput(chunk))
      throw Object.assign(new TypeError('The "chunk" argument must be text or bytes.'), {
        code: 'ERR_INVALID_ARG_TYPE',
      });
    const encoding = rest.find((each) => typeof each === 'string') as BufferEncoding | undefined;
    print(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk));
    callBackSoon(rest);
    return true;
  }

  return {
    write,
    end(...args: unknown[]) {
      write(...((isWholeInput(args[0]) ? args : ['', ...args]) as [unknown]));
      soon(() => announce('finish', 'close'));
      return stream;
    },
    destroy() {
      soon(() => announce('close'));
      return stream;
    },
  };
}

/** A test's fake timers may have replaced `process.nextTick` and `queueMicrotask`. */
const soon = (work: () => unknown): void => void Promise.resolve().then(work);

function callBackSoon(args: readonly unknown[]): void {
  const callback = args.find((each) => typeof each === 'function') as Method | undefined;
  if (callback) soon(() => callback(null));
}

function terminalMembers(stream: Writable, columns: number): object {
  const { prototype } = WriteStream;
  return {
    isTTY: true,
    columns,
    rows: ROWS,
    getWindowSize: () => [columns, ROWS],
    getColorDepth: prototype.getColorDepth.bind(prototype),
    hasColors: prototype.hasColors.bind(prototype),
    clearLine: clearLine.bind(undefined, stream),
    clearScreenDown: clearScreenDown.bind(undefined, stream),
    cursorTo: cursorTo.bind(undefined, stream),
    moveCursor: moveCursor.bind(undefined, stream),
  };
}

/** The members by which a program tells a terminal and draws on it. */
export const TERMINAL_MEMBERS = Object.keys(terminalMembers(new Writable(), 1));
