import type { Environment } from '../contract/config';
import { homeDirectory, listDirectory, pathKind } from '../host/files';
import { escapeControls } from '../text/printable';
import type { Offer } from './offer';

/** The paths that continue a word, for a shell that cannot add its own to a completer's answer. */
export function listPaths(word: string, { kind, head }: NonNullable<Offer['paths']>, env: Environment): string[] {
  const typed = word.slice(head.length);
  const directory = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(directory.length);
  const real = head === '' && directory.startsWith('~/') ? homeDirectory(env) + directory.slice(1) : directory;
  return listDirectory(real || '.')
    .filter(
      (name) => name.startsWith(start) && (start !== '' || !name.startsWith('.')) && escapeControls(name) === name,
    )
    .map((name) => head + directory + name + (pathKind(real + name) === 'directory' ? '/' : ''))
    .filter((path) => kind === 'file' || path.endsWith('/'));
}
