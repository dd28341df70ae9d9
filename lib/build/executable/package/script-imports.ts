import { resolve } from 'node:path';
import type * as Esbuild from 'esbuild';

export interface ScriptImports {
  readonly files: readonly string[];
  /** The specifiers of packages and of Node's own modules. */
  readonly packages: readonly string[];
}

/** What a script that is shipped as it is, such as a worker, imports. Nothing if esbuild cannot read the script. */
export function importsOfScript(esbuild: typeof Esbuild, path: string): ScriptImports {
  try {
    const { inputs } = esbuild.buildSync({
      entryPoints: [path],
      absWorkingDir: process.cwd(),
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      write: false,
      metafile: true,
      logLevel: 'silent',
    }).metafile;
    const imports = Object.values(inputs).flatMap((input) => input.imports);
    return {
      files: Object.keys(inputs).map((input) => resolve(input)),
      packages: imports.filter(({ external }) => external).map((each) => each.path),
    };
  } catch {
    return { files: [], packages: [] };
  }
}
