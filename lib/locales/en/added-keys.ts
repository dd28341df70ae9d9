/** The entries that the first catalogue did not have. They are optional in `Messages`, so that one written against it compiles. */
export type AddedKey =
  | 'anyOfType'
  | 'hintSearchOf'
  | 'inputOverwritten'
  | 'inputWaiting'
  | 'noteRepeatable'
  | 'outputIsStandardStream'
  | 'outputNotEnded'
  | 'parentIsFile'
  | 'pathStartsWithTilde'
  | 'resultFaultAt'
  | 'resultHasNoForm'
  | 'resultHasObjectKey'
  | 'resultIsCircular'
  | 'resultIsPromise';
