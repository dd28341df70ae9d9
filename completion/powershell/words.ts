// Text passes to and from PowerShell in percent-encoding. No code page can then garble it, and cmd.exe, which runs
// npm's shims, never sees a typed word.

/** A lone surrogate becomes U+FFFD. */
export const percentEncoded = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));

/** The script puts a comma before each word, so that an empty word is kept. */
export function decodeWords(text: string): string[] {
  try {
    return text.split(',').slice(1).map(decodeURIComponent);
  } catch {
    // Our script did not write this.
    return [];
  }
}
