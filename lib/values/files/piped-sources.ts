// What can be told of a stream that feeds an `OutputFile`: whether it holds content, and whether it will end.
import { fileSystem } from '../../host/files';
import { isChunk } from '../../host/io/chunks';
import type { Content } from './pour';
import type { Readable, Writable } from './stream-types';

/** The writing side of a source such as a `PassThrough`. Any other source has none of these members. */
const writingSideOf = (source: object): Partial<Writable> => source;

export const readsFile = (source: unknown): boolean => source instanceof fileSystem().ReadStream;

export const isSureToEnd = (content: Content): boolean =>
  isChunk(content) || Array.isArray(content) || readsFile(content) || writingSideOf(content).writableEnded === true;

/** The program itself writes to the source. `pipe` and `pipeline` listen for the end of a stream that they feed. */
export const isFedByHand = (source: Readable): boolean => 'writable' in source && source.listenerCount('finish') === 0;

/** As a logger's stream may. */
export const mayStayOpen = (source: Readable): boolean =>
  isFedByHand(source) && writingSideOf(source).writable === true;

/** Whether content that the source has already been given, or its end, is on the way to the stream. */
export function isDelivering(source: Readable, stream: Writable): boolean {
  const { writableLength = 0, writableCorked = 0, writableEnded = false } = writingSideOf(source);
  // A pipe pauses its source only while the stream is full. Any other pause, and a cork, is the program's to undo.
  const isHeldBack = stream.writableCorked > 0 || (source.isPaused() && !stream.writableNeedDrain);
  if (source.destroyed || isHeldBack) return false;
  const mayHaveMore = stream.writableNeedDrain || source.readableLength > 0;
  return mayHaveMore || writableEnded || (writableLength > 0 && writableCorked === 0);
}
