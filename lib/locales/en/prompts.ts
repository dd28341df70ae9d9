// What `ask` shows beside the author's question.
import type { Count, OneOf, Parts } from '../parts';

export const promptTexts = {
  promptYes: 'Yes',
  promptNo: 'No',
  /** The row that gives the `--no-` form. */
  promptNone: '(none)',
  promptLeaveUnset: '(leave unset)',
  promptKeep: ({ value }: Parts<'value'>) => `(keep ${value})`,
  promptTypeOrPick: '(type a value, or pick one)',
  promptValueRequired: 'A value is required.',
  /** One item of a collection. `syntax` is given for a map. */
  promptItem: ({ question, item, syntax }: Parts<'question', 'syntax'> & OneOf<'item', number>) =>
    `${question} [item ${item}${syntax ? ` of ${syntax}` : ''}]`,
  /** One of the `count` elements of a tuple in a list. */
  promptElement: ({ question, item, element, count }: Parts<'question'> & OneOf<'item' | 'element', number> & Count) =>
    `${question} [item ${item}, value ${element} of ${count}]`,
  promptItemsAgain: '(give all items again)',
  promptKeepItems: ({ value }: Parts<'value'>) => `(Enter keeps ${value})`,
  promptNoMoreItems: '(no more)',
  promptPasteUnused: 'What was pasted after the end of that answer is not used.',
};
