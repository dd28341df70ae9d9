// Lists, our own descriptions, and the other texts that several rooms need.
import type { Count, OneOf, Parts } from '../parts';

type Items = OneOf<'items', readonly string[]>;

const list = (items: readonly string[], last: string): string =>
  `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;

const range = ({ min, max }: Parts<never, 'min' | 'max'>): string =>
  max === undefined ? `at least ${min}` : min === undefined ? `at most ${max}` : `from ${min} to ${max}`;

export const generalTexts = {
  /** Two or more items. */
  listAnd: ({ items }: Items) => list(items, 'and'),
  listOr: ({ items }: Items) => list(items, 'or'),
  /** The last item of a list that has been cut short. */
  listRest: ({ count }: Count) => `${count} more`,
  /** The first item in the list of values of a type such as `number | 'auto'`. `type` is as in `describe()`. */
  anyOfType: ({ type }: Parts<'type'>) => `any ${type}`,

  aboutHelp: 'Show this help.',
  aboutVersion: 'Show the version.',
  aboutColor: 'When to use color.',
  aboutJson: 'Print results and errors as JSON.',
  aboutHelpCommand: 'Show the help of a command.',
  aboutCompletion: 'Set up TAB completion for your shell.',
  /** What TAB says of a `--no-` form. */
  aboutNegation: ({ name }: Parts<'name'>) => `Turn off ${name}.`,

  /** `inRange` in help. */
  noteRange: range,
  outOfRange: (bounds: Parts<never, 'min' | 'max'>) => `must be ${range(bounds)}`,
  numberInexact: 'the number is too large to be held exactly',

  fileMissing: 'the file does not exist',
  fileIsDirectory: 'it is a directory, not a file',
  fileNotReadable: 'no permission to read the file',
  noFileSystem: 'this runtime has no file system',

  errorLabel: 'Error:',
  outputFailed: ({ code }: Parts<'code'>) => `The output cannot be written (${code}).`,
};
