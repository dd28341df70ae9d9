// What the bundlers' plugins share: one compiler, loaded when a file first needs it.
import { annotate, type Annotation, emptyAnnotation } from './annotate';
import { classicCompiler } from '../compiler/classic-compiler';
import type { CheckedFile, Compiler, Resolution } from '../compiler/compiler';
import { nativeCompiler } from '../compiler/native-compiler';
import { requireFor } from '../peers';
import { TYPESCRIPT_FILE } from './quick-look';
import { type Replacement, rewrite } from './rewrite';

export interface Annotated extends Annotation {
  readonly path: string;
  /** The file's text as the compiler read it. */
  readonly original: string;
  readonly rewritten: ReturnType<typeof rewrite>;
}

export interface Annotator {
  /** `changesIn` gives further changes. The file may then be JavaScript, which gets no types. */
  annotate(path: string, changesIn?: (checked: CheckedFile) => Replacement[]): Promise<Annotated>;
  /** Drops the compiler, so that the next file is seen as things are then. */
  forget(): Promise<void>;
}

export function newAnnotator(directory: string, resolution: Resolution): Annotator {
  let compiler: Promise<Compiler> | undefined;
  return {
    async annotate(path, changesIn) {
      const checked = (await (compiler ??= loadCompiler(directory, resolution))).open(path);
      const annotation = TYPESCRIPT_FILE.test(path) ? annotate(checked) : emptyAnnotation();
      const rewritten = rewrite(checked.file, annotation, changesIn?.(checked) ?? []);
      return { ...annotation, path, original: checked.file.text, rewritten };
    },
    async forget() {
      const used = compiler;
      compiler = undefined;
      (await used?.catch(() => undefined))?.close();
    },
  };
}

export async function loadCompiler(directory: string, resolution: Resolution): Promise<Compiler> {
  const load = requireFor(['typescript'], directory);
  if (isNative(load)) return nativeCompiler(load, versionOf(load), directory, resolution);
  return classicCompiler(load('typescript') as Parameters<typeof classicCompiler>[0], resolution);
}

const versionOf = (load: NodeJS.Require): string => (load('typescript/package.json') as { version: string }).version;

/** From version 7, TypeScript is a native program behind a pipe. */
export const isNative = (load: NodeJS.Require): boolean => Number.parseInt(versionOf(load)) >= 7;
