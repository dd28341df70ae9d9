// `ConfigFile({ relativeTo: 'file' })`: makes the relative paths of a config file start from that file's folder.
import { hasFiles, pathKind, paths } from '../../host/files';
import { followLinks, withoutLinks } from '../../host/io/destination';
import { isWindows } from '../../host/process';
import { declaresPath } from '../../model/arguments/declared-completion';
import { declaredSpelling } from '../../model/arguments/letter-case';
import { converterAt } from '../../model/model';
import { isLiteralOf } from '../../values/converter';
import type { Input } from '../bind/value-source';

/** The folder of the config file at this location. A pipe has none, so there it is the working directory. */
export function folderOf(location: string): string | undefined {
  if (!hasFiles()) return undefined;
  const { dirname, resolve } = paths();
  const kind = pathKind(location);
  // /dev/stdin is an ordinary file when the shell redirects one into it.
  const isPipe = kind === 'stream' || (kind === 'file' && isDescriptor(location));
  return isPipe ? resolve() : resolved(dirname(location));
}

/** Like `resolve`, but as for the system, `..` after a link is the parent of the link's target. */
function resolved(path: string): string {
  const { basename, dirname, resolve } = paths();
  if (!path.split('/').includes('..') || isWindows()) return resolve(path);
  if (basename(path) === '..' && pathKind(path) === 'directory') return withoutLinks(path);
  return resolve(resolved(dirname(path)), basename(path));
}

const isDescriptor = (location: string): boolean => followLinks(location).descriptor !== undefined;

/** The input with an absolute path in place of each relative one. */
export function withPathsFrom(folder: string, input: Input): Input {
  if (input.kind !== 'values') return input;
  const { argument, keys } = input;
  const values = input.values.map((text, at) => {
    const converter = converterAt(argument, at);
    // The text of a map is `key=value`, unless the file has given the keys apart.
    const sign = argument.shape === 'map' && !keys ? text.indexOf(argument.keySign) : undefined;
    if (sign === -1 || !declaresPath(argument, converter)) return text;
    const start = sign === undefined ? 0 : sign + argument.keySign.length;
    const path = text.slice(start);
    const isLiteral = isLiteralOf(converter, declaredSpelling(argument, converter, path));
    return isLiteral ? text : text.slice(0, start) + absolute(folder, path);
  });
  return { ...input, values };
}

/** Empty text, `-`, a path in the home directory, and a URL. */
const NOT_RELATIVE = /^(?:$|-$|~(?:$|[\\/])|[a-z][a-z\d+.-]+:\/\/|data:|file:)/i;

function absolute(folder: string, text: string): string {
  const { isAbsolute, resolve, sep } = paths();
  const isDevice = isWindows() && pathKind(text) === 'stream';
  if (NOT_RELATIVE.test(text) || isAbsolute(text) || isDevice) return text;
  const path = isWindows() ? resolve(folder, text) : resolved(folder + sep + text);
  // A slash at the end says that the path is a folder's.
  const endsInSlash = text.endsWith('/') || text.endsWith(sep);
  return endsInSlash && !path.endsWith(sep) ? path + sep : path;
}
