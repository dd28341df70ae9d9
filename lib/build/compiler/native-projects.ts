// The tsconfig.json files that TypeScript 7 is given. They extend the project's, and exist only in memory.
import { dirname } from 'node:path';
import { TYPESCRIPT_FILE } from '../annotate/quick-look';
import type { Tsconfig } from './tsconfig';

/** TypeScript writes every path with slashes. */
export const withSlashes = (path: string): string => (process.platform === 'win32' ? path.replaceAll('\\', '/') : path);

/** Of a JavaScript file, only the syntax tree is needed. */
const JAVASCRIPT_ALONE = { allowJs: true, noResolve: true, types: [], lib: ['es5'] };

const WITHOUT_TSCONFIG = { target: 'esnext', module: 'preserve', jsx: 'preserve', strict: true };

/** The tsconfig of a project that has the file at `path`. `ownFiles` are those that `own` includes. */
export function configFor(
  path: string,
  own: Tsconfig | undefined,
  ownFiles: readonly string[],
  conditions: readonly string[],
): object {
  if (!TYPESCRIPT_FILE.test(path)) return { compilerOptions: JAVASCRIPT_ALONE, files: [path] };
  const customConditions = [...((own?.compilerOptions.customConditions as string[] | undefined) ?? []), ...conditions];
  const options = own
    ? { extends: own.path, compilerOptions: { customConditions } }
    : { compilerOptions: { ...WITHOUT_TSCONFIG, customConditions } };
  if (own && ownFiles.includes(withSlashes(path))) return { ...options, references: own.references };
  // A file that the tsconfig leaves out, such as a test, usually has neighbours that will be opened next.
  const declarations = ownFiles.filter((file) => /\.d\.[cm]?ts$/.test(file));
  return { ...options, files: [path, ...declarations], include: [`${withSlashes(dirname(path))}/*`] };
}
