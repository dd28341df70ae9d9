// The background of a compiler's program: all that can change an annotation, apart from the modules in its `sources`.
// That is each tsconfig.json and package.json, the installed packages, and what is declared globally.
import { isInPackages, isSourceFile } from '../annotate/quick-look';
import type { Read } from '../compiler/reads';
import type { Subject } from './observe';

export const backgroundOf = (reads: readonly Read[]): Subject[] => reads.flatMap(subjectsFor);

/** An edit of the project's own modules, or a new one, leaves the background as it is. */
function subjectsFor({ kind, path }: Read): Subject[] {
  if (isInPackages(path)) return [{ kind, path }];
  if (kind === 'tree') return [{ kind: 'declarations', path }];
  if (kind === 'folder') return [];
  return [{ kind: isSourceFile(path) ? 'globals' : 'file', path }];
}
