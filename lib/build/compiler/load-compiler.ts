// Loads the project's TypeScript, of either kind.
import { pathToFileURL } from 'node:url';
import { isNative, requireFor, typeScriptVersion } from '../peers';
import { classicCompiler } from './classic-compiler';
import type { Compiler, Resolution } from './compiler';
import { nativeCompiler, nativeModulePaths } from './native-compiler';

export async function loadCompiler(directory: string, resolution: Resolution): Promise<Compiler> {
  const load = requireFor(['typescript'], directory);
  if (!isNative(load)) return loadCompilerAtOnce(directory, resolution);
  const modules: unknown[] = [];
  for (const path of nativeModulePaths(load)) modules.push(await import(pathToFileURL(path).href));
  return nativeCompiler(modules, typeScriptVersion(load), directory, resolution);
}

/** For TypeScript 7, this needs a Node whose `require` loads ES modules. */
export function loadCompilerAtOnce(directory: string, resolution: Resolution): Compiler {
  const load = requireFor(['typescript'], directory);
  if (!isNative(load)) return classicCompiler(load('typescript') as Parameters<typeof classicCompiler>[0], resolution);
  const modules = nativeModulePaths(load).map((path): unknown => load(path));
  return nativeCompiler(modules, typeScriptVersion(load), directory, resolution);
}
