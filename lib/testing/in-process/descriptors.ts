// Leads a run's reads and writes of the standard descriptors, as in `readFileSync(0)`, to its virtual process.
import fs from 'node:fs';
import type { StreamName } from '../../host/process';
import type { Undo } from '../waiting';
import { redirectMethod } from './replace';
import type { VirtualProcess } from './virtual-process';

const isInput = (file: unknown): boolean => file === 0 || file === '/dev/stdin';

const OUTPUTS = new Map<unknown, StreamName>([
  [1, 'stdout'],
  ['/dev/stdout', 'stdout'],
  [2, 'stderr'],
  ['/dev/stderr', 'stderr'],
]);

const isStandard = (file: unknown): boolean => isInput(file) || OUTPUTS.has(file);

type Encoded = BufferEncoding | { readonly encoding?: BufferEncoding | null } | null | undefined;

const encodingIn = (options: Encoded): BufferEncoding | undefined =>
  (typeof options === 'string' ? options : options?.encoding) ?? undefined;

export function redirectDescriptors(): Undo[] {
  const reading = (key: string, read: (virtual: VirtualProcess, ...args: never[]) => unknown): Undo =>
    redirectMethod(fs, key, (virtual, file, ...rest) => (isInput(file) ? () => read(virtual, ...rest) : undefined));

  const writing = (key: string, bytesOf: (...args: never[]) => Buffer): Undo =>
    redirectMethod(fs, key, (virtual, file, ...rest) => {
      const name = OUTPUTS.get(file);
      if (!name) return undefined;
      return () => {
        const bytes = bytesOf(...rest);
        virtual.print(name, bytes);
        return key.endsWith('FileSync') ? undefined : bytes.length;
      };
    });

  const wholeData = (data: string | ArrayBufferView, options: Encoded): Buffer =>
    typeof data === 'string' ? Buffer.from(data, encodingIn(options)) : Buffer.from(partOf(data));

  return [
    reading('readFileSync', ({ input }, options: Encoded) => {
      const [bytes, encoding] = [input.readNow(), encodingIn(options)];
      return encoding ? bytes.toString(encoding) : bytes;
    }),
    reading('readSync', ({ input }, buffer: ArrayBufferView, offset?: Range, length?: number) => {
      const target = partOf(buffer, offset, length);
      return input.readNow(target.length).copy(target);
    }),
    writing('writeFileSync', wholeData),
    writing('appendFileSync', wholeData),
    writing('writeSync', (data: string | ArrayBufferView, offset?: Range, last?: number | BufferEncoding) =>
      typeof data === 'string'
        ? Buffer.from(data, last as BufferEncoding | undefined)
        : Buffer.from(partOf(data, offset, last as number | undefined)),
    ),
    writing('writevSync', (chunks: ArrayBufferView[]) => Buffer.concat(chunks.map((chunk) => partOf(chunk)))),
    // A stream on a descriptor closes it at its end, and the test runner still needs it.
    redirectMethod(fs, 'closeSync', (_, file) => (isStandard(file) ? () => undefined : undefined)),
    withCallback('close', isStandard),
    ...['write', 'writev', 'writeFile', 'appendFile'].map((key) => withCallback(key, (file) => OUTPUTS.has(file))),
    ...['read', 'readFile'].map((key) => withCallback(key, isInput)),
  ];
}

/** Leads a function with a callback to its synchronous twin. pino writes with one, and `createReadStream` reads with one. */
function withCallback(key: string, isRedirected: (file: unknown) => boolean): Undo {
  function callTwin({ exitListeners }: VirtualProcess, given: unknown[]): void {
    const callback = typeof given.at(-1) === 'function' ? (given.pop() as (...outcome: unknown[]) => void) : undefined;
    let outcome: unknown[];
    try {
      outcome = [null, (Reflect.get(fs, `${key}Sync`) as (...args: unknown[]) => unknown)(...given), given[1]];
    } catch (error) {
      outcome = [error];
    }
    const finish = (): unknown => exitListeners.delete(finish) && callback?.(...outcome);
    // pino queues its lines behind a write, and in a real process writes them at the exit.
    exitListeners.add(finish);
    void Promise.resolve().then(finish);
  }
  return redirectMethod(fs, key, (virtual, ...given) =>
    isRedirected(given[0]) ? () => callTwin(virtual, given) : undefined,
  );
}

/** `readSync` and `writeSync` take an offset and a length, or an object with both. */
type Range = number | { readonly offset?: number; readonly length?: number } | null;

function partOf({ buffer, byteOffset, byteLength }: ArrayBufferView, range?: Range, givenLength?: number): Uint8Array {
  const { offset = 0, length = givenLength } = typeof range === 'number' ? { offset: range } : (range ?? {});
  return new Uint8Array(buffer, byteOffset + offset, length ?? byteLength - offset);
}
