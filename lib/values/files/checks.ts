// What the parse checks of an input or output file. Nothing here opens or changes one.
import { fileSystem, hasFiles, mayAccess, pathKind, paths } from '../../host/files';
import { isOpenFor } from '../../host/io/descriptors';
import { followLinks } from '../../host/io/destination';
import { codeOf, isWindows } from '../../host/process';
import { fileFault, type PathFault, pathFaultText, writingFault } from '../path-checks';
import { reasonOf, wordingIn } from './failures';
import { DASH, type FileContext, locationOf } from './file-context';

export function checkInput(path: string, context: FileContext): void {
  const reason = path === DASH ? undefined : whyUnreadable(locationOf(path, context), context);
  if (reason !== undefined) throw new Error(reason);
}

export function checkOutput(path: string, context: FileContext): void {
  const reason = path === DASH ? undefined : whyUnwritable(locationOf(path, context), context);
  if (reason !== undefined) throw new Error(reason);
}

function whyUnreadable(path: string, context: FileContext): string | undefined {
  let fault = fileFault(path, []);
  if (hasFiles() && !isWindows()) {
    try {
      const { descriptor } = followLinks(path);
      if (descriptor !== undefined)
        return descriptor === 0 || isOpenFor('reading', descriptor) ? undefined : wordingIn(context).inputNotOpen;
    } catch (error) {
      if (codeOf(error) === 'ELOOP') return reasonOf(error, context);
    }
    fault ??= mayAccess(path, 'R_OK') ? undefined : 'fileNotReadable';
  }
  return fault && pathFaultText(fault, context.config?.messages);
}

/** The folder that must be made for this file, or for the one that its links lead to. */
export function missingFolderOf(path: string): string | undefined {
  let folder: string | undefined;
  try {
    followLinks(path, (each) => (folder = each));
    return undefined;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return folder;
    throw error;
  }
}

function faultOfMaking(folder: string): PathFault | undefined {
  const kind = pathKind(folder);
  if (kind === 'directory') return mayAccess(folder, 'W_OK') ? undefined : 'parentNotWritable';
  if (kind !== 'missing') return kind === 'denied' ? 'parentNotReadable' : 'parentIsFile';
  const above = paths().dirname(folder);
  return above === folder || isLink(folder) ? 'parentMissing' : faultOfMaking(above);
}

/** No folder can be made where a link leads nowhere. */
function isLink(path: string): boolean {
  try {
    return fileSystem().lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Nobody who writes `s3://bucket/a` wants a folder named `s3:`. */
const URL_START = /(?:^|[\\/])(?:[a-z][a-z\d+.-]+:\/|file:)\//i;

export function whyUnwritable(path: string, context: FileContext): string | undefined {
  const because = (fault: PathFault): string => pathFaultText(fault, context.config?.messages);
  const fault = writingFault(path, true);
  if (fault && !(fault === 'parentMissing' && context.withParents && !URL_START.test(path))) return because(fault);
  try {
    const newFolder = context.withParents ? missingFolderOf(path) : undefined;
    if (newFolder !== undefined) {
      const obstacle = faultOfMaking(newFolder);
      return obstacle && because(obstacle);
    }
    const destination = followLinks(path);
    if (destination.descriptor !== undefined)
      return isOpenFor('writing', destination.descriptor) ? undefined : wordingIn(context).outputNotOpen;
    const kind = pathKind(path);
    if (kind === 'stream') return isWindows() || mayAccess(path, 'W_OK') ? undefined : because('fileNotWritable');
    // The system lets root write any file, but one that nobody may write is meant to stay.
    if (kind === 'file')
      return (fileSystem().statSync(path).mode & 0o222) !== 0 ? undefined : because('fileNotWritable');
    // A link may lead to a new file in another directory.
    return mayAccess(paths().dirname(destination.path), 'W_OK') ? undefined : because('parentNotWritable');
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? because('parentMissing') : reasonOf(error, context);
  }
}
