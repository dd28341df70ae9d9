// The file system as TypeScript 5 and 6 ask it, with each question noted.
import { basename, dirname } from 'node:path';
import type TypeScript from 'typescript';
import type { ReadList } from './reads';

type System = Pick<
  TypeScript.System,
  'readFile' | 'fileExists' | 'directoryExists' | 'getDirectories' | 'readDirectory'
>;

/** The function behind `sys.readDirectory`. Every version from 5.0 exports it, though none declares it. */
type MatchFiles = (...parameters: unknown[]) => string[];

export function notingSystem(ts: typeof TypeScript, reads: ReadList): System {
  const { sys } = ts;

  function entriesOf(path: string): { files: string[]; directories: string[] } {
    reads.note('tree', path);
    const files = sys.readDirectory(path, undefined, undefined, undefined, 1).map((each) => basename(each));
    return { files, directories: sys.getDirectories(path) };
  }

  return {
    readFile(path, encoding) {
      reads.note('file', path);
      return sys.readFile(path, encoding);
    },
    fileExists(path) {
      if (path.endsWith('package.json')) reads.note('file', path);
      else reads.note('folder', dirname(path));
      return sys.fileExists(path);
    },
    directoryExists(path) {
      reads.note('folder', path);
      return sys.directoryExists(path);
    },
    getDirectories(path) {
      reads.note('tree', path);
      return sys.getDirectories(path);
    },
    readDirectory(path, extensions, excludes, includes, depth) {
      const matchFiles = Reflect.get(ts, 'matchFiles') as MatchFiles;
      const [isCaseSensitive, directory] = [sys.useCaseSensitiveFileNames, sys.getCurrentDirectory()];
      const realpath = (each: string): string | undefined => sys.realpath?.(each);
      return matchFiles(path, extensions, excludes, includes, isCaseSensitive, directory, depth, entriesOf, realpath);
    },
  };
}
