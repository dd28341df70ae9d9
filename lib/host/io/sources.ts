// The places that an input's chunks come from.
import { fileSystem, standardInputReaders } from '../files';
import { processKey } from '../stand-in';
import { statsOf } from './descriptors';

/** Undefined if it has been read before. */
export function claimStandardInput(): AsyncIterable<unknown> | undefined {
  if (standardInputReaders.has(processKey()) || process.stdin.readableEnded) return undefined;
  // Node would give an empty stream for `< directory`.
  if (statsOf(0)?.isDirectory()) throw Object.assign(new Error('Standard input is a directory.'), { code: 'EISDIR' });
  standardInputReaders.add(processKey());
  return process.stdin;
}

/** A pipe or a device is not read ahead, since a read that waits for its writer would keep the process alive. */
export function fileChunks(path: string): AsyncIterable<Uint8Array> {
  const { createReadStream, openSync } = fileSystem();
  // The file is opened at once, so that the read gets the content of now, even if the path is given another file.
  return statsOf(path)?.isFile() ? createReadStream(path, { fd: openSync(path, 'r') }) : chunksOnDemand(path);
}

async function* chunksOnDemand(path: string): AsyncGenerator<Uint8Array, void> {
  const file = await fileSystem().promises.open(path, 'r');
  const buffer = Buffer.allocUnsafe(65_536);
  try {
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      yield Buffer.from(buffer.subarray(0, bytesRead));
    }
  } finally {
    await file.close();
  }
}
