// The work of the path validators. Each function gives undefined for a path that passes.
import type { Translation } from '../contract/messages';
import { hasFiles, mayAccess, pathKind, type PathKind, paths, startsAtHome } from '../host/files';
import { isWindows } from '../host/process';
import { sentenceList } from '../text/phrases';
import { type ValidatorWording, validatorWording } from './wording';

type PlainEntry = {
  [Key in keyof ValidatorWording]: ValidatorWording[Key] extends string ? Key : never;
}[keyof ValidatorWording];

/** The catalogue's entry for what is wrong, or the extensions of which the path has none. */
export type PathFault = PlainEntry | { readonly extensions: readonly string[] };

export function pathFaultText(fault: PathFault, messages: Translation): string {
  const say = validatorWording(messages);
  if (typeof fault === 'string') return say[fault];
  return say.fileWrongExtension({ extensions: sentenceList(say, fault.extensions, 'or') });
}

/** Whether the path is `~` or starts with `~/`, which no shell has expanded, and which names nothing in the working directory. */
export const meansHome = (path: string): boolean =>
  startsAtHome(`${path}/`) && hasFiles() && pathKind('~') === 'missing';

export function fileFault(path: string, extensions: readonly string[]): PathFault | undefined {
  if (path === '-') return undefined;
  if (!hasFiles()) return 'noFileSystem';
  const kind = pathKind(path);
  if (kind !== 'file') return kind === 'stream' ? undefined : notAFile(kind);
  const fits = (extension: string): boolean => path.toLowerCase().endsWith(extension.toLowerCase());
  // /dev/stdin is a plain file when the shell redirects one into it.
  if (extensions.length > 0 && !extensions.some(fits) && !isDescriptorPath(path)) return { extensions };
  return mayAccess(path, 'R_OK') ? undefined : 'fileNotReadable';
}

export function directoryFault(path: string): PathFault | undefined {
  if (!hasFiles()) return 'noFileSystem';
  const kind = pathKind(path);
  if (kind === 'directory') return undefined;
  return kind === 'missing' ? 'directoryMissing' : kind === 'denied' ? 'parentNotReadable' : 'directoryIsFile';
}

export function writingFault(path: string, overwrite: boolean): PathFault | undefined {
  if (path === '-' || isDescriptorPath(path)) return undefined;
  if (!hasFiles()) return 'noFileSystem';
  const kind = pathKind(path);
  if (kind === 'file') {
    if (!overwrite) return 'fileExists';
    return mayAccess(path, 'W_OK') ? undefined : 'fileNotWritable';
  }
  if (kind !== 'missing') return kind === 'stream' ? undefined : notAFile(kind);
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf(paths().sep)) + 1);
  if (['', '.', '..'].includes(name)) return 'pathNamesNoFile';
  const fault = isWindows() ? windowsNameFault(path.slice(paths().parse(path).root.length)) : undefined;
  if (fault) return fault;
  const directory = paths().dirname(path);
  if (pathKind(directory) !== 'directory') return 'parentMissing';
  return mayAccess(directory, 'W_OK') ? undefined : 'parentNotWritable';
}

/** `path` has no drive. A colon would write into a hidden stream of another file. */
function windowsNameFault(path: string): PathFault | undefined {
  // eslint-disable-next-line no-control-regex -- Windows forbids them in names
  if (/[<>:"|?*\x00-\x1f]/.test(path)) return 'windowsBadCharacter';
  if (/[. ]$/.test(path)) return 'windowsBadEnding';
  const isReserved = /(?:^|[\\/])(?:nul|con|prn|aux|com\d|lpt\d)(?:\.[^\\/]*)?$/i.test(path);
  return isReserved ? 'windowsReservedName' : undefined;
}

const isDescriptorPath = (path: string): boolean =>
  /^\/(?:dev\/(?:std(?:in|out|err)|fd\/\d+)|proc\/self\/fd\/\d+)$/.test(path);

function notAFile(kind: PathKind): PathFault {
  if (kind === 'directory') return 'fileIsDirectory';
  return kind === 'denied' ? 'parentNotReadable' : 'fileMissing';
}
