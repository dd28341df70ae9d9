import type { Environment } from '../contract/config';
import { homeDirectory, listDirectory, pathKind } from '../host/files';
import { isWindows } from '../host/process';
import { escapeControls } from '../text/printable';
import type { Offer } from './offer';

/** The paths that continue a word, for a shell that cannot add its own to a completer's answer. */
export function listPaths(word: string, { kind, head }: NonNullable<Offer['paths']>, env: Environment): string[] {
  const typed = word.slice(head.length);
  // Windows takes either separator, and ignores letter case.
  const directory = (isWindows() ? /^(?:.*[\\/]|[a-z]:)/is : /^.*\//s).exec(typed)?.[0] ?? '';
  const separator = isWindows() && !directory.endsWith('/') ? '\\' : '/';
  const folded = (text: string): string => (isWindows() ? text.toLowerCase() : text);
  const start = folded(typed.slice(directory.length));
  const real = head === '' && /^~[\\/]/.test(directory) ? homeDirectory(env) + directory.slice(1) : directory;
  return listDirectory(real || '.')
    .filter((name) => folded(name).startsWith(start) && (start !== '' || !name.startsWith('.')))
    .filter((name) => escapeControls(name) === name)
    .map((name) => head + directory + name + (pathKind(real + name) === 'directory' ? separator : ''))
    .filter((path) => kind === 'file' || path.endsWith(separator));
}
