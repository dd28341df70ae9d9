/** `a, b and c`. */
export function sentenceList(items: readonly string[], conjunction: 'and' | 'or'): string {
  const shown = shortList(items);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** Keeps a message short when there are thousands of items. */
export function shortList(items: readonly string[], most = 12): readonly string[] {
  return items.length <= most ? items : [...items.slice(0, most - 1), `${items.length - most + 1} more`];
}

/** `2 values`, `at least 1 value`, `1 to 3 values`. */
export function countText(min: number, max: number): string {
  const values = (count: number): string => `${count} value${count === 1 ? '' : 's'}`;
  if (min === max) return values(min);
  return max === Infinity ? `at least ${values(min)}` : `${min} to ${values(max)}`;
}
