/** The option nearest to a mistyped word, if one is near enough to be what was meant. */
export function closest(word: string, options: Iterable<string>): string | undefined {
  // A word this long is no slip of a name, and comparing it with each option would be slow.
  if (word.length > 64) return undefined;
  const typed = bare(word);
  let best: string | undefined;
  let bestDistance = Infinity;
  for (const option of options) {
    const meant = bare(option);
    const limit = Math.min(Math.floor(Math.max(typed.length, meant.length) / 3), 3);
    let distance = Math.abs(typed.length - meant.length) <= limit ? editDistance(typed, meant) : Infinity;
    if (distance > limit) distance = typed.length >= 3 && meant.startsWith(typed) ? 4 : Infinity;
    if (distance < bestDistance && option !== word) [best, bestDistance] = [option, distance];
  }
  return best;
}

/** Prefixes and letter case do not count: `-Verbose` is `--verbose`. */
export const bare = (word: string): string => word.replace(/^[-/+]+/, '').toLowerCase();

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replaced = cell(previous, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1);
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current.push(
        Math.min(
          replaced,
          cell(previous, column) + 1,
          cell(current, column - 1) + 1,
          swapped ? cell(older, column - 2) + 1 : Infinity,
        ),
      );
    }
    [older, previous] = [previous, current];
  }
  return cell(previous, to.length);
}

const cell = (row: readonly number[], column: number): number => row[column] ?? Infinity;
