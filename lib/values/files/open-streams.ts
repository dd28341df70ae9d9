// What becomes of an output's stream that is still open when the handler and the hooks have ended.
import { openOutputs, type SettleOutput } from '../../contract/open-outputs';
import type { Run } from '../../contract/type-definition';
import { nextTurn } from '../../host/io/chunks';
import type { Readable, Writable } from './stream-types';

/** Gives the error for a stream whose content is lost unless it ends. Undefined for one that writes as it goes. */
export type IfNotEnded = () => Error | undefined;

export function settleAtEndOf(run: Run, stream: Writable, ifNotEnded: IfNotEnded): void {
  const sources = new Set<Readable>();
  stream.on('pipe', (source) => sources.add(source)).on('unpipe', (source) => sources.delete(source));
  const isFed = (): boolean => stream.writable && [...sources].some((source) => !source.destroyed);

  const settle: SettleOutput = async (hasFailed) => {
    // From here on, a failure is the run's.
    stream.on('error', () => undefined);
    // A handler may return without waiting for `source.pipe(stream)`.
    while (!hasFailed && ifNotEnded() && isFed()) {
      await firstOf([stream, 'unpipe'], [stream, 'close'], ...[...sources].map((source): Event => [source, 'close']));
      await nextTurn();
    }
    const loss = stream.writable ? ifNotEnded() : undefined;
    if (loss) stream.destroy(loss);
    await (stream.writable ? flushed(stream) : closed(stream));
    if (stream.errored) throw stream.errored;
  };

  const outputs = openOutputs.get(run) ?? new Set();
  openOutputs.set(run, outputs.add(settle));
  stream.once('close', () => outputs.delete(settle));
}

const closed = (stream: Writable): Promise<void> | undefined =>
  stream.closed ? undefined : firstOf([stream, 'close']);

/** An empty write ends after all before it. Only the program can uncork its stream. */
function flushed(stream: Writable): Promise<unknown> | undefined {
  if (stream.writableLength === 0 || stream.writableCorked > 0) return undefined;
  return new Promise((resolve) => stream.write('', resolve));
}

type Event = readonly [emitter: NodeJS.EventEmitter, name: string];

function firstOf(...events: readonly Event[]): Promise<void> {
  return new Promise((resolve) => {
    function listener(): void {
      for (const [emitter, name] of events) emitter.off(name, listener);
      resolve();
    }
    for (const [emitter, name] of events) emitter.on(name, listener);
  });
}
