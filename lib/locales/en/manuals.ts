// What man pages, the Markdown manual and the config file's schema add to help.
import type { Parts } from '../parts';

export const manualTexts = {
  manVolume: 'User Commands',
  manName: 'NAME',
  manSynopsis: 'SYNOPSIS',
  manDescription: 'DESCRIPTION',
  manNotes: 'NOTES',
  manSeeAlso: 'SEE ALSO',
  manualVersion: ({ version }: Parts<'version'>) => `Version ${version}`,
  schemaTitle: ({ program }: Parts<'program'>) => `Settings of ${program}`,
  schemaDeprecated: ({ advice }: Parts<never, 'advice'>) => (advice ? `Deprecated: ${advice}` : 'Deprecated.'),
  schemaRenamed: ({ newName }: Parts<'newName'>) => `Deprecated: renamed to ${newName}.`,
};
