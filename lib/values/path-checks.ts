// The work of the path validators.
import type { Verdict } from '../contract/steps';
import { mayAccess, pathKind, type PathKind, paths } from '../host/files';
import { isWindows } from '../host/process';

export function checkFile(path: string, extensions: readonly string[]): Verdict {
  const kind = path === '-' ? 'stream' : pathKind(path);
  if (kind !== 'file') return kind === 'stream' || notAFile(kind);
  const fits = (extension: string): boolean => path.toLowerCase().endsWith(extension.toLowerCase());
  // /dev/stdin is a plain file when the shell redirects one into it.
  if (extensions.length > 0 && !extensions.some(fits) && !isDescriptorPath(path)) {
    return `the file's extension must be ${extensions.join(' or ')}`;
  }
  return mayAccess(path, 'R_OK') || 'no permission to read the file';
}

export function checkDirectory(path: string): Verdict {
  const kind = pathKind(path);
  if (kind === 'missing') return 'the directory does not exist';
  return kind === 'directory' || (kind === 'denied' ? DENIED : 'it is a file, not a directory');
}

export function checkWritable(path: string, overwrite: boolean): Verdict {
  const kind = path === '-' || isDescriptorPath(path) ? 'stream' : pathKind(path);
  if (kind === 'file') {
    if (!overwrite) return 'the file already exists';
    return mayAccess(path, 'W_OK') || 'no permission to write the file';
  }
  if (kind !== 'missing') return kind === 'stream' || notAFile(kind);
  if (path === '' || path.endsWith('/') || path.endsWith(paths().sep)) return 'the path names no file';
  const fault = isWindows() ? windowsNameFault(path.slice(paths().parse(path).root.length)) : undefined;
  if (fault) return fault;
  const directory = paths().dirname(path);
  if (pathKind(directory) !== 'directory') return 'its directory does not exist';
  return mayAccess(directory, 'W_OK') || 'no permission to write in its directory';
}

/** `path` has no drive. A colon would write into a hidden stream of another file. */
function windowsNameFault(path: string): string | undefined {
  // eslint-disable-next-line no-control-regex -- Windows forbids them in names
  if (/[<>:"|?*\x00-\x1f]/.test(path))
    return 'a name on Windows cannot have any of < > : " | ? * or a control character';
  if (/[. ]$/.test(path)) return 'a name on Windows cannot end with a dot or a space';
  const isReserved = /(?:^|[\\/])(?:nul|con|prn|aux|com\d|lpt\d)(?:\.[^\\/]*)?$/i.test(path);
  return isReserved ? 'Windows reserves that name for a device' : undefined;
}

const DENIED = 'no permission to look into its directory';

const isDescriptorPath = (path: string): boolean =>
  /^\/(?:dev\/(?:std(?:in|out|err)|fd\/\d+)|proc\/self\/fd\/\d+)$/.test(path);

function notAFile(kind: PathKind): string {
  if (kind === 'directory') return 'it is a directory, not a file';
  return kind === 'denied' ? DENIED : 'the file does not exist';
}
