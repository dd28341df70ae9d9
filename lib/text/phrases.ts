import type { generalTexts } from '../locales/en/general';
import { escapeControls } from './printable';

type ListTexts = Pick<typeof generalTexts, 'listAnd' | 'listOr' | 'listRest' | 'anyOfType'>;

/** `a, b and c`. */
export function sentenceList(say: ListTexts, all: readonly string[], conjunction: 'and' | 'or'): string {
  const items = shortList(say, all);
  if (items.length < 2) return items.join('');
  return conjunction === 'and' ? say.listAnd({ items }) : say.listOr({ items });
}

/** `any number or auto`. */
export const typeOrLiterals = (say: ListTexts, type: string, literals: readonly string[]): string =>
  sentenceList(say, [say.anyOfType({ type }), ...literals.map((word) => escapeControls(word) || "''")], 'or');

/** Keeps a message short when there are thousands of items. */
export function shortList(say: ListTexts, items: readonly string[], most = 12): readonly string[] {
  return items.length <= most ? items : [...items.slice(0, most - 1), say.listRest({ count: items.length - most + 1 })];
}
