// What the parse checks of an input or output file. Nothing here opens or changes one.
import type { Verdict } from '../../contract/steps';
import { fileSystem, mayAccess, pathKind, paths } from '../../host/files';
import { destinationOf, isOpenFile } from '../../host/io/destination';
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
  if (verdict !== true || isWindows()) return verdict;
  const { descriptor } = destinationOf(path);
  if (descriptor !== undefined) return descriptor === 0 || isOpenFile(descriptor) || NOT_OPEN;
  return mayAccess(path, 'R_OK') || 'no permission to read the file';
}

const NOT_OPEN = 'that descriptor is not open';

export function outputVerdict(path: string): Verdict {
  const verdict = checkWritable(path, true);
  if (verdict !== true) return verdict;
  try {
    const destination = destinationOf(path);
    if (destination.descriptor !== undefined) return isOpenFile(destination.descriptor) || NOT_OPEN;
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
