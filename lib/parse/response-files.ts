// Replaces each `@path` with the words of that file.
import { UsageError } from '../errors';
import { paths } from '../host';
import { quoted } from '../output/echo';
import { type Budget, FileProblem, positionOf, readTextFile, spend, type TextFile } from './text-file';

const MAX_DEPTH = 32;

interface ResponseFile extends TextFile {
  readonly path: string;
  readonly words: readonly string[];
  /** The line on which each word that starts with `@` stands, by the word's index. */
  readonly lines: ReadonlyMap<number, number>;
  /** The files that its words have named, so that naming one many times costs one read. */
  readonly named: Map<string, ResponseFile>;
}

export function expandResponseFiles(argv: readonly string[], endOfNames: string, budget: Budget): string[] {
  const result: string[] = [];
  const open: ResponseFile[] = [];
  let ended = false;

  function expand(words: readonly string[], from: ResponseFile | undefined): void {
    for (let at = 0; at < words.length; at++) {
      const word = words[at]!;
      ended ||= word === endOfNames;
      if (ended || !word.startsWith('@') || word === '@') result.push(word);
      else if (word.startsWith('@@')) result.push(word.slice(1));
      else {
        const file = load(word, from, at);
        open.push(file);
        expand(file.words, file);
        open.pop();
      }
    }
  }

  function load(word: string, from: ResponseFile | undefined, at: number): ResponseFile {
    try {
      if (open.length === MAX_DEPTH) throw new FileProblem(`response files nest at most ${MAX_DEPTH} deep`);
      let file = from?.named.get(word);
      if (file) spend(budget, file.size);
      else file = readResponseFile(pathOf(word, from), budget);
      const { identity } = file;
      if (open.some((outer) => outer.identity === identity)) throw new FileProblem('it names itself, in a cycle');
      from?.named.set(word, file);
      return file;
    } catch (error) {
      if (!(error instanceof FileProblem)) throw error;
      const line = error.at.line ? `, line ${error.at.line}` : '';
      const namer = from ? ` (named in ${quoted(from.path)}, line ${from.lines.get(at)})` : '';
      throw new UsageError(`Response file ${quoted(pathOf(word, from))}${line}${namer}: ${error.message}.`, {
        code: 'response-file',
      });
    }
  }

  expand(argv, undefined);
  return result;
}

/** A pipe has no directory of its own, so what it names is relative to the working directory. */
function pathOf(word: string, from: ResponseFile | undefined): string {
  const path = word.slice(1);
  const beside = from?.regular && !/^\/dev\/(?:stdin|fd\/)/.test(from.path) && !paths().isAbsolute(path);
  return beside ? paths().join(paths().dirname(from.path), path) : path;
}

function readResponseFile(path: string, budget: Budget): ResponseFile {
  const file = readTextFile(path, budget);
  return { ...file, path, ...splitWords(file.text), named: new Map() };
}

function splitWords(text: string): Pick<ResponseFile, 'words' | 'lines'> {
  const words: string[] = [];
  const lines = new Map<number, number>();
  // White space, a quoted piece, a plain piece, or a quote that its line never closes.
  const pieces = /([ \t\f\v]+|\n)|"([^"\n]*)"|'([^'\n]*)'|([^ \t\f\v\n"']+)|["']/y;
  let word: string | undefined;
  let line = 1;
  let lineHasWords = false;
  const finishWord = (): void => {
    if (word === undefined) return;
    if (word.startsWith('@')) lines.set(words.length, line);
    words.push(word);
    word = undefined;
  };
  for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
    const piece = match[2] ?? match[3] ?? match[4];
    if (match[1] !== undefined) {
      finishWord();
      if (match[1] === '\n') [line, lineHasWords] = [line + 1, false];
    } else if (!lineHasWords && match[0].startsWith('#')) {
      const end = text.indexOf('\n', match.index);
      pieces.lastIndex = end < 0 ? text.length : end;
    } else if (piece === undefined) {
      throw new FileProblem(`an open quote (${match[0]}) is not closed on its line`, positionOf(text, match.index));
    } else {
      word = (word ?? '') + piece;
      lineHasWords = true;
    }
  }
  finishWord();
  return { words, lines };
}
