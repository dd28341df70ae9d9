// What the bundlers' plugins share: one compiler, loaded when a file first needs it.
import { annotate, type Annotation, emptyAnnotation } from './annotate';
import type { CheckedFile, Compiler, Resolution } from '../compiler/compiler';
import { loadCompiler } from '../compiler/load-compiler';
import type { Read } from '../compiler/reads';
import { TYPESCRIPT_FILE } from './quick-look';
import { additionsOf, type Replacement, rewrite, type Rewritten } from './rewrite';

export interface Annotated extends Annotation {
  readonly path: string;
  /** The file's text as the compiler read it. */
  readonly original: string;
  readonly rewritten: Rewritten | undefined;
  /** What the compiler has read for this file, beyond what it had for the files before. */
  readonly reads: readonly Read[];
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
      const loaded = await (compiler ??= loadCompiler(directory, resolution));
      const checked = loaded.open(path);
      const annotation = TYPESCRIPT_FILE.test(path) ? annotate(checked) : emptyAnnotation();
      const rewritten = rewrite(checked.file, additionsOf(annotation), changesIn?.(checked));
      return { ...annotation, path, original: checked.file.text, rewritten, reads: loaded.takeReads() };
    },
    async forget() {
      const used = compiler;
      compiler = undefined;
      (await used?.catch(() => undefined))?.close();
    },
  };
}
