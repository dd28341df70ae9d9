// `node --watch` restarts for the files that its child reports as loaded. A file that is imported only for its types is
// never loaded, so it is reported here, in the message that Node's own `require` sends.
import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

const CHANNEL = 'classargs.watch';

export const isWatched = (): boolean => Boolean(process.env.WATCH_REPORT_DEPENDENCIES);

/** Any thread may call this. */
export function watchInNode(paths: readonly string[]): void {
  if (!isWatched() || paths.length === 0) return;
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(paths);
  channel.close();
}

/** Only the main thread can reach the watching process. */
export function passOnWatchedFiles(): void {
  const report = (paths: unknown): unknown => process.connected && process.send?.({ 'watch:require': paths });
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = (event) => report((event as { data: unknown }).data);
  channel.unref();
  process.on('exit', () => {
    for (let next; (next = receiveMessageOnPort(channel as unknown as MessagePort));) report(next.message);
  });
}
