// How each shell quotes a word and splits a line.
import { isPlainWord, quote, split } from './posix';
import { percentEncoded } from './powershell/words';
import { type Escapes, type Expansions, splitLine } from './split';

export const SHELL_NAMES = ['bash', 'zsh', 'tcsh', 'fish', 'nu', 'elvish', 'powershell'] as const;

export type ShellName = (typeof SHELL_NAMES)[number];

export interface ShellSyntax {
  /** Text as one word that the shell takes literally. */
  readonly quote: (text: string) => string;
  /** The words of the line's last command, without their quotes. The last is the one at the cursor. */
  readonly split: (line: string, expansions?: Expansions) => string[];
}

const splitter =
  (escapes: Escapes): ShellSyntax['split'] =>
  (line, expansions) =>
    splitLine(line, escapes, expansions);

// The calls are marked as pure, so that a bundle without the completer drops this table.
const SYNTAXES: Readonly<Record<ShellName, ShellSyntax>> = {
  bash: { quote, split: (line, expansions) => split(line, expansions && { ...expansions, splitsValues: true }) },
  zsh: {
    // A quote that is closed and opened again at once would be a literal one under RC_QUOTES.
    quote: (text) =>
      text === ''
        ? "''"
        : text
            .split("'")
            .map((part) => part && quote(part))
            .join("\\'"),
    split,
  },
  tcsh: {
    // Spaces stand outside the quotes, so that they survive an `eval` that splits the script and joins it again.
    quote: (text) => (isPlainWord(text) ? text : `'${text.replace(/[' \t!\\]/g, "'\\$&'").replaceAll('\n', '\\\n')}'`),
    split: /* @__PURE__ */ splitter({ '"': '', "'": '' }),
  },
  fish: {
    quote: (text) => (isPlainWord(text) ? text : `'${text.replace(/['\\]/g, '\\$&')}'`),
    split: /* @__PURE__ */ splitter({ '"': '"\\$\n', "'": "'\\" }),
  },
  nu: {
    quote: (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`,
    split: /* @__PURE__ */ splitter({ '"': '"\\', "'": '' }),
  },
  elvish: {
    quote: (text) => `'${text.replaceAll("'", "''")}'`,
    split: /* @__PURE__ */ splitter({ '"': '"\\', "'": '' }),
  },
  powershell: {
    // Windows PowerShell reads a file without a byte-order mark in a legacy code page, so scripts keep to ASCII.
    quote: (text) =>
      /^[ -~]*$/.test(text)
        ? `'${text.replaceAll("'", "''")}'`
        : `([Uri]::UnescapeDataString('${percentEncoded(text).replaceAll("'", '%27')}'))`,
    split: /* @__PURE__ */ splitter({ '"': '', "'": '' }),
  },
};

export const shellNamed = (name: ShellName): ShellSyntax => SYNTAXES[name];
