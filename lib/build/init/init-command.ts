// `classargs init`, declared with the library itself.
import { basename } from 'node:path';
import { applyChanges } from '../../completer/setup/file-changes';
import { Command } from '../../declare/command';
import { PositionalArgument } from '../../declare/plain';
import { escapeControls } from '../../text/printable';
import { asCommandError } from '../command-errors';
import { classargsRangeFor } from './installation';
import { rangeIn, readManifest } from './manifest';
import { nameProblem, namesFor } from './names';
import { commandsOf, currentPackageManager, globalCommandsOf, type PackageManager } from './package-manager';
import { planFor } from './plan';

@(Command('init')
  .Description(
    'Make this folder into a small tool that is ready to publish.\n\n' +
      'It gets two commands, TAB completion, man pages, a test, and the scripts dev, watch, test and build. ' +
      'Nothing is installed, and nothing that you have written is replaced.',
  )
  .Example('%(PROG) greet', "Make a tool whose command is 'greet'."))
export class Init {
  @(PositionalArgument.Optional()
    .Type(String)
    .Validation(nameProblem)
    .Description("The tool's name.")
    .DefaultDescription("the package's, or the folder's")
    .Complete([]))
  name?: string;

  run(): void {
    const folder = process.cwd();
    try {
      const own = readManifest();
      const classargsRange = classargsRangeFor(folder, own?.content);
      const names = namesFor(this.name, own?.content ?? {}, basename(folder));
      const manager = currentPackageManager();
      const changes = planFor({ own, names, manager, classargsRange });
      applyChanges(changes);
      for (const { path, before } of changes)
        console.log(`${before === undefined ? 'Wrote' : 'Changed'} ${escapeControls(path)}`);
      if (changes.length === 0) console.log('This folder is set up already.');
      for (const note of names.notes) console.log(`\n${escapeControls(note)}`);
      console.log(`\n${nextSteps(names.command, manager)}`);
    } catch (error) {
      throw asCommandError(error);
    }
  }
}

function nextSteps(command: string, manager: PackageManager): string {
  const { install, dev, test } = commandsOf(manager, rangeIn(readManifest()?.content ?? {}, 'esbuild') ?? 'latest');
  const indented = (commands: readonly string[]): string[] => commands.map((each) => `  ${each}`);
  return [
    'Next:',
    ...indented([install, dev, test]),
    '',
    `To have ${command} as a command with TAB completion:`,
    ...indented([...globalCommandsOf(manager), `${command} completion install`]),
  ].join('\n');
}
