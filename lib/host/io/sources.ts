// The places that an input's chunks come from.
import { fileSystem, standardInput } from '../files';

/** Undefined if it has been read before. */
export function claimStandardInput(): AsyncIterable<unknown> | undefined {
  if (standardInput.wasRead || process.stdin.readableEnded) return undefined;
  // Node would give an empty stream for `< directory`.
  if (isDirectory(0)) throw Object.assign(new Error('Standard input is a directory.'), { code: 'EISDIR' });
  standardInput.wasRead = true;
  return process.stdin;
}

function isDirectory(descriptor: number): boolean {
  try {
    return fileSystem().fstatSync(descriptor).isDirectory();
  } catch {
    return false;
  }
}

export const fileChunks = (path: string): AsyncIterable<Uint8Array> => fileSystem().createReadStream(path);

export const isPipe = (path: string): boolean => fileSystem().statSync(path).isFIFO();
