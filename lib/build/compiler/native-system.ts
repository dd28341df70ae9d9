// The file system as TypeScript 7 asks it. Each callback is a round trip through the pipe, and the compiler asks for
// thousands of files. So only its questions about folders are heard: it asks for a folder before it looks into one.
import type { ReadList } from './reads';

/** `typescript/fs`, from 7.1. */
export interface FileSystemModule {
  readonly serverFS: { readonly useOS: symbol };
}

/** `configs` has the texts of the tsconfig.json files that exist only in memory. 7.1 is given those with a snapshot. */
export function fileSystemFor(
  module: FileSystemModule | undefined,
  configs: ReadonlyMap<string, string>,
  reads: ReadList,
): object {
  // This answer lets the compiler ask the real file system. In 7.0 it is undefined.
  const useOS = module?.serverFS.useOS;
  const noting = {
    directoryExists: (path: string) => (reads.noteFolder(path), useOS),
    getAccessibleEntries: (path: string) => (reads.note('tree', path), useOS),
  };
  if (!module) {
    const fileExists = (path: string): true | undefined => configs.has(path) || undefined;
    return { ...noting, fileExists, readFile: (path: string) => configs.get(path) };
  }
  // 7.1 wants every callback of its list, which a later version may add to.
  return new Proxy(noting, { get: (target, name): unknown => Reflect.get(target, name) ?? useOS });
}
