// Puts what the compiler has just found into the cache.
import { isSourceFile, withoutMark } from '../annotate/quick-look';
import { observe } from '../changes/observe';
import type { Compiler } from '../compiler/compiler';
import type { Read } from '../compiler/reads';
import { type AnnotationCache, type Basis, readSource } from './annotation-cache';
import type { Entry } from './entry';
import { bodiesIn, mayHaveBodies } from './find-bodies';
import type { Outline } from './outline';

/** A file's time may lag behind the clock by one tick of the kernel. */
const TICK_MS = 20;

/** `startedAt` is when the compiler was asked for this entry's file. */
export function learn(cache: AnnotationCache, compiler: Compiler, entry: Entry, startedAt: number): void {
  function outlineOf(path: string, text: string): Outline {
    const earlier = cache.earlierOutline(path, text);
    const parsed = !earlier && mayHaveBodies(text) ? compiler.parsed(path) : undefined;
    return earlier ?? { text, bodies: parsed && withoutMark(parsed.file.text) === text ? bodiesIn(parsed) : [] };
  }

  /** Undefined if it has changed since the compiler started, which may have seen either state. */
  function basisOf(read: Read): Basis | undefined {
    const text = read.kind === 'file' && isSourceFile(read.path) ? readSource(read.path) : undefined;
    const { observation, changedAt } = observe(read);
    if (changedAt > startedAt - TICK_MS && changedAt < Date.now() + TICK_MS) return undefined;
    return text === undefined ? observation : { ...observation, outline: outlineOf(read.path, text) };
  }

  const bases = compiler.takeReads().map(basisOf);
  if (bases.every((basis) => basis !== undefined)) cache.add({ bases, entries: [entry] });
  else cache.close();
}
