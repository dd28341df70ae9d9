/** The words of `COMMAND_LINE` as tcsh sets it: the last command up to the cursor, with its quotes already taken off. */
export const splitTcshLine = (line: string): string[] => line.trimStart().split(/[ \t]+/);

/** tcsh splits this text at white space and expands braces, `~` and `=1` in it, so such candidates are left out. */
export function tcshReply(candidates: readonly string[]): string {
  const words = candidates.filter((word) => !/[\s{]|^~|^=[\d-]/.test(word));
  // tcsh adds a space after a sole candidate. A second candidate with the same start prevents that after a directory.
  if (words.length === 1 && /[/=]$/.test(words.join())) words.push(`${words[0]}.`);
  return words.map((word) => `${word}\n`).join('');
}
