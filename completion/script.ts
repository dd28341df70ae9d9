// What the scripts of all shells are made from.
import ask from './ask.sh';
import { isPlainWord, quote } from './posix';
import { type ShellName, shellNamed } from './shells';
import { arraysOf, type Tables } from './tables';

/** How a script finds its completer. */
export interface Target {
  /** The words that start the completer that printed the script. */
  readonly words: readonly string[];
  /** `fixed`: always those words. `path`: the one on PATH. `recorded`: those words, unless a path is typed. */
  readonly search: 'fixed' | 'path' | 'recorded';
  /** The completer's file name: the command's own, or that of a separate one beside it. */
  readonly fileName: string;
  /** `completion` if the completer is that subcommand of the program; otherwise empty. */
  readonly subcommand: string;
  /** A typed path is run only if it is this file, or lies in a package of this name. */
  readonly file: string;
  readonly packageName: string;
}

/** What must be unchanged for the tables to answer. */
export interface Guard {
  /** What the command's name leads to. */
  readonly launcher: string;
  /** Each path, the real file behind it, and the second in which that was last changed. */
  readonly files: readonly { readonly path: string; readonly real: string; readonly second: number }[];
  /** For bash, which can compare times only between files: a folder with an empty file for each second. */
  readonly stamps: string;
}

export interface ScriptRequest {
  /** One plain word, which needs no quoting. */
  readonly commandName: string;
  readonly target: Target;
  /** The options of `init` that print this script again, apart from the shell's flag. */
  readonly options: readonly string[];
  /** For a static script. */
  readonly tables: Tables | undefined;
  readonly guard: Guard | undefined;
}

/** The start of every function and variable name in a command's script. Different commands get different ones. */
export function identifierFor(commandName: string): string {
  return `_classargs_${commandName.replace(/[^a-zA-Z\d]/g, (char) => `_${char.charCodeAt(0).toString(16)}_`)}`;
}

/** The command that prints the script, for the comment at its head. */
export function initCommand({ target, options }: ScriptRequest, shell: ShellName): string {
  const { quote: quoted } = shellNamed(shell);
  return [...target.words, 'init', `--${shell}`, ...options]
    .map((word) => (isPlainWord(word) ? word : quoted(word)))
    .join(' ')
    .replace(/\n/g, '?');
}

/** A file of shell code for this command. The files are written for a command named `tool`. */
export function codeFor({ commandName }: ScriptRequest, code: string): string {
  return code.replaceAll('_classargs_tool', identifierFor(commandName));
}

/** The words that run ask.sh. */
export const askWords = (request: ScriptRequest): string[] => ['/bin/sh', '-c', askCode(request), 'sh'];

/** ask.sh with its settings, as one line, because tcsh may take a script as one. */
export function askCode({ commandName, target }: ScriptRequest): string {
  const { search, fileName, subcommand, file, packageName, words } = target;
  const settings = {
    name: commandName,
    search,
    completer: fileName,
    subcommand,
    recorded: file,
    package: packageName,
    count: String(words.length),
  };
  const statements = ask
    .split('\n')
    .map(
      (line) => line.trim() + (/(?:\b(?:then|else|do|in)|[{)]|;;)$/.test(line) && !/\$\(.*\)$/.test(line) ? '' : ';'),
    );
  const assignments = Object.entries(settings).map(([name, value]) => `${name}=${quote(value)};`);
  return [...assignments, ...statements].join(' ');
}

/** The named arrays of text that a script of bash, zsh or fish starts with. */
export function arraysFor(request: ScriptRequest): [name: string, items: readonly string[]][] {
  const { commandName, target, tables, guard } = request;
  const files = guard?.files ?? [];
  const arrays: [string, readonly string[]][] = [
    ['completer', target.words],
    ['asker', askWords(request)],
  ];
  if (tables) {
    arrays.push(
      ['launcher', guard ? [guard.launcher] : []],
      ['on_path', target.search === 'path' ? [commandName] : []],
      ['files', files.map(({ path }) => path)],
      ['real_files', files.map(({ real }) => real)],
      ['seconds', files.map(({ second }) => String(second))],
      ['stamps', guard ? [guard.stamps] : []],
      ...arraysOf(tables),
    );
  }
  return arrays.map(([name, items]) => [`${identifierFor(commandName)}_${name}`, items]);
}
