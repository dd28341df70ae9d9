import type { Described } from './tables';

/**
 * What `complete --reply` prints for the scripts of bash, zsh and fish. Scripts that users have saved read this,
 * so it only ever gains new tags. Lines without a tag, such as a program's own logging, are passed over.
 */
export function replyText(
  candidates: readonly Described[],
  paths: { readonly kind: string; readonly head: string } | undefined,
): string {
  const lines = candidates.map(({ value, description }) => `word\t${value}\t${description}`);
  if (paths && !paths.head.includes('\n')) lines.push(`${paths.kind}\t${paths.head}`);
  return `\n${lines.join('\n')}\n`;
}
