// Replaces each `@path` with the words of that file.
import { paths } from '../../host/files';
import { BadFile, type FileFault, type TextPosition } from './file-fault';
import { splitWords } from './response-words';
import { type ReadBudget, MAX_DEPTH, readTextFile, spend, type TextFile } from './text-file';

/** A response file that could not be read. */
export interface ResponseFault {
  readonly kind: 'response-file';
  readonly path: string;
  readonly fault: FileFault;
  readonly at: TextPosition | undefined;
  /** The file that named it. */
  readonly namedIn: { readonly path: string; readonly line: number } | undefined;
}

export interface Expansion {
  readonly endOfNames: string;
  readonly budget: ReadBudget;
  /** The files that have been read, by path. A file that is named again, even a pipe, is not read again. */
  readonly read: Map<string, ResponseFile>;
  /** Whether the word after these must be a value. Each call gets the same list, grown. */
  readonly isValueDue: (words: readonly string[]) => boolean;
}

export interface ResponseFile extends TextFile {
  readonly path: string;
}

/** A browser has no file whose words could be split. */
const split: typeof splitWords = CLASSARGS_BROWSER ? () => undefined : splitWords;

export function expandResponseFiles(argv: readonly string[], expansion: Expansion): string[] | ResponseFault {
  const { endOfNames, budget, read } = expansion;
  const words: string[] = [];
  const open: ResponseFile[] = [];
  let ended = false;
  let failure: ResponseFault | undefined;
  const isValueDue = (): boolean => ended || expansion.isValueDue(words);

  function take(word: string, line: number): void {
    ended ||= word === endOfNames;
    if (ended || !word.startsWith('@') || word === '@') words.push(word);
    else if (word.startsWith('@@')) words.push(word.slice(1));
    else expand(word, open.at(-1), line);
  }

  function expand(word: string, from: ResponseFile | undefined, line: number): void {
    try {
      const file = load(word, from);
      open.push(file);
      split(file.text, { take, isValueDue });
      open.pop();
    } catch (error) {
      if (error instanceof BadFile) {
        const namedIn = from && { path: from.path, line };
        failure ??= { kind: 'response-file', path: pathOf(word, from), fault: error.fault, at: error.at, namedIn };
      }
      throw error;
    }
  }

  function load(word: string, from: ResponseFile | undefined): ResponseFile {
    if (open.length === MAX_DEPTH) throw new BadFile({ kind: 'files-too-deep' });
    const path = pathOf(word, from);
    const known = read.get(path);
    if (known) spend(budget, known.size);
    const file = known ?? { ...readTextFile(path, budget), path };
    read.set(path, file);
    if (open.some((outer) => outer.identity === file.identity)) throw new BadFile({ kind: 'cycle' });
    return file;
  }

  try {
    for (const word of argv) take(word, 0);
    return words;
  } catch (error) {
    if (failure) return failure;
    throw error;
  }
}

/** A pipe has no directory of its own, so what it names is relative to the working directory. */
function pathOf(word: string, from: ResponseFile | undefined): string {
  const path = word.slice(1);
  const beside = from?.regular && !/^\/dev\/(?:stdin|fd\/)/.test(from.path) && !paths().isAbsolute(path);
  return beside ? paths().join(paths().dirname(from.path), path) : path;
}
