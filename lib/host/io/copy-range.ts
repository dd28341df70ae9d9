import { fileSystem } from '../files';
import { outliveSizeLimit } from '../write-whole';

/** Copies the bytes from `start` to `end` to the same place of the target. Neither descriptor's position moves. */
export function copyRange(source: number, target: number, start: number, end: number): void {
  const { readSync, writeSync } = fileSystem();
  const buffer = Buffer.allocUnsafe(Math.max(Math.min(end - start, 2 ** 20), 0));
  outliveSizeLimit();
  for (let at = start; at < end;) {
    const count = readSync(source, buffer, 0, Math.min(buffer.length, end - at), at);
    if (count === 0) throw Object.assign(new Error('The file has been cut short.'), { code: 'EIO' });
    at += writeSync(target, buffer, 0, count, at);
  }
}
