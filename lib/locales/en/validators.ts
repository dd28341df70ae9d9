// What our validators say of themselves in help, and their reasons.
import type { Flag, Parts } from '../parts';

export const validatorTexts = {
  notePattern: ({ pattern }: Parts<'pattern'>) => `matching ${pattern}`,
  noteExistingFile: ({ extensions }: Parts<never, 'extensions'>) =>
    `an existing file${extensions ? `: ${extensions}` : ''}`,
  noteExistingDirectory: 'an existing directory',
  noteWritableFile: ({ mustBeNew }: Flag<'mustBeNew'>): string =>
    mustBeNew ? 'a new, writable file' : 'a writable file',

  patternMismatch: ({ pattern }: Parts<'pattern'>) => `must match ${pattern}`,
  fileWrongExtension: ({ extensions }: Parts<'extensions'>) => `the file's extension must be ${extensions}`,
  fileExists: 'the file already exists',
  fileNotWritable: 'no permission to write the file',
  pathNamesNoFile: 'the path names no file',
  pathStartsWithTilde: ({ reason }: Parts<'reason'>) =>
    `${reason}; ~ does not stand for the home directory here, so write the full path`,
  directoryMissing: 'the directory does not exist',
  directoryIsFile: 'it is a file, not a directory',
  parentMissing: 'its directory does not exist',
  parentIsFile: 'a file stands where its directory would be',
  parentNotReadable: 'no permission to look into its directory',
  parentNotWritable: 'no permission to write in its directory',
  windowsBadCharacter: 'a name on Windows cannot have any of < > : " | ? * or a control character',
  windowsBadEnding: 'a name on Windows cannot end with a dot or a space',
  windowsReservedName: 'Windows reserves that name for a device',
};
