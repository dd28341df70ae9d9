// What becomes of a stream or a `write` that is unfinished when the handler and the hooks have ended.
import { openOutputs, type SettleOutput } from '../../contract/open-outputs';
import type { Run } from '../../contract/type-definition';
import { nextTurn, shortPause } from '../../host/io/chunks';
import { theProcess } from '../../host/process';
import { isDelivering, isFedByHand, isSureToEnd, mayStayOpen, readsFile } from './piped-sources';
import type { Content } from './pour';
import { filesOf } from './run-files';
import type { Readable, Writable } from './stream-types';

/** Gives the error for a stream whose content is lost unless it ends. Undefined for one that writes as it goes. */
export type IfNotEnded = () => Error | undefined;

export function settleAtEndOf(run: Run, stream: Writable, ifNotEnded: IfNotEnded): void {
  const sources = new Set<Readable>();
  stream.on('pipe', (source) => sources.add(source)).on('unpipe', (source) => sources.delete(source));
  // A `pipeline` from a generator pipes nothing, but waits for the stream's end, as each source that is piped does.
  const isAwaited = (): boolean => stream.listenerCount('finish') > sources.size;
  const isFed = (): boolean => stream.writable && (isAwaited() || [...sources].some((source) => !source.destroyed));
  const willEnd = (): boolean => [...sources].some(readsFile) || (isFilter(run) && ![...sources].some(mayStayOpen));

  async function settle(hasFailed: boolean): Promise<void> {
    // A read that the handler has just set going asks for its first chunk only in the next turn.
    if (isFed() || (stream.writable && isFilter(run))) await nextTurn();
    // A handler may return without waiting for `source.pipe(stream)`.
    while (!hasFailed && (ifNotEnded() || willEnd()) && isFed()) {
      const closings = [stream, ...sources].map((each): Event => [each, 'close']);
      // With nothing left for the process to do, the rest will never come.
      if ((await firstOf([stream, 'unpipe'], ...closings, idleProcess())) === 'beforeExit') break;
      await nextTurn();
    }
    // After a failure, a source that makes its own content may never stop, and an input keeps its old content.
    const mayDrain = (source: Readable): boolean => !hasFailed || (!ifNotEnded() && isFedByHand(source));
    const holdsMore = (): boolean => [...sources].some((source) => mayDrain(source) && isDelivering(source, stream));
    // The handler's listeners on an input may write to the stream, or to one of its sources.
    const isFull = (): boolean => stream.writableNeedDrain && stream.writableCorked === 0;
    const isReading = (): boolean => !hasFailed && isFilter(run) && (filesOf(run).waitingReads > 0 || isFull());
    if (sources.size > 0 || isReading())
      await waitWhile(() => stream.writable && !run.signal?.aborted && (isReading() || holdsMore()));
    const loss = stream.writable ? ifNotEnded() : undefined;
    if (loss) stream.destroy(loss);
    if (stream.writable) await flushed(stream);
    // An input whose new content has been cut short gets its old content back.
    if (stream.writable && run.signal?.aborted) stream.destroy(run.signal.reason as Error);
    if (!stream.writable && !stream.closed) await firstOf([stream, 'close']);
    if (stream.errored) throw stream.errored;
  }

  const forget = addOpenOutput(run, (hasFailed) => {
    // While the run waits, a failure is the run's. Later it is the stream's again, unless the run has failed anyway.
    stream.on('error', ignore);
    return settle(hasFailed).finally(() => stream.errored ?? (hasFailed || stream.off('error', ignore)));
  });
  stream.once('close', forget);
}

/** For a `write` that the handler may not wait for. */
export function awaitAtEndOf(run: Run, writing: Promise<void>, content: Content): Promise<void> {
  const waited = writing.finally(() => forget());
  const forget = addOpenOutput(run, async (hasFailed) => {
    if (hasFailed) return;
    // A generator begins its read of an input only when its first chunk is asked for.
    if (!isSureToEnd(content) && !isFilter(run)) await Promise.race([waited, nextTurn()]);
    if (isSureToEnd(content) || isFilter(run)) await waited;
  });
  return waited;
}

/** The output of a run that reads an input ends when that input does. Other content, such as a server's log, may never end. */
const isFilter = (run: Run): boolean => filesOf(run).hasRead;

/** Returns the undoing. */
function addOpenOutput(run: Run, settle: SettleOutput): () => void {
  const outputs = openOutputs.get(run) ?? new Set();
  openOutputs.set(run, outputs.add(settle));
  return () => outputs.delete(settle);
}

const ignore = (): void => undefined;

/** An empty write ends after all before it. Only the program can uncork its stream. */
function flushed(stream: Writable): Promise<unknown> | undefined {
  if (stream.writableLength === 0 || stream.writableCorked > 0) return undefined;
  return new Promise((resolve) => stream.write('', resolve));
}

/** No event tells that a stream has become empty, so this looks again and again. It ends when nothing is left to run. */
async function waitWhile(isBusy: () => boolean): Promise<void> {
  const [emitter, name] = idleProcess();
  let isIdle = false;
  let wake = ignore;
  const noteIdle = (): void => ((isIdle = true), wake());
  emitter.on(name, noteIdle);
  do {
    while (!isIdle && isBusy()) await new Promise<void>((resolve) => shortPause((wake = resolve)));
    // Content may be on its way from one stream to the next.
    await nextTurn();
  } while (!isIdle && isBusy());
  emitter.off(name, noteIdle);
}

const idleProcess = (): Event => [theProcess() as EventEmitter, 'beforeExit'];

type EventEmitter = NodeJS.EventEmitter;
type Event = readonly [emitter: EventEmitter, name: string];

/** Resolves to the name of the event. */
function firstOf(...events: readonly Event[]): Promise<string> {
  return new Promise((resolve) => {
    const undoings = events.map(([emitter, name]) => {
      const listener = (): void => (undoings.forEach((undo) => undo()), resolve(name));
      emitter.on(name, listener);
      return () => emitter.off(name, listener);
    });
  });
}
