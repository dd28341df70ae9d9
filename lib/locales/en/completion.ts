// The `completion` command: its help, and what `install` and `uninstall` report.
import type { Flag, OneOf, Parts } from '../parts';

export const completerTexts = {
  aboutCompleter: ({ program }: Parts<'program'>) => `TAB completion for ${program}.`,
  aboutInstall: 'Set up TAB completion for the shell in SHELL.',
  aboutUninstall: 'Take that back.',
  aboutInit: 'Print the script that sets up TAB completion.',
  aboutComplete: 'Print the candidates for the last word, one per line.',
  titleShortForms: 'Short forms',
  aboutShortForm: ({ shell }: Parts<'shell'>) => `The same as init --${shell}.`,
  aboutShell: ({ shell }: Parts<'shell'>) => `For ${shell}.`,
  aboutCommandName: 'The command to complete.',
  aboutCompleterPath: 'The completer that the script calls.',
  aboutStatic: 'Put names and fixed values into the script, so that TAB starts no process.',
  aboutDryRun: 'Only say which files would change.',
  aboutWords: "The line, without the program's name.",
  placeholderName: 'name',
  placeholderPath: 'path',
  completerPathDefault: 'the one that is typed',
  completerPathInvalid: 'a path cannot be empty or have control characters',
  setupInBrowser: 'A browser has no shell to set up.',
};

const CHANGES = {
  write: ['Wrote', 'Would write'],
  change: ['Changed', 'Would change'],
  remove: ['Removed', 'Would remove'],
};

export const setupTexts = {
  setupChange: (parts: Parts<'path'> & OneOf<'change', 'write' | 'change' | 'remove'> & Flag<'isDryRun'>) =>
    `${CHANGES[parts.change][Number(parts.isDryRun)]} ${parts.path}`,
  setupInstalled: ({ shell }: Parts<'shell'>) => `Start a new ${shell} to use it.`,
  setupUninstalled: 'Shells that are open keep it until they end.',
  setupAlreadyInstalled: ({ program, shell }: Parts<'program' | 'shell'>) =>
    `TAB completion for ${program} is already set up in ${shell}.`,
  setupNotInstalled: ({ program, shell }: Parts<'program' | 'shell'>) =>
    `TAB completion for ${program} is not set up in ${shell}.`,
  /** `command` has to be run first, in one shell. */
  setupByHand: ({ command, line }: Parts<'line', 'command'>) =>
    `To set it up yourself, ${command ? `run\n  ${command}\nand ` : ''}add this line to the shell's start-up file:\n  ${line}`,

  /** Without a `shell`, the variable SHELL is not set. */
  setupUnknownShell: ({ shell, flags }: Parts<'flags', 'shell'>) =>
    `${shell ? `There is no completion for ${shell}, the shell in SHELL` : 'SHELL is not set'}. Give ${flags}.`,
  setupBadName: ({ name }: Parts<'name'>) =>
    `The command name ${name} is not one plain word. Give another with --commandName.`,
  setupNotOnWindows: ({ shell }: Parts<'shell'>) =>
    `The script for ${shell} needs /bin/sh, which Windows lacks. Use --powershell there.`,
  setupStartUpUnknown: ({ shell, file }: Parts<'shell' | 'file'>) =>
    `${shell} did not say which start-up file it reads, and ${file} may change that.`,
  setupProfileUnknown: 'PowerShell did not say where its profile is. Put pwsh on PATH.',
  setupPolicyForbids: ({ policy, command }: Parts<'policy' | 'command'>) =>
    `PowerShell's execution policy is ${policy}, so it would not run the script. Change that with ${command}.`,
  setupFileForeign: ({ file }: Parts<'file'>) =>
    `${file} was not installed by this command, so it is left as it is. Move it away and try again.`,
  setupFileUtf16: ({ file }: Parts<'file'>) =>
    `${file} is UTF-16, so it is left as it is. Save it as UTF-8 and try again.`,
  setupFileSigned: ({ file }: Parts<'file'>) => `${file} is signed, so it is left as it is.`,
  /** `reason` is the system's code, or one of the two entries below. */
  setupFileFailed: ({ file, reason, isWriting }: Parts<'file' | 'reason'> & Flag<'isWriting'>) =>
    `Cannot ${isWriting ? 'write' : 'read'} ${file} (${reason}). Nothing was changed.`,
  setupFileReadOnly: 'it is read-only',
  setupFileNotPlain: 'it is no plain file',
};
