// Splits a block of shell code into its simple commands. It refuses nothing, since a block may also hold prose or output.
import { type Cursor, knownText, PLACEHOLDER, readShellWord, type ShellWord, take } from './shell-words';

export interface ShellCommand {
  /** Without its redirections. */
  readonly words: readonly ShellWord[];
  /** The line of its first word, counted from 0. */
  readonly line: number;
  readonly hasPrompt: boolean;
}

/** `$ `, also after `user@host:~` or `(venv)`, and the prompts of zsh and starship. */
const PROMPT = /[ \t]*(?:(?:\(\S+\) )?(?:\S*[@~]\S* ?|\[[^\]\n]*\] ?)?\$|[%❯])[ \t]/y;

/** It is the prompt of a block that starts with it. After `$ for …; do` and the like, it is the prompt of the further lines. */
const ARROW_PROMPT = /[ \t]*> /y;

const SPACE = /(?:[ \t]|\\[ \t]*\n)+/y;
/** Manuals also put a note after `//` or an arrow, and scripts put one in backticks to have it in a continued line. */
const COMMENT = /(?:#|(?:\/\/|[-=]>|→) )[^\n]*|`#[^`\n]*`/y;
const HERE_DOCUMENT = /\d*<<(?!<)-?[ \t]*/y;
const REDIRECTION = /(?:\d*(?:<<<|>>|[<>]&|>\||[<>](?!\())|&>>?)[ \t]*/y;
const OPERATOR = /\|&|\|\||&&|[|;&()`]/y;

/** `(fast|safe)` and `(-a | -b)`, which no shell would run. */
const ALTERNATIVES = /\([^()\n|]{1,100}\|[^()\n]{1,200}\)/y;

/** Deeper substitutions are read as if they stood side by side. */
const MAX_DEPTH = 50;

/** In a block that has prompts, the other lines are output. */
export function commandsIn(code: string): ShellCommand[] {
  // Text that was copied from a web page may have no-break spaces.
  const text = code.replaceAll('\u00a0', ' ');
  const prompt = new RegExp(`^${PROMPT.source}`, 'm').test(text)
    ? PROMPT
    : /^\s*> /.test(text)
      ? ARROW_PROMPT
      : undefined;
  const hasPrompt = prompt !== undefined;
  const found: { words: ShellWord[]; at: number }[] = [];
  const hereDocumentEnds: string[] = [];
  let depth = 0;
  const cursor: Cursor = { text, at: 0, openBrackets: 0, readNested };

  function readNested(closer: string): void {
    if (depth === MAX_DEPTH) return;
    const { openBrackets } = cursor;
    depth++;
    readList(text.includes(closer, cursor.at) ? closer : undefined);
    depth--;
    cursor.openBrackets = openBrackets;
  }

  /** Reads up to the closer, or else to the end of the line and of the lines that continue it. */
  function readList(closer?: string): void {
    for (let goesOn = false; cursor.at < text.length;) {
      const isEmpty = readCommand();
      const operator = take(cursor, OPERATOR);
      if (operator !== undefined && operator === closer) return;
      if (operator === '(') readNested(')');
      goesOn = operator ? /^(?:\|&?|\|\||&&)$/.test(operator) : goesOn && isEmpty;
      if (operator || !take(cursor, /\n/y)) continue;
      skipHereDocuments();
      if (closer === undefined && !goesOn) return;
      // A shell shows a further prompt there.
      if (hasPrompt) take(cursor, /> /y);
    }
  }

  /** Returns whether it has no words. */
  function readCommand(): boolean {
    const command = { words: [] as ShellWord[], at: cursor.at };
    cursor.openBrackets = 0;
    for (;;) {
      if (take(cursor, SPACE)?.endsWith('\n') && hasPrompt) take(cursor, /> +/y);
      if (take(cursor, COMMENT)) continue;
      const start = cursor.at;
      if (!isAt(PLACEHOLDER) && skipRedirection()) continue;
      const word = (command.words.length > 0 ? readParentheses() : undefined) ?? readShellWord(cursor);
      if (cursor.at === start) break;
      if (command.words.push(word) === 1) command.at = start;
    }
    // In `tool add|remove <name>`, the bar is no pipe, and the call goes on after it.
    if (command.words.length > 1 && isAt(/(?<=\w)\|\w/y))
      command.words.push({ parts: ['...'], source: '', isSketch: true });
    const definesFunction = command.words.length === 1 && isAt(/\(\s*\)/y);
    if (command.words.length > 0 && !definesFunction) found.push(command);
    return command.words.length === 0;
  }

  /** After a command's first word, they hold a sketch's alternatives, or are fish's substitution. */
  function readParentheses(): ShellWord | undefined {
    const start = cursor.at;
    const alternatives = take(cursor, ALTERNATIVES);
    if (alternatives) return { parts: [alternatives], source: alternatives, isSketch: true };
    if (!take(cursor, /\((?!\s*\))/y)) return undefined;
    readNested(')');
    const source = text.slice(start, cursor.at);
    return { parts: [{ source, mayBeSeveral: true }], source, isSketch: false };
  }

  const isAt = (pattern: RegExp): boolean => take({ ...cursor }, pattern) !== undefined;

  function skipRedirection(): boolean {
    const isHereDocument = take(cursor, HERE_DOCUMENT) !== undefined;
    if (!isHereDocument && take(cursor, REDIRECTION) === undefined) return false;
    const target = knownText(readShellWord(cursor));
    if (isHereDocument && target && text.includes(target, cursor.at)) hereDocumentEnds.push(target);
    return true;
  }

  function skipHereDocuments(): void {
    for (const end of hereDocumentEnds.splice(0))
      while (cursor.at < text.length && restOfLine().replace(/^> /, '').trim() !== end);
  }

  const restOfLine = (): string => take(cursor, /[^\n]*\n?/y) ?? '';

  for (let isInCompound = false; cursor.at < text.length;) {
    const goesOn: boolean = isInCompound && take(cursor, ARROW_PROMPT) !== undefined;
    const isCode: boolean = !prompt || goesOn || take(cursor, prompt) !== undefined;
    if (isCode) readList();
    else restOfLine();
    isInCompound = goesOn || (isCode && isAt(/(?<=(?:\bdo|\bthen|\{)[ \t]*\n)/y));
  }
  let [line, counted] = [0, 0];
  return found
    .sort((one, other) => one.at - other.at)
    .map(({ words, at }) => {
      for (; counted < at; counted++) if (text[counted] === '\n') line++;
      return { words, line, hasPrompt };
    });
}
