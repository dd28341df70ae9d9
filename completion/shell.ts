import type { Tables } from './tables';

export interface ScriptRequest {
  /** One plain word, which needs no quoting. */
  readonly commandName: string;
  /** The words that start the completer. */
  readonly completer: readonly string[];
  /** The options of `init` that print this script again, apart from the shell's flag. */
  readonly options: readonly string[];
  /** For a static script. */
  readonly tables: Tables | undefined;
}

/** What one shell needs. */
export interface Shell {
  /** Text as one word that the shell takes literally. */
  readonly quote: (text: string) => string;
  /** The words of the line's last command, without their quotes. The last is the one at the cursor. */
  readonly split: (line: string) => string[];
  readonly script: (request: ScriptRequest) => string;
}

/** The start of every function and variable name in a command's script. Different commands get different ones. */
export function identifierFor(commandName: string): string {
  return `_classargs_${commandName.replace(/[^a-zA-Z\d]/g, (char) => `_${char.charCodeAt(0).toString(16)}_`)}`;
}

/** The command that prints the script, for the comment at its head. */
export function initCommand({ completer, options }: ScriptRequest, flag: string, quote: Shell['quote']): string {
  return [...completer, 'init', flag, ...options].map(quote).join(' ').replace(/\n/g, '?');
}

/** Shell code as written, but for `\${` and an escaped backquote, with `ID` standing for the identifier. */
export function code(template: TemplateStringsArray): (identifier: string) => string {
  return (identifier) =>
    template.raw[0]!.slice(1)
      .replace(/\\(\$\{|`)/g, '$1')
      .replace(/\bID(?=_|\b)/g, identifier);
}

/** Whether no shell gives any character of the text a meaning. */
export const isPlainWord = (text: string): boolean => /^[\w./-][\w./:,+@=-]*$/.test(text);
