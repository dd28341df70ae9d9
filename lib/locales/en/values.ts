// The reasons of the types in `classargs/values`.
import type { Flag, OneOf, Parts } from '../parts';

export const quantityTexts = {
  expectedDuration: 'expected a duration in which each number has a unit, such as 500ms, 90s, 1.5h or 1h30m',
  durationSigned: 'a duration has no sign; write it as in 90s or 1h30m',
  durationWithoutUnit: ({ number }: Parts<'number'>) =>
    `the number has no unit; write ${number}s for seconds, or ${number}ms for milliseconds`,
  durationUnknownUnit: 'the units are ms, s, m, h, d and w, or their English names, as in 1h30m or 7 days',
  durationUnitOrder: 'give each unit once, from the largest down, as in 1h30m',
  durationInMonths: 'months and years have no fixed length; write days, as in 30d, or minutes, as in 5m',
  expectedSize:
    'expected a size such as 512, 10MB or 2GiB; kB, MB, GB and TB count in 1000s, and KiB or K and their kin in 1024s',
  sizeSigned: 'a size has no sign; write it as in 512 or 10MB',
  sizeNotWhole: 'that is no whole number of bytes; give a whole number, or add a unit, as in 1.5MB',
  numberWithComma: 'write the number without commas; decimals follow a point',
};

const SYSTEM_REASONS = {
  missing: 'the file or its directory does not exist',
  directory: 'it is a directory, not a file',
  denied: 'permission is denied',
  'read-only': 'the file system is read-only',
  full: 'the disk is full',
  'too-large': 'the file is too large',
  closed: 'its reader has closed it',
  'not-open': 'it is not open for that',
  loop: 'its symbolic links lead in a circle',
  'long-name': 'the name is too long',
  broken: 'the data did not get through',
};

export type SystemCause = keyof typeof SYSTEM_REASONS;

export const inputOutputTexts = {
  /** Without a `file`, these two are about standard input and output. */
  readFailed: ({ file, reason }: Parts<'reason', 'file'>) => `Cannot read ${file ?? 'standard input'}: ${reason}.`,
  writeFailed: ({ file, reason }: Parts<'reason', 'file'>) => `Cannot write ${file ?? 'standard output'}: ${reason}.`,
  /** `code` is the system's, such as `ENOSPC`. */
  systemReason: ({ cause, code }: OneOf<'cause', SystemCause> & Parts<'code'>) => `${SYSTEM_REASONS[cause]} (${code})`,
  inputNotOpen: 'that descriptor is not open for reading',
  /** A whole line, for a user who has named no file. */
  inputWaiting: ({ isWindows }: Flag<'isWindows'>) =>
    `Waiting for standard input. End it with ${isWindows ? 'Ctrl-Z and Enter' : 'Ctrl-D'}.`,
  inputReadTwice: 'it has been read already, and gives its content only once',
  inputOverwritten: 'the program has overwritten it before it was read',
  inputTooLarge: 'it is too large to be held in memory at once',
  inputUnmarkedUtf16: 'it is UTF-16 without a byte-order mark. Save it as UTF-8',
  outputNotOpen: 'that descriptor is not open for writing',
  outputWrittenTwice: 'it has been given its content already',
  outputIsInput: 'it is also an input, which has not been read yet',
  outputIsStandardStream: 'standard output or standard error goes to the same file',
  outputNotEnded: 'the program has ended before all of its content had come, so it stays as it was',
};
