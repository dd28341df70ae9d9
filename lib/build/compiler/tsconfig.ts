// Finds the tsconfig.json that a file belongs to, without loading TypeScript.
import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { BuildProblem } from '../peers';
import type { ReadList } from './reads';

export interface Tsconfig {
  readonly path: string;
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  readonly references: readonly { readonly path: string }[];
}

/** get-tsconfig keeps each answer of the file system in its cache, under the function's name and arguments. */
class NotingCache extends Map<string, never> {
  constructor(readonly reads: ReadList | undefined) {
    super();
  }

  override set(key: string, value: never): this {
    const path = /^(?:existsSync|readFileSync):(.*?)(?::utf8)?$/s.exec(key)?.[1];
    if (path !== undefined) this.reads?.note('file', path);
    return super.set(key, value);
  }
}

/** The finder remembers what it has read. `given` is used for every file. */
export function tsconfigFinder(given?: string, reads?: ReadList): (file: string) => Tsconfig | undefined {
  const cache = new NotingCache(reads);
  const read = (path: string): TsConfigResult => ({ path, config: parseTsconfig(path, cache) });
  return (file) => {
    try {
      const nearest = given === undefined ? getTsconfig(dirname(file), 'tsconfig.json', cache) : read(given);
      if (!nearest) return undefined;
      // Vite's templates have a tsconfig.json that only refers to the real ones.
      const referenced = (nearest.config.references ?? [])
        .map(({ path }) => resolve(dirname(nearest.path), path))
        .map((path) => read(statSync(path).isDirectory() ? join(path, 'tsconfig.json') : path));
      const owner =
        referenced.length > 0 ? [nearest, ...referenced].find((each) => createFilesMatcher(each)(file)) : undefined;
      const { path, config } = owner ?? nearest;
      return { path, compilerOptions: { ...config.compilerOptions }, references: config.references ?? [] };
    } catch (error) {
      throw new BuildProblem(`The tsconfig.json for ${file} cannot be read: ${(error as Error).message}`);
    }
  };
}
