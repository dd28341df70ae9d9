// What `complete --SHELL --reply` prints. Scripts that users have saved read this, so it only ever gains new tags.
// Lines without a tag, such as a program's own logging, are passed over.

export interface Described {
  readonly value: string;
  readonly description: string;
}

export interface Reply {
  readonly candidates: readonly Described[];
  /** The shell is to complete a path, after the `head` of the word. */
  readonly paths: { readonly kind: string; readonly head: string } | undefined;
  /** The candidates match in any letter case. */
  readonly ignoresCase?: boolean;
}

/**
 * The variables through which a script asks for more than the flags say, because a released completer refuses
 * unknown flags. That one ignores these, and gives its filtered, sorted answer.
 */
export const REQUEST = {
  /** The shell's name. The reply is then unsorted, leaves the matching to the shell, and stands between two marks. */
  shell: 'CLASSARGS_REPLY',
  /** The line as it is typed, where it has something to expand or a redirection. */
  line: 'CLASSARGS_LINE',
  /** PowerShell's words: see powershell/words.ts. */
  words: 'CLASSARGS_WORDS',
  /** The prefix of the variables through which a script passes the shell's own variables that the line mentions. */
  variable: 'CLASSARGS_VARIABLE_',
};

export function replyText({ candidates, paths, ignoresCase }: Reply): string {
  const lines = candidates.map(({ value, description }) => `word\t${value}\t${description}`);
  if (paths && !paths.head.includes('\n')) lines.push(`${paths.kind}\t${paths.head}`);
  if (ignoresCase) lines.push('any-case');
  return `\n${lines.join('\n')}\n`;
}

/** ask.sh passes on only what stands between these marks. */
export const marked = (reply: string): string => `\nclassargs-reply-begins\n${reply}\nclassargs-reply-ends\n`;
