// Why a handler's result cannot be printed under `--json`.
import type { Parts } from '../parts';

export const jsonTexts = {
  resultNotJson: ({ reason }: Parts<'reason'>) => `The result cannot be written as JSON: ${reason}.`,
  /** `place` leads from the result to the value, as `'jobs[0].log'` does. */
  resultFaultAt: ({ reason, place }: Parts<'reason' | 'place'>) => `${reason} (at ${place})`,
  resultIsCircular: 'it has a circular reference',
  resultIsStream: 'it is a stream or an async iterable',
  resultIsPromise: 'it is a promise that has not been awaited',
  /** `name` is that of the value's class. */
  resultHasNoForm: ({ name }: Parts<'name'>) => `a value of the type ${name} has no JSON form`,
  resultHasObjectKey: 'a key of a Map is an object that has no text',
  resultHasSameKeys: 'two keys of a Map give the same text',
};
