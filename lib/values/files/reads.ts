// Which ordinary files are inputs, and which are being read, so that no output overwrites what a read still needs.
import { FileIndex } from '../../host/io/file-index';
import { fileIdentity, type PathOrDescriptor, sizeOf } from '../../host/io/identity';
import { areOfOneRun, type FileContext, waitingRun } from './file-context';
import { filesOf } from './run-files';

/** One call of `text`, `bytes`, `lines` or `stream`. */
export interface Read {
  readonly context: FileContext;
  /** Where the read ends, for a file to which the program is adding. */
  limit?: number | undefined;
  /** The size that the file had, if it has been overwritten in place while the read had it open. */
  overwrittenAt?: number | undefined;
}

/** An open `stream()` that writes straight into an ordinary file. */
export interface DirectStream {
  readonly context: FileContext;
  /** Gives the file its old content back, and writes elsewhere from now on. False if that content has not been kept. */
  giveWay(): boolean;
}

/** The files of all inputs that this process has made, in a parse or not. */
const inputs = /* @__PURE__ */ new FileIndex<PathOrDescriptor>();
const unfinishedReads = /* @__PURE__ */ new FileIndex<Read>();
export const directStreams = /* @__PURE__ */ new FileIndex<DirectStream>();

export function noteInput(input: object, file: PathOrDescriptor, { run }: FileContext): void {
  inputs.add(file, file);
  if (run) filesOf(run).unread.add(input, file);
}

export const isInput = (file: PathOrDescriptor): boolean => inputs.itemsOf(file).length > 0;

/** Returns false if the file's content is gone, and an output's is in its place. */
export function beginRead(read: Read, input: object, file: PathOrDescriptor): boolean {
  const { context } = read;
  const { unread, written } = filesOf(waitingRun(context));
  const isAppended = written.size > 0 && typeof written.get(fileIdentity(file) ?? '') === 'number';
  // A descriptor may write to an unread input only while that is empty, as `tool f > f` leaves it.
  if (isAppended && sizeOf(file) > 0 && unread.itemsOf(file).includes(input)) return false;
  unread.delete(input);
  inputs.add(file, file);
  const streams = directStreams.itemsOf(file).filter((stream) => areOfOneRun(stream.context, context));
  if (!streams.every((stream) => stream.giveWay())) return false;
  unfinishedReads.add(read, file);
  // What is added to the file meanwhile would be read and added again, without end.
  if (isAppended) read.limit = sizeOf(file);
  return true;
}

export const endRead = (read: Read): void => unfinishedReads.delete(read);

export const readsOf = (file: PathOrDescriptor, context: FileContext): Read[] =>
  unfinishedReads.itemsOf(file).filter((read) => areOfOneRun(read.context, context));

/** Whether an input has yet to begin its first read of this file, or a read of it is unfinished. */
export function isYetToBeRead(file: PathOrDescriptor, context: FileContext): boolean {
  return filesOf(context.run).unread.itemsOf(file).length > 0 || readsOf(file, context).length > 0;
}
