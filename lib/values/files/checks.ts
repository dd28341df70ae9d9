// What the parse checks of an input or output file. Nothing here opens or changes one.
import type { Verdict } from '../../contract/steps';
import { fileSystem, mayAccess, pathKind, paths } from '../../host/files';
import { isOpenFor } from '../../host/io/descriptors';
import { destinationOf } from '../../host/io/destination';
import { codeOf, isWindows } from '../../host/process';
import { checkFile, checkWritable } from '../path-checks';
import { reasonOf } from './failures';
import { DASH } from './file-context';

export const checkInput = (path: string): void => demand(path === DASH || inputVerdict(path));

export const checkOutput = (path: string): void => demand(path === DASH || outputVerdict(path));

function demand(verdict: Verdict): void {
  if (typeof verdict === 'string') throw new Error(verdict);
}

function inputVerdict(path: string): Verdict {
  const verdict = checkFile(path, []);
  if (isWindows()) return verdict;
  try {
    const { descriptor } = destinationOf(path);
    if (descriptor !== undefined)
      return descriptor === 0 || isOpenFor('reading', descriptor) || 'that descriptor is not open for reading';
  } catch (error) {
    if (codeOf(error) === 'ELOOP') return reasonOf(error);
  }
  return verdict === true ? mayAccess(path, 'R_OK') || 'no permission to read the file' : verdict;
}

export function outputVerdict(path: string): Verdict {
  const verdict = checkWritable(path, true);
  if (verdict !== true) return verdict;
  try {
    const destination = destinationOf(path);
    if (destination.descriptor !== undefined)
      return isOpenFor('writing', destination.descriptor) || 'that descriptor is not open for writing';
    const kind = pathKind(path);
    if (kind === 'stream') return isWindows() || mayAccess(path, 'W_OK') || 'no permission to write the file';
    // The system lets root write any file, but one that nobody may write is meant to stay.
    if (kind === 'file') return (fileSystem().statSync(path).mode & 0o222) !== 0 || 'no permission to write the file';
    // A link may lead to a new file in another directory.
    return mayAccess(paths().dirname(destination.path), 'W_OK') || 'no permission to write in its directory';
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? 'its directory does not exist' : reasonOf(error);
  }
}
